"""Units of measurement and their dimensions, and how numbers and units are typed and printed."""

from solver.worksheet.units.dimension import DIMENSIONLESS, Dimension
from solver.worksheet.units.grammar import UnitError
from solver.worksheet.units.units import Factors, Terms, Unit, compose_unit, declared_unit, parse_unit

__all__ = [
    "DIMENSIONLESS",
    "Dimension",
    "Factors",
    "Terms",
    "Unit",
    "UnitError",
    "compose_unit",
    "declared_unit",
    "parse_unit",
]
