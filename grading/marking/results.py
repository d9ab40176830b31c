"""What marking is given, and what it gives back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple, Self

from solver.worksheet.formulas.cell_ids import step_id

__all__ = ["FIGURES", "MarkingSettings", "Note", "Result", "Share", "Slip", "StepResult", "Verdict"]

FIGURES = (3, 4, 5)
"""How many significant figures an assignment may ask for."""


class Verdict(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    TOO_ROUGH = "too_rough"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"


class Slip(StrEnum):
    """The kinds of slip that have a name."""

    TERM_DROPPED = "term_dropped"
    FACTOR_DROPPED = "factor_dropped"
    SIGN = "sign"
    OPERATOR = "operator"
    RATIO_INVERTED = "ratio_inverted"
    POWER_FORGOTTEN = "power_forgotten"
    ROOT_FORGOTTEN = "root_forgotten"
    COMPONENTS_ADDED = "components_added"
    WRONG_FUNCTION = "wrong_function"
    RADIUS_DIAMETER = "radius_diameter"
    UNIT_NOT_CONVERTED = "unit_not_converted"
    RESULT_UNIT = "result_unit"
    POWER_OF_TEN = "power_of_ten"
    INPUT_SWAPPED = "input_swapped"
    GAUGE_ABSOLUTE = "gauge_absolute"
    CELSIUS_KELVIN = "celsius_kelvin"
    GRAVITY_TEN = "gravity_ten"
    OTHER_REGIME = "other_regime"
    TABLE_ROW = "table_row"
    STALE_INPUT = "stale_input"
    AUTHORED = "authored"
    BRACKETS = "brackets"
    DIGITS = "digits"
    ANGLE_MODE = "angle_mode"
    # Where nothing explains a value that is close.
    NEAR_MISS = "near_miss"
    # Where slips of several kinds give the same value.
    SOME_FACTOR = "some_factor"
    SOME_FORMULA = "some_formula"
    # Why a value is too rough.
    FEW_FIGURES = "few_figures"
    ROUGH_PI = "rough_pi"
    SMALL_DIFFERENCE = "small_difference"
    # Why a chosen or measured value is wrong.
    BREAKS_RULE = "breaks_rule"
    REPEATED = "repeated"
    NO_SOLUTION = "no_solution"


@dataclass(frozen=True)
class MarkingSettings:
    figures: int = 4
    carried_credit: float = 1.0
    rough_credit: float = 0.0

    def __post_init__(self) -> None:
        if self.figures not in FIGURES:
            raise ValueError("figures must be 3, 4 or 5")
        if not (0 <= self.carried_credit <= 1 and 0 <= self.rough_credit <= 1):
            raise ValueError("a credit must lie between 0 and 1")

    @cached_property
    def credits(self) -> Mapping[Verdict, float]:
        earning = {Verdict.RIGHT: 1.0, Verdict.CARRIED: self.carried_credit, Verdict.TOO_ROUGH: self.rough_credit}
        return dict.fromkeys(Verdict, 0.0) | earning


class Note(NamedTuple):
    """What there is to say of a step beside its verdict."""

    slip: Slip | None = None
    about: str | None = None
    which: int | None = None
    sources: tuple[str, ...] = ()
    unusable: str | None = None


class Share(NamedTuple):
    """A step earns `weight` times the credits of its counted cells over `parts`."""

    weight: float
    parts: int


@dataclass(frozen=True, slots=True)
class StepResult:
    verdict: Verdict
    slip: Slip | None
    about: str | None
    """The given or field that the slip concerns."""
    which: int | None
    """Which of the step's own slips or rules is meant."""
    sources: tuple[str, ...]
    """For a carried value, the earlier fields to fix."""
    unusable: str | None
    """An earlier field whose value cannot be used."""
    counts: bool
    credit: float
    weight: float
    """Its share of the score."""


# Marks are stored with one character a field. A code never changes, and a new verdict takes a free one.
_CODES = {
    Verdict.RIGHT: "r",
    Verdict.CARRIED: "c",
    Verdict.TOO_ROUGH: "t",
    Verdict.WRONG: "w",
    Verdict.BLANK: "b",
    Verdict.UNREADABLE: "u",
}
_VERDICTS = {code: verdict for verdict, code in _CODES.items()}
_NO_NOTE = Note()


@dataclass(frozen=True)
class Result:
    verdicts: Mapping[str, Verdict]
    """By field id, in the order of the form."""
    notes: Mapping[str, Note]
    settings: MarkingSettings
    score: float
    """From 0 to 1."""
    faults: tuple[str, ...]
    """Fields that the worksheet could not compute. They get full credit, and the instructor is told."""
    narrow_tables: tuple[str, ...]
    """Tables that cover less than half of their range, and so earn half."""
    _shares: Mapping[str, Share] = field(repr=False)
    _uncounted: frozenset[str] = field(repr=False)

    @cached_property
    def steps(self) -> Mapping[str, StepResult]:
        return {name: self.step(name) for name in self.verdicts}

    def step(self, field_id: str) -> StepResult:
        verdict, share = self.verdicts[field_id], self._shares.get(step_id(field_id))
        counts = field_id not in self._uncounted
        weight = share.weight / share.parts if share and counts else 0.0
        return StepResult(verdict, *self.notes.get(field_id, _NO_NOTE), counts, self.settings.credits[verdict], weight)

    def score_with(self, overrides: Mapping[str, float]) -> float:
        """The score if these fields had these credits instead."""
        changed = ((self.step(name), credit) for name, credit in overrides.items() if name in self.verdicts)
        change = sum(step.weight * (credit - step.credit) for step, credit in changed)
        return min(1.0, max(0.0, round(self.score + change, 12)))

    def to_record(self) -> dict[str, Any]:
        """Plain JSON data for storage. Stored records must stay readable by `from_record`."""
        return {
            "score": self.score,
            "fields": " ".join(self.verdicts),
            "verdicts": "".join(map(_CODES.__getitem__, self.verdicts.values())),
            "notes": {name: [*note[:3], list(note.sources), note.unusable] for name, note in self.notes.items()},
            "settings": [self.settings.figures, self.settings.carried_credit, self.settings.rough_credit],
            "faults": list(self.faults),
            "narrow_tables": list(self.narrow_tables),
            "shares": {name: list(share) for name, share in self._shares.items()},
            "uncounted": sorted(self._uncounted),
        }

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Self:
        return cls(
            dict(zip(record["fields"].split(), map(_VERDICTS.__getitem__, record["verdicts"]), strict=True)),
            {
                name: Note(Slip(slip) if slip else None, about, which, tuple(sources), unusable)
                for name, (slip, about, which, sources, unusable) in record["notes"].items()
            },
            MarkingSettings(*record["settings"]),
            record["score"],
            tuple(record["faults"]),
            tuple(record["narrow_tables"]),
            {name: Share(*share) for name, share in record["shares"].items()},
            frozenset(record["uncounted"]),
        )
