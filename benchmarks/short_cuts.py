"""What each of the marker's short cuts saves on honest courseworks. One that saves under a tenth should go.

Run as `python -m benchmarks.short_cuts`.
"""

import sys
import time
from collections.abc import Sequence
from random import Random

from grading.marking import MarkingSettings
from grading.marking._short_cuts import SHORT_CUTS, ShortCut
from grading.marking.marker import mark_work
from grading.marking.rule.work import Work
from grading.marking.simulation import honest_work
from solver.catalogue import get_worksheet

_WORKS = 100
_ROUNDS = 5
_LEAST_GAIN = 1.1


def main() -> int:
    coursework, rng, settings = get_worksheet("coursework"), Random(2026), MarkingSettings()
    works = [(v, honest_work(coursework, v, rng).answers) for v in rng.choices(coursework.variants.names, k=_WORKS)]

    def seconds(short_cuts: Sequence[ShortCut]) -> float:
        start = time.process_time()
        for variant, answers in works:
            mark_work(Work(coursework, variant, answers), settings, (), short_cuts)
        return time.process_time() - start

    with_all = min(seconds(SHORT_CUTS) for _ in range(_ROUNDS))
    gains = []
    for left_out in SHORT_CUTS:
        others = [short_cut for short_cut in SHORT_CUTS if short_cut is not left_out]
        gains.append(min(seconds(others) for _ in range(_ROUNDS)) / with_all)
        print(f"Without {left_out.__name__}, marking takes {gains[-1]:.2f} times as long")
    return int(min(gains) < _LEAST_GAIN)


if __name__ == "__main__":
    sys.exit(main())
