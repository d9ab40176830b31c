"""Signs that work was copied. They are evidence for an instructor, and never change a mark."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations, pairwise
from typing import NamedTuple

from grading.marking.results import Result, Slip, Verdict
from grading.marking.rule.fields import numbers_of, read_work
from grading.marking.rule.plans import bound
from solver.worksheet import StepKind, Worksheet
from solver.worksheet.variants import EXAMPLE

__all__ = ["CheckedWork", "Flag", "FlagKind", "find_flags"]

_SAME_GAP = 0.08
"""Gaps between chosen values that differ by less than this are one step of a grid, rounded."""
_EVEN_SHARE = 0.6
"""A grid is even when more than this share of its gaps are the same."""
_SAME_VALUE = {3: 0.006, 4: 0.0015, 5: 0.0015}
"""By the required figures: one value, with a slightly different constant or rounding."""
_UNEXPLAINED = (None, Slip.NEAR_MISS, Slip.DIGITS)
"""Two students do not miscopy alike by chance."""
_LEAST_WRONG_VALUES = 2
_LEAST_ODD_CHOICES = 5
_LEAST_SHARE_OF_READINGS = 0.9
_MOST_WITH_A_RARE_VALUE = 6
"""A wrong value or a choice that more students share is a common mistake, or came from the blackboard."""


class CheckedWork(NamedTuple):
    key: int
    """Whatever identifies the student or team to the caller."""
    variant: str
    answers: Mapping[str, str]
    result: Result


class FlagKind(StrEnum):
    OTHER_VARIANT = "other_variant"
    SHARED_WRONG_VALUES = "shared_wrong_values"
    SHARED_CHOICES = "shared_choices"
    SAME_READINGS = "same_readings"


@dataclass(frozen=True)
class Flag:
    kind: FlagKind
    keys: tuple[int, ...]
    """One work, or the two that are alike."""
    fields: tuple[str, ...]
    """The evidence: fields of the first work."""
    variant: str | None = None
    """The variant that the work fits better than its own."""


_Values = Mapping[str, float]


def find_flags(worksheet: Worksheet, works: Sequence[CheckedWork]) -> list[Flag]:
    """Flags among works on one worksheet, one work for each student or team."""
    typed = {work.key: numbers_of(read_work(worksheet, work.answers)) for work in works}
    examples = [EXAMPLE] if EXAMPLE in worksheet.variants.names else []
    variants = list(dict.fromkeys([*(work.variant for work in works), *worksheet.variants.printed, *examples]))
    flags = [flag for work in works if (flag := _other_variant(worksheet, work, typed[work.key], variants))]
    wrong = {work.key: dict(_unexplained_values(work, typed[work.key])) for work in works}
    flags += (
        Flag(FlagKind.SHARED_WRONG_VALUES, *pair) for pair in _sharing(wrong) if len(pair[1]) >= _LEAST_WRONG_VALUES
    )
    odd = {key: dict(_odd_choices(worksheet, values)) for key, values in typed.items()}
    flags += (Flag(FlagKind.SHARED_CHOICES, *pair) for pair in _sharing(odd) if len(pair[1]) >= _LEAST_ODD_CHOICES)
    return [*flags, *_same_readings(worksheet, typed)]


def _other_variant(worksheet: Worksheet, work: CheckedWork, typed: _Values, variants: Iterable[str]) -> Flag | None:
    """One slip moves many values together, so the fit must explain two that are wrong independently."""
    wrong = {cell for cell, verdict in work.result.verdicts.items() if verdict is Verdict.WRONG}
    if len(wrong) < _LEAST_WRONG_VALUES:
        return None

    same = _SAME_VALUE[work.result.settings.figures]

    def fits(variant: str) -> list[str]:
        key = bound(worksheet, variant).common.values
        return [c for c in key if c in typed and typed[c] and abs(typed[c] - key[c]) <= same * abs(key[c])]

    own = fits(work.variant)
    variant, fields = max(((variant, fits(variant)) for variant in variants), key=lambda pair: len(pair[1]))
    if len(fields) <= len(own) or len(wrong.intersection(fields)) < _LEAST_WRONG_VALUES:
        return None
    return Flag(FlagKind.OTHER_VARIANT, (work.key,), tuple(cell for cell in fields if cell not in own), variant)


def _figures(value: float) -> str:
    return f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0")


def _unexplained_values(work: CheckedWork, typed: _Values) -> Iterator[tuple[Hashable, str]]:
    """Two honest students on one variant get the same number from the same classic slip, so those are left out."""
    for cell, verdict in work.result.verdicts.items():
        is_unexplained = verdict is Verdict.WRONG and work.result.step(cell).slip in _UNEXPLAINED
        if is_unexplained and cell in typed and len(_figures(typed[cell])) >= 3:
            yield (cell, f"{typed[cell]:.3e}"), cell


def _odd_choices(worksheet: Worksheet, typed: _Values) -> Iterator[tuple[Hashable, str]]:
    """Round numbers and even grids occur to everybody."""
    for step in (step for step in worksheet.steps.values() if step.kind is StepKind.CHOSEN and step.table):
        cells = {step.unit.from_si(value): cell for cell, value in typed.items() if worksheet.fields[cell].step is step}
        gaps = sorted(right - left for left, right in pairwise(sorted(cells)))
        if not gaps:
            continue
        usual = gaps[len(gaps) // 2]
        if sum(abs(gap - usual) <= _SAME_GAP * usual for gap in gaps) <= _EVEN_SHARE * len(gaps):
            odd = (value for value in cells if len(_figures(value)) >= 3 and not _figures(value).endswith("5"))
            yield from (((step.id, f"{value:.9e}"), cells[value]) for value in odd)


def _sharing(marks: Mapping[int, Mapping[Hashable, str]]) -> list[tuple[tuple[int, ...], tuple[str, ...]]]:
    """Each pair of works that share rare marks, and the fields of the first in which these stand."""
    holders = defaultdict(list)
    for key, own in marks.items():
        for mark in own:
            holders[mark].append(key)
    shared: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for mark, keys in holders.items():
        for pair in combinations(keys, 2) if len(keys) <= _MOST_WITH_A_RARE_VALUE else ():
            shared[pair].append(marks[pair[0]][mark])
    return [(pair, tuple(fields)) for pair, fields in shared.items()]


def _same_readings(worksheet: Worksheet, typed: Mapping[int, _Values]) -> Iterator[Flag]:
    measured = [cell for cell in worksheet.fields.values() if cell.step.kind is StepKind.MEASURED]
    required = sum(not cell.step.table or cell.row in worksheet.required_layout[cell.step.table] for cell in measured)
    for (first, one), (second, other) in combinations(typed.items(), 2) if measured else ():
        both = [cell.id for cell in measured if cell.id in one and cell.id in other]
        same = tuple(cell for cell in both if one[cell] == other[cell])
        if len(same) >= max(required / 2, len(both) * _LEAST_SHARE_OF_READINGS):
            yield Flag(FlagKind.SAME_READINGS, (first, second), same)
