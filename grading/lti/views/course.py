"""The instructor's pages about a tied course: who is who, and which grades have arrived."""

from dataclasses import astuple

from django import forms
from django.contrib import messages
from django.core import signing
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from grading.lti.protocol.errors import PlatformError
from grading.lti.services import matches, members, outbox, reports, ties
from grading.lti.views.words import doubt_words, fault_words
from grading.models import Enrolment, Member, PlatformCourse
from grading.rosters.names import sort_key
from grading.rosters.rows import ListedRow, RosterRow
from grading.services.people import students
from grading.views.instructor.pages import actor, find, posted, refusals_on, reported, url
from grading.views.instructor.people import import_review

_SALT = "member list"


@require_safe
def overview(request: HttpRequest, pk: int) -> HttpResponse:
    tied = find(request, ties.platform_courses, pk)
    proposals, strangers = _sorted_out(tied)
    matched = tied.members.exclude(enrolment=None).select_related("enrolment__group")
    context = {
        "course": tied.course,
        "tied": tied,
        "proposals": sorted(proposals, key=lambda one: (one.doubt is None, sort_key(str(one.member)))),
        "strangers": strangers,
        "matched": sorted(matched, key=lambda member: sort_key(str(member.enrolment))),
        "columns": reports.column_reports(tied),
    }
    return render(request, "lti/course.html", context)


@require_POST
def send_all_again(request: HttpRequest, pk: int) -> HttpResponse:
    tied = find(request, ties.platform_courses, pk)
    outbox.send_all_again(actor(request), tied)
    messages.success(request, _("All the grades will be sent again within a minute or so."))
    return _back(tied)


@require_POST
def fetch_members(request: HttpRequest, pk: int) -> HttpResponse:
    tied = find(request, ties.platform_courses, pk)
    try:
        members.fetch_members(tied)
    except PlatformError as error:
        messages.error(request, fault_words(error))
        return _back(tied)
    proposals, strangers = _sorted_out(tied)
    if not proposals and any(not member.is_teacher for member in strangers):
        return redirect("tied:import", tied.pk)
    messages.success(request, _("The member list is up to date."))
    return _back(tied)


@require_POST
def confirm_matches(request: HttpRequest, pk: int) -> HttpResponse:
    """The form names both sides, so what is confirmed is what was shown, whatever anyone has edited since."""
    tied = find(request, ties.platform_courses, pk)
    known = {str(member.pk): member for member in tied.members.all()}
    listed = {str(student.pk): student for student in tied.course.enrolments.filter(is_trial=False)}
    named = [text.partition("-") for text in request.POST.getlist("only") or request.POST.getlist("pair")]
    if not named:
        messages.error(request, _("Tick the matches that are right."))
    elif not all(member in known and student in listed for member, _dash, student in named):
        messages.error(request, _("The lists have changed. Look at the matches again."))
    else:
        with reported(request, _("Matches confirmed: %(count)d.") % {"count": len(named)}):
            matches.confirm(
                actor(request), tied, [(known[member], listed[student]) for member, _dash, student in named]
            )
    return _back(tied)


def import_members(request: HttpRequest, pk: int) -> HttpResponse:
    """Those who resemble nobody in the class list go through the preview of any import."""
    tied = find(request, ties.platform_courses, pk)
    try:
        offered = signing.loads(request.POST["members"], salt=_SALT) if "members" in request.POST else _offer(tied)
    except signing.BadSignature:
        offered = []
    if not offered:
        messages.info(request, _("The platform has nobody to add to the class list."))
        return _back(tied)
    earlier = set(tied.course.enrolments.values_list("pk", flat=True))

    def match_newcomers(imported: dict[int, Enrolment]) -> None:
        """A line that the preview took for a student of the list stays a proposal."""
        waiting = members.unmatched(tied).in_bulk()
        pairs = [(waiting.get(offered[index][0]), student) for index, student in imported.items()]
        matches.confirm(actor(request), tied, [(one, new) for one, new in pairs if one and new.pk not in earlier])

    lines = [ListedRow(RosterRow(*row), doubt) for _member, row, doubt in offered]
    carried = {"members": signing.dumps(offered, salt=_SALT, compress=True)}
    return import_review.review(request, tied.course, lines, carried=carried, after=match_newcomers)


