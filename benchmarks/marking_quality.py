"""How fair and how sharp marking is, on simulated students doing the coursework.

Run as `python -m benchmarks.marking_quality [STUDENTS]`. It exits with 1 if a figure misses its target.
"""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from benchmarks.plain_coursework import CLASSIC_MISTAKES, plain_values, typed
from grading.marking import MarkingSettings, Slip, Verdict, mark
from grading.marking.copying import CheckedWork, find_flags
from grading.marking.selfcheck import blamed
from grading.marking.simulation import Habits, honest_work, slipped_work
from solver.catalogue import get_worksheet
from solver.worksheet import solve

COURSEWORK = get_worksheet("coursework")
EXEMPT = ("Q_max", "Q_op", "p_op", "y_D", "pipe.N.p2", "nozzle.N.B")
"""The graph readings have a tolerance of their own, and the other three are small differences."""
_JUDGED = [step for step in COURSEWORK.steps if step not in EXEMPT]
_GROUP_SIZE = 25
_CHOSEN = (("pipe", "Q"), ("nozzle", "p2"))


class Share(NamedTuple):
    found: int
    total: int

    @property
    def value(self) -> float:
        return self.found / self.total


def _variants(count: int) -> Iterator[str]:
    """The example, the printed variants and as many drawn ones, in turn."""
    return islice(cycle(COURSEWORK.variants.names[:97]), count)


def honest_losses(count: int, figures: int, rng: Random) -> Share:
    """Honest students with any typed value not marked right, or short of full marks without a gap."""
    lost = 0
    for variant in _variants(count):
        work = honest_work(COURSEWORK, variant, rng, figures)
        result = mark(COURSEWORK, variant, work.answers, MarkingSettings(figures))
        has_miss = any(result.verdicts[field] is not Verdict.RIGHT for field in work.answers)
        lost += has_miss or (not work.habits.gap_share and result.score != 1)
    return Share(lost, count)


def blamed_alone(count: int, least: float, most: float, rng: Random, slips: int = 1, figures: int = 4) -> Share:
    """Works in which just the slipped values are blamed. Sizes are spread evenly between the bounds."""
    found = 0
    for variant in _variants(count):
        work = slipped_work(COURSEWORK, variant, rng, rng.uniform(least, most), slips, figures=figures, steps=_JUDGED)
        found += blamed(COURSEWORK, variant, work, figures) == set(work.slipped)
    return Share(found, count)


def random_slips_named(count: int, rng: Random, figures: int = 4) -> Share:
    found = 0
    for variant in _variants(count):
        work = slipped_work(COURSEWORK, variant, rng, rng.uniform(0.005, 0.3), figures=figures)
        result = mark(COURSEWORK, variant, work.answers, MarkingSettings(figures))
        found += result.step(work.slipped[0]).slip not in (None, Slip.NEAR_MISS)
    return Share(found, count)


def classic_mistakes_named(variants: Sequence[str]) -> tuple[Share, Counter[str]]:
    """The share named, and how often each mistake was not. One that changes nothing in a variant is left out."""
    total, unnamed = 0, Counter[str]()
    for variant in variants:
        key = solve(COURSEWORK, variant)
        data = {**key.givens, "table_density": key.values["rho"]}
        flows, pressures = ([key.values[f"{table}.{row}.{c}"] for row in range(2, 9)] for table, c in _CHOSEN)
        for mistake, (step, working) in CLASSIC_MISTAKES.items():
            answers = typed(plain_values(data, flows, pressures, {step: working}))
            result = mark(COURSEWORK, variant, answers).step(step.replace(".", ".4."))
            if result.verdict is not Verdict.RIGHT:
                total += 1
                unnamed[mistake] += result.slip in (None, Slip.FEW_FIGURES, Slip.NEAR_MISS)
    return Share(total - unnamed.total(), total), +unnamed


def rough_pi_found(count: int, rng: Random) -> Share:
    found = 0
    for variant in _variants(count):
        habits = replace(Habits.at_random(rng), pi=3.14, gap_share=0, rounds_working_values=False)
        result = mark(COURSEWORK, variant, honest_work(COURSEWORK, variant, rng, habits=habits).answers)
        found += any(note.slip is Slip.ROUGH_PI for note in result.notes.values())
    return Share(found, count)


