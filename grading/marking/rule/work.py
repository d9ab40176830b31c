"""One student's work while it is being marked."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import combinations, product
from math import prod
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.results import Note, Verdict
from grading.marking.rule.fields import numbers_of, read_work
from grading.marking.rule.intervals import Interval, merged
from grading.marking.rule.plans import CellPlan, Constants, bound, figure_factor, work_plan
from grading.marking.rule.windows import InputIntervals, TypedNumber, Window, widening
from solver.worksheet import Amount, Solution, Step, StepKind, Worksheet, given_amounts
from solver.worksheet.formulas.cell_ids import step_id
from solver.worksheet.ordering import in_loops
from solver.worksheet.solving import layout_of, solve_with

_MOST_SOUND_MIXTURES = 12
"""Each mixture of the inputs' intervals costs a window. Past this, an input's intervals are joined into one."""
_MOST_OWN_MIXTURES = 64
"""Every subset of up to six slipped inputs is tried. With more, only all, one, and all but one."""


class Carry(NamedTuple):
    """What a cell passes on to later steps."""

    sound: tuple[Interval, ...]
    """What a correct calculation could carry."""
    own: tuple[Interval, ...] = ()
    """What this student could have carried instead, after a slip."""
    sources: tuple[str, ...] = ()
    """The slips that `own` comes from."""


@lru_cache(maxsize=4096)
def entries_behind(worksheet: Worksheet, cell: str) -> tuple[Step, ...]:
    """The chosen and measured steps on which a cell depends, however indirectly."""
    seen = {step_id(cell)}
    for group in reversed(in_loops(worksheet.solving_order)):
        if any(step.id in seen for step in group):
            seen.update(name for step in group for name in step.needs)
    return tuple(step for step in worksheet.steps.values() if step.id in seen and step.is_entry)


class Work:
    """What the student typed, and the reference that goes with it."""

    def __init__(self, worksheet: Worksheet, variant: str, answers: Mapping[str, str]) -> None:
        self.worksheet = worksheet
        self.variant = worksheet.variants.normalise(variant)
        self.readings = read_work(worksheet, answers)
        self.typed = numbers_of(self.readings)
        self.plan = work_plan(worksheet, tuple(layout_of(worksheet, self.readings).items()))
        self.functions = bound(worksheet, self.variant)
        self._true_values = dict(self.functions.common.values)

    @cached_property
    def reference(self) -> Solution:
        """Solved only on demand: most right answers are judged without it."""
        return solve_with(self.worksheet, self.variant, self.typed, self.plan.layout)

    @property
    def is_solved(self) -> bool:
        """Whether anything has needed the whole reference. If not, every cell had a value."""
        return "reference" in vars(self)

    @cached_property
    def given_amounts(self) -> Mapping[str, Amount]:
        return given_amounts(self.worksheet, self.variant)

    @cached_property
    def filled_alike(self) -> frozenset[str]:
        """The fields that hold one and the same number, if most of the typed steps do."""
        by_number = defaultdict(list)
        for cell, reading in self.readings.items():
            if isinstance(reading, Reading) and not self.worksheet.fields[cell].step.is_entry:
                by_number[reading.value].append(cell)
        commonest = max(by_number.values(), key=len, default=[])
        return frozenset(commonest if len(commonest) > max(1, sum(map(len, by_number.values())) / 2) else ())

    def typed_number(self, plan: CellPlan) -> TypedNumber:
        """A cell's readable value."""
        reading = self.readings[plan.id]
        assert isinstance(reading, Reading)
        factor = figure_factor(reading.typed_unit) if reading.typed_unit else plan.factor
        return TypedNumber(reading.si, reading.digits, reading.least_digits, factor)

    def true_value(self, cell: str) -> float | None:
        if cell not in self._true_values:
            plan = self.plan.by_id.get(cell)
            if plan and plan.step.table and plan.row and self.plan.has_independent_rows and not self.is_solved:
                layout = {table: (plan.row,) if table == plan.step.table else () for table in self.plan.layout}
                self._true_values |= solve_with(self.worksheet, self.variant, self.typed, layout).values
        value = self._true_values.get(cell)
        return self.reference.values.get(cell) if value is None else value

    def is_entry_at_fault(self, cell: str) -> bool:
        """Whether a cell has no reference value because of what the student entered, rather than of the worksheet."""
        failure = self.reference.failures[cell]
        kinds = {step.kind for step in entries_behind(self.worksheet, failure.cell)}
        # A valid choice can meet a gap in the worksheet's formulas, but only an absurd one overflows.
        is_absurd = StepKind.CHOSEN in kinds and failure.code == "overflow"
        return failure.is_missing_entry or StepKind.MEASURED in kinds or is_absurd


