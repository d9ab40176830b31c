"""One-dimensional flow of an ideal gas with the ratio of specific heats `k`. Pressures are absolute."""

from math import sqrt

from solver.physics.registry import law, require

__all__ = [
    "critical_gas_speed",
    "gas_sound_speed",
    "isentropic_pressure",
    "isobaric_heat_capacity",
    "mach_behind_shock",
    "outflow_function",
    "pressure_behind_shock",
    "stagnation_temperature",
    "stagnation_temperature_ratio",
]


@law("1", beta="1", k="1")
def outflow_function(beta: float, k: float) -> float:
    """Mass flux of an isentropic nozzle over sqrt(p0 rho0), at the ratio `beta` of outlet to stagnation pressure.

    It holds from the critical ratio to 1; at lower ratios a converging nozzle is choked.

    >>> round(outflow_function(101_325 / 141_325, 1.4), 5)
    0.62821
    """
    require(0 <= beta <= 1 and k > 1, "outflow_function")
    return sqrt(2 * k / (k - 1) * (beta ** (2 / k) - beta ** ((k + 1) / k)))


@law("m/s", k="1", R="J/(kg*K)", T="K")
def gas_sound_speed(k: float, R: float, T: float) -> float:
    """The speed of sound at the static temperature `T`.

    >>> round(gas_sound_speed(1.4, 287, 288.15), 1)
    340.3
    """
    require(T > 0, "gas_sound_speed")
    return sqrt(k * R * T)


@law("J/(kg*K)", k="1", R="J/(kg*K)")
def isobaric_heat_capacity(k: float, R: float) -> float:
    """The specific heat at constant pressure, by Mayer's relation.

    >>> round(isobaric_heat_capacity(1.4, 287), 1)
    1004.5
    """
    require(k > 1, "isobaric_heat_capacity")
    return k * R / (k - 1)


@law("K", T="K", C="m/s", cp="J/(kg*K)")
def stagnation_temperature(T: float, C: float, cp: float) -> float:
    """The temperature of a stream of speed `C` brought to rest without exchange of heat, with or without a shock.

    >>> round(stagnation_temperature(270.15, 100, 1004.5), 2)
    275.13
    """
    return T + C**2 / (2 * cp)


@law("1", M="1", k="1")
def stagnation_temperature_ratio(M: float, k: float) -> float:
    """The stagnation temperature over the static one, at any Mach number `M`.

    >>> round(stagnation_temperature_ratio(2, 1.4), 3)
    1.8
    """
    return 1 + (k - 1) / 2 * M**2


@law("Pa", p="Pa", temperature_ratio="1", k="1")
def isentropic_pressure(p: float, temperature_ratio: float, k: float) -> float:
    """What the pressure `p` becomes when the temperature changes in this ratio, with no heat, friction or shock.

    >>> round(isentropic_pressure(1, 1.8, 1.4), 3)
    7.824
    """
    require(temperature_ratio > 0 and k > 1, "isentropic_pressure")
    return float(p * temperature_ratio ** (k / (k - 1)))


@law("m/s", k="1", R="J/(kg*K)", T0="K")
def critical_gas_speed(k: float, R: float, T0: float) -> float:
    """The speed at which an adiabatic stream of stagnation temperature `T0` is exactly sonic.

    >>> round(critical_gas_speed(1.4, 287, 288.15), 1)
    310.6
    """
    require(T0 > 0, "critical_gas_speed")
    return sqrt(2 * k * R * T0 / (k + 1))


@law("Pa", p="Pa", M="1", k="1")
def pressure_behind_shock(p: float, M: float, k: float) -> float:
    """The static pressure behind a normal shock in a supersonic stream of pressure `p` and Mach number `M`.

    >>> round(pressure_behind_shock(1, 2, 1.4), 3)
    4.5
    """
    require(M >= 1, "pressure_behind_shock")
    return p * (2 * k * M**2 - (k - 1)) / (k + 1)


@law("1", M="1", k="1")
def mach_behind_shock(M: float, k: float) -> float:
    """The Mach number behind a normal shock in a supersonic stream.

    >>> round(mach_behind_shock(2, 1.4), 4)
    0.5774
    """
    require(M >= 1, "mach_behind_shock")
    return sqrt(((k - 1) * M**2 + 2) / (2 * k * M**2 - (k - 1)))
