"""The table of named units, from which all others are composed. A worksheet may add some of its own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from fractions import Fraction

__all__ = ["NAMED_UNITS", "Kind", "NamedUnit"]


class Kind(Enum):
    """What a unit counts that its dimension does not show."""

    ANGLE = auto()
    TURN = auto()
    SHARE = auto()
    AMOUNT = auto()


@dataclass(frozen=True, slots=True, eq=False)
class NamedUnit:
    code: str
    en: str
    uk: str
    factor: Fraction
    si: tuple[tuple[str, int | Fraction], ...]  # The coherent unit, as powers of the keys of SI_DIMENSIONS.
    spellings: tuple[str, ...]
    kind: Kind | None
    convention: str | None  # Units that rest on one agreed constant are redefined together.


_PREFIXES = {
    "G": ("Г", 9),
    "M": ("М", 6),
    "k": ("к", 3),
    "h": ("г", 2),
    "d": ("д", -1),
    "c": ("с", -2),
    "m": ("м", -3),
    "u": ("мк", -6),
    "n": ("н", -9),
    "p": ("п", -12),
}


def _unit(
    code: str,
    uk: str,
    factor: str | Fraction = "1",
    si: dict[str, int] | None = None,
    *,
    en: str | None = None,
    prefixes: str = "",
    symbols: str = "",
    words: str = "",
    kind: Kind | None = None,
    convention: str | None = None,
) -> Iterator[NamedUnit]:
    """Yield a unit and its prefixed forms. Other `symbols` take the prefixes too; `words` do not."""
    en = en or code
    coherent = tuple(({code: 1} if si is None else si).items())
    spellings = (code, en, uk, *symbols.split(), *words.split())
    unit = NamedUnit(code, en, uk, Fraction(factor), coherent, spellings, kind, convention)
    yield unit
    for prefix in prefixes:
        uk_prefix, exponent = _PREFIXES[prefix]
        en_prefix = prefix.replace("u", "μ")
        latin = [start + symbol for start in (prefix, en_prefix) for symbol in (code, en, *symbols.split())]
        yield replace(
            unit,
            code=prefix + code,
            en=en_prefix + en,
            uk=uk_prefix + uk,
            factor=unit.factor * Fraction(10) ** exponent,
            spellings=(*latin, uk_prefix + uk),
        )


_PASCAL = {"Pa": 1}
_SECOND = {"s": 1}

NAMED_UNITS = {
    unit.code: unit
    for family in (
        _unit("m", "м", prefixes="kdcmu", words="metre metres meter meters метр метра метри метрів метров"),
        _unit("in", "дюйм", "0.0254", {"m": 1}, words="inch inches дюйма дюйми дюймів дюймов"),
        _unit("ft", "фут", "0.3048", {"m": 1}, words="foot feet"),
        _unit("ha", "га", "1e4", {"m": 2}),
        _unit(
            "L",
            "л",
            "1e-3",
            {"m": 3},
            prefixes="m",
            symbols="l",
            words="litre litres liter liters літр літра літри літрів литр литра литров",
        ),
        _unit("gal", "гал", "0.003785411784", {"m": 3}, en="US gal", words="gallon gallons галон галонів"),
        _unit("g", "г", "1e-3", {"kg": 1}, prefixes="km", words="gram grams грам грамів грамм"),
        _unit("t", "т", "1e3", {"kg": 1}, words="tonne tonnes тонна тонни тонн"),
        _unit("lb", "фунт", "0.45359237", {"kg": 1}, words="lbs lbm pound pounds фунти фунтів"),
        _unit("s", "с", prefixes="mu", words="sec second seconds сек секунда секунди секунды секунд"),
        _unit("min", "хв", "60", _SECOND, words="minute minutes хвилина хвилини хвилин мин минут"),
        _unit("h", "год", "3600", _SECOND, words="hr hour hours година години годин ч час часа часов"),
        _unit("day", "доба", "86400", _SECOND, words="d days добу доби діб доб сут сутки"),
        # The calendar year of 365 days, which is what a course means by a yearly volume or cost.
        _unit("year", "рік", "31536000", _SECOND, words="yr years року роки років", convention="year"),
        _unit("K", "К", words="°K °К kelvin kelvins кельвін кельвінів кельвин"),
        _unit("dK", "К", si={"K": 1}, en="K"),
        _unit("degC", "°C", si={"K": 1}, en="°C", words="°С Celsius"),
        _unit("degF", "°F", "5/9", {"K": 1}, en="°F", words="Fahrenheit"),
        _unit("degR", "°R", "5/9", {"K": 1}, en="°R", words="Rankine"),
        _unit("N", "Н", prefixes="Mkm", words="newton newtons ньютон ньютона ньютони ньютонів ньютонов"),
        _unit("dyn", "дин", "1e-5", {"N": 1}),
        _unit("kgf", "кгс", "9.80665", {"N": 1}, words="кГ", convention="kgf"),
        _unit("tf", "тс", "9806.65", {"N": 1}, convention="kgf"),
        _unit("lbf", "lbf", "4.4482216152605", {"N": 1}),
        _unit("Pa", "Па", prefixes="GMkhmu", words="pascal pascals паскаль паскаля паскалі паскалів паскалей"),
        _unit("bar", "бар", "1e5", _PASCAL, prefixes="m", words="bars бара бари барів"),
        _unit("at", "ат", "98066.5", _PASCAL, convention="kgf"),
        _unit("atm", "атм", "101325", _PASCAL, convention="atm"),
        _unit("psi", "psi", Fraction("4.4482216152605") / Fraction("0.0254") ** 2, _PASCAL),
        _unit("mmHg", "мм рт. ст.", "133.322387415", _PASCAL, en="mm Hg", words="Torr торр", convention="Hg"),
        _unit("cmHg", "см рт. ст.", "1333.22387415", _PASCAL, en="cm Hg", convention="Hg"),
        _unit("mHg", "м рт. ст.", "133322.387415", _PASCAL, en="m Hg", convention="Hg"),
        _unit("mmH2O", "мм вод. ст.", "9.80665", _PASCAL, en="mm H₂O", convention="H2O"),
        _unit("cmH2O", "см вод. ст.", "98.0665", _PASCAL, en="cm H₂O", convention="H2O"),
        _unit("mH2O", "м вод. ст.", "9806.65", _PASCAL, en="m H₂O", convention="H2O"),
        _unit("P", "П", "0.1", {"Pa": 1, "s": 1}, prefixes="c", words="poise Пз пуаз"),
        _unit("St", "Ст", "1e-4", {"m": 2, "s": -1}, prefixes="c", words="stokes стокс"),
        _unit("J", "Дж", prefixes="GMkm", words="joule joules джоуль джоулів"),
        _unit("cal", "кал", "4.1868", {"J": 1}, prefixes="GMk", convention="cal"),
        _unit("W", "Вт", prefixes="GMkm", words="watt watts ват ватт"),
        # The metric horsepower of 75 kgf·m/s, which is what к. с. means.
        _unit("hp", "к. с.", "735.49875", {"W": 1}, en="metric hp", words="PS", convention="hp"),
        # The mechanical horsepower of 550 ft·lbf/s, which is what British and American books mean.
        _unit("bhp", "bhp", Fraction("4.4482216152605") * Fraction("0.3048") * 550, {"W": 1}),
        _unit("Hz", "Гц", si={"s": -1}, prefixes="Mk", kind=Kind.TURN),
        _unit("rev", "об", si={}, words="оберт обертів", kind=Kind.TURN),
        _unit("rpm", "об/хв", "1/60", {"s": -1}, kind=Kind.TURN),
        _unit("rad", "рад", prefixes="m", words="radian radians радіан радиан", kind=Kind.ANGLE),
        _unit(
            "deg",
            "°",
            Fraction(math.pi) / 180,
            {"rad": 1},
            en="°",
            words="degree degrees град градус градуса градуси градусів градусов",
            kind=Kind.ANGLE,
        ),
        _unit("%", "%", "0.01", {}, words="percent відсотків", kind=Kind.SHARE),
        _unit("‰", "‰", "0.001", {}, words="permille проміле", kind=Kind.SHARE),
        # Degrees Engler are a ratio of two outflow times.
        _unit("degE", "°Е", si={}, en="°E", words="°ВУ °УВ", kind=Kind.SHARE),
        _unit("mol", "моль", prefixes="k", kind=Kind.AMOUNT),
        _unit("A", "А", prefixes="kmu"),
        _unit("V", "В", prefixes="kmu"),
        _unit("ohm", "Ом", en="Ω", prefixes="Mkm", symbols="Ohm", words="ohms"),
        _unit("S", "См", si={"ohm": -1}, prefixes="mu", words="siemens сименс"),
        _unit("F", "Ф", prefixes="munp"),
        _unit("H", "Гн", prefixes="mu"),
        _unit("coulomb", "Кл", si={"A": 1, "s": 1}, en="C"),
    )
    for unit in family
}
