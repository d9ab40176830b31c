"""What can be said of a draft for free: it uses only the givens and what the student typed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from grading.marking._entries import Breach, breaches, coverage, own_values, unsolvable_entries
from grading.marking.numbers import Reading, Unreadable
from grading.marking.numbers.doubts import doubt_about
from grading.marking.results import Result, Verdict
from grading.marking.rule.fields import read_field
from grading.marking.rule.work import Work
from solver.worksheet import Step, StepKind, Table, Text, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id, step_id


class Level(StrEnum):
    UNREADABLE = "unreadable"
    """Checking anyway is allowed, and counts."""
    REFUSED = "refused"
    """An impossible reading. No check is made or used."""
    WARNING = "warning"


@dataclass(frozen=True)
class Notice:
    field: str
    """A field's id, or a table's for `narrow`."""
    level: Level
    code: str
    """A `numbers.Problem`, or one of: not_an_option, breaks_rule, repeated, no_solution, missing_reading,
    implausible, too_close, narrow."""
    detail: str = ""
    message: Text | None = None
    """The worksheet's own words for it."""


def precheck(worksheet: Worksheet, variant: str, answers: Mapping[str, str]) -> list[Notice]:
    work = Work(worksheet, variant, answers)
    notices = list(_text_notices(work, answers))
    for step in worksheet.steps.values():
        if step.kind is StepKind.MEASURED:
            notices += _reading_notices(work, step)
        elif step.kind is StepKind.CHOSEN:
            found = (
                *breaches(work, step, [own_values(work)]),
                *breaches(work, step, [own_values(work)], warnings=True),
            )
            notices += [_notice(step, breach, Level.WARNING) for breach in found]
    if worksheet.is_measured and not any(
        notice.code in ("breaks_rule", "repeated") and notice.level is Level.REFUSED for notice in notices
    ):
        for cell, _ in unsolvable_entries(work):
            notices.append(Notice(cell, Level.REFUSED, "no_solution", message=work.plan.by_id[cell].step.if_unsolvable))
    flagged = {notice.field for notice in notices}
    for table in worksheet.tables.values():
        notices += _table_notices(work, table, flagged) if table.is_chosen else ()
    # One notice a field is enough, and the gravest stands first.
    gravest = sorted(notices, key=lambda notice: list(Level).index(notice.level), reverse=True)
    kept = {notice.field: notice for notice in gravest}
    return [notice for notice in notices if kept[notice.field] is notice]


def bears_no_notice(worksheet: Worksheet, field: str, old: str, new: str) -> bool:
    """Whether `precheck` is sure to say the same after one field's text is changed so. It is far quicker to ask."""
    step = worksheet.fields[field].step
    readings = [read_field(step, text) for text in (old, new)]
    # Filling a field may bring a row into use, or call for a reading that is missing.
    may_be_blank = not (worksheet.is_measured or step.table)
    return step.id not in _watched_steps(worksheet) and all(
        _is_plain(reading) or (reading is None and may_be_blank) for reading in readings
    )


@lru_cache(maxsize=256)
def _watched_steps(worksheet: Worksheet) -> frozenset[str]:
    """Entries, and the steps that their rules and ranges use."""
    entries = [step for step in worksheet.steps.values() if step.is_entry]
    formulas = [
        formula for step in entries for formula in (*(rule.condition for rule in step.rules), *(step.span or ()))
    ]
    return frozenset([*(step.id for step in entries), *(step_id(name) for one in formulas for name in one.names)])


def _is_plain(reading: Reading | Unreadable | None) -> bool:
    """As nearly every text is. A 1 may have been typed as 10⁰."""
    return isinstance(reading, Reading) and reading.typed_unit is None and reading.value != 1


def with_doubts(result: Result, work: Work, answers: Mapping[str, str]) -> Result:
    """A wrong value that the form would have asked about is unreadable instead. Neither verdict earns anything."""
    doubted = {
        cell: Verdict.UNREADABLE
        for cell, verdict in result.verdicts.items()
        if verdict is Verdict.WRONG
        and cell in work.readings
        and doubt_about(work.worksheet.fields[cell].step, answers[cell], work.readings[cell])
    }
    if not doubted:
        return result
    notes = {cell: note for cell, note in result.notes.items() if cell not in doubted}
    return replace(result, verdicts={**result.verdicts, **doubted}, notes=notes)


def _text_notices(work: Work, answers: Mapping[str, str]) -> Iterator[Notice]:
    for cell, reading in work.readings.items():
        if _is_plain(reading):
            continue
        step = work.worksheet.fields[cell].step
        fault = doubt_about(step, answers[cell], reading) or reading
        if isinstance(fault, Unreadable):
            yield Notice(cell, Level.UNREADABLE, "not_an_option" if step.options else fault.code, fault.detail)


def _notice(step: Step, breach: Breach, level: Level) -> Notice:
    return Notice(
        breach.cell, level, breach.slip.value, message=None if breach.rule is None else step.rules[breach.rule].message
    )


def _reading_notices(work: Work, step: Step) -> Iterator[Notice]:
    """Here the reference follows from the team's own readings, so rules may use it."""
    yield from (_notice(step, breach, Level.REFUSED) for breach in breaches(work, step, [work.true_value]))
    yield from (
        _notice(step, breach, Level.WARNING) for breach in breaches(work, step, [work.true_value], warnings=True)
    )
    for cell in work.plan.by_step[step]:
        if cell not in work.readings:
            if any(
                cell == failure.cell and other in work.readings for other, failure in work.reference.failures.items()
            ):
                yield Notice(cell, Level.REFUSED, "missing_reading")
        elif cell in work.typed and step.plausible and not step.plausible[0] <= work.typed[cell] <= step.plausible[1]:
            yield Notice(cell, Level.WARNING, "implausible")


def _table_notices(work: Work, table: Table, flagged: set[str]) -> Iterator[Notice]:
    entries = [column for column in table.columns if column.is_entry]
    cells = {row: [cell_id(column.id, row) for column in entries] for row in work.plan.layout[table.id]}
    valid = [row for row, ids in cells.items() if all(cell in work.typed and cell not in flagged for cell in ids)]
    found = coverage(work, table, valid, [own_values(work)])
    yield from (Notice(cells[row][0], Level.WARNING, "too_close") for row in valid if row not in found.counted)
    if found.is_narrow and len(valid) >= table.rows:
        yield Notice(table.id, Level.WARNING, "narrow")
