"""What the pages about one piece of work have in common."""

from typing import Any

from django.http import Http404, HttpRequest

from grading.models import Allocation, Draft, User
from grading.services import access
from grading.services.checks import drafts, practice
from grading.services.grades import terms
from grading.services.library import worksheets
from grading.services.reports import standing
from grading.services.setup import teams
from grading.views.sheet.progress import progress_of
from grading.views.sheet.remarks import Remark, TypedForm, remarks_on
from grading.views.student.read_ahead import work_read_for


def user_of(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def own_allocation(request: HttpRequest, pk: int) -> Allocation:
    return own_allocation_and_draft(request, pk)[0]


def own_allocation_and_draft(request: HttpRequest, pk: int) -> tuple[Allocation, Draft | None]:
    """The draft comes only where it costs no further query."""
    allocation, draft = access.own_allocation_and_draft(user_of(request), pk, work_read_for(request))
    if allocation is None or worksheets.is_dropped(allocation):
        raise Http404
    return allocation, draft


def remarks_for(allocation: Allocation, typed: TypedForm) -> list[Remark]:
    checked = allocation.submissions.values_list("answers", flat=True).last() if typed.ambiguous() else None
    return remarks_on(typed, checked or {})


def frame(allocation: Allocation) -> dict[str, Any]:
    """The context of `student/frame.html`. A variant that has been replaced has no `part`."""
    assignment, parts = allocation.part.assignment, standing.parts_beside(allocation)
    part = next((part for part in parts if part.allocation == allocation), None)
    worksheet, draft = worksheets.worksheet_of(allocation.part), drafts.get_draft(allocation)
    return {
        "allocation": allocation,
        "assignment": assignment,
        "zone": assignment.course.zone,
        "worksheet": worksheet,
        "draft": draft,
        "progress": progress_of(TypedForm(worksheet, allocation.variant, draft.answers)),
        "parts": parts,
        "part": part,
        "terms": part.terms if part else terms.terms_of(allocation),
        "offers_practice": practice.is_offered(allocation),
        "members": teams.members(allocation.team) if allocation.team else [],
    }
