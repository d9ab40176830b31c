"""Plain SQL, for the few statements that a whole class causes in the same minute.

Django takes several times longer to turn a queryset into SQL than the database takes to answer it. Everything else
uses querysets. A statement's text is written in the source, and every value reaches it as a parameter.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from itertools import count
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.db.transaction import TransactionManagementError
from django.dispatch import receiver

_Model = TypeVar("_Model", bound=models.Model)
_Row = tuple[Any, ...]
LARGEST_ID = 2**63 - 1
"""Django knows that a larger number matches nothing. A database may fail on it."""
_MOST_PREPARED_PARAMETERS = 20
"""A statement with more is a batch, which is worth planning."""
_prepared: WeakKeyDictionary[BaseDatabaseWrapper, dict[str, str]] = WeakKeyDictionary()
"""For each connection, what executes each statement that it has prepared."""
_numbers = count()


def rows(statement: str, *parameters: object) -> list[_Row]:
    """As the database gives them: pass a time through `moment`, and JSON through `json.loads`."""
    with _executed(statement, parameters) as cursor:
        return list(cursor.fetchall())


def execute(statement: str, *parameters: object) -> int:
    """Returns the number of rows that it changed."""
    with _executed(statement, parameters) as cursor:
        return int(cursor.rowcount)


def among(values: Sequence[object]) -> str:
    """`IN (%s, %s…)` for so many parameters."""
    return f"IN ({', '.join(['%s'] * len(values)) or 'NULL'})"


def locking() -> str:
    """The clause that locks the rows read. SQLite has none, and locks the whole file as a transaction begins."""
    connection = connections[DEFAULT_DB_ALIAS]
    if not connection.in_atomic_block:
        raise TransactionManagementError("Outside a transaction a lock would hold nothing.")
    return "FOR NO KEY UPDATE" if connection.vendor == "postgresql" else ""


def moment(value: datetime | None) -> Any:
    """SQLite keeps times in UTC, and does not say so."""
    return value.replace(tzinfo=UTC) if value and value.tzinfo is None else value


def columns(model: type[models.Model]) -> str:
    """All of them, in the order in which `built` takes them."""
    return _shape(model).columns


def select(model: type[_Model], condition: str, *parameters: object) -> list[_Model]:
    statement = f"SELECT {columns(model)} FROM {model._meta.db_table} WHERE {condition}"
    return [_instance(model, row) for row in rows(statement, *parameters)]


def built(row: _Row, *kinds: type[models.Model]) -> list[Any]:
    """The instances in a row that has the `columns` of these models, with None where an outer join found nothing."""
    found, start = [], 0
    for model in kinds:
        shape = _shape(model)
        own = row[start : start + len(shape.names)]
        found.append(None if own[shape.key_at] is None else _instance(model, own))
        start += len(shape.names)
    return found


def insert(instance: models.Model) -> None:
    """As `save` of a new instance, for a model that listens to no signal and has no field that sets itself."""
    meta = instance._meta
    fields = [field for field in _fields(type(instance)) if not field.primary_key or instance.pk is not None]
    names, marks = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {meta.db_table} ({names}) VALUES ({marks})"
    if instance.pk is not None:
        execute(statement, *_values(instance, fields))
    elif connections[DEFAULT_DB_ALIAS].vendor == "sqlite":  # An older one has no RETURNING.
        with _executed(statement, _values(instance, fields)) as cursor:
            instance.pk = cursor.lastrowid
    else:
        [(instance.pk,)] = rows(f"{statement} RETURNING {meta.pk.column}", *_values(instance, fields))
    instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS


def update(instance: models.Model, names: Sequence[str], condition: str, *parameters: object) -> bool:
    """Store these fields if the instance's row still meets the condition. Returns whether it did."""
    meta = instance._meta
    fields = [field for field in _fields(type(instance)) if field.name in names]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    statement = f"UPDATE {meta.db_table} SET {changes} WHERE {meta.pk.column} = %s AND {condition}"
    return execute(statement, *_values(instance, fields), instance.pk, *parameters) > 0


@contextmanager
def _executed(statement: str, parameters: Sequence[Any]) -> Iterator[Any]:
    """PostgreSQL takes longer to plan one of these than to run it, so each connection prepares it once."""
    connection = connections[DEFAULT_DB_ALIAS]
    with connection.cursor() as cursor:
        if connection.vendor != "postgresql" or not 0 < len(parameters) <= _MOST_PREPARED_PARAMETERS:
            cursor.execute(statement, parameters)
        elif call := _prepared.setdefault(connection, {}).get(statement):
            cursor.execute(call, parameters)
        else:
            name = f"hydromark_{next(_numbers)}"
            numbered = statement % tuple(f"${at}" for at in range(1, len(parameters) + 1))
            call = f"EXECUTE {name}({', '.join(['%s'] * len(parameters))})"
            cursor.execute(f"PREPARE {name} AS {numbered}; {call}", parameters)
            cursor.nextset()
            _prepared[connection][statement] = call
        yield cursor


@receiver(connection_created)
def _forget_prepared(connection: BaseDatabaseWrapper, **_: object) -> None:
    _prepared.pop(connection, None)


class _Shape(NamedTuple):
    columns: str
    names: list[str]
    key_at: int
    converters: list[tuple[int, Callable[[Any], Any]]]


@cache
def _fields(model: type[models.Model]) -> "list[models.Field[Any, Any]]":
    own = (field for field in model._meta.get_fields() if isinstance(field, models.Field))
    return [field for field in own if not field.many_to_many]


@cache
def _shape(model: type[models.Model]) -> _Shape:
    fields = _fields(model)
    return _Shape(
        ", ".join(f'{model._meta.db_table}."{field.column}"' for field in fields),
        [field.attname for field in fields],
        fields.index(model._meta.pk),
        [(at, convert) for at, field in enumerate(fields) if (convert := _converter(field))],
    )


def _converter(field: "models.Field[Any, Any]") -> Callable[[Any], Any] | None:
    match field:
        case models.JSONField():
            return json.loads
        case models.DateTimeField():
            return moment
        case models.DecimalField():
            place = Decimal(1).scaleb(-field.decimal_places)
            return lambda value: Decimal(str(value)).quantize(place)
        case models.BooleanField() | models.DateField() | models.UUIDField():
            return field.to_python
    return None


def _instance(model: type[_Model], row: _Row) -> _Model:
    shape, values = _shape(model), list(row)
    for at, convert in shape.converters:
        if values[at] is not None:
            values[at] = convert(values[at])
    return model.from_db(DEFAULT_DB_ALIAS, shape.names, values)


def _values(instance: models.Model, fields: "Sequence[models.Field[Any, Any]]") -> list[Any]:
    connection = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(getattr(instance, field.attname), connection) for field in fields]
