"""The PDF report of a work. A student and their instructor get the same one, so it can be passed between them."""

from collections.abc import Iterator
from datetime import datetime, tzinfo

from django.http import HttpResponse
from django.utils import formats, timezone
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from grading.exports.formats import attachment, safe_file_name
from grading.exports.report import Appendix, TitlePage, write_report
from grading.models import Allocation, Draft, FilePage, HandIn
from grading.services.checks import drafts, feedback
from grading.services.hand_ins import works
from grading.services.hand_ins.queue import State
from grading.services.hand_ins.standing import HandInStanding, standings_of
from grading.services.library import worksheets
from grading.services.reports import standing
from grading.services.setup import teams
from grading.views.display import percent, points
from grading.views.sheet import words

_MOST_PICTURES = 40


def report_response(allocation: Allocation) -> HttpResponse:
    assignment, course = allocation.part.assignment, allocation.part.assignment.course
    worksheet, draft = worksheets.worksheet_of(allocation.part), drafts.get_draft(allocation)
    holder = allocation.team or allocation.enrolment
    authors = [allocation.enrolment] if allocation.enrolment else []
    title_page = TitlePage(
        institution=course.institution,
        department=course.department,
        course=course.title,
        assignment="" if words.is_wording_of(assignment.title, worksheet.title) else assignment.title,
        group=holder.group.name if holder and holder.group else "",
        students=[author.full_name for author in (teams.members(allocation.team) if allocation.team else authors)],
        instructors=[str(instructor) for instructor in course.instructors.order_by("id")],
        year=timezone.now().astimezone(course.zone).year,
        standing=list(_standing(allocation, draft)),
    )
    pdf = write_report(
        worksheet,
        allocation.variant,
        draft.answers,
        words.language(),
        title_page,
        show_formulas=assignment.shows_formulas,
        appendices=list(_appendices(allocation)),
    )
    return attachment(pdf, safe_file_name(str(holder), words.local(worksheet.title)) + ".pdf", "application/pdf")


def _standing(allocation: Allocation, draft: Draft) -> Iterator[str]:
    """The report prints the draft, which need not be the check that counts, nor any check."""
    part = next((one for one in standing.parts_beside(allocation) if one.allocation == allocation), None)
    if part is None:
        yield _("This variant was replaced. The work is kept as history and does not count.")
        return
    shown = feedback.feedback_beside(allocation, part.terms, draft)
    if shown and shown.submission.answers_digest == draft.answers_digest:
        check, zone = shown.submission, allocation.part.assignment.course.zone
        details = {"number": check.number, "when": _moment(check.submitted_at, zone)}
        yield _("These values were checked on %(when)s (check no. %(number)s).") % details
        if shown.score is not None:
            yield _("Their score is %(score)s.") % {"score": percent(shown.score)}
        elif shown.is_marked:
            yield _("The mark is shown after the deadline.")
    else:
        yield _("These values have not been checked.")
    if part.points is not None:
        earned = {"points": points(part.points), "most": points(allocation.part.points)}
        yield _("Points that count for the calculation: %(points)s of %(most)s.") % earned


def _appendices(allocation: Allocation) -> Iterator[Appendix]:
    """Drawings, then texts, as a report on paper has them."""
    begun = [one for one in standings_of([allocation]) if _belongs(one.entry.hand_in, allocation)]
    room = _MOST_PICTURES
    for one in sorted(begun, key=lambda one: bool(one.entry.work.text)):
        content = works.content_of(one.entry.work)
        if content.is_empty:
            continue
        pages = FilePage.objects.filter(file__in=content.file_ids)
        pictures = [bytes(picture) for picture in pages.values_list("content", flat=True)[:room]]
        room -= len(pictures)
        remark = _remark(one)
        if left_out := pages.count() - len(pictures):
            remark += " " + _("Pages that did not fit into this report: %(number)d.") % {"number": left_out}
        yield Appendix(str(one.entry.hand_in), remark, Truncator(content.text).chars(works.LONGEST_TEXT), pictures)


def _belongs(hand_in: HandIn, allocation: Allocation) -> bool:
    """What another worksheet of the assignment suggested goes into that one's report."""
    suggester = hand_in.suggestion.rpartition("/")[0]
    if suggester in ("", allocation.part.worksheet_id):
        return True
    return not hand_in.assignment.parts.filter(worksheet_id=suggester).exists()


def _remark(one: HandInStanding) -> str:
    entry = one.entry
    if entry.last is None or entry.has_unsent_changes:
        return _("This version has not been handed in.")
    when = _moment(entry.last.sent_at, entry.hand_in.assignment.course.zone)
    remark = _("Handed in on %(when)s.") % {"when": when}
    if entry.state is State.SENT_BACK:
        return remark + " " + _("Sent back") + "."
    if entry.state is State.MARKED and one.points is not None and entry.hand_in.points:
        label = _("Points")
        return f"{remark} {label}: {points(one.points)} / {points(entry.hand_in.points)}."
    return remark


def _moment(when: datetime, zone: tzinfo) -> str:
    return formats.date_format(when.astimezone(zone), "j E Y, H:i")