def false_flags(count: int, rng: Random, figures: int = 4) -> Share:
    """Students flagged in groups that work alone. Each makes up to three slips, and some share a variant."""
    flagged = 0
    groups = count // _GROUP_SIZE
    for _ in range(groups):
        works = []
        for key in range(_GROUP_SIZE):
            variant = rng.choice(COURSEWORK.variants.printed)
            answers = slipped_work(
                COURSEWORK, variant, rng, rng.uniform(0.005, 0.3), rng.randint(0, 3), figures=figures
            ).answers
            works.append(
                CheckedWork(key, variant, answers, mark(COURSEWORK, variant, answers, MarkingSettings(figures)))
            )
        flagged += len({key for flag in find_flags(COURSEWORK, works) for key in flag.keys})
    return Share(flagged, groups * _GROUP_SIZE)


def _cases(count: int, rng: Random) -> Iterator[tuple[str, Share, float, float]]:
    """What is measured, its share, and the bounds within which that must lie."""
    yield "Honest students who lose a mark, 4 figures", honest_losses(count, 4, rng), 0, 0
    yield "Honest students who lose a mark, 5 figures", honest_losses(count, 5, rng), 0, 0
    yield "One slip of 2–30% blamed on that step alone", blamed_alone(count, 0.02, 0.3, rng), 0.998, 1
    yield "One slip of 0.5–2% blamed on that step alone", blamed_alone(count, 0.005, 0.02, rng), 0, 1
    yield "One slip of 0.5–30% blamed on that step alone", blamed_alone(count, 0.005, 0.3, rng), 0.998, 1
    yield "One slip of 0.3–0.5% blamed on that step alone", blamed_alone(count, 0.003, 0.005, rng), 0.98, 1
    yield "Two slips of 0.5–30%, just those blamed", blamed_alone(count, 0.005, 0.3, rng, slips=2), 0, 1
    named, unnamed = classic_mistakes_named(COURSEWORK.variants.names[:49])
    yield f"Classic mistakes named (not always: {', '.join(unnamed)})", named, 0.9, 1
    yield "Random slips of 0.5–30% named", random_slips_named(count, rng), 0, 0.04
    yield "Students using π = 3.14 who are told so", rough_pi_found(count, rng), 0, 1
    yield "Students who worked alone and are flagged for copying", false_flags(count, rng), 0, 0.01
    yield "One slip of 0.2% blamed on that step alone", blamed_alone(count, 0.002, 0.002, rng), 0, 1
    yield "One slip of 0.1% blamed on that step alone", blamed_alone(count, 0.001, 0.001, rng), 0, 1
    yield "One slip of 0.02% blamed alone, 5 figures", blamed_alone(count, 0.0002, 0.0002, rng, figures=5), 0, 1
    yield "Honest students who lose a mark, 3 figures", honest_losses(count, 3, rng), 0, 0
    yield "One slip of 3–30% blamed alone, 3 figures", blamed_alone(count, 0.03, 0.3, rng, figures=3), 0.99, 1
    yield "One slip of 3–5% blamed alone, 3 figures", blamed_alone(count, 0.03, 0.05, rng, figures=3), 0, 1
    yield "One slip of 2% blamed alone, 3 figures", blamed_alone(count, 0.02, 0.02, rng, figures=3), 0, 1
    yield "Random slips of 0.5–30% named, 3 figures", random_slips_named(count, rng, 3), 0, 0.04
    yield "Students who worked alone and are flagged, 3 figures", false_flags(count, rng, 3), 0, 0.01


def report(cases: Iterable[tuple[str, Share, float, float]]) -> int:
    """Print each share, and give 1 if any lies outside its bounds."""
    missed = False
    for name, share, least, most in cases:
        is_met = least <= share.value <= most
        missed |= not is_met
        print(
            f"{share.value:8.2%}  {share.found:>5} of {share.total:<5} {name}{'' if is_met else '  MISSED'}", flush=True
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(report(_cases(int(sys.argv[1]) if sys.argv[1:] else 2000, Random(2026))))
