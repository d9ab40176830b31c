"""The text editor. It is one form: its script posts the same fields, and takes the answer as JSON instead of a page."""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from grading.models import OwnWorksheet
from grading.services import access
from grading.services.library import authoring, pictures
from grading.services.library.variant_tables import put_variant_table, read_variant_table
from grading.services.regrades import adapting
from grading.variant_tables.reading import VariantTable
from grading.views.authoring import variant_table
from grading.views.authoring._shared import assign_url, preview_of, uploaded
from grading.views.instructor.pages import actor, find
from grading.wording import problem_words
from solver.catalogue import read_worksheet


@dataclass
class _Outcome:
    text: str
    base: str
    """The fingerprint of the stored text that `text` continues."""
    success: str = ""
    refusal: str = ""
    theirs: str | None = None
    """The stored text, where someone else has changed it. Nothing was then kept."""
    table: VariantTable | None = None
    """A table of variants that waits in its preview."""
    carried_table: str = ""


def edit(request: HttpRequest, pk: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    if request.method != "POST" or "text" not in request.POST:
        outcome = _Outcome(own.working_text, authoring.fingerprint(own.working_text))
        return render(request, "authoring/editor.html", _context(own, outcome))
    action, outcome = request.POST.get("action", ""), _act(request, own)
    context = _context(own, outcome)
    is_checked = action != "keep" and outcome.theirs is None and outcome.table is None
    if is_checked:
        context |= _findings(request, own, outcome.text)
    if request.get_preferred_type(["text/html", "application/json"]) != "application/json":
        return render(request, "authoring/editor.html", context)
    answer = {
        "text": outcome.text,
        "title": own.title,
        "base": outcome.base,
        "isStale": outcome.theirs is not None,
        "isRefused": bool(outcome.refusal or outcome.table),
        "notices": render_to_string("authoring/_notices.html", context),
        "findings": render_to_string("authoring/_findings.html", context) if is_checked else None,
    }
    return JsonResponse(answer, json_dumps_params={"ensure_ascii": False})


def _act(request: HttpRequest, own: OwnWorksheet) -> _Outcome:
    outcome = _Outcome(authoring.tidy(request.POST["text"]), request.POST.get("base", ""))
    try:
        # The button that overwrites another's text names the text that it was shown.
        _keep(own, outcome, outcome.text, request.POST.get("overwrite") or outcome.base)
        match request.POST.get("action"):
            case "version":
                text, set_aside = authoring.text_without_outdated_checks(own, outcome.text)
                if not authoring.self_check(text).problems:
                    _keep(own, outcome, text, outcome.base)
                version = authoring.publish(actor(request), own, outcome.text, outcome.base)
                outcome.success = _("Saved as version %(number)s.") % {"number": version.number}
                outcome.success += f" {set_aside_words(set_aside)}" if set_aside else ""
            case "file":
                text = authoring.uploaded_text(uploaded(request, "file") or b"")
                _keep(own, outcome, pictures.brought_in(actor(request), own.course, text), outcome.base)
                outcome.success = _("The file has replaced the text.")
            case "table" | "table_preview" | "table_answers" | "table_accept" as action:
                _take_table(request, own, outcome, action)
    except authoring.StaleTextError as stale:
        outcome.theirs = stale.stored
    except ValidationError as refusal:
        outcome.refusal = " ".join(refusal.messages)
    return outcome


def _take_table(request: HttpRequest, own: OwnWorksheet, outcome: _Outcome, action: str) -> None:
    """The action `table` skips the preview, unless there is something to ask."""
    is_new = action in {"table", "table_preview"}
    tables = variant_table.posted_tables(request) if is_new else variant_table.carried_tables(request)
    table = read_variant_table(outcome.text, tables, {} if is_new else variant_table.posted_answers(request))
    if table.open_questions or action in {"table_preview", "table_answers"}:
        outcome.table, outcome.carried_table = table, variant_table.carried(tables)
    else:
        _keep(own, outcome, put_variant_table(outcome.text, table), outcome.base)
        outcome.success = _("The table of variants is in the text.")


def _keep(own: OwnWorksheet, outcome: _Outcome, text: str, base: str) -> None:
    authoring.keep(own, text, base)
    outcome.text, outcome.base = text, authoring.fingerprint(text)


def _context(own: OwnWorksheet, outcome: _Outcome) -> dict[str, Any]:
    latest = own.versions.last()
    behind = adapting.parts_for(own).exclude(base_snapshot=latest.snapshot_id) if latest else ()
    return {
        "course": own.course,
        "own": own,
        "outcome": outcome,
        "their_base": authoring.fingerprint(outcome.theirs or ""),
        "latest": latest,
        "is_latest": latest and latest.text == outcome.text,
        "has_assignments_behind": bool(behind),
        "assign_url": assign_url(own.course, f"own:{own.pk}"),
    }


def _findings(request: HttpRequest, own: OwnWorksheet, text: str) -> dict[str, Any]:
    """Only what the self-check has solved within its caps is computed here."""
    text, set_aside = authoring.text_without_outdated_checks(own, text)
    report = authoring.full_check(actor(request), own, text)
    return {
        "set_aside": set_aside and set_aside_words(set_aside),
        "report": report,
        "problems": [(problem.line, problem_words(problem)) for problem in report.problems],
        "preview": preview_of(read_worksheet(text), report.solved, request.POST) if report.solved else None,
    }


def set_aside_words(variants: list[str]) -> str:
    return _(
        "The known answers for these variants were computed for the earlier data, so they are set aside: %(variants)s. "
        "The key is still checked in every other way."
    ) % {"variants": ", ".join(variants)}
