"""Checks a document against the schema, and reports what is wrong as problems."""

import re
from collections.abc import Iterable, Iterator, Sequence
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import Tag, ValidationError
from pydantic_core import ErrorDetails

from solver.worksheet.problems import Problem, WorksheetError, nearest
from solver.worksheet.text import Spec
from solver.worksheet.units.typography import latin_look

__all__ = ["alphabet_problem", "validate"]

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
_BOUNDS = {
    "greater_than": "above",
    "greater_than_equal": "at_least",
    "less_than": "below",
    "less_than_equal": "at_most",
}


def validate(schema: type[_Spec], data: Any) -> _Spec:
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        raise WorksheetError(_problems(schema, error.errors()[:100])) from None


def _problems(schema: type[Spec], errors: list[ErrorDetails]) -> list[Problem]:
    problems = [_problem(schema, error) for error in errors]
    # A misspelt key is one mistake, though the right key is then missing too.
    meant = {(*one.path[:-1], one.details.get("nearest")) for one in problems if one.code == "unknown_key"}
    return [one for one in problems if not (one.code == "missing_key" and one.path in meant)]


def _problem(schema: type[Spec], error: ErrorDetails) -> Problem:
    path = [part for part in error["loc"] if not str(part).startswith(("<", "["))]
    kind, limits, name = error["type"], error.get("ctx", {}), str(path[-1]) if path else ""
    text = str(error["input"])[:60]
    if kind == "missing":
        return Problem.of("missing_key" if isinstance(path[-1], str) else "pair_expected", *path, name=name)
    if kind == "extra_forbidden":
        return _unknown_key(schema, error, path)
    if kind in ("literal_error", "enum"):
        valid = re.findall(r"'([^']*)'", limits["expected"])
        return Problem.of("not_one_of", *path, text=text, valid=", ".join(valid), nearest=nearest(text, valid))
    if kind in ("text_too_long", "string_too_long"):
        return Problem.of("text_too_long", *path, limit=limits.get("limit") or limits["max_length"])
    if kind == "too_long":
        return Problem.of("too_many_items", *path, limit=limits["max_length"])
    if kind == "too_short":
        return Problem.of("too_few_items", *path, limit=limits["min_length"])
    if kind == "string_pattern_mismatch" and (mixed := alphabet_problem(text, *path)):
        return mixed
    if kind in _CODES:
        return Problem.of(_CODES[kind], *path, text=text)
    if kind in _BOUNDS:
        [bound] = limits.values()
        return Problem.of("bad_value", *path, cause=_BOUNDS[kind], subject=f"{bound:g}")
    return Problem.of("bad_value", *path, cause="not_of_this_kind")


def alphabet_problem(name: str, *path: str | int) -> Problem | None:
    """For a name that would do but for a letter of another alphabet."""
    letter = next((letter for letter in name if letter.isalpha() and not letter.isascii()), None)
    if letter is None:
        return None
    latin = latin_look(name)
    return Problem.of("other_alphabet", *path, name=name, letter=letter, nearest=latin if latin.isascii() else "")


def _unknown_key(schema: type[Spec], error: ErrorDetails, path: list[str | int]) -> Problem:
    name, valid = str(path[-1]), _keys_at(schema, error["loc"][:-1])
    if latin_look(name) in valid and (mixed := alphabet_problem(name, *path)):
        return mixed
    if name in _keys_of(_family(Spec)):
        return Problem.of("misplaced_key", *path, name=name, valid=", ".join(valid))
    closest = nearest(name, valid)
    # Inside braces YAML cuts `f(a, b)` or a sentence at the comma, and the rest becomes a key with no value.
    if error["input"] == "" and not closest:
        return Problem.of("unquoted_comma", *path, name=name)
    return Problem.of("unknown_key", *path, name=name, nearest=closest, valid=", ".join(valid))


def _keys_at(schema: type[Spec], location: Sequence[str | int]) -> list[str]:
    """The keys that the mapping at a place may have."""
    kinds: list[Any] = [schema]
    for part in location:
        kinds = [inner for kind in kinds for inner in _inside(kind, part)]
    return _keys_of(kind for outer in kinds for kind in _choices(outer) if _is_spec(kind))


def _inside(annotation: Any, part: str | int) -> Iterator[Any]:
    if str(part).startswith("<"):
        tagged = (one for one in _choices(annotation, keep_tags=True) if Tag(str(part)) in get_args(one))
        yield from tagged
        return
    for kind in _choices(annotation):
        if _is_spec(kind):
            yield from (field.annotation for name, field in kind.model_fields.items() if part == (field.alias or name))
        else:
            yield from get_args(kind)[-1:]


def _choices(annotation: Any, *, keep_tags: bool = False) -> Iterator[Any]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated and not (keep_tags and isinstance(arguments[-1], Tag)):
        yield from _choices(arguments[0], keep_tags=keep_tags)
    elif origin in (Union, UnionType):
        for argument in arguments:
            yield from _choices(argument, keep_tags=keep_tags)
    else:
        yield annotation


def _is_spec(kind: Any) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, Spec)


def _family(base: type[Spec]) -> Iterator[type[Spec]]:
    for child in base.__subclasses__():
        yield child
        yield from _family(child)


def _keys_of(specs: Iterable[type[Spec]]) -> list[str]:
    return list(dict.fromkeys(field.alias or name for spec in specs for name, field in spec.model_fields.items()))
