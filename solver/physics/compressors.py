"""An ideal gas drawn in at the temperature `T`, compressed by the `ratio` of absolute pressures, and delivered."""

from math import log

from solver.physics.registry import law, require

__all__ = ["isothermal_work", "polytropic_temperature", "polytropic_work"]


@law("J/kg", R="J/(kg*K)", T="K", ratio="1")
def isothermal_work(R: float, T: float, ratio: float) -> float:
    """The work done on a unit mass at a constant temperature.

    >>> round(isothermal_work(287, 300, 9) / 1000, 1)
    189.2
    """
    require(ratio > 0, "isothermal_work")
    return R * T * log(ratio)


@law("J/kg", R="J/(kg*K)", T="K", ratio="1", n="1")
def polytropic_work(R: float, T: float, ratio: float, n: float) -> float:
    """The work done on a unit mass with the index `n` above 1; the ratio of specific heats makes it adiabatic.

    >>> [round(polytropic_work(287, 300, 9, n) / 1000, 1) for n in (1.3, 1.4)]
    [246.4, 263.2]
    """
    require(ratio > 0 and n > 1, "polytropic_work")
    return n / (n - 1) * R * T * (float(ratio ** ((n - 1) / n)) - 1)


@law("K", T="K", ratio="1", n="1")
def polytropic_temperature(T: float, ratio: float, n: float) -> float:
    """The temperature at the end of that compression.

    >>> round(polytropic_temperature(300, 9, 1.4))
    562
    """
    require(ratio > 0 and n > 0, "polytropic_temperature")
    return float(T * ratio ** ((n - 1) / n))
