"""The form editor: its page, and what its script posts after each pause in typing and for each button."""

from dataclasses import dataclass, field
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.marking.selfcheck.untrusted import Report
from grading.models import OwnWorksheet, Part
from grading.services import access
from grading.services.library import authoring, pictures
from grading.services.library.form.applying import Applied, apply
from grading.services.library.form.findings import examine
from grading.services.library.form.origin import NotAFormError, Origin, Row, open_text
from grading.services.library.variant_tables import tables_of
from grading.services.regrades import adapting
from grading.views.authoring import editor
from grading.views.authoring._form_notes import Notes
from grading.views.authoring._shared import Preview, assign_url, preview_of, uploaded
from grading.views.authoring.adapting import move_part
from grading.views.authoring.variant_table import posted_answers
from grading.views.instructor.pages import actor, find
from grading.views.sheet import words
from solver.catalogue import read_worksheet
from solver.worksheet import WorksheetError
from solver.worksheet.source.editing import rewritten
from solver.worksheet.source.yaml_reader import LARGEST_FILE
from solver.worksheet.text import LANGUAGES

_PUBLISHING = ("version", "assign", "move")
_ROWS_TO_START_WITH = {"givens": 2, "steps": 1}
NEW_ROW = "__row__"
"""What the script replaces, in a template, with the name of the row that it adds."""


@dataclass
class _Outcome:
    applied: Applied
    text: str
    set_aside: list[str]
    report: Report | None = None
    answer: dict[str, Any] = field(default_factory=dict)


def page(request: HttpRequest, pk: int) -> HttpResponse:
    """The text editor stands in where the text cannot be a form, and takes the posts that it always took here."""
    if request.method == "POST" and "text" in request.POST:
        return editor.edit(request, pk)
    own = find(request, access.own_worksheets, pk)
    language = request.GET["in"] if request.GET.get("in") in LANGUAGES else words.language()
    try:
        origin = open_text(own.working_text, language)
    except NotAFormError:
        messages.warning(request, _("The form cannot show this text until the problems in it are mended."))
        return editor.edit(request, pk)
    starting = {
        key: origin.root.lists[key] or [Row(f"{key}.new-{number}", f"new-{number}") for number in range(count)]
        for key, count in _ROWS_TO_START_WITH.items()
    }
    context = {
        "course": own.course,
        "own": own,
        "origin": origin,
        "root": origin.root,
        "givens": origin.root.lists["givens"] if origin.root.lists["constants"] else starting["givens"],
        "steps": starting["steps"],
        "new": Row(NEW_ROW, "new"),
        "language": language,
        "base": authoring.fingerprint(own.working_text),
        "part": _part(request, own, request.GET.get("part", "")),
        "is_assigned": Part.objects.filter(version__worksheet=own).exists(),
    }
    return render(request, "authoring/form/page.html", context)


def _part(request: HttpRequest, own: OwnWorksheet, pk: str) -> Part | None:
    """The part that the worksheet is being edited for: the one named, or else the only one that uses it."""
    parts = access.parts(actor(request)).filter(assignment__course=own.course_id)
    found = list(parts.filter(pk=pk) if pk.isdecimal() and len(pk) < 10 else parts.filter(version__worksheet=own)[:2])
    return found[0] if len(found) == 1 else None


@require_POST
def post(request: HttpRequest, pk: int) -> HttpResponse:
    own, action = find(request, access.own_worksheets, pk), request.POST.get("action", "")
    try:
        if action == "picture":
            return _json({"picture": pictures.add(own.course, uploaded(request, "file") or b"")})
        if action == "cells":
            tables = tables_of(uploaded(request, "file") or b"")
            return _json({"cells": "\n\n".join("\n".join(map("\t".join, table.rows)) for table in tables)})
        language = request.POST["language"] if request.POST.get("language") in LANGUAGES else words.language()
        origin = open_text(authoring.tidy(request.POST.get("origin", "")), language)
        return _json(_answer(request, own, origin, action))
    except authoring.StaleTextError as stale:
        return _json({"theirBase": authoring.fingerprint(stale.stored)})
    except ValidationError as refusal:
        return _json({"refusal": " ".join(refusal.messages)})
    except (NotAFormError, WorksheetError):
        return HttpResponseBadRequest()


