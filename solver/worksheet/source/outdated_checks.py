"""Which of a file's checks were computed for data that has since been changed.

A check that a changed formula breaks is not among them: catching that is what it is for.
"""

from collections.abc import Iterable, Mapping
from typing import Any

__all__ = ["with_outdated_checks_set_aside"]

_Data = Mapping[str, Any]
_OF_A_GIVEN = ("value", "by", "values", "formula", "figures", "unit")
_OF_A_DRAWN_GIVEN = ("range", "step")
_OF_A_STEP = ("unit", "input", "values", "span", "rows")


def with_outdated_checks_set_aside(data: _Data, earlier: Iterable[_Data]) -> tuple[dict[str, Any], list[int]]:
    """The document with `set_aside` on each check that it took from an `earlier` one with other data, and which.

    The documents need not be valid worksheets.
    """
    checks, earlier = _items(data.get("checks")), list(earlier)
    outdated = [
        index
        for index, check in enumerate(checks)
        if isinstance(check, dict) and "set_aside" not in check and _is_outdated(check, data, earlier)
    ]
    marked = [check | {"set_aside": "true"} if index in outdated else check for index, check in enumerate(checks)]
    return dict(data) | ({"checks": marked} if outdated else {}), outdated


def _is_outdated(check: _Data, data: _Data, earlier: list[_Data]) -> bool:
    """Of the documents in which the check was in force, none has today's data."""
    holders = [other for other in earlier if check in _items(other.get("checks"))]
    return bool(holders) and all(_differs(check, data, other) for other in holders)


def _differs(check: _Data, data: _Data, other: _Data) -> bool:
    variant = str(check.get("variant", "1"))
    now, before = _facts(data, variant), _facts(other, variant)
    named = (("step", _column(name)) for key in ("answers", "values") for name in _mapping(check.get(key)))
    is_step_gone = any(name in before and name not in now for name in named)
    return is_step_gone or any(before[name] != fact for name, fact in now.items() if name in before)


def _facts(data: _Data, variant: str) -> dict[tuple[str, str], Any]:
    """All that the numbers of one variant come from, but for the formulas of the steps."""
    variants = _mapping(data.get("variants"))
    rows = _mapping(variants.get("rows"))
    row = dict(zip(map(str, _items(variants.get("columns"))), _items(rows.get(variant)), strict=False))
    facts: dict[tuple[str, str], Any] = {("file", key): data.get(key) for key in ("unit_factors", "units")}
    facts["file", "variant"] = variant in rows or variants.get("drawn")
    for name, given in (*_mapping(data.get("constants")).items(), *_mapping(data.get("givens")).items()):
        keys = _OF_A_GIVEN if name in row else (*_OF_A_GIVEN, *_OF_A_DRAWN_GIVEN)
        facts["given", name] = [row.get(name), *map(_mapping(given).get, keys)]
    for name, table in _mapping(data.get("tables")).items():
        facts["table", name] = _mapping(table).get("rows")
    for name, step in _mapping(data.get("steps")).items():
        columns = ((f"{name}.{column}", spec) for column, spec in _mapping(_mapping(step).get("columns")).items())
        facts |= {("step", one): [*map(_mapping(spec).get, _OF_A_STEP)] for one, spec in ((name, step), *columns)}
    return facts


def _column(field: str) -> str:
    table, *rest = field.split(".")
    return ".".join([table, *rest[1:]])


def _mapping(value: Any) -> _Data:
    return value if isinstance(value, dict) else {}


def _items(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []
