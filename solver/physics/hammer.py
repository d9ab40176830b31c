"""Water hammer: the surge of pressure when a valve stops the flow in an elastic pipe."""

from math import sqrt

from solver.physics.registry import law, require

__all__ = [
    "direct_surge",
    "elastic_wave_speed",
    "hammer_phase",
    "indirect_surge",
    "rigid_wave_speed",
    "safe_closing_time",
]


@law("m/s", E0="Pa", rho="kg/m^3")
def rigid_wave_speed(E0: float, rho: float) -> float:
    """The speed of a pressure wave in a liquid of bulk modulus `E0` whose pipe does not stretch.

    >>> round(rigid_wave_speed(1.96e9, 1000))
    1400
    """
    require(E0 > 0 and rho > 0, "rigid_wave_speed")
    return sqrt(E0 / rho)


@law("m/s", C0="m/s", E0="Pa", d="m", E="Pa", delta="m")
def elastic_wave_speed(C0: float, E0: float, d: float, E: float, delta: float) -> float:
    """Korteweg's formula: the rigid-pipe speed `C0`, slowed by a wall of modulus `E` and thickness `delta`.

    It holds for a wall that is thin beside the bore `d` and stays elastic.

    >>> round(elastic_wave_speed(1401.3, 1.96e9, 0.1, 2.12e11, 0.01))
    1341
    """
    require(E > 0 and 0 < delta < d, "elastic_wave_speed")
    return C0 / sqrt(1 + E0 * d / (E * delta))


@law("s", L="m", C="m/s")
def hammer_phase(L: float, C: float) -> float:
    """The time that a wave takes to run along a pipe and back. A closure quicker than this is a direct hammer.

    >>> hammer_phase(600, 1200)
    1.0
    """
    require(C > 0, "hammer_phase")
    return 2 * L / C


@law("Pa", rho="kg/m^3", v="m/s", C="m/s")
def direct_surge(rho: float, v: float, C: float) -> float:
    """Joukowsky's rise of pressure when a flow at `v` is stopped within one phase.

    >>> direct_surge(1000, 2.0, 1200)
    2400000.0
    """
    return rho * v * C


@law("s", rho="kg/m^3", L="m", v="m/s", dp="Pa")
def safe_closing_time(rho: float, L: float, v: float, dp: float) -> float:
    """The time of an even closure that raises the pressure by `dp` (Michaud). Valid if it exceeds one phase.

    >>> safe_closing_time(1000, 500, 2, 0.5e6)
    4.0
    """
    require(dp > 0, "safe_closing_time")
    return 2 * rho * L * v / dp


@law("Pa", rho="kg/m^3", L="m", v="m/s", t="s")
def indirect_surge(rho: float, L: float, v: float, t: float) -> float:
    """The rise of pressure from an even closure over the time `t` (Michaud). Valid if that exceeds one phase.

    >>> indirect_surge(1000, 500, 2, 4)
    500000.0
    """
    require(t > 0, "indirect_surge")
    return 2 * rho * L * v / t
