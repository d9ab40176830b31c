"""Numbers that compare the forces in a flow. Reynolds’s is in `pipes`."""

from solver.physics.registry import law, require

__all__ = ["archimedes_number", "euler_number", "froude_number"]


@law("1", v="m/s", length="m", g="m/s^2")
def froude_number(v: float, length: float, g: float) -> float:
    """Inertia over gravity, in the squared form. Some books call its square root by this name.

    >>> round(froude_number(1.5, 0.2, 9.81), 4)
    1.1468
    """
    require(length > 0, "froude_number")
    return v**2 / (g * length)


@law("1", dp="Pa", rho="kg/m^3", v="m/s")
def euler_number(dp: float, rho: float, v: float) -> float:
    """Pressure over inertia.

    >>> euler_number(12_000, 1000, 2)
    3.0
    """
    require(rho > 0, "euler_number")
    return dp / (rho * v**2)


@law("1", d="m", rho_p="kg/m^3", rho="kg/m^3", mu="Pa*s", g="m/s^2")
def archimedes_number(d: float, rho_p: float, rho: float, mu: float, g: float) -> float:
    """The net weight of a particle of density `rho_p` against viscosity; positive for one that sinks.

    >>> round(archimedes_number(0.0007, 2200, 1.2, 1.8e-5, 9.81))
    27402
    """
    require(mu > 0, "archimedes_number")
    return g * d**3 * rho * (rho_p - rho) / mu**2
