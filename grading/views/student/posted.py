"""The worksheet form as a browser sends it, with or without scripts.

The names of its own controls hold a hyphen, which no field id does.
"""

import json
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from django.http import HttpRequest, JsonResponse, QueryDict
from django.utils.translation import gettext as _

from grading.services.checks.drafts import WORKING
from solver.worksheet import Worksheet

REVISION = "base-revision"


@dataclass(frozen=True)
class Posted:
    changes: dict[str, str]
    """Only what differs from the page as it was shown, so an old page does not undo what it never touched."""
    filled: dict[str, str]
    base_revision: int | None
    is_check: bool
    is_check_anyway: bool
    added_row: str | None
    """A field of the row to add."""
    diagnosed: str | None
    """The field whose working is to be diagnosed."""


def read_posted(worksheet: Worksheet, data: QueryDict) -> Posted:
    texts = {name: str(data[name]) for name in data if name.removeprefix(WORKING) in worksheet.fields}
    shown = _shown_answers(data)
    controls = (REVISION, "form-action", "add-row", "diagnose-working")
    revision, button, added_row, diagnosed = (str(data.get(name, "")) for name in controls)
    return Posted(
        changes={name: text for name, text in texts.items() if shown is None or text != shown.get(name, "")},
        filled={name: text for name, text in texts.items() if text.strip()},
        base_revision=int(revision) if revision.isdecimal() and len(revision) < 10 else None,
        is_check=button in ("check", "check-anyway"),
        is_check_anyway=button == "check-anyway",
        added_row=added_row if added_row in worksheet.fields else None,
        diagnosed=diagnosed if diagnosed in worksheet.fields else None,
    )


def parsed_json(request: HttpRequest) -> Any:
    """None for a body that is not JSON."""
    try:
        return json.loads(request.body)
    except (ValueError, RecursionError):
        return None


def not_understood() -> JsonResponse:
    return JsonResponse({"detail": _("The request could not be understood")}, status=HTTPStatus.BAD_REQUEST)


def _shown_answers(data: QueryDict) -> dict[str, object] | None:
    try:
        shown = json.loads(str(data.get("shown-answers", "")))
    except (ValueError, RecursionError):
        return None
    return shown if isinstance(shown, dict) else None
