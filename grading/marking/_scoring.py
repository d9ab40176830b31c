"""From verdicts to a score."""

from grading.marking._entries import Source, breaches, coverage, own_values, unsolvable_entries
from grading.marking.results import MarkingSettings, Note, Result, Share, Slip, Verdict
from grading.marking.rule.work import Marking
from solver.worksheet import StepKind, Table
from solver.worksheet.formulas.cell_ids import cell_id

_WILD_SHARE = 0.25
"""A wrong value below this share of the true one, with no known slip, is too wild to judge a choice by."""


def score(marking: Marking, settings: MarkingSettings) -> Result:
    work, verdicts = marking.work, marking.verdicts
    _judge_entries(marking)
    uncounted = _spoiled_cells(marking)
    narrow_tables = []
    for table in work.worksheet.tables.values():
        if table.is_chosen:
            uncounted_rows, is_narrow = _uncounted_rows(marking, table)
            uncounted.update(cell_id(column.id, row) for row in uncounted_rows for column in table.columns)
            narrow_tables += [table.id] * is_narrow
    credit_of = settings.credits
    parts, earned, possible = {}, 0.0, 0.0
    for step, cells in work.plan.by_step.items():
        if not step.weight:
            continue
        if step.table and (table := work.worksheet.tables[step.table]).is_chosen:
            count = max(table.rows, sum(cell not in uncounted for cell in cells) if uncounted else len(cells))
        else:
            # Where nothing is asked, as of a friction factor in a fixed row with no flow, nothing is earned.
            uncounted.update(marking.no_value.intersection(cells))
            count = sum(cell not in marking.no_value for cell in cells)
        if count:
            weight = step.weight / (2 if step.table in narrow_tables else 1)
            earned += weight * sum([credit_of[verdicts[cell]] for cell in cells if cell not in uncounted]) / count
            possible += step.weight
            parts[step.id] = (weight, count)
    return Result(
        {cell: verdicts[cell] for cell in work.plan.form_order},
        marking.notes,
        settings,
        round(earned / possible, 12) if possible else 1.0,
        tuple(marking.faults),
        tuple(narrow_tables),
        {name: Share(weight / possible, count) for name, (weight, count) in parts.items()},
        frozenset(uncounted),
    )


def _judge_entries(marking: Marking) -> None:
    """Call wrong the chosen and measured values that break their rules."""
    work = marking.work
    wrong = {}
    for step in work.worksheet.steps.values():
        if step.is_entry:
            sources = _choice_sources(marking) if step.kind is StepKind.CHOSEN else [work.true_value]
            found = breaches(work, step, sources, figures=marking.figures)
            wrong.update({breach.cell: Note(breach.slip, which=breach.rule) for breach in found})
    if not wrong and work.is_solved:
        wrong = {entry: Note(Slip.NO_SOLUTION, cell) for cell, entry in unsolvable_entries(work) if entry}
    marking.verdicts.update(dict.fromkeys(wrong, Verdict.WRONG))
    marking.notes.update(wrong)


def _choice_sources(marking: Marking) -> list[Source]:
    """The student's own values, the true ones, and the highest that any valid method or constant gives."""

    def highest(cell: str) -> float | None:
        return max((high for _, high, _ in marking.carry_of(cell).sound), default=None)

    return [own_values(marking.work), marking.work.true_value, highest]


def _spoiled_cells(marking: Marking) -> set[str]:
    """The entries that are wrong or missing, and every cell that rests on one."""
    work = marking.work
    entries = (cell for step, cells in work.plan.by_step.items() if step.is_entry for cell in cells)
    spoiled = {cell for cell in entries if marking.verdicts[cell] is not Verdict.RIGHT}
    for plan in work.plan.cells if spoiled else ():
        if plan.step.kind is StepKind.COMPUTED and not spoiled.isdisjoint(plan.inputs):
            spoiled.add(plan.id)
    # A formula that fails on a forbidden choice is no fault of the worksheet's.
    for cell in spoiled.intersection(marking.faults):
        marking.faults.remove(cell)
        unread = Verdict.UNREADABLE if cell in work.readings else Verdict.BLANK
        marking.verdicts[cell] = Verdict.WRONG if cell in work.typed else unread
    return spoiled


def _own_range_source(marking: Marking) -> Source:
    """Own values, but not a wild one with no slip to explain it: that could shrink a range to fit any rows."""
    work, typed = marking.work, own_values(marking.work)

    def believable(cell: str) -> float | None:
        value, truth = typed(cell), work.true_value(cell)
        is_unexplained = marking.verdicts.get(cell) is Verdict.WRONG and not marking.notes.get(cell, Note()).slip
        return None if is_unexplained and value and truth and abs(value) < _WILD_SHARE * abs(truth) else value

    return believable


def _uncounted_rows(marking: Marking, table: Table) -> tuple[set[int], bool]:
    work = marking.work
    rows = work.plan.layout[table.id]
    valid = list(rows)
    for column in (column for column in table.columns if column.is_entry):
        cells = dict(zip(rows, work.plan.by_step[column], strict=True))
        valid = [row for row in valid if marking.verdicts[cells[row]] is Verdict.RIGHT]
    found = coverage(work, table, valid, [work.true_value, _own_range_source(marking)])
    return set(rows).difference(found.counted), found.is_narrow
