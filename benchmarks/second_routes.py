"""Marks the works of `tests/data/second-routes.yaml`: sound ones by other routes, and ones with a mistake.

Run as `python -m benchmarks.second_routes [VARIANTS]`. It lists what is marked amiss, and exits with 1 if a figure
misses its target.
"""

import math
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from grading.marking import MarkingSettings, Slip, Verdict, mark, small_differences
from solver.catalogue import get_table, get_worksheet
from solver.worksheet import Worksheet
from solver.worksheet.solving import given_values
from solver.worksheet.source.yaml_reader import read_yaml

CASES = read_yaml((Path(__file__).parent.parent / "tests/data/second-routes.yaml").read_text(encoding="utf-8")).data
_GENERAL = (Slip.SOME_FACTOR, Slip.SOME_FORMULA, Slip.NEAR_MISS)
_MISREAD = dict(zip("0123456789", "8778965138", strict=True))


class Finding(NamedTuple):
    outcome: str
    case: str


def _altshul(reynolds: float, roughness: float) -> float:
    return 64 / reynolds if reynolds < 2300 else float(0.11 * (68 / reynolds + roughness) ** 0.25)


def _branch(flow: float, length: float, bore: float, roughness: float, viscosity: float, zeta: float) -> float:
    speed = 4 * flow / (math.pi * bore**2)
    return (_altshul(speed * bore / viscosity, roughness / bore) * length / bore + zeta) * speed**2


def _solve(rising: Callable[[float], float], high: float) -> float:
    low = 0.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def _miscopying(change: Callable[[str, int], str], figures: int) -> Callable[[float, int], float]:
    def miscopy(value: float, place: int) -> float:
        mantissa, exponent = f"{abs(value):.{figures - 1}e}".split("e")
        digits = change(mantissa.replace(".", ""), place)
        return math.copysign(float(f"{digits[0]}.{digits[1:]}e{exponent}"), value)

    return miscopy


def _calculator(figures: int) -> dict[str, Any]:
    return {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "degrees", "floor")} | {
        "w": lambda value: float(f"{value:.{figures}g}"),
        "table": lambda table, column, key: get_table(table).columns[column].at(key),
        "altshul": _altshul,
        "branch": _branch,
        "solve": _solve,
        "swap": _miscopying(lambda text, at: text[:at] + text[at + 1] + text[at] + text[at + 2 :], figures),
        "misread": _miscopying(lambda text, at: text[:at] + _MISREAD[text[at]] + text[at + 1 :], figures),
        "lose": _miscopying(lambda text, at: text[:at] + text[at + 1 :], figures),
    }


def _worked(
    worksheet: Worksheet, variant: str, figures: int, routes: Mapping[str, str], mistake: tuple[str, str] | None = None
) -> dict[str, str]:
    """The text of each field. A work with a mistake ends at it."""
    calculator = _calculator(figures)
    known = calculator | {
        f"{name}_" if name in calculator else name: value for name, value in given_values(worksheet, variant).items()
    }
    known["pi"] = 3.14 if figures == 3 else math.pi
    answers = {}
    for name, route in routes.items():
        value = known["right"] = eval(route, known)
        is_mistaken = mistake is not None and name == mistake[0]
        if mistake and is_mistaken:
            value = eval(mistake[1], known)
        if name in worksheet.steps:
            unit = worksheet.steps[name].unit
            answers[name] = f"{unit.from_si(value):#.{figures}g}".replace(".e", "e").rstrip(".")
            value = unit.to_si(float(answers[name]))
        known[f"{name}_" if name in calculator else name] = value
        if is_mistaken:
            break
    return answers


def sound_works(count: int, figures: int, rng: Random) -> Iterator[Finding]:
    """Each takes one of its routes at every step. A small difference that the form warns of may be too rough."""
    for name, case in CASES.items():
        worksheet = get_worksheet(name)
        for _ in range(count):
            variant = rng.choice(worksheet.variants.names)
            routes = {step: rng.choice(listed) for step, listed in case["steps"].items()}
            answers = _worked(worksheet, variant, figures, routes)
            result = mark(worksheet, variant, answers, MarkingSettings(figures))
            lost = [step for step in answers if not result.step(step).credit]
            unwarned = [step for step in lost if figures == 3 or step not in small_differences(worksheet)]
            about = "; ".join(f"{step} = {routes[step]} = {answers[step]}" for step in unwarned or lost)
            yield Finding("loses a mark" if unwarned else "warned" if lost else "right", f"{name} {variant}: {about}")


def mistakes(count: int, figures: int, rng: Random) -> Iterator[Finding]:
    """Those that change the value by under 1% on a variant, or leave it with none, are left out."""
    for name, case in CASES.items():
        worksheet = get_worksheet(name)
        routes = {step: listed[0] for step, listed in case["steps"].items()}
        for step, true_slips, expression in case["mistakes"] * count:
            variant = rng.choice(worksheet.variants.names)
            try:
                answers = _worked(worksheet, variant, figures, routes, (step, expression))
            except (ArithmeticError, ValueError):
                continue
            if math.isclose(
                float(answers[step]), float(_worked(worksheet, variant, figures, routes)[step]), rel_tol=0.01
            ):
                continue
            result = mark(worksheet, variant, answers, MarkingSettings(figures)).step(step)
            if result.verdict is not Verdict.WRONG:
                outcome = "not wrong"
            elif result.slip in true_slips.split():
                outcome = "true"
            else:
                outcome = "none" if result.slip is None else "general" if result.slip in _GENERAL else "false"
            yield Finding(outcome, f"{name} {variant}: {step} = {expression} = {answers[step]}, {result.slip}")


def main() -> int:
    count, missed = int(sys.argv[1]) if sys.argv[1:] else 10, False
    for figures in (3, 4):
        sound = list(sound_works(5 * count, figures, Random(2026)))
        wrong = list(mistakes(count, figures, Random(2026)))
        for finding in (finding for finding in (*sound, *wrong) if finding.outcome not in ("right", "true")):
            print(f"  {finding.outcome}: {finding.case}")
        works, hints = (Counter(finding.outcome for finding in found) for found in (sound, wrong))
        print(f"{figures} figures, {len(sound)} sound works: {dict(works)}")
        print(
            f"{figures} figures, {len(wrong)} mistakes:",
            ", ".join(f"{k} {n / len(wrong):.1%}" for k, n in hints.items()),
        )
        missed |= works["loses a mark"] > 0 or hints["true"] < 0.8 * len(wrong) or hints["false"] > 0.03 * len(wrong)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
