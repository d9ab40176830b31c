"""What all requests and answers share: the JSON that is accepted, paging, and the shape of an error."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import IO, Any

from django.core.exceptions import NON_FIELD_ERRORS
from django.core.exceptions import ValidationError as ServiceError
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import exceptions, pagination, parsers
from rest_framework.response import Response

_UNSTORABLE = re.compile(r"[\ud800-\udfff]|(?<!\\)(?:\\\\)*\\u0000")


class TextSafeJSONParser(parsers.JSONParser):
    """Refuses what JSON can spell and a database cannot store, wherever in the body it stands."""

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        try:
            data = super().parse(stream, media_type, {"encoding": "utf-8"})
            is_storable = not _UNSTORABLE.search(json.dumps(data, ensure_ascii=False, allow_nan=False))
        except (RecursionError, ValueError):
            is_storable = False
        if not is_storable:
            raise exceptions.ParseError(_("The body holds a NUL, half a character, an infinity or too deep a nesting."))
        return data


class Pagination(pagination.PageNumberPagination):
    page_size_query_param = "page_size"
    max_page_size = 1000


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    """Every error is `{"detail", "code"}`; a refusal of particular fields adds `fields`."""
    # The framework's views module reads the settings that name this one.
    from rest_framework.views import exception_handler

    if isinstance(error, Http404):
        error = exceptions.NotFound()  # Django's own message names a model.
    elif isinstance(error, ServiceError):
        error = exceptions.ValidationError(_service_details(error))
    response = exception_handler(error, context)
    if response is not None and isinstance(error, exceptions.APIException):
        response.data = _body(list(_leaves(error.detail)))
    return response


def _service_details(error: ServiceError) -> dict[str, Any]:
    by_field = error.update_error_dict({})
    return {
        name: [exceptions.ErrorDetail(text, item.code or "invalid") for item in items for text in item.messages]
        for name, items in by_field.items()
    }


def _leaves(detail: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, exceptions.ErrorDetail]]:
    """Each message with its field's dotted path, which is empty if it concerns the whole request."""
    if isinstance(detail, Mapping):
        for name, inner in detail.items():
            yield from _leaves(inner, path if name in {NON_FIELD_ERRORS, "non_field_errors"} else (*path, str(name)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _leaves(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield ".".join(path), detail


def _body(leaves: list[tuple[str, exceptions.ErrorDetail]]) -> dict[str, Any]:
    fields: dict[str, list[str]] = {}
    for path, message in leaves:
        if path:
            fields.setdefault(path, []).append(message)
    detail = " ".join(f"{path}: {message}" if path else message for path, message in leaves)
    return {"detail": detail, "code": leaves[0][1].code} | ({"fields": fields} if fields else {})
