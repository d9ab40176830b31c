"""The units in which people give a quantity when they do not look at the field's."""

from functools import lru_cache

from grading.marking.slips._evidence import COMMON, RARE
from solver.worksheet.units import Unit, parse_unit

_CUSTOMARY = (
    "Pa kPa MPa bar kgf/cm^2 atm mmHg", "N kN MN", "m mm", "m^2 cm^2 mm^2", "m^3 L cm^3", "s min h",
    "m^3/s L/s m^3/h L/min", "kg/s kg/h t/h", "kg t", "W kW", "J kJ MJ", "J/kg kJ/kg", "J/(kg*K) kJ/(kg*K)",
    "m^2/s St cSt", "Pa*s P cP", "kg/m^3 g/cm^3", "N/m^3 kN/m^3", "N*m kN*m", "m/s km/h",
)  # fmt: skip
_SELDOM = ("mH2O GPa", "kgf", "km cm", "cm/s", "cm^3/s", "g/s")
"""These look like a lost g, ρ·g or power of ten, which is the likelier story."""
_LARGEST_SHARE = 1.5


@lru_cache(maxsize=512)
def _of_its_dimension(unit: Unit) -> tuple[tuple[float, float], ...]:
    found = [(1.0, 3 * COMMON)]
    for families, odds in ((_CUSTOMARY, COMMON / 2), (_SELDOM, RARE)):
        others = (parse_unit(code, unit.factors) for family in families for code in family.split())
        found += [(other.factor, odds) for other in others if other.dimension == unit.dimension]
    return tuple((factor, odds) for factor, odds in found if factor != unit.factor)


def neighbouring_units(unit: Unit, value: float) -> tuple[tuple[float, float], ...]:
    """The worth in SI of each other unit that this value may be given in, with the odds of that."""
    if unit.code == "1" and abs(value) <= _LARGEST_SHARE:
        return ((parse_unit("%").factor, COMMON),)
    if unit.code == "rad":
        return ((parse_unit("deg").factor, COMMON),)
    return _of_its_dimension(unit)
