"""Which keys of the file the form has fields for. Every other key is left as it is."""

from dataclasses import dataclass
from typing import Any

from grading.services.library.form._codecs import (
    Amount,
    Codec,
    Count,
    Formula,
    Prose,
    Several,
    Switch,
    Tolerance,
    UnitText,
    Words,
)

Entry = dict[str, Any]


@dataclass(frozen=True)
class Field:
    name: str
    codec: Codec
    key: str
    index: int | None = None
    """Which of a pair of values, such as the ends of a range."""
    kinds: tuple[str, ...] = ()
    """The kinds of row that have it; by default, all."""


def _field(key: str, codec: Codec, *kinds: str) -> Field:
    return Field(key, codec, key, None, kinds)


def _pair(key: str, codec: Codec, *kinds: str) -> tuple[Field, Field]:
    return Field(f"{key}_low", codec, key, 0, kinds), Field(f"{key}_high", codec, key, 1, kinds)


DIGITS = ("last_digit", "next_to_last_digit")
SOURCES = ("value", "range", "table", *DIGITS, "formula")
SOURCE_KEYS = ("value", "range", "step", "by", "values", "formula", "figures")
_COMPUTED = ("computed", "options")
ENTERED = ("chosen", "measured", "given")
STEP_KINDS = (*_COMPUTED, *ENTERED)
_NUMBERS = Several(Amount(), "; ")

LABEL, UNIT = _field("label", Words()), _field("unit", UnitText())
WORKSHEET = (_field("title", Words()), _field("statement", Prose()), _field("note", Prose()))
GIVEN = (
    LABEL,
    _field("value", Amount(), "value"),
    *_pair("range", Amount(), "range"),
    _field("step", Amount(), "range"),
    _field("values", _NUMBERS, *DIGITS),
    _field("formula", Formula(), "formula"),
    _field("also", _NUMBERS),
    _field("hidden", Switch()),
)
STEP = (
    LABEL,
    _field("help", Prose()),
    _field("formula", Formula(), *_COMPUTED, "given"),
    _field("formulas", Several(Formula()), *_COMPUTED),
    _field("also", Several(Formula()), *_COMPUTED),
    _field("tolerance", Tolerance(), "computed"),
    _field("weight", Count(), *_COMPUTED),
    _field("empirical", Switch(), *_COMPUTED),
    _field("discrete", Switch(), *_COMPUTED),
    _field("hide_formula", Switch(), *_COMPUTED),
    *_pair("span", Formula(), "chosen"),
    *_pair("plausible", Amount(), "measured"),
    _field("values", _NUMBERS, *ENTERED),
)
TABLE = (LABEL, _field("help", Prose()), _field("rows", Count()), _field("most_rows", Count()))
OPTION = (LABEL,)
SLIP = (_field("formula", Formula()), _field("hint", Words()))
QUESTION = (_field("text", Prose()),)
HAND_IN = (
    _field("kind", Codec()),
    _field("title", Words()),
    _field("text", Words()),
    _field("share", Count()),
    _field("rubric", Several(Words())),
)
CHECK = (_field("set_aside", Switch()),)
PICTURE = (_field("picture", Codec()), _field("caption", Words()))
UNIT_OF_OWN = (_field("equals", Codec()),)


def is_table(entry: Entry) -> bool:
    return "columns" in entry or "rows" in entry


def source_of(given: Entry, is_listed: bool) -> str:
    if given.get("by") in DIGITS:
        return str(given["by"])
    return next((key for key in ("range", "formula", "value") if key in given), "table" if is_listed else "value")


def kind_of(step: Entry) -> str:
    return str(step["input"]) if step.get("input") in ENTERED else "options" if step.get("options") else "computed"


def put(entry: Entry, key: str, value: Any) -> None:
    """An empty value takes the key out, unless the file had it empty already."""
    if value:
        entry[key] = value
    elif entry.get(key):
        del entry[key]