def _json(answer: dict[str, Any]) -> HttpResponse:
    return JsonResponse(answer, json_dumps_params={"ensure_ascii": False})


def _answer(request: HttpRequest, own: OwnWorksheet, origin: Origin, action: str) -> dict[str, Any]:
    posted = {name: list(map(authoring.tidy, values)) for name, values in request.POST.lists()}
    applied = apply(origin, posted, posted_answers(request))
    applied.data, set_aside = authoring.without_outdated_checks(own, applied.data)
    outcome = _Outcome(applied, rewritten(origin.text, applied.data), set_aside)
    if len(outcome.text) > LARGEST_FILE:
        message = _("Nothing was saved: the worksheet would be longer than %(limit)s characters. Shorten it.")
        raise ValidationError(message, "too_large", {"limit": LARGEST_FILE})
    if action != "show":
        authoring.keep(own, outcome.text, request.POST.get("base", ""))
        authoring.retitle(own, applied.data.get("title"))
        outcome.answer["base"] = authoring.fingerprint(outcome.text)
    is_asked = action == "check" or action in _PUBLISHING
    if is_asked and not (applied.log.faults or applied.log.lacks):
        outcome.report = authoring.full_check(actor(request), own, outcome.text)
        if action in _PUBLISHING and not outcome.report.problems:
            _publish(request, own, outcome, action)
    return outcome.answer if "next" in outcome.answer else outcome.answer | _shown(request, own, outcome, is_asked)


def _publish(request: HttpRequest, own: OwnWorksheet, outcome: _Outcome, action: str) -> None:
    """The page is left afterwards, so the ids of a version never change under the same origin."""
    version = authoring.publish(actor(request), own, outcome.text, outcome.answer["base"])
    messages.success(request, _("Saved as version %(number)s.") % {"number": version.number})
    if outcome.set_aside:
        messages.info(request, editor.set_aside_words(outcome.set_aside))
    part = _part(request, own, request.POST.get("part", ""))
    if action == "assign":
        outcome.answer["next"] = assign_url(own.course, f"own:{own.pk}")
    elif action == "move" and part:
        back = reverse("authoring:edit", args=[own.pk], query={"part": part.pk})
        outcome.answer["next"] = move_part(request, part, version, back)["Location"]
    elif adapting.parts_for(own).exclude(base_snapshot=version.snapshot_id):
        outcome.answer["next"] = reverse("authoring:versions", args=[own.pk])
    else:
        outcome.answer["next"] = ""


def _shown(request: HttpRequest, own: OwnWorksheet, outcome: _Outcome, is_asked: bool) -> dict[str, Any]:
    applied, report = outcome.applied, outcome.report
    findings = examine(applied.data, request.POST.get("variant", ""))
    notes = Notes(applied, findings, report.problems if report else (), is_asked=is_asked)
    preview: Preview | None = None
    if findings.worksheet and findings.solution:
        preview = preview_of(findings.worksheet, findings.worksheet.variants.names, request.POST)
    elif report and report.solved:
        preview = preview_of(read_worksheet(outcome.text), report.solved, request.POST)
    context = {
        "own": own,
        "problems": notes.listed,
        "is_asked": is_asked,
        "is_passed": report and not report.problems,
        "set_aside": outcome.set_aside and editor.set_aside_words(outcome.set_aside),
        "preview": preview,
        "has_steps": findings.has_steps,
    }
    table = applied.table
    return {
        "title": own.title,
        "notes": notes.html(),
        "invalid": notes.invalid,
        "units": {row: unit.label(words.language()) for row, unit in applied.suggested.items()},
        "listed": [name for path, name in applied.rows.items() if path[0] != "steps" and path[1] in table.columns],
        "isTablePending": table.is_pending,
        "table": render_to_string("authoring/_variant_table.html", {"table": table.reading}) if table.reading else "",
        "findings": render_to_string("authoring/form/_findings.html", context, request),
    }