class Marking:
    """The verdicts so far, and what each judged cell carries."""

    def __init__(self, work: Work, figures: int, constants: Constants = ()) -> None:
        self.work = work
        self.figures = figures
        self.allowance = widening(figures)
        self.functions = bound(work.worksheet, work.variant, constants) if constants else work.functions
        self.verdicts: dict[str, Verdict] = {}
        self.notes: dict[str, Note] = {}
        self.to_explain: dict[str, list[Window]] = {}
        """The windows that each wrong value missed, the likeliest first."""
        self.faults: list[str] = []
        self.no_value: set[str] = set()
        self.gaps: dict[str, list[Window]] = {}
        """The sound windows of the cells left blank."""
        self.iterated: dict[str, tuple[Interval, ...]] = {}
        """What a cell could have been in the last round of an iteration."""
        self.widened_pi: list[str] = []
        """Cells with pi in their formula that are right only thanks to the allowance for working values."""
        # Nearly every cell carries one sound interval and nothing else. Those are kept apart, for speed.
        self.boxes: dict[str, Interval] = {}
        self.points: dict[str, float] = {}
        self.carries: dict[str, Carry] = {}

    def keep(self, cell: str, carry: Carry) -> None:
        if len(carry.sound) == 1 and not carry.own:
            self.boxes[cell] = carry.sound[0]
            self.points[cell] = carry.sound[0].point
        else:
            self.carries[cell] = carry

    def carry_of(self, cell: str) -> Carry:
        return Carry((self.boxes[cell],)) if cell in self.boxes else self.carries.get(cell) or Carry(())

    def sound_inputs(
        self, cells: Sequence[str], instead: Mapping[str, tuple[Interval, ...]] | None = None
    ) -> list[InputIntervals]:
        """Every way to take one sound interval for each cell that has any, or one of those given `instead`."""
        boxes = self.boxes
        if not instead and (not self.carries or all(cell in boxes for cell in cells)):
            return [boxes]
        choices = {cell: sound for cell in cells if (sound := self.carry_of(cell).sound)}
        choices.update(instead or {})
        if prod(map(len, choices.values())) > _MOST_SOUND_MIXTURES:
            return [{cell: merged(sound, 1)[0] for cell, sound in choices.items()}]
        return [dict(zip(choices, choice, strict=True)) for choice in product(*choices.values())]

    def slipped(self, cells: Sequence[str]) -> list[str]:
        """Those of the cells that carry something of the student's own."""
        return [cell for cell in cells if cell in self.carries and self.carries[cell].own]

    def own_inputs(self, cells: Sequence[str]) -> Iterator[tuple[tuple[str, ...], InputIntervals]]:
        """Mixtures in which some inputs are the student's own: which, and the intervals. All of them come first."""
        slipped = self.slipped(cells)
        count = len(slipped)
        sizes = [count, *range(1, count)] if 2**count <= _MOST_OWN_MIXTURES else [count, 1, count - 1]
        for size in sizes if slipped else ():
            for own in combinations(slipped, size):
                choices = [self.carries[cell].own for cell in own]
                if prod(map(len, choices)) > _MOST_SOUND_MIXTURES:
                    choices = [intervals[:1] for intervals in choices]
                for sound, choice in product(self.sound_inputs([c for c in cells if c not in own]), product(*choices)):
                    yield (
                        own,
                        {cell: sound[cell] for cell in cells if cell in sound} | dict(zip(own, choice, strict=True)),
                    )

    def sources_of(self, cells: Sequence[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(source for cell in cells for source in self.carries[cell].sources))
