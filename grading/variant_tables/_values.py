"""The cells of one given to numbers in its unit, with a question wherever two readings differ."""

import math
import re
from collections.abc import Mapping, Sequence
from statistics import median
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.marking.numbers import Reading, read_number
from grading.spreadsheets.headings import Heading
from grading.variant_tables._grids import Cell
from grading.variant_tables.givens import Given
from grading.variant_tables.inquiry import Inquiry
from grading.wording import unreadable_words
from solver.worksheet.units import DIMENSIONLESS, Unit, UnitError
from solver.worksheet.units.typed import AmbiguousUnitError, match_unit
from solver.worksheet.units.typography import superscript

_QUOTED = 80
_DITTO = re.compile(r"[-–— ]*(?:[\"»〃„“”]|''|//|\|\|)[-–— ]*|те (?:саме|ж)|то же|ditto|same", re.IGNORECASE)
_MAY_BE_GROUPED = re.compile(r"[-−]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,]| ?[*·×xхeE])")
_SURE_DECIMAL = re.compile(r"[-−]?\d*([.,])\d+(?![\d.,])")
_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:T.*)?|\d\d?\.[^\W\d_]{3,4}|\d\d?\.\d\d\.\d{4}")
_NUMBER_AND_UNIT = re.compile(r"([^^]*\d) ?([^\W\d_].*)")
_LOST_SUPERSCRIPT = re.compile(r"[*·×xх]? ?10([1-9]) ?(\D.*)")
_UNIT_IN_TITLE = re.compile(r"\b(?:в|у|in) ([^\s,;()]+?)[.)]*(?=$|[,;\s])")
_ABSURDLY_SMALL = frozenset({"mPa", "mN", "mW", "mJ"})
# How many times a column must differ from the worksheet's own value to be asked about.
_FAR_OFF, _FAR_OFF_SHARE = 300, 20


class Style(NamedTuple):
    """What the whole table shows of the way it writes numbers."""

    decimal_marks: frozenset[str]
    titles: Sequence[str]

    @classmethod
    def of(cls, cells: Sequence[Cell], separator: str, titles: Sequence[str]) -> "Style":
        typed = [cell.text for cell in cells if not cell.is_decimal and not _MAY_BE_GROUPED.match(cell.text)]
        marks = {found[1] for text in typed if (found := _SURE_DECIMAL.match(text))}
        return cls(frozenset(marks or {";": ",", ",": "."}.get(separator, "")), titles)


def read_values(
    given: Given, heading: Heading, cells: Mapping[str, Cell], style: Style, inquiry: Inquiry
) -> dict[str, str]:
    """The value of each variant, as a worksheet writes it."""
    cells = _filled_in(given, cells, inquiry)
    if given.options:
        return {variant: _option(given, variant, cell.text) for variant, cell in cells.items()}
    unit, power = _unit_of(given, heading, style, inquiry)
    texts = _without_grouping(given, _as_wanted(given, cells, inquiry), unit, power, style, inquiry)
    readings = {variant: _reading(given, variant, text, unit, inquiry) for variant, text in texts.items()}
    bare = [reading.value for reading in readings.values() if reading.typed_unit is None]
    if heading.power_is_on_name:
        power = _power_on_name(given, heading, unit, bare, inquiry)
    elif bare and not power:
        power = _correction(given, heading, unit, bare, inquiry)
    return {
        variant: f"{_converted(reading.value, 0 if reading.typed_unit else power, unit, given):.15g}"
        for variant, reading in readings.items()
    }


def _converted(value: float, power: int, unit: Unit, given: Given) -> float:
    return unit.convert(float(f"{value * 10.0**power:.15g}"), given.unit)


def _amount(given: Given, value: float) -> str:
    return f"{given.shown(f'{value:.6g}')} {given.unit_label}".strip()


def _bad_cell(given: Given, variant: str, text: str, reason: str) -> ValidationError:
    place = {"variant": variant, "name": given.name, "text": text[:_QUOTED], "reason": reason}
    return ValidationError(_("Variant %(variant)s, %(name)s = “%(text)s”. %(reason)s"), "bad_cell", place)


def _filled_in(given: Given, cells: Mapping[str, Cell], inquiry: Inquiry) -> dict[str, Cell]:
    """A ditto mark repeats the value before it. So may an empty cell, which is what pasting leaves of a merged one."""
    filled: dict[str, Cell] = {}
    before = None
    for variant, cell in cells.items():
        if before and not cell.text:
            text = _("Variant %(variant)s has no %(name)s. Does an empty cell repeat the value before it?")
            options = {"repeat": _("Yes, repeat it")}
            inquiry.ask(f"empty:{given.id}", text % {"variant": variant, "name": given.name}, options)
        is_repeat = not cell.text or _DITTO.fullmatch(cell.text)
        before = filled[variant] = before if before and is_repeat else cell
    return filled


