"""A limit on the processor time of one marking. A thread cannot be stopped from outside, so the marker looks itself."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class OutOfTimeError(Exception):
    """Marking has taken longer than it was allowed."""


class _Limit(NamedTuple):
    by_the_clock: float
    by_the_processor: float


_limit: ContextVar[_Limit | None] = ContextVar("limit", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Inside the block, `mark` raises `OutOfTimeError` once this thread has computed for so long."""
    token = _limit.set(_Limit(time.monotonic() + seconds, time.thread_time() + seconds))
    try:
        yield
    finally:
        _limit.reset(token)


def check_time() -> None:
    limit = _limit.get()
    # The clock is much the quicker to read. Only processor time decides, so a busy machine stops nobody's marking.
    if limit and time.monotonic() >= limit.by_the_clock and time.thread_time() >= limit.by_the_processor:
        raise OutOfTimeError
