"""Physical dimensions."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

__all__ = ["DIMENSIONLESS", "SI_DIMENSIONS", "Dimension", "caret_power", "write_product"]

_BASE_UNITS = ("kg", "m", "s", "K", "A")
_ZERO = Fraction(0)


@dataclass(frozen=True, slots=True, repr=False)
class Dimension:
    """The exponents of the base quantities. Angles and counts have none."""

    mass: Fraction = _ZERO
    length: Fraction = _ZERO
    time: Fraction = _ZERO
    temperature: Fraction = _ZERO
    current: Fraction = _ZERO

    @property
    def exponents(self) -> tuple[Fraction, ...]:
        return self.mass, self.length, self.time, self.temperature, self.current

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine + theirs for mine, theirs in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine - theirs for mine, theirs in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(*(exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        """The SI unit of this dimension, as a worksheet would write it."""
        return _NAMES.get(self) or write_product(zip(_BASE_UNITS, self.exponents, strict=True))

    def __repr__(self) -> str:
        return f"<Dimension {self}>"


def caret_power(power: Fraction) -> str:
    """Write a power as `^3`, `^0.5` or `^(1/3)`."""
    if power.denominator == 1:
        return f"^{power}"
    return f"^{float(power)}" if 1000 % power.denominator == 0 else f"^({power})"


def write_product(
    factors: Iterable[tuple[str, Fraction]], times: str = "*", write_power: Callable[[Fraction], str] = caret_power
) -> str:
    """Write named factors and their powers as one fraction, such as `J/(kg*K)`."""
    above: list[str] = []
    below: list[str] = []
    for name, power in factors:
        if power:
            (above if power > 0 else below).append(name if abs(power) == 1 else name + write_power(abs(power)))
    numerator, denominator = times.join(above) or "1", times.join(below)
    if len(below) > 1:
        return f"{numerator}/({denominator})"
    return f"{numerator}/{denominator}" if below else numerator


def _dimension(*exponents: int) -> Dimension:
    return Dimension(*map(Fraction, exponents))


DIMENSIONLESS = Dimension()

# Every other unit is a multiple of a power of one of these.
SI_DIMENSIONS = {
    "1": DIMENSIONLESS,
    "rad": DIMENSIONLESS,
    "mol": DIMENSIONLESS,
    "kg": _dimension(1),
    "m": _dimension(0, 1),
    "s": _dimension(0, 0, 1),
    "K": _dimension(0, 0, 0, 1),
    "A": _dimension(0, 0, 0, 0, 1),
    "N": _dimension(1, 1, -2),
    "Pa": _dimension(1, -1, -2),
    "J": _dimension(1, 2, -2),
    "W": _dimension(1, 2, -3),
    "V": _dimension(1, 2, -3, 0, -1),
    "ohm": _dimension(1, 2, -3, 0, -2),
    "F": _dimension(-1, -2, 4, 0, 2),
    "H": _dimension(1, 2, -2, 0, -2),
}

_NAMES = {dimension: name for name, dimension in SI_DIMENSIONS.items() if dimension != DIMENSIONLESS} | {
    _dimension(1, -1, -1): "Pa*s",
    _dimension(-1, 1, 2): "1/Pa",
    _dimension(1, 0, -2): "N/m",
    _dimension(1, -2, -2): "N/m^3",
    _dimension(0, 2, -2, -1): "J/(kg*K)",
    _dimension(1, 1, -3, -1): "W/(m*K)",
}
