"""The workings of simulated students: a step's formula with their own numbers put in, as they would key it."""

from random import Random

from solver.arithmetic import formula_text
from solver.worksheet import Cell, Solution
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Number, call

__all__ = ["keyed", "with_numbers"]

_KEYS = frozenset(
    {*"+-*/^", "neg", "sqrt", "cbrt", "abs", "exp", "ln", "lg", "sin", "cos", "tan", "asin", "acos", "atan"}
)


def with_numbers(work: Solution, cell: Cell) -> Node | None:
    """The reference formula on the values of `work`, in SI. None where a calculator has no key for a part of it."""
    formula = cell.step.formula_in(cell.row)

    def value(node: Node) -> float:
        found = work.evaluate(Formula("", node, node, formula.fixed), cell.row)
        if found is None:
            raise KeyError(cell.id)
        return found

    def put(node: Node) -> Node:
        match node:
            case Number(number):
                return _number(number, 8)
            case Name(name) if name == PI:
                return node
            case Name(name):
                return _number(work.givens[name] if name in work.givens else work.values[cell_id(name, cell.row)], 8)
            case Call("if", (condition, then, otherwise)):
                return put(then if value(condition) else otherwise)
            case Call("lookup", _):
                return _number(value(node), 5)
            case Call(name, arguments) if name in _KEYS:
                return Call(name, tuple(map(put, arguments)))
        raise KeyError(cell.id)

    try:
        return put(without_validity(formula.program(cell.row, work.layout).tree))
    except KeyError:
        return None


def _number(value: float, figures: int) -> Node:
    text = f"{abs(value):.{figures}g}"
    return call("neg", Number(float(text), text)) if value < 0 else Number(float(text), text)


def keyed(tree: Node, rng: Random) -> str:
    """In one of the many hands in which people write arithmetic."""
    text = (
        formula_text(tree).replace("pi", rng.choice(["π", "pi", "3.1416"])).replace("sqrt", rng.choice(["√", "sqrt"]))
    )
    text = text.replace("*", rng.choice(["*", "·", " × "])).replace("/", rng.choice(["/", " : "]))
    return rng.choice(["", "x = "]) + text.replace(".", rng.choice(",."))
