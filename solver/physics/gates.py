"""A vertical trapezoidal gate of height `H`, bottom width `b` and side slope `m`, with still water up to its top."""

from solver.physics.registry import law, require

__all__ = ["gate_first_moment", "gate_second_moment"]


@law("m^3", b="m", m="1", H="m")
def gate_first_moment(b: float, m: float, H: float) -> float:
    """The moment of its area about the top edge. Over the area, it is the depth of the centroid.

    That depth is H/2 for a rectangle and H/3 for a triangle:

    >>> gate_first_moment(2, 0, 3) / 6, gate_first_moment(0, 1, 3) / 9
    (1.5, 1.0)
    """
    require(H > 0, "gate_first_moment")
    return b * H**2 / 2 + m * H**3 / 3


@law("m^4", b="m", m="1", H="m")
def gate_second_moment(b: float, m: float, H: float) -> float:
    """The moment of inertia about the top edge. Over the first moment, it is the depth of the centre of pressure.

    That depth is 2H/3 for a rectangle and H/2 for a triangle:

    >>> [gate_second_moment(b, m, 3) / gate_first_moment(b, m, 3) for b, m in ((2, 0), (0, 1))]
    [2.0, 1.5]
    """
    require(H > 0, "gate_second_moment")
    return b * H**3 / 3 + m * H**4 / 6
