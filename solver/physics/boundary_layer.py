"""The boundary layer on a flat plate that lies along a uniform stream of speed `u`.

`x` runs from the leading edge, and `ke` is the equivalent roughness. A layer is laminar up to u x / nu of about 5·10⁵.
"""

from math import sqrt

from solver.physics.registry import law, require

__all__ = [
    "laminar_layer_distance",
    "laminar_layer_thickness",
    "plate_drag",
    "turbulent_layer_growth",
    "turbulent_plate_friction",
]


@law("m", factor="1", nu="m^2/s", x="m", u="m/s")
def laminar_layer_thickness(factor: float, nu: float, x: float, u: float) -> float:
    """`factor` is 3.46 for a linear velocity profile, 4.64 for a cubic one and 5.0 for Blasius's.

    >>> round(laminar_layer_thickness(3.46, 14.16e-6, 0.1, 30), 5)
    0.00075
    """
    require(x >= 0 and u > 0, "laminar_layer_thickness")
    return factor * sqrt(nu * x / u)


@law("m", factor="1", nu="m^2/s", delta="m", u="m/s")
def laminar_layer_distance(factor: float, nu: float, delta: float, u: float) -> float:
    """Where a laminar layer is `delta` thick.

    >>> round(laminar_layer_distance(3.46, 14.16e-6, 0.75e-3, 30), 2)
    0.1
    """
    require(delta >= 0 and u > 0, "laminar_layer_distance")
    return (delta / factor) ** 2 * u / nu


@law("m^0.2", ke="m", nu="m^2/s", u="m/s")
def turbulent_layer_growth(ke: float, nu: float, u: float) -> float:
    """Altshul's B in delta = B x^0.8, for a smooth or rough plate whose layer is turbulent from the leading edge.

    >>> round(turbulent_layer_growth(0.03e-3, 14.16e-6, 30), 4)
    0.0225
    """
    require(ke >= 0 and u > 0, "turbulent_layer_growth")
    return float(0.153 * (ke + 83 * nu / u) ** 0.2)


@law("1", relative_roughness="1", Re="1")
def turbulent_plate_friction(relative_roughness: float, Re: float) -> float:
    """Altshul's mean friction coefficient of a plate whose layer is turbulent from the leading edge.

    Both arguments are formed with the length of the plate along the stream.

    >>> round(turbulent_plate_friction(0.05e-3 / 1.1, 70 * 1.1 / 14.16e-6), 4)
    0.0043
    """
    require(relative_roughness >= 0 and Re > 0, "turbulent_plate_friction")
    return float(0.03 * (relative_roughness + 83 / Re) ** 0.2)


@law("N", CF="1", rho="kg/m^3", u="m/s", length="m", width="m")
def plate_drag(CF: float, rho: float, u: float, length: float, width: float) -> float:
    """The friction on both faces of a thin plate whose mean friction coefficient is `CF`.

    >>> round(plate_drag(0.004303, 1.247, 70, 1.1, 3.9), 1)
    112.8
    """
    return CF * rho * u**2 * length * width
