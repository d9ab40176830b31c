"""The steps that subtract nearly equal working values, of which the form warns beforehand."""

from functools import lru_cache

from grading.marking.rule.intervals import value_at
from grading.marking.rule.regimes import open_nodes
from solver.worksheet import StepKind, Worksheet, WorksheetError, solve
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.compiler import Program
from solver.worksheet.formulas.nodes import Call

_WORTH_A_WARNING = 10
"""A difference this many times smaller than its terms has lost a figure."""


@lru_cache(maxsize=256)
def small_differences(worksheet: Worksheet) -> frozenset[str]:
    """The steps whose formula subtracts nearly equal working values, so that these need extra figures.

    It looks at a fixed sample of variants, and so says nothing of any student's own answer.
    """
    found = set()
    for variant in worksheet.variants.names[:100:11]:
        try:
            solution = solve(worksheet, variant)
        except WorksheetError:
            continue
        for cell, step, row in solution.cells:
            if step.kind is StepKind.COMPUTED and not step.tolerance and cell not in solution.no_value:
                program = step.formula_in(row).program(row, solution.layout)
                values = {**solution.givens, **{name: solution.values[cell_id(name, row)] for name in program.inputs}}
                if any(_cancels(node, values) for node in open_nodes(program.tree)):
                    found.add(step.id)
    return frozenset(found)


def _cancels(node: Call, values: dict[str, float]) -> bool:
    terms = [term for term in node.arguments if isinstance(term, Call)] if node.name in ("+", "-") else []
    if not terms:
        return False
    total, term = (value_at(Program(part, values).bind(values), ()) for part in (node, terms[0]))
    return bool(total and term and abs(term / total) > _WORTH_A_WARNING)
