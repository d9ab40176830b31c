"""Reads the fields of a work."""

from collections.abc import Mapping
from functools import lru_cache
from math import isclose

from grading.marking.numbers import Problem, Reading, Unreadable, read_number
from solver.worksheet import Step, Worksheet
from solver.worksheet.formulas.nodes import option_code
from solver.worksheet.text import LANGUAGES

Readings = Mapping[str, Reading | Unreadable]
_NO_VALUE = frozenset({*"-–—−", "none", "немає", "нема", "нет"})


def read_field(step: Step, text: str) -> Reading | Unreadable | None:
    """What was typed for a step; None if nothing. A choice is given by its option's id, label or number."""
    if step.no_value_if and text.strip().casefold() in _NO_VALUE:
        return None
    if not step.options:
        return _read_count(step, text) if step.number_of else read_number(text, step.unit)
    option = _option_spellings(step).get(text.strip().casefold())
    if option is None:
        reading = read_number(text, step.unit)
        if reading is None:
            return None
        numbers = {spec.value: name for name, spec in step.options.items()}
        option = numbers.get(reading.value) if isinstance(reading, Reading) else None
    if option is None:
        return Unreadable(Problem.NOT_A_NUMBER)
    return Reading(option_code(option), option_code(option), 10, 10, None)


def _read_count(step: Step, text: str) -> Reading | Unreadable | None:
    """Only the unit that is counted may follow the number: converting any other would do the student's task."""
    plain, unit = read_number(text, step.unit), step.number_of
    named = read_number(text, unit) if unit and isinstance(plain, Unreadable) else None
    if unit and isinstance(named, Reading) and named.typed_unit and isclose(named.typed_unit.factor, unit.factor):
        return Reading(named.value, step.unit.to_si(named.value), named.digits, named.least_digits, None)
    return plain


def read_work(worksheet: Worksheet, answers: Mapping[str, str]) -> dict[str, Reading | Unreadable]:
    """The fields that are not blank. Ids that the worksheet does not have are left out."""
    readings = {}
    fields = worksheet.fields
    for name, text in answers.items():
        if name in fields:
            step = fields[name][1]
            is_plain = not (step.options or step.no_value_if or step.number_of)
            reading = read_number(text, step.unit) if is_plain else read_field(step, text)
            if reading is not None:
                readings[name] = reading
    return readings


def numbers_of(readings: Readings) -> dict[str, float]:
    """The readable values, in SI."""
    return {name: reading[1] for name, reading in readings.items() if isinstance(reading, Reading)}


@lru_cache(maxsize=1024)
def _option_spellings(step: Step) -> dict[str, str]:
    labels = {
        spec.label.get(language).casefold(): name for name, spec in step.options.items() for language in LANGUAGES
    }
    return labels | {name.casefold(): name for name in step.options}
