"""How a grade came about, in words. Students and instructors read the same ones."""

from collections.abc import Iterator, Mapping
from datetime import tzinfo
from decimal import Decimal
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grading import wording
from grading.gradebook.grades import Kind, points_for
from grading.gradebook.tallies import Tally, Weighed
from grading.models import Assignment, Counting
from grading.services.reports.explanations import Decision, ExplainedLine, Explanation
from grading.views.display import moment, percent, points
from grading.views.sheet import words


class WordedLine(NamedTuple):
    title: str
    points: str
    worth: Decimal | None
    notes: list[str]


def worded_lines(explanation: Explanation) -> list[WordedLine]:
    return [
        WordedLine(_title(one), _points(one), one.line.worth, list(_notes(explanation.assignment, one)))
        for one in explanation.lines
    ]


def remarks(explanation: Explanation) -> Iterator[str]:
    """What is to be said of the grade as a whole."""
    grade, assignment = explanation.grade, explanation.assignment
    if explanation.is_withheld:
        yield _("The marks are shown after the deadline, and are left out of the total until then.")
    if grade.is_excused:
        yield _with_reason(_("Excused: it is in neither the total nor the maximum."), explanation.excusal_reason)
    elif not assignment.counts_in_total:
        yield _("This assignment does not count in the course total.")
    elif not grade.counts:
        yield _("It is hidden or set for another group, so it counts only once there is a mark in it.")
    if grade.total is not None and grade.sum_of_lines != grade.total:
        message = _("The lines add up to %(sum)s, but a mark stays between 0 and %(most)s.")
        yield message % {"sum": points(grade.sum_of_lines), "most": points(grade.max_points)}


def _title(one: ExplainedLine) -> str:
    names = {
        Kind.DEFENCE: _("Oral defence"),
        Kind.ADJUSTMENT: _("Adjustment"),
        Kind.TYPED: _("Given by the instructor"),
    }
    return one.title or names.get(one.line.kind, _("The work"))


def _points(one: ExplainedLine) -> str:
    return _signed(one.line.points) if one.line.kind is Kind.ADJUSTMENT else points(one.line.points)


def _signed(value: Decimal | float | None) -> str:
    return f"+{points(value)}" if value and value > 0 else points(value).replace("-", "−")


def _notes(assignment: Assignment, one: ExplainedLine) -> Iterator[str]:
    line = one.line
    if one.team and line.is_from_former_team:
        yield _("Kept from a former team (%(team)s), as it stood on leaving.") % {"team": one.team}
    elif one.team:
        yield _("The work of a team: %(team)s.") % {"team": one.team}
    if line.is_from_earlier_release:
        yield _("These points were given under the site’s earlier rules, and they stand.")
    elif line.kind is Kind.ADJUSTMENT and one.decision and one.given_out_of:
        message = _("It was %(points)s out of %(most)s, and keeps its share now that the points have changed.")
        yield message % {"points": _signed(one.decision.value), "most": points(one.given_out_of)}
    if one.decision and line.kind is Kind.WORKSHEET:
        yield _decided(_("The instructor set these points, and no late penalty is taken from them."), one.decision)
    elif one.decision and (said := _decided("", one.decision)):
        yield said
    elif line.tally and not line.is_from_earlier_release:
        yield from _tally_notes(assignment, one, line.tally)
    elif line.kind is Kind.HAND_IN and line.points is None:
        yield _("Nothing has been handed in yet.")
    if one.is_sent_back:
        yield _("It was sent back to be redone.")


def _tally_notes(assignment: Assignment, one: ExplainedLine, tally: Tally) -> Iterator[str]:
    counted, zone = tally.counted, assignment.course.zone
    if counted is None:
        if not one.is_sent_back:
            yield _("It awaits its mark.") if tally.checks else _("Nothing has been checked yet.")
        return
    given = points_for(counted.check.score or 0, one.line.worth or Decimal(0))
    facts = {"number": counted.check.number, "when": moment(counted.check.made_at, zone), "points": points(given)}
    if one.is_on_paper:
        yield _("The instructor gave these points for work done outside the site.")
    elif counted.check.is_collected:
        yield _html(_("The draft counts, as it stood on %(when)s. It earned %(points)s."), facts)
    elif one.line.kind is Kind.HAND_IN:
        yield _html(_("Handed in on %(when)s. It earned %(points)s."), facts)
    else:
        yield _html(_("Check %(number)s of %(when)s counts. It earned %(points)s."), facts)
    if one.line.kind is Kind.WORKSHEET and len(tally.checks) > 1:
        yield _why_it_counts(assignment, tally, counted)
    if counted.lateness.days:
        yield _lateness(counted, one.line.late_cost, zone)
    for decision in one.steps:
        credit = {"step": _step_name(one, decision.step), "credit": percent(float(decision.value or 0))}
        yield _decided(_html(_("The instructor set the credit for %(step)s to %(credit)s."), credit), decision)
    if one.is_kept:
        yield _("The work was marked again under new rules, and the earlier, higher score stands.")


def _why_it_counts(assignment: Assignment, tally: Tally, counted: Weighed) -> str:
    if assignment.counting == Counting.BEST:
        return _("It is the best of %(count)d, once lateness is taken into account.") % {"count": len(tally.checks)}
    if counted is tally.checks[-1] and not counted.lateness.days and not counted.check.is_collected:
        return _("It is the last of %(count)d.") % {"count": len(tally.checks)}
    return _("The last check made in time counts, unless a late one or a collected draft gives more.")


def _lateness(counted: Weighed, cost: Decimal, zone: tzinfo) -> str:
    late = counted.lateness
    facts = {"days": late.days, "due": moment(late.due_at, zone), "share": percent(late.penalty), "cost": points(cost)}
    days = ngettext("It was %(days)s day late for %(due)s.", "It was %(days)s days late for %(due)s.", late.days)
    price = _("That cost %(share)s of its points: −%(cost)s.") if late.penalty else _("That cost nothing.")
    return _html(f"{days} {price}", facts)


def _step_name(one: ExplainedLine, step: str) -> str:
    if one.worksheet is None or step not in one.worksheet.fields:
        return step
    return words.with_subscripts(one.worksheet, wording.field_name(one.worksheet, step))


def _decided(text: str, decision: Decision) -> str:
    if decision.comment:
        text = format_html("{} {}: {}", text, _("Comment"), decision.comment)
    return _with_reason(text, decision.reason)


def _with_reason(text: str, reason: str) -> str:
    return format_html('{} <span class="reason">{}: {}</span>', text, _("Reason"), reason) if reason else text


def _html(message: str, facts: Mapping[str, object]) -> SafeString:
    """Dates are markup, and everything else is escaped."""
    return format_html(message % {name: f"{{{name}}}" for name in facts}, **facts)
