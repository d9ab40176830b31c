"""Holding another process at a chosen point, by a lock that it needs there."""

from contextlib import contextmanager

from django.db import connection, transaction


@contextmanager
def writes_held_up(model):
    with transaction.atomic():
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {model._meta.db_table} IN SHARE MODE")
        yield


def waiting_for_us():
    """The ids of the connections that wait for a lock of this one."""
    return _column("SELECT pid FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))")


def count_waiting():
    """How many connections to the test's database wait for a lock, whoever holds it."""
    _column("SELECT pg_stat_clear_snapshot()")
    return len(
        _column("SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")
    )


def drop_other_connections():
    """Only those to the test's own database."""
    _column("SELECT pg_stat_clear_snapshot()")
    _column(
        "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity "
        "WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'"
    )


def _column(query):
    with connection.cursor() as cursor:
        cursor.execute(query)
        return [row[0] for row in cursor.fetchall()]
