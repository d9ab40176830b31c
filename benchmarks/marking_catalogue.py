"""How fair and how sharp marking is over the whole catalogue, at three, four and five figures.

Run as `python -m benchmarks.marking_catalogue [STUDENTS]`, with so many students on each worksheet for each figure.
It exits with 1 if a figure misses its target.
"""

import sys
from collections.abc import Iterator
from random import Random

from benchmarks.marking_quality import Share, report
from grading.marking import MarkingSettings, Slip, Verdict, mark
from grading.marking.selfcheck import blamed
from grading.marking.simulation import honest_work, slipped_work
from solver.catalogue import get_worksheet, worksheet_ids
from solver.worksheet import Worksheet

_PASSING = (Verdict.RIGHT, Verdict.CARRIED)


def _students(count: int, rng: Random) -> Iterator[tuple[Worksheet, str]]:
    for worksheet in map(get_worksheet, worksheet_ids()):
        yield from ((worksheet, rng.choice(worksheet.variants.names)) for _ in range(count))


def honest_losses(count: int, figures: int, rng: Random) -> Share:
    losses = [
        bool(blamed(worksheet, variant, honest_work(worksheet, variant, rng, figures), figures))
        for worksheet, variant in _students(count, rng)
    ]
    return Share(sum(losses), len(losses))


def slips(count: int, figures: int, least: float, most: float, rng: Random) -> tuple[Share, Share]:
    """The works in which the slipped value alone is blamed, and those in which it gets a name. No step is left out."""
    alone = named = total = 0
    for worksheet, variant in _students(count, rng):
        work = slipped_work(worksheet, variant, rng, rng.uniform(least, most), figures=figures)
        if work.slipped:
            result = mark(worksheet, variant, work.answers, MarkingSettings(figures))
            total += 1
            alone += {cell for cell in work.answers if result.verdicts[cell] not in _PASSING} == set(work.slipped)
            named += result.step(work.slipped[0]).slip not in (None, Slip.NEAR_MISS)
    return Share(alone, total), Share(named, total)


def _cases(count: int, rng: Random) -> Iterator[tuple[str, Share, float, float]]:
    for figures, least, smaller in (
        (3, 0.03, (0.03, 0.02, 0.01)),
        (4, 0.005, (0.003, 0.002, 0.001)),
        (5, 0.005, (2e-4,)),
    ):
        yield f"{figures} figures: honest students who lose a mark", honest_losses(count, figures, rng), 0, 0
        alone, named = slips(count, figures, least, 0.3, rng)
        yield f"{figures} figures: one slip of {least:.1%} to 30% blamed alone", alone, 0.99, 1
        yield f"{figures} figures: those slips named", named, 0, 0.04
        for size in smaller:
            alone, _ = slips(count // 2, figures, size, size, rng)
            yield f"{figures} figures: one slip of {size:.2%} blamed alone", alone, 0, 1


if __name__ == "__main__":
    sys.exit(report(_cases(int(sys.argv[1]) if sys.argv[1:] else 30, Random(2026))))