def _option(given: Given, variant: str, text: str) -> str:
    if (name := given.option_named(text)) is None:
        raise _bad_cell(given, variant, text, _("Write one of these: %(names)s.") % {"names": ", ".join(given.options)})
    return name


def _unit_of(given: Given, heading: Heading, style: Style, inquiry: Inquiry) -> tuple[Unit, int]:
    text, power = heading.unit, heading.power
    if (lost := _LOST_SUPERSCRIPT.fullmatch(text)) and given.takes_unit(lost[2]):
        meant = f"10{superscript(int(lost[1]))} {lost[2]}"
        question = _("Does “%(text)s” mean %(meant)s?") % {"text": text, "meant": meant}
        inquiry.ask(f"power:{given.id}", question, {"power": meant})
        text, power = lost[2], int(lost[1])
    if text:
        return _meant_unit(given, text, inquiry), power
    named = (found[1] for title in style.titles for found in _UNIT_IN_TITLE.finditer(title))
    if text := next(filter(given.takes_unit, named), ""):
        unit = _meant_unit(given, text, inquiry)
        question = _("A line beside the table speaks of “%(unit)s”. In what unit is %(name)s?")
        options = {"title": text, "own": given.unit_label}
        if unit.factor != given.unit.factor:
            answer = inquiry.ask(f"unit:{given.id}", question % {"unit": text, "name": given.name}, options)
            return unit if answer == "title" else given.unit, power
    return given.unit, power


def _meant_unit(given: Given, text: str, inquiry: Inquiry) -> Unit:
    """A small m for a capital one makes a billion times less, and is the commonest misprint of a unit."""
    spellings = [text]
    if text[0] in "mмMМ" and len(text) > 2:
        rest = text[1:].capitalize() if text.islower() or text.isupper() else text[1:]
        spellings = [text[0].upper() + rest, text[0].lower() + rest]
    units = {unit.code: unit for spelling in spellings if (unit := _unit_or_none(spelling, given))}
    try:
        typed = match_unit(text, given.unit)
    except UnitError as error:
        if not isinstance(error, AmbiguousUnitError) or len(units) < 2:
            message = _("The table gives “%(name)s” in “%(text)s”, which cannot be converted to its unit, %(unit)s.")
            raise ValidationError(
                message, "bad_unit", {"name": given.name, "text": text, "unit": given.unit}
            ) from error
    else:
        nearest = min(units.values(), key=lambda unit: abs(math.log(unit.factor / given.unit.factor)), default=typed)
        is_likely = nearest.factor == typed.factor and typed.code not in _ABSURDLY_SMALL
        if len(units) < 2 or typed.factor == given.unit.factor or is_likely:
            return typed
    labels = {code: unit.label(get_language() or "en") for code, unit in units.items()}
    question = _("The table gives %(name)s in “%(text)s”. Was “%(large)s” meant, or “%(small)s”, a billion times less?")
    words = {"name": given.name, "text": text, "large": spellings[0], "small": spellings[1]}
    return units[inquiry.ask(f"prefix:{given.id}", question % words, labels)]


def _unit_or_none(text: str, given: Given) -> Unit | None:
    try:
        return match_unit(text, given.unit)
    except UnitError:
        return None


def _as_wanted(given: Given, cells: Mapping[str, Cell], inquiry: Inquiry) -> Mapping[str, Cell]:
    rounded = next((cell for cell in cells.values() if cell.shown), None)
    if rounded is None:
        return cells
    question = _("A cell of %(name)s shows %(shown)s but holds %(held)s. Which figures are meant?")
    words = {"name": given.name, "shown": rounded.shown, "held": rounded.text}
    options = {"shown": _("As the cells show"), "held": _("As the cells hold")}
    if inquiry.ask(f"rounded:{given.id}", question % words, options) == "held":
        return cells
    return {variant: cell._replace(text=cell.shown or cell.text) for variant, cell in cells.items()}


