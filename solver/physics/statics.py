"""Fluids at rest. Every law here holds while each fluid's density is the same at all heights."""

from solver.physics.registry import law, require

__all__ = ["column_difference", "column_height", "column_pressure"]


@law("Pa", rho="kg/m^3", g="m/s^2", h="m")
def column_pressure(rho: float, g: float, h: float) -> float:
    """How much the pressure at the foot of a column of height `h` exceeds that at its top.

    >>> round(column_pressure(1000, 9.81, 5.6))
    54936
    """
    require(rho > 0, "column_pressure")
    return rho * g * h


@law("m", p="Pa", rho="kg/m^3", g="m/s^2")
def column_height(p: float, rho: float, g: float) -> float:
    """The height of the column that the pressure difference `p` holds up.

    >>> round(column_height(104_000, 1000, 9.81), 3)
    10.601
    """
    require(rho > 0, "column_height")
    return p / (rho * g)


@law("Pa", rho_heavy="kg/m^3", rho_light="kg/m^3", g="m/s^2", h="m")
def column_difference(rho_heavy: float, rho_light: float, g: float, h: float) -> float:
    """The difference in pressure under two columns of height `h`, as in a two-fluid manometer or a chimney.

    >>> round(column_difference(1016, 790, 9.81, 5))
    11085
    """
    require(rho_heavy >= rho_light > 0, "column_difference")
    return (rho_heavy - rho_light) * g * h
