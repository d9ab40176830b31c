"""How fast courseworks are read and marked, and how `mark` starts and streams.

Run as `python -m benchmarks.marking_speed`. Times are given against a fixed sum timed in the same run.
"""

import json
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random

from benchmarks._command import measure_command
from grading.marking import mark
from grading.marking.simulation import Habits, honest_work, slipped_work
from solver.catalogue import get_worksheet

_WORKS = 490
_ROUNDS = 5
_LEAST_PER_YARDSTICK = 40
_LONGEST_START = 1.5


def _best_time(action: Callable[[], object]) -> float:
    times = []
    for _ in range(_ROUNDS):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def _mark_all(works: list[tuple[str, dict[str, str]]]) -> None:
    for variant, answers in works:
        mark(get_worksheet("coursework"), variant, answers)


def _run_mark(lines: list[str], repeats: int) -> tuple[float, float]:
    """The seconds and the megabytes that the command takes on the lines repeated."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "works.jsonl"
        with path.open("w", encoding="utf-8") as file:
            for _ in range(repeats):
                file.writelines(lines)
        return measure_command("mark", path)


def main() -> int:
    coursework, rng = get_worksheet("coursework"), Random(2026)
    variants = [coursework.variants.names[index % 49] for index in range(_WORKS)]
    kinds = {
        "right": [
            honest_work(coursework, v, rng, habits=replace(Habits.at_random(rng), gap_share=0)) for v in variants
        ],
        "with one slip": [slipped_work(coursework, v, rng, rng.uniform(0.005, 0.3)) for v in variants],
    }
    rates = []
    for kind, works in kinds.items():
        pairs = [(variant, work.answers) for variant, work in zip(variants, works, strict=True)]
        yardstick = _best_time(lambda: sum(i * i for i in range(3_000_000)))
        each = _best_time(partial(_mark_all, pairs)) / _WORKS
        rates.append(yardstick / each)
        print(f"Courseworks {kind}: {rates[-1]:.0f} in the time of the sum ({each * 1000:.2f} ms each)")
    lines = [json.dumps({"worksheet": "coursework", "variant": v, "answers": answers}) + "\n" for v, answers in pairs]
    start = min(_run_mark(lines[:1], 1)[0] for _ in range(_ROUNDS))
    print(f"mark on one line: {start:.2f} s")
    (_, small), (_, large) = _run_mark(lines, 2), _run_mark(lines, 20)
    print(f"mark on {_WORKS * 20} lines takes {large / small:.2f} times its memory on {_WORKS * 2} ({large:.0f} MB)")
    return int(min(rates) < _LEAST_PER_YARDSTICK or start > _LONGEST_START)


if __name__ == "__main__":
    sys.exit(main())
