"""Release 1.0.0 gave some wrong grades. An upgrade changes none of them, and shows the instructor whose and why."""

from decimal import Decimal
from pathlib import Path

from django.core.management import call_command

from grading.models import Course, EarlierGrade, Submission, User
from grading.services.checks import overrides
from grading.services.grades import upgrades
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.regrades import proposals
from grading.services.reports import standing
from tests.grading.views.instructor.browsing import confirm, send, text_of, url
from tests.grading.views.scene import client_of

# By course: its students' totals out of 100 as that release printed them, as they should be, and the causes.
COURSES = {
    "closed_late_work": ([100, None, None, None], [40, None, None, None], {"closed_late_work"}),
    "extension_passed_through": (
        [100, 100, 100, None],
        [50, 50, None, None],
        {"extension_outside_stay", "nothing_earned_in_team"},
    ),
    "extension_after_leaving": ([100, 100, None, None], [50, 50, None, None], {"extension_outside_stay"}),
    "team_started_over": ([None, None, None, None], [None, 100, None, None], {"team_started_over"}),
    # The extension that covered this check was erased, so the instructor does well to let the 100 stand.
    "member_erased": ([100, None, None], [50, None, None], {"stale_score"}),
    "assignment_hidden": ([50, 13, None, None], [100, 13, None, None], {"hidden_assignment"}),
    "points_changed": ([0, None, None, None], [90, None, None, None], {"adjustment_not_scaled"}),
    "late_check_lowered": ([0, None, None, None], [100, None, None, None], {"late_check_lowered"}),
    "spared_by_a_regrade": ([100, None, None, None], [100, None, None, None], set()),
    "nothing_wrong": ([75, 75, None, None], [75, 75, None, None], set()),
}


def totals(course):
    return [row.total_100 for row in grade_sheet(course).rows]


def test_earlier_grades_stand_until_the_instructor_accepts_the_corrected_ones(transactional_db):
    call_command("restore", Path(__file__).parent / "1.0.0" / "corrected-rules.zip")
    teacher, courses = User.objects.get(username="teacher"), {course.title: course for course in Course.objects.all()}
    client = client_of(teacher)
    for title, (earlier, _corrected, causes) in COURSES.items():
        course = courses[title]
        proposals.run(teacher, course.assignments.first())
        assert (title, totals(course)) == (title, earlier)
        own = standing.my_assignments(course.enrolments.first().user)[0].course_grade.total.out_of_100
        assert own == (
            100 if title == "assignment_hidden" else earlier[0]
        )  # A student's total has nothing hidden in it.
        assert {cause for one in upgrades.differences(course) for cause in one.earlier.causes} == causes
        assert ("See whose and why" in text_of(client.get(url("course", course)))) == bool(causes)

    closed = courses["closed_late_work"]
    shown = text_of(client.get(url("earlier-grades", closed)))
    assert "А Тарас , ГТ-21 · Tank 100 / 100 → 40 / 100 The check was late." in shown
    send(client, url("earlier-grades", closed))
    assert (totals(closed)[0], "See whose and why" in text_of(client.get(url("course", closed)))) == (100, False)
    overrides.adjust_points(teacher, closed.assignments.get(), closed.enrolments.first(), Decimal(-5), reason="Untidy")
    assert totals(closed)[0] == 95
    overrides.adjust_points(teacher, closed.assignments.get(), closed.enrolments.first(), Decimal(0))

    for title, (_earlier, corrected, causes) in COURSES.items():
        if causes:
            ticked = list(EarlierGrade.objects.filter(assignment__course=courses[title]).values_list("id", flat=True))
            confirm(client, send(client, url("earlier-grades", courses[title]), accept=ticked))
        assert (title, totals(courses[title]), upgrades.differences(courses[title])) == (title, corrected, [])

    # That release kept the score of a spared check without its verdicts.
    spared = courses["spared_by_a_regrade"]
    check = Submission.objects.get(allocation__part__assignment__course=spared)
    for step, credit, meanwhile in (("V", 1, 100), ("S", 0, 75)):
        override = overrides.override_step(teacher, check, step, credit, reason="Appeal")
        assert totals(spared)[0] == meanwhile
        overrides.remove_override(teacher, override)
        assert totals(spared)[0] == 100
