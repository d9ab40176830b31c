"""The coursework worked by hand, apart from the solver, and the mistakes that students classically make in it."""

from collections.abc import Callable, Mapping
from math import pi, sqrt
from types import SimpleNamespace

Working = Callable[[SimpleNamespace], float]
"""A step from the givens and the earlier values, all in SI. In a table, those of the same row."""

_LONE: dict[str, Working] = {
    "rho": lambda s: s.table_density,
    "V_body": lambda s: s.b * s.R1 * (s.h1 - s.R1) + s.b * s.pi * s.R1**2 / 4,
    "F_vert": lambda s: s.rho * s.g * s.V_body,
    "A_proj": lambda s: s.R1 * s.b,
    "h_c": lambda s: s.h1 - s.R1 / 2,
    "p_c": lambda s: s.rho * s.g * s.h_c,
    "F_hor": lambda s: s.p_c * s.A_proj,
    "F1": lambda s: sqrt(s.F_hor**2 + s.F_vert**2),
    "x_D": lambda s: s.R1 * s.F_hor / s.F1,
    "y_D": lambda s: s.R1 - s.R1 * s.F_vert / s.F1,
    "p2_static": lambda s: s.rho * s.g * (s.H + s.h1 - s.h2),
    "F2": lambda s: s.p2_static * s.pi * s.D2**2 / 4,
    "p3": lambda s: s.rho * s.g * (s.H + s.h1 - s.H3),
    "F3": lambda s: s.p3 * s.pi * s.D3**2 / 4,
    "nu": lambda s: 1.775e-6 / (1 + 0.0337 * s.t + 0.000221 * s.t**2),
    "zeta_sum": lambda s: 7.0,
    "T0": lambda s: s.t + 273.15,
    "A_nozzle": lambda s: s.pi * s.dc**2 / 4,
}
_PIPE: dict[str, Working] = {
    "v": lambda s: 4 * s.Q / (s.pi * s.d**2),
    "Re": lambda s: s.v * s.d / s.nu,
    "lambda": lambda s: (
        64 / s.Re if s.Re < 2300 else 0.034 if s.Re <= 4000 else 0.11 * (68 / s.Re + s.ke / s.d) ** 0.25
    ),
    "dp": lambda s: (s.lam * s.l / s.d + s.zeta_sum) * s.rho * s.v**2 / 2,
    "p2": lambda s: s.p2_static - s.dp,
}
_NOZZLE: dict[str, Working] = {
    "p0": lambda s: s.p2 + 101_325,
    "rho0": lambda s: s.p0 / 287 / s.T0,
    "beta": lambda s: 101_325 / s.p0,
    "B": lambda s: sqrt(7 * (s.beta ** (2 / 1.4) - s.beta ** (2.4 / 1.4))),
    "Qm": lambda s: 0.9 * s.A_nozzle * s.B * sqrt(s.p0 * s.rho0),
    "Q": lambda s: s.Qm / s.rho0,
}
_FORM_UNITS = {"pipe.Q": 1e-3, "pipe.p2": 1e3, "nozzle.p2": 1e3}

