"""The verdicts of a check, as a page shows them: always an icon and words, besides the colour."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache, cached_property, lru_cache
from zlib import crc32

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from grading import wording
from grading.marking import Result, StepResult, Verdict
from grading.services.checks.feedback import StepDecision
from grading.views.display import icon, percent
from grading.views.sheet import words
from solver.worksheet import Cell, Step, Worksheet

LOOKS = {
    Verdict.RIGHT: ("good", "check"),
    Verdict.CARRIED: ("info", "carried"),
    Verdict.TOO_ROUGH: ("warn", "rough"),
    Verdict.WRONG: ("bad", "cross"),
    Verdict.BLANK: ("neutral", "minus"),
    Verdict.UNREADABLE: ("bad", "question"),
}
_TO_FIX = (Verdict.WRONG, Verdict.TOO_ROUGH, Verdict.UNREADABLE)


class Accepted(StrEnum):
    """What is shown in place of the marker's verdict, where an instructor has given the step credit."""

    FULLY = "accepted"
    PARTLY = "partly_accepted"


ShownVerdict = Verdict | Accepted
SHOWN_VERDICTS: dict[str, ShownVerdict] = {one.value: one for one in (*Verdict, *Accepted)}


def look_of(verdict: ShownVerdict) -> tuple[str, str]:
    """Its tone and its icon."""
    if isinstance(verdict, Accepted):
        return ("good" if verdict is Accepted.FULLY else "warn"), "user"
    return LOOKS[verdict]


def verdict_words(verdict: ShownVerdict) -> str:
    if isinstance(verdict, Accepted):
        return _("Accepted") if verdict is Accepted.FULLY else _("Partly accepted")
    return wording.verdict_words(verdict)


def _shown_verdict(verdict: Verdict, decision: StepDecision | None) -> ShownVerdict:
    if decision is None or (decision.credit == 1 and verdict is Verdict.RIGHT):
        return verdict
    if decision.credit == 0:
        return Verdict.WRONG if verdict in (Verdict.RIGHT, Verdict.CARRIED) else verdict
    return Accepted.FULLY if decision.credit == 1 else Accepted.PARTLY


def badge(verdict: ShownVerdict) -> SafeString:
    return _badge(verdict, words.language())


@cache
def _badge(verdict: ShownVerdict, language: str) -> SafeString:
    tone, icon_name = look_of(verdict)
    return format_html('<span class="badge {}">{}{}</span>', tone, icon(icon_name), verdict_words(verdict))


@dataclass(frozen=True)
class Judgement:
    verdict: ShownVerdict
    hint: str
    hint_html: SafeString
    decision: str
    """What the instructor decided instead, with their comment."""
    sources: tuple[str, ...]
    is_to_fix: bool

    @property
    def tone(self) -> str:
        return look_of(self.verdict)[0]

    @property
    def classes(self) -> str:
        """Of its field."""
        return f"{self.tone} to-fix" if self.is_to_fix else self.tone

    @cached_property
    def is_noted(self) -> bool:
        """Whether it is worth a line under a table."""
        return bool(self.decision or (self.verdict is not Verdict.BLANK and self.hint) or self.is_to_fix)

    @cached_property
    def stamp(self) -> str:
        """Short, and equal for two that look the same."""
        look = (verdict_words(self.verdict), self.hint, self.decision, self.sources, self.is_to_fix)
        return f"{crc32(repr(look).encode()):x}"


@dataclass(frozen=True)
class Checked:
    """A check whose verdicts may be shown."""

    worksheet: Worksheet
    answers: Mapping[str, str]
    result: Result
    decisions: Mapping[str, StepDecision] = field(default_factory=dict)

    def judgements(self, answers: Mapping[str, str]) -> dict[str, Judgement]:
        """For the fields of a form that still hold the text that was checked."""
        language, fields, result = words.language(), self.worksheet.fields, self.result
        plain: dict[Verdict, Judgement] = {}
        found = {}
        for name, verdict in result.verdicts.items():
            if name not in fields or answers.get(name, "").strip() != self.answers.get(name, "").strip():
                continue
            # Most fields have nothing to say beyond their verdict, and share one judgement.
            is_plain = not (name in result.notes or name in self.decisions or fields[name].step.is_entry)
            if is_plain and verdict in plain:
                found[name] = plain[verdict]
                continue
            found[name] = _judgement(self.worksheet, name, result.step(name), self.decisions.get(name), language)
            if is_plain and verdict in (Verdict.RIGHT, Verdict.BLANK):
                plain[verdict] = found[name]
        return found


@lru_cache(maxsize=4096)
def _judgement(
    worksheet: Worksheet, name: str, step: StepResult, decision: StepDecision | None, language: str
) -> Judgement:
    verdict = _shown_verdict(step.verdict, decision)
    is_to_fix = step.verdict in _TO_FIX and verdict is not Accepted.FULLY
    hint = "" if verdict is Accepted.FULLY else wording.hint_for(worksheet, name, step)
    hint_html = words.with_subscripts(worksheet, hint) if hint else SafeString()
    decided = _decision_words(decision) if decision else ""
    return Judgement(verdict, hint, hint_html, decided, step.sources, is_to_fix)


def _decision_words(decision: StepDecision) -> str:
    credit = _("The instructor set the credit for this step to %(credit)s.") % {"credit": percent(decision.credit)}
    return f"{credit} {decision.comment}".strip()


@dataclass(frozen=True)
class Summary:
    counts: list[tuple[ShownVerdict, int]]
    first: tuple[str, str] | None
    """The id and name of the first field worth fixing."""
    is_first_blank: bool


def summary_of(checked: Checked, judgements: Mapping[str, Judgement]) -> Summary:
    verdicts = checked.result.verdicts.items()
    counts = Counter(_shown_verdict(verdict, checked.decisions.get(name)) for name, verdict in verdicts)
    to_fix = [name for name, judgement in judgements.items() if judgement.is_to_fix]
    blank = [name for name, judgement in judgements.items() if judgement.verdict is Verdict.BLANK]
    first = next(iter(to_fix or blank), None)
    return Summary(
        counts=[(verdict, counts[verdict]) for verdict in SHOWN_VERDICTS.values() if counts[verdict]],
        first=(first, words.field_title(checked.worksheet, first)) if first else None,
        is_first_blank=not to_fix,
    )


def table_hints(
    cells: list[Cell], judgements: Mapping[str, Judgement]
) -> list[tuple[Judgement, list[tuple[Step, list[Cell]]]]]:
    """What is worth saying of a table's cells, each thing once, with the cells that it concerns by column."""
    groups: dict[Judgement, dict[Step, list[Cell]]] = defaultdict(lambda: defaultdict(list))
    for cell in cells:
        judgement = judgements.get(cell.id)
        if judgement and judgement.is_noted:
            groups[judgement][cell.step].append(cell)
    gravest_first = sorted(groups.items(), key=lambda group: not group[0].is_to_fix)
    return [(judgement, list(columns.items())) for judgement, columns in gravest_first]
