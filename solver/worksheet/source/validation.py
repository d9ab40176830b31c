"""Checks a document against the schema, and reports what is wrong as problems."""

from collections.abc import Iterator
from functools import cache
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from solver.worksheet.problems import Problem, WorksheetError, nearest
from solver.worksheet.text import Spec

__all__ = ["validate"]

_Spec = TypeVar("_Spec", bound=Spec)
_CODES = {
    "string_type": "text_expected",
    "list_type": "list_expected",
    "tuple_type": "list_expected",
    "dict_type": "mapping_expected",
    "model_type": "mapping_expected",
    "string_pattern_mismatch": "bad_name",
    "bool_parsing": "boolean_expected",
    "bool_type": "boolean_expected",
    "empty_text": "empty_text",
} | dict.fromkeys(["float_parsing", "float_type", "int_parsing", "int_type", "finite_number"], "not_a_number")


def validate(schema: type[_Spec], data: Any) -> _Spec:
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        raise WorksheetError(_problem(details) for details in error.errors()[:100]) from None


def _problem(error: ErrorDetails) -> Problem:
    path = [part for part in error["loc"] if not str(part).startswith(("<", "["))]
    kind, limits, name = error["type"], error.get("ctx", {}), str(path[-1]) if path else ""
    if kind == "missing":
        return Problem.of("missing_key", *path, name=name)
    if kind == "extra_forbidden":
        # Inside braces YAML cuts `f(a, b)` or a sentence at the comma, and the rest becomes a key with no value.
        code = "unquoted_comma" if error["input"] == "" else "unknown_key"
        return Problem.of(code, *path, name=name, nearest=nearest(name, _keys()))
    if kind in ("literal_error", "enum"):
        return Problem.of("not_one_of", *path, text=str(error["input"])[:60], valid=limits["expected"])
    if kind in ("text_too_long", "string_too_long"):
        return Problem.of("text_too_long", *path, limit=limits.get("limit") or limits["max_length"])
    if kind == "too_long":
        return Problem.of("too_many_items", *path, limit=limits["max_length"])
    if kind == "too_short":
        return Problem.of("too_few_items", *path, limit=limits["min_length"])
    if kind in _CODES:
        return Problem.of(_CODES[kind], *path, text=str(error["input"])[:60])
    return Problem.of("bad_value", *path, reason=error["msg"])


@cache
def _keys() -> frozenset[str]:
    def family(base: type[Spec]) -> Iterator[type[Spec]]:
        for child in base.__subclasses__():
            yield child
            yield from family(child)

    return frozenset(field.alias or name for spec in family(Spec) for name, field in spec.model_fields.items())
