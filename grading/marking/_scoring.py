"""From verdicts to a score."""

from grading.marking._entries import breaches, coverage, own_values, unsolvable_entries
from grading.marking._work import Marking
from grading.marking.results import MarkingSettings, Note, Result, Share, Slip, Verdict
from solver.worksheet import StepKind, Table
from solver.worksheet.formula import cell_id


def score(marking: Marking, settings: MarkingSettings) -> Result:
    work, verdicts = marking.work, marking.verdicts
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


def _spoiled_cells(marking: Marking) -> set[str]:
    """Call wrong the entries that break their rules, and find the cells that rest on them."""
    work = marking.work
    wrong = {}
    for step in work.worksheet.steps.values():
        if step.is_entry:
            sources = [own_values(work), work.true_value] if step.kind is StepKind.CHOSEN else [work.true_value]
            wrong.update(
                {breach.cell: Note(breach.slip, which=breach.rule) for breach in breaches(work, step, sources)}
            )
    if not wrong and work.is_solved:
        wrong = {entry: Note(Slip.NO_SOLUTION, cell) for cell, entry in unsolvable_entries(work) if entry}
    marking.verdicts.update(dict.fromkeys(wrong, Verdict.WRONG))
    marking.notes.update(wrong)
    spoiled = set(wrong)
    for plan in work.plan.cells if wrong else ():
        if plan.step.kind is StepKind.COMPUTED and not spoiled.isdisjoint(plan.inputs):
            spoiled.add(plan.id)
    return spoiled


def _uncounted_rows(marking: Marking, table: Table) -> tuple[set[int], bool]:
    work = marking.work
    rows = work.plan.layout[table.id]
    valid = list(rows)
    for column in (column for column in table.columns if column.is_entry):
        cells = dict(zip(rows, work.plan.by_step[column], strict=True))
        valid = [row for row in valid if marking.verdicts[cells[row]] is Verdict.RIGHT]
    found = coverage(work, table, valid, [work.true_value, own_values(work)])
    return set(rows).difference(found.counted), found.is_narrow
