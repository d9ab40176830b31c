"""How much computing a formula asks for, estimated from its text alone.

Every branch counts, so a costly one cannot hide behind a condition that only a student's odd value meets.
"""

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.cell_ids import is_whole_column
from solver.worksheet.formulas.nodes import Call, Column, Name, Node
from solver.worksheet.source.schema import MOST_ROWS

__all__ = ["effort"]

_TRIALS_OF_A_ROOT = 30
_ROUTINE, _SMOOTH_CURVE = 300, 10_000


def effort(node: Node) -> int:
    """Roughly the number of operations in one evaluation of a formula that is written out."""
    match node:
        case Name(name) if is_whole_column(name):
            return MOST_ROWS
        case Call("root", (_, equation, low, high)):
            return _TRIALS_OF_A_ROOT * effort(equation) + effort(low) + effort(high)
        case Call("first", (_, Column(data), condition)):
            return 1 + len(data.values) * effort(condition)
        case Call(name, arguments):
            own = _SMOOTH_CURVE if name.startswith("smooth_") else _ROUTINE if name in physics_functions() else 1
            return own + sum(map(effort, arguments))
    return 1
