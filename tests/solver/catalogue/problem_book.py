"""Ways to look at every variant of a problem of the book, and to mark a few values of one."""

from functools import cache

from grading.marking import mark
from solver.catalogue import get_worksheet
from solver.worksheet import solve

CODES = [f"{code:02}" for code in range(100)]


@cache
def solved(problem):
    """The givens and results of each variant, in SI. A choice is the id of its option."""
    worksheet = get_worksheet(f"problem-{problem}")
    choices = {name: step for name, step in worksheet.steps.items() if step.options}
    variants = {}
    for variant in worksheet.variants.names:
        solution = solve(worksheet, variant)
        chosen = {name: step.option_of(solution.values[name]) for name, step in choices.items()}
        variants[variant] = {**solution.givens, **solution.values, **chosen}
    return variants


def where(problem, condition):
    return [variant for variant, values in solved(problem).items() if condition(values)]


def extremes(problem, name):
    found = [values[name] for values in solved(problem).values()]
    return min(found), max(found)


def not_right(problem, variant, **values):
    """Which of these values, given in SI and typed to four figures, are not marked right. The rest is left blank."""
    worksheet = get_worksheet(f"problem-{problem}")
    answers = {
        name: value if isinstance(value, str) else f"{worksheet.steps[name].unit.from_si(value):.3e}"
        for name, value in values.items()
    }
    result = mark(worksheet, variant, answers)
    return [name for name in values if result.step(name).verdict != "right"]