def _without_grouping(
    given: Given, cells: Mapping[str, Cell], unit: Unit, power: int, style: Style, inquiry: Inquiry
) -> dict[str, str]:
    """`1,250` and `1.250` may each be 1.25 or 1250."""
    texts = {variant: cell.text for variant, cell in cells.items()}
    unclear = {
        v: found for v, cell in cells.items() if not cell.is_decimal and (found := _MAY_BE_GROUPED.match(cell.text))
    }
    has_hundreds = any(re.fullmatch(r"\d{3}", text) for text in texts.values())
    for mark in sorted({found[1] for found in unclear.values()}):
        variants = [variant for variant, found in unclear.items() if found[1] == mark]
        example = unclear[variants[0]][0]
        small = float(example.replace("−", "-").replace(mark, "."))
        is_own_mark = style.decimal_marks == {mark} or (not style.decimal_marks and mark == ".")
        distances = [_distance([_converted(value, power, unit, given)], given) for value in (small, 1000 * small)]
        if is_own_mark and not has_hundreds and distances[0] <= distances[1]:
            continue
        question = _("In “%(text)s” of %(name)s, does the mark separate thousands or decimals?")
        options = {"thousands": example.replace(mark, ""), "decimals": given.shown(f"{small:g}")}
        key = f"thousands:{given.id}" + ("" if mark == "," else ":point")
        if inquiry.ask(key, question % {"text": example, "name": given.name}, options) == "thousands":
            texts |= {variant: texts[variant].replace(mark, "", 1) for variant in variants}
    return texts


def _reading(given: Given, variant: str, text: str, unit: Unit, inquiry: Inquiry) -> Reading:
    if _DATE.fullmatch(text):
        reason = _("A spreadsheet turned the value into a date. Format the column as numbers and type it again.")
        raise _bad_cell(given, variant, text, reason)
    if (parts := _NUMBER_AND_UNIT.fullmatch(text)) and parts[2][0] in "mмMМ" and given.takes_unit(parts[2]):
        own = _meant_unit(given, parts[2], inquiry)
        if isinstance(bare := read_number(parts[1], own), Reading):
            return bare._replace(value=own.convert(bare.value, unit), typed_unit=own)
    reading = read_number(text, unit)
    if not isinstance(reading, Reading):
        raise _bad_cell(given, variant, text, unreadable_words(reading, unit) if reading else _("The cell is empty."))
    return reading


def _distance(values: Sequence[float], given: Given) -> float:
    """By what factor the nearest value differs from the one that the worksheet has, or 1 where nothing can be said."""
    sizes = [abs(value) for value in values if value]
    if not (sizes and given.usual) or given.unit.scale_zero is not None:
        return 1
    return min(max(size / abs(given.usual), abs(given.usual) / size) for size in sizes)


def _power_on_name(given: Given, heading: Heading, unit: Unit, values: Sequence[float], inquiry: Inquiry) -> int:
    """Under `ν·10⁶` the number 1.5 means 1.5·10⁻⁶, yet many books write `ν·10⁻⁶` for the same."""
    by_power = {
        power: [_converted(value, power, unit, given) for value in values] for power in (-heading.power, heading.power)
    }
    usual, other = (_distance(converted, given) for converted in by_power.values())
    if not values or usual < min(other, _FAR_OFF_SHARE):
        return -heading.power
    question = _("The heading of %(name)s has a power of ten. What does the number %(number)s under it mean?")
    likeliest_first = sorted(by_power, key=lambda power: _distance(by_power[power], given))
    options = {str(power): _amount(given, by_power[power][0]) for power in likeliest_first}
    return int(
        inquiry.ask(
            f"power:{given.id}", question % {"name": given.name, "number": given.shown(f"{values[0]:g}")}, options
        )
    )


def _correction(given: Given, heading: Heading, unit: Unit, values: Sequence[float], inquiry: Inquiry) -> int:
    """The power of ten by which the user corrects a column that is far from the worksheet's own value."""
    converted = [_converted(value, 0, unit, given) for value in values]
    distance = _distance(converted, given)
    is_share = given.unit.dimension == DIMENSIONLESS and given.unit.code in {"1", "%"}
    options = {"0": _amount(given, converted[0])}
    if is_share and given.usual is None:
        power = 2 if unit.code == "%" != given.unit.code and max(values) <= 1 else 0
    elif is_share and abs(given.unit.to_si(given.usual or 0)) <= 1 and distance > _FAR_OFF_SHARE:
        power = 2 if median(map(abs, converted)) < abs(given.usual or 0) else -2
    else:
        power = 0
    if power:
        options = {str(power): _amount(given, converted[0] * 10**power)} | options
        question = _("Is %(name)s given in per cent or as a fraction? Choose what %(number)s means.")
    elif distance > _FAR_OFF and not heading.unit and not inquiry.has_asked(f"thousands:{given.id}"):
        question = _(
            "The values of %(name)s, such as %(number)s, are far from the worksheet’s own. "
            "Confirm the unit, or add the right one to the heading."
        )
    else:
        return 0
    return int(
        inquiry.ask(
            f"size:{given.id}", question % {"name": given.name, "number": given.shown(f"{values[0]:g}")}, options
        )
    )
