"""The one lenient reader of arithmetic as people key it: students' workings, and authors' formulas.

It gives the same tree as the strict parser of worksheet files. The text is untrusted: its length and depth are
limited, and nothing in it is ever run as Python.
"""

from solver.arithmetic._evaluating import value_of
from solver.arithmetic._problems import ArithmeticProblem, UnreadableArithmeticError
from solver.arithmetic._writing import formula_text
from solver.arithmetic.reading import LONGEST_WORKING, Arithmetic, KeyedNumber, read_formula, read_working

__all__ = [
    "LONGEST_WORKING",
    "Arithmetic",
    "ArithmeticProblem",
    "KeyedNumber",
    "UnreadableArithmeticError",
    "formula_text",
    "read_formula",
    "read_working",
    "value_of",
]
