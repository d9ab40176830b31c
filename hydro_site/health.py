"""`/health/`: whether a student's answer could be saved now."""

import secrets
import shutil
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from tempfile import TemporaryFile, gettempdir

from django.core.cache import cache
from django.db import Error as DatabaseError
from django.db import connection
from django.http import HttpRequest, HttpResponseBase, JsonResponse

__all__ = ["answer_probe"]

_Handler = Callable[[HttpRequest], HttpResponseBase]
_LEAST_FREE_BYTES = 16 * 2**20
"""Room for the largest upload."""
_WRITTEN_LATELY = "health"
_SECONDS_BETWEEN_WRITES = 5


def answer_probe(get_response: _Handler) -> _Handler:
    """Answer before the checks of host and HTTPS, which a container's probe would not pass.

    The broker is left out on purpose: students can work without it.
    """

    def respond(request: HttpRequest) -> HttpResponseBase:
        if request.path not in {"/health", "/health/"}:
            return get_response(request)
        if trouble := _trouble():
            return JsonResponse({"status": trouble}, status=HTTPStatus.SERVICE_UNAVAILABLE)
        return JsonResponse({"status": "ok"})

    return respond


def _trouble() -> str:
    folders = [Path(connection.settings_dict["NAME"]).parent] if connection.vendor == "sqlite" else []
    try:
        if not all(map(_has_room, [*folders, Path(gettempdir())])):  # Uploads and PDFs pass through the second.
            return "disk full"
    except OSError:
        return "disk full"
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
        return "" if _takes_a_write() else "database not writable"
    except DatabaseError:
        return "no database"


def _has_room(folder: Path) -> bool:
    """A quota or a read-only disk shows only on writing."""
    with TemporaryFile(dir=folder, buffering=0) as file:
        file.write(secrets.token_bytes(4096))
    return shutil.disk_usage(folder).free >= _LEAST_FREE_BYTES


def _takes_a_write() -> bool:
    """A server's database has a disk that cannot be seen from here, but its cache is a table there."""
    return bool(
        cache.get(_WRITTEN_LATELY)
        or cache.add(_WRITTEN_LATELY, True, _SECONDS_BETWEEN_WRITES)
        or cache.get(_WRITTEN_LATELY)  # Another probe wrote it first.
    )