CLASSIC_MISTAKES: dict[str, tuple[str, Working]] = {
    "water taken as 1000 kg/m³": ("rho", lambda s: 1000),
    "quarter cylinder left out": ("V_body", lambda s: s.b * s.R1 * (s.h1 - s.R1)),
    "only the quarter cylinder": ("V_body", lambda s: s.b * pi * s.R1**2 / 4),
    "whole cylinder for a quarter": ("V_body", lambda s: s.b * s.R1 * (s.h1 - s.R1) + s.b * pi * s.R1**2),
    "quarter cylinder subtracted": ("V_body", lambda s: s.b * s.R1 * (s.h1 - s.R1) - s.b * pi * s.R1**2 / 4),
    "length of the wall forgotten": ("V_body", lambda s: s.R1 * (s.h1 - s.R1) + pi * s.R1**2 / 4),
    "mass for weight": ("F_vert", lambda s: s.rho * s.V_body),
    "g = 10": ("F_vert", lambda s: s.rho * 10 * s.V_body),
    "kilonewtons in a field of newtons": ("F_vert", lambda s: s.rho * s.g * s.V_body / 1000),
    "the whole depth projected": ("A_proj", lambda s: s.h1 * s.b),
    "centroid measured from the top of the wall": ("h_c", lambda s: s.R1 / 2),
    "depth of the top edge": ("h_c", lambda s: s.h1 - s.R1),
    "pressure at the floor": ("p_c", lambda s: s.rho * s.g * s.h1),
    "absolute pressure at the centroid": ("p_c", lambda s: s.rho * s.g * s.h_c + 101_325),
    "components added": ("F1", lambda s: s.F_hor + s.F_vert),
    "root forgotten in the resultant": ("F1", lambda s: s.F_hor**2 + s.F_vert**2),
    "components swapped": ("x_D", lambda s: s.R1 * s.F_vert / s.F1),
    "force ratio upside down": ("x_D", lambda s: s.R1 * s.F1 / s.F_hor),
    "height counted from the axis": ("y_D", lambda s: s.R1 * s.F_vert / s.F1),
    "lower level added": ("p2_static", lambda s: s.rho * s.g * (s.H + s.h1 + s.h2)),
    "lower level forgotten": ("p2_static", lambda s: s.rho * s.g * (s.H + s.h1)),
    "diameter taken for a radius": ("F2", lambda s: s.p2_static * pi * s.D2**2),
    "absolute pressure on the lid": ("F2", lambda s: (s.p2_static + 101_325) * pi * s.D2**2 / 4),
    "the other lid's diameter": ("F3", lambda s: s.p3 * pi * s.D2**2 / 4),
    "the roof's pressure on the wall lid": ("F3", lambda s: s.p2_static * pi * s.D3**2 / 4),
    "air pressure forgotten at the wall lid": ("p3", lambda s: s.rho * s.g * (s.h2 - s.H3)),
    "kelvins in the viscosity": (
        "nu",
        lambda s: 1.775e-6 / (1 + 0.0337 * (s.t + 273.15) + 0.000221 * (s.t + 273.15) ** 2),
    ),
    "square of the temperature forgotten": ("nu", lambda s: 1.775e-6 / (1 + 0.0337 * s.t + 0.000221 * s.t)),
    "one bend for two": ("zeta_sum", lambda s: 6.75),
    "exit loss forgotten": ("zeta_sum", lambda s: 6),
    "degrees Celsius for kelvins": ("T0", lambda s: s.t),
    "nozzle diameter left in millimetres": ("A_nozzle", lambda s: pi * (s.dc * 1000) ** 2 / 4),
    "pipe diameter for the nozzle's": ("A_nozzle", lambda s: pi * s.d**2 / 4),
    "flow left in litres": ("pipe.v", lambda s: 4000 * s.Q / (pi * s.d**2)),
    "diameter not squared": ("pipe.v", lambda s: 4 * s.Q / (pi * s.d)),
    "bracket lost in the denominator": ("pipe.v", lambda s: 4 * s.Q / pi * s.d**2),
    "length for diameter in Re": ("pipe.Re", lambda s: s.v * s.l / s.nu),
    "laminar formula in turbulent flow": ("pipe.lambda", lambda s: 64 / s.Re),
    "Blasius in a rough pipe": ("pipe.lambda", lambda s: 0.3164 / s.Re**0.25),
    "roughness left in millimetres": ("pipe.lambda", lambda s: 0.11 * (68 / s.Re + 1000 * s.ke / s.d) ** 0.25),
    "square root for the fourth root": ("pipe.lambda", lambda s: 0.11 * sqrt(68 / s.Re + s.ke / s.d)),
    "local losses forgotten": ("pipe.dp", lambda s: s.lam * s.l / s.d * s.rho * s.v**2 / 2),
    "half forgotten in the dynamic pressure": ("pipe.dp", lambda s: (s.lam * s.l / s.d + s.zeta_sum) * s.rho * s.v**2),
    "head loss for pressure loss": ("pipe.dp", lambda s: (s.lam * s.l / s.d + s.zeta_sum) * s.v**2 / 2 / s.g),
    "loss added": ("pipe.p2", lambda s: s.p2_static + s.dp),
    "pascals in a field of kilopascals": ("pipe.p2", lambda s: (s.p2_static - s.dp) * 1000),
    "gauge pressure for the stagnation pressure": ("nozzle.p0", lambda s: s.p2),
    "degrees Celsius in the gas law": ("nozzle.rho0", lambda s: s.p0 / 287 / s.t),
    "gauge pressure in the gas law": ("nozzle.rho0", lambda s: s.p2 / 287 / s.T0),
    "pressure ratio upside down": ("nozzle.beta", lambda s: s.p0 / 101_325),
    "root forgotten in the outflow function": ("nozzle.B", lambda s: 7 * (s.beta ** (2 / 1.4) - s.beta ** (2.4 / 1.4))),
    "choked value for a subsonic nozzle": ("nozzle.B", lambda s: 0.68473),
    "discharge coefficient forgotten": ("nozzle.Qm", lambda s: s.A_nozzle * s.B * sqrt(s.p0 * s.rho0)),
    "density of water for that of air": ("nozzle.Q", lambda s: s.Qm / s.rho),
}


def plain_values(
    data: Mapping[str, float], flows: list[float], pressures: list[float], changed: Mapping[str, Working] | None = None
) -> dict[str, float]:
    """Every value in the form's unit, by field id. `data` has the givens in SI and `table_density`.

    `changed` replaces the working of steps, named as `F1` or `pipe.v`. What cannot then be computed is left out.
    """
    values: dict[str, float] = {}

    def fill(known: SimpleNamespace, steps: Mapping[str, Working], table: str = "", row: int = 0) -> None:
        for name, working in steps.items():
            key, field = (f"{table}.{name}", f"{table}.{row}.{name}") if table else (name, name)
            try:
                value = (changed or {}).get(key, working)(known)
            except (ArithmeticError, ValueError, AttributeError):
                continue
            setattr(known, "lam" if name == "lambda" else name, value)
            values[field] = value / _FORM_UNITS.get(key, 1)

    lone = SimpleNamespace(**{"g": 9.8, "pi": pi, **data})
    fill(lone, _LONE)
    for table, choice, chosen, steps in (("pipe", "Q", flows, _PIPE), ("nozzle", "p2", pressures, _NOZZLE)):
        for row, value in enumerate(chosen, 1):
            values[f"{table}.{row}.{choice}"] = value / _FORM_UNITS[f"{table}.{choice}"]
            fill(SimpleNamespace(**vars(lone), **{choice: value}), steps, table, row)
    return values


def typed(values: Mapping[str, float], figures: int = 5) -> dict[str, str]:
    return {field: f"{value:#.{figures}g}".rstrip(".").replace(".", ",") for field, value in values.items()}
