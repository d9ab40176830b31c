"""The choices and readings that a simulated student brings."""

from collections.abc import Iterator
from random import Random

from grading.marking.simulation.calculator import to_figures
from solver.worksheet import Step, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.solving import layout_of, sample_entries, solve_with

_TRIES = 40
_MOST_EXTRA_ROWS = 3
_JITTER = 0.06


def random_entries(worksheet: Worksheet, variant: str, rng: Random, *, near_samples: bool) -> dict[str, float]:
    """Random entries in SI that meet the worksheet's rules; failing that, its own samples."""
    samples = sample_entries(worksheet, variant)
    for attempt in range(_TRIES) if samples else ():
        # Readings drawn from their whole ranges may seldom fit together, so later tries stay near the samples.
        entries = dict(_drawn(worksheet, variant, samples, rng, is_free=not near_samples and attempt < _TRIES // 2))
        if _are_valid(worksheet, variant, entries):
            return entries
    return samples


def _drawn(
    worksheet: Worksheet, variant: str, samples: dict[str, float], rng: Random, *, is_free: bool
) -> Iterator[tuple[str, float]]:
    known = solve_with(worksheet, variant, samples, worksheet.required_layout)
    counts = {
        table.id: rng.randint(table.rows, min(table.most_rows, table.rows + _MOST_EXTRA_ROWS))
        if all(column.span for column in table.columns if column.is_entry)
        else table.rows
        for table in worksheet.tables.values()
    }
    for step in (step for step in worksheet.steps.values() if step.is_entry):
        cells = [cell_id(step.id, row) for row in range(1, counts[step.table] + 1)] if step.table else [step.id]
        low, high = (known.evaluate(end) for end in step.span) if step.span else (None, None)
        if low is not None and high is not None:
            values = _over_span(low, high, len(cells), rng)
        else:
            values = _like([samples[cell] for cell in cells if cell in samples], step, rng, is_free=is_free)
        figures = rng.choice((3, 4))
        for cell, value in zip(cells, values, strict=False):
            yield cell, value if step.options else step.unit.to_si(float(to_figures(step.unit.from_si(value), figures)))


def _over_span(low: float, high: float, count: int, rng: Random) -> list[float]:
    values = [low + (high - low) * (index + rng.uniform(0.25, 0.75)) / count for index in range(count)]
    return [low, *values[1:]] if count > 1 and rng.random() < 0.5 else values


def _like(samples: list[float], step: Step, rng: Random, *, is_free: bool) -> list[float]:
    if step.options:
        return samples
    if not (is_free and step.plausible):
        return [sample * rng.uniform(1 - _JITTER, 1 + _JITTER) for sample in samples]
    # In the samples' order of size, since runs usually rise or fall; and a zero, such as a shut valve's flow, stays.
    drawn = sorted(rng.uniform(*step.plausible) for _ in samples)
    ranks = sorted(range(len(samples)), key=samples.__getitem__)
    return [sample and drawn[ranks.index(index)] for index, sample in enumerate(samples)]


def _are_valid(worksheet: Worksheet, variant: str, entries: dict[str, float]) -> bool:
    solution = solve_with(worksheet, variant, entries, layout_of(worksheet, entries))
    for step in (step for step in worksheet.steps.values() if step.is_entry):
        rows = solution.layout[step.table] if step.table else (None,)
        if step.is_distinct and len({entries.get(cell_id(step.id, row)) for row in rows}) < len(rows):
            return False
        for rule in (rule for rule in step.rules if not rule.is_warning):
            judged = (row for row in rows if not (rule.condition.looks_back and row == 1))
            if sum(not solution.evaluate(rule.condition, row) for row in judged) > rule.except_rows:
                return False
    return not solution.failures
