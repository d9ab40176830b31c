"""What is said of a draft for free: how each text was read, and what is amiss before a check is spent."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape

from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from grading import marking, wording
from grading.marking.numbers import Reading, is_ambiguous
from grading.views.sheet import words
from solver.worksheet import Step, Worksheet
from solver.worksheet.units.notation import format_number, format_quantity

_COMMA = re.compile(r"(?<=\d)\s*,\s*(?=\d)")
_READ_FIGURES = 12
_AS_TYPED = str.maketrans(",−", ".-")


@dataclass(frozen=True)
class Remark:
    fields: tuple[str, ...]
    """Field ids, or a table's id."""
    tone: str
    text: str
    stops_check: bool = False
    fixes: tuple[tuple[str, str], ...] = ()
    """Buttons: a label, and as JSON the text that each field would get."""


@dataclass(frozen=True)
class TypedForm:
    """The texts of a form, and what the one reader makes of them."""

    worksheet: Worksheet
    variant: str
    answers: Mapping[str, str]

    @cached_property
    def readings(self) -> dict[str, Reading]:
        read = marking.read_work(self.worksheet, self.answers)
        return {name: reading for name, reading in read.items() if isinstance(reading, Reading)}

    @property
    def values(self) -> dict[str, float]:
        return {name: reading.si for name, reading in self.readings.items()}

    @cached_property
    def language(self) -> str:
        """Asking Django for it takes longer than writing a cell."""
        return words.language()

    def reading_html(self, name: str) -> str:
        reading, step = self.readings.get(name), self.worksheet.fields[name].step
        return (
            "" if reading is None or step.options else _reading_html(step, reading, self.answers[name], self.language)
        )

    def ambiguous(self) -> list[str]:
        """The fields whose comma a reader of this page could have meant to separate thousands."""
        if self.language != "en":
            return []
        return [name for name in self.readings if "," in self.answers[name] and is_ambiguous(self.answers[name])]


@lru_cache(maxsize=65536)  # A form shows some 150, and a faculty's students are at work together.
def _reading_html(step: Step, reading: Reading, text: str, language: str) -> str:
    """In a table there is room for the number only, and it is set apart if it says no more than the text does."""
    # Zeros at the end of a fraction are echoed, since they are figures that the student chose to write.
    keeps_zeros = reading.typed_unit is None and reading.least_digits == reading.digits <= _READ_FIGURES
    figures = reading.digits if keeps_zeros else _READ_FIGURES
    if not step.table:
        quantity = format_quantity(reading.value, step.unit, language, figures, keep_zeros=keeps_zeros)
        return format_html(_("read as {}"), quantity)
    number = format_number(reading.value, language, figures, keep_zeros=keeps_zeros)
    is_same = number.translate(_AS_TYPED) == text.strip().translate(_AS_TYPED)
    return f'<span class="same">= {escape(number)}</span>' if is_same else f"= {escape(number)}"


def remarks_on(typed: TypedForm, checked: Mapping[str, str]) -> list[Remark]:
    """`checked` holds the texts of the last check. The comma of one that is unchanged is not asked about again."""
    remarks = [
        Remark((notice.field,), "bad" if is_grave else "warn", wording.notice_words(typed.worksheet, notice), is_grave)
        for notice in marking.precheck(typed.worksheet, typed.variant, typed.answers)
        for is_grave in [notice.level is not marking.Level.WARNING]
    ]
    asked = [name for name in typed.ambiguous() if checked.get(name, "").strip() != typed.answers[name].strip()]
    return [*remarks, *_comma_questions(typed, asked)]


def could_change_remarks(old: TypedForm, new: TypedForm) -> bool:
    """For the same few fields, before and after a save. Most saves put one plain number in the place of another."""
    worksheet = new.worksheet
    is_quiet = all(
        marking.bears_no_notice(worksheet, name, old.answers[name], text) for name, text in new.answers.items()
    )
    return not is_quiet or bool(old.ambiguous() or new.ambiguous())


def _comma_questions(typed: TypedForm, names: list[str]) -> Iterator[Remark]:
    by_step = defaultdict(list)
    for name in names:
        by_step[typed.worksheet.fields[name].step].append(name)
    for fields in by_step.values():
        decimal, whole = ({name: _COMMA.sub(mark, typed.answers[name], 1) for name in fields} for mark in (".", ""))
        example = {"decimal": decimal[fields[0]], "whole": whole[fields[0]]}
        text = _("The comma can be read in two ways. Do you mean %(decimal)s or %(whole)s?") % example
        label = _("%(text)s, and so for the column") if len(fields) > 1 else "%(text)s"
        fixes = tuple((label % {"text": texts[fields[0]]}, json.dumps(texts)) for texts in (decimal, whole))
        yield Remark(tuple(fields), "warn", text, stops_check=True, fixes=fixes)


def remark_slots(worksheet: Worksheet, remarks: list[Remark]) -> dict[str, SafeString]:
    """The markup of the remarks, by the id of the lone step or table that they stand under."""
    slots = defaultdict(list)
    for remark in remarks:
        first = remark.fields[0]
        cell = worksheet.fields.get(first)
        table = cell.step.table if cell else None
        name = words.field_title(worksheet, first) if table else ""
        slots[table or first].append((remark, name, words.with_subscripts(worksheet, remark.text)))
    return {slot: render_to_string("worksheet/_remarks.html", {"remarks": found}) for slot, found in slots.items()}


def remark_tones(remarks: list[Remark]) -> dict[str, str]:
    return {name: remark.tone for remark in reversed(remarks) for name in remark.fields}
