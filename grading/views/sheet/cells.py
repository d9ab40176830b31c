"""The markup of one field. A form has hundreds, so it is written here rather than by a template each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape

from django.utils.translation import pgettext

from grading.views.display import icon
from grading.views.sheet import words
from grading.views.sheet.remarks import TypedForm
from grading.views.sheet.verdicts import Judgement, look_of, verdict_words
from solver.worksheet import Cell, Solution

_TEXT_INPUT = 'autocapitalize="off" autocorrect="off" enterkeyhint="next"'
_escaped = lru_cache(maxsize=4096)(escape)


@dataclass(frozen=True)
class CellWriter:
    typed: TypedForm
    is_editable: bool
    judgements: Mapping[str, Judgement] = field(default_factory=dict)
    tones: Mapping[str, str] = field(default_factory=dict)
    """Of the fields that have a remark."""
    reference: Solution | None = None

    def html(self, cell: Cell, label: str = "") -> str:
        """A cell of a table is named by `label`; a lone step has a label element."""
        judgement = self.judgements.get(cell.id)
        classes = f"cell {judgement.classes}" if judgement else "cell"
        remark = f' data-remark="{self.tones[cell.id]}"' if cell.id in self.tones else ""
        return (
            f'<div class="{classes}"{remark}>'
            + (self._control(cell, label) if self.is_editable else self._text(cell))
            + (verdict_mark(cell, judgement, self.typed.language) if judgement else "")
            + f'<small class="reading" translate="no" id="r-{_escaped(cell.id)}">'
            + f"{self.typed.reading_html(cell.id)}</small>"
            + self._reference(cell)
            + "</div>"
        )

    def _control(self, cell: Cell, label: str) -> str:
        text = self.typed.answers.get(cell.id, "")
        common, written = _names(cell.id, label), escape(text)
        if cell.id in self.judgements:
            common += f' data-checked="{written}"'
        if self.tones.get(cell.id) == "bad":
            common += ' aria-invalid="true"'
        if cell.step.options:
            return f"<select {common}>{self._options(cell, text)}</select>"
        return f'<input {common} value="{written}" {_TEXT_INPUT}>'

    def _options(self, cell: Cell, text: str) -> str:
        """Stored text stays the value of its option, however it is spelt, so that showing a draft never changes it."""
        chosen = self._option_of(cell)
        options = {"": "—"}
        options |= {text if one == chosen else one: words.local(spec.label) for one, spec in cell.step.options.items()}
        options.setdefault(text, text)
        return "".join(
            f'<option value="{escape(value)}"{" selected" * (value == text)}>{escape(label)}</option>'
            for value, label in options.items()
        )

    def _option_of(self, cell: Cell) -> str | None:
        reading = self.typed.readings.get(cell.id)
        return cell.step.option_of(reading.si) if reading else None

    def _text(self, cell: Cell) -> str:
        option = self._option_of(cell)
        text = words.local(cell.step.options[option].label) if option else self.typed.answers.get(cell.id, "")
        kept = "" if option else ' translate="no"'
        return f'<span class="value"{kept} id="f-{escape(cell.id)}" tabindex="-1">{escape(text)}</span>'

    def _reference(self, cell: Cell) -> str:
        known = self.reference
        if known is None or cell.step.is_entry or cell.id not in known.values or cell.id in known.no_value:
            return ""
        value = escape(words.value_words(cell.step, known.values[cell.id]))
        return f'<small class="reference">{escape(pgettext("before a reference value", "key:"))} {value}</small>'


@lru_cache(maxsize=4096)
def _names(field_id: str, label: str) -> str:
    name = escape(field_id)
    named = f'id="f-{name}" name="{name}" aria-describedby="r-{name} n-{name} v-{name}"'
    return f'{named} aria-label="{escape(label)}"' if label else named


@lru_cache(maxsize=4096)
def verdict_mark(cell: Cell, judgement: Judgement, language: str) -> str:
    """A lone step has its words beside it. In a table they are for screen readers, and stand again below."""
    mark = icon(look_of(judgement.verdict)[1])
    if not cell.step.table:
        return f'<span class="mark">{mark}</span>'
    said = escape(f"{verdict_words(judgement.verdict)}. {judgement.hint} {judgement.decision}".strip())
    spoken = f'<span class="visually-hidden" id="v-{escape(cell.id)}" data-verdict-of="{escape(cell.id)}">{said}</span>'
    return f'<span class="mark" title="{said}">{mark}{spoken}</span>'
