"""Queries whose SQL is written once, for the requests that a whole class makes in the same minute.

Django takes several times longer to turn a queryset into SQL than the database takes to answer it.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from copy import copy
from functools import lru_cache, wraps
from itertools import count
from typing import Any, ParamSpec, TypeVar

from django.db import connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.db.models import QuerySet
from django.db.transaction import TransactionManagementError

_Arguments = ParamSpec("_Arguments")
_Row = TypeVar("_Row")
_Shape = tuple[Any, ...]
"""For each argument: its type, or None or a boolean as it is, or for a list a tuple of types."""

_LONGEST_LIST = 8  # A longer one is a batch, which is worth the time of writing its query.
_LARGEST_NUMBER = 2**31 - 1  # Django knows that a number too large for its column matches nothing. A database may fail.


def prepared(build: Callable[_Arguments, QuerySet[Any, _Row]]) -> Callable[_Arguments, list[_Row]]:
    """Make a function that returns a queryset return its rows, with the SQL kept from the first call.

    The function must hand its arguments to lookups as they are, and read nothing else that changes, such as the clock.
    The SQL is kept for whole numbers, texts, short lists of those, None and booleans. Other calls take the usual way.
    """
    statement_for = lru_cache(maxsize=None)(lambda shape: _Statement(build, shape))

    @wraps(build)
    def rows(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> list[_Row]:
        if named or not all(map(_is_plain, arguments)):
            return list(build(*arguments, **named))
        found: list[_Row] = statement_for(tuple(map(_shape, arguments))).run(_values(arguments))
        return found

    return rows


class _Statement:
    """The function is called with stand-ins, and their places among the SQL's parameters are noted."""

    def __init__(self, build: Callable[..., QuerySet[Any, Any]], shape: _Shape) -> None:
        numbers = count(_LARGEST_NUMBER, -1009)
        first, second = ([_stand_in(one, numbers) for one in shape] for _ in range(2))
        self._queryset = build(*first)
        self._compiler = self._queryset.query.get_compiler(self._queryset.db)
        self._sql, self._parameters = self._compiler.as_sql()
        self._converters = self._compiler.get_converters([column[0] for column in self._compiler.select])
        stand_ins = _values(first)
        self._places = {at: stand_ins.index(one) for at, one in enumerate(self._parameters) if one in stand_ins}
        is_reusable = build(*second).query.sql_with_params() == (self._sql, self._filled(_values(second)))
        if not is_reusable or len(set(self._places.values())) < len(stand_ins):
            raise TypeError(f"{build.__qualname__} alters or drops an argument, or reads something that changes.")

    def run(self, values: Sequence[int | str]) -> list[Any]:
        connection = connections[self._queryset.db]
        if self._queryset.query.select_for_update and not connection.in_atomic_block:
            raise TransactionManagementError("Outside a transaction a lock would hold nothing.")
        fetched = _fetch(connection, self._sql, self._filled(values))
        if not fetched:
            return []
        # Django still makes the rows into objects. It is given copies, since threads share the statement.
        compiler: Any = copy(self._compiler)
        queryset: Any = self._queryset.all()
        compiler.connection = connection
        compiler.execute_sql = lambda *arguments, **named: [fetched]
        compiler.get_converters = lambda columns: self._converters
        queryset.query.get_compiler = lambda *arguments, **named: compiler
        return list(queryset)

    def _filled(self, values: Sequence[int | str]) -> tuple[Any, ...]:
        return tuple(values[self._places[at]] if at in self._places else one for at, one in enumerate(self._parameters))


def _fetch(connection: BaseDatabaseWrapper, sql: str, parameters: tuple[Any, ...]) -> list[Any]:
    with connection.cursor() as cursor, _keeping_plans(cursor) if connection.vendor == "postgresql" else nullcontext():
        cursor.execute(sql, parameters)
        return list(cursor.fetchall())


@contextmanager
def _keeping_plans(cursor: CursorWrapper) -> Iterator[None]:
    """Django's own cursor writes the values into the SQL, so that PostgreSQL has to plan each query anew."""
    from psycopg import Cursor  # Slow to import, and SQLite can do without it.

    driver = cursor.db.connection
    cursor.cursor = Cursor(driver)
    # Left on, it would have psycopg hold the text of every recent query, bulk inserts included.
    usual, driver.prepare_threshold = driver.prepare_threshold, 0
    try:
        yield
    finally:
        driver.prepare_threshold = usual


def _is_plain(argument: object) -> bool:
    if isinstance(argument, list):
        return 0 < len(argument) <= _LONGEST_LIST and all(map(_is_value, argument))
    return argument is None or isinstance(argument, bool) or _is_value(argument)


def _is_value(argument: object) -> bool:
    return type(argument) is str or (type(argument) is int and 0 <= argument <= _LARGEST_NUMBER)


def _shape(argument: object) -> object:
    if isinstance(argument, list):
        return tuple(map(type, argument))
    return type(argument) if _is_value(argument) else argument


def _stand_in(shape: object, numbers: Iterator[int]) -> object:
    if isinstance(shape, tuple):
        return [_stand_in(one, numbers) for one in shape]
    return shape(next(numbers)) if isinstance(shape, type) else shape


def _values(arguments: Sequence[Any]) -> list[int | str]:
    lists = (argument if isinstance(argument, list) else [argument] for argument in arguments)
    return [value for values in lists for value in values if _is_value(value)]