@require_POST
def set_newcomers_group(request: HttpRequest, pk: int) -> HttpResponse:
    tied = find(request, ties.platform_courses, pk)
    groups = {"": None} | {str(group.pk): group for group in tied.course.groups.all()}
    if (wanted := request.POST.get("group", "")) not in groups:
        raise Http404
    with reported(request, _("The settings are saved.")):
        ties.set_newcomers_group(actor(request), tied, groups[wanted])
    return _back(tied)


@require_POST
def untie(request: HttpRequest, pk: int) -> HttpResponse:
    tied = find(request, ties.platform_courses, pk)
    ties.untie(actor(request), tied)
    messages.success(request, _("The course is disconnected from the platform."))
    return redirect(url("course", tied.course))


class _MemberForm(forms.Form):
    def __init__(self, member: Member, data: QueryDict | None) -> None:
        super().__init__(data)
        tied = member.platform_course
        free = tied.course.enrolments.listed().exclude(platform_members__platform_course=tied).select_related("group")
        self.students = {f"student-{one.pk}": one for one in sorted(free, key=lambda one: sort_key(str(one)))}
        self.groups = {f"group-{group.pk}": group for group in tied.course.groups.all() if member.family_name}
        in_list = [(key, f"{one} · {one.group} {one.record_book}".strip()) for key, one in self.students.items()]
        choices = [(_("A student of the class list"), in_list), (_("A new student in the group"), self.groups.items())]
        self.fields["who"] = forms.ChoiceField(
            label=_("Who is this?"), choices=[("", "—"), *((name, list(some)) for name, some in choices if some)]
        )


def member_page(request: HttpRequest, pk: int) -> HttpResponse:
    member = find(request, members.members, pk)
    tied, form = member.platform_course, _MemberForm(member, posted(request))
    if form.is_valid():
        who = form.cleaned_data["who"]
        with refusals_on(form), transaction.atomic():
            student = form.students.get(who) or students.admit_student(
                actor(request), form.groups[who], matches.row_of(member)
            )
            matches.confirm(actor(request), tied, [(member, student)])
            messages.success(request, _("Matches confirmed: %(count)d.") % {"count": 1})
            return _back(tied)
    subject = " · ".join(filter(None, [member.id_number, member.email]))
    context = {"course": tied.course, "form": form, "title": member, "subject": subject, "submit": _("Confirm")}
    return render(request, "instructor/form.html", context | {"back": reverse("tied:overview", args=[tied.pk])})


@require_POST
def unmatch(request: HttpRequest, pk: int) -> HttpResponse:
    member = find(request, members.members, pk)
    matches.unmatch(actor(request), member)
    messages.success(request, _("The match is undone."))
    return _back(member.platform_course)


def _sorted_out(tied: PlatformCourse) -> tuple[list[matches.Proposal], list[Member]]:
    """The unmatched members who resemble a student, and the rest. The course's own staff are neither."""
    unmatched = sorted(members.unmatched(tied), key=lambda member: sort_key(str(member)))
    proposals = matches.proposals(tied, unmatched)
    proposed = {proposal.member for proposal in proposals}
    return proposals, [member for member in unmatched if member not in proposed]


def _offer(tied: PlatformCourse) -> list[tuple[int, tuple[str, ...], str]]:
    teacher = doubt_words(matches.Doubt.TEACHER)
    return [(one.pk, astuple(matches.row_of(one)), teacher if one.is_teacher else "") for one in _sorted_out(tied)[1]]


def _back(tied: PlatformCourse) -> HttpResponse:
    return redirect("tied:overview", tied.pk)
