"""Hand-ins through a term. The tank is worth 100 points and the conclusions 20, so a grade is out of 120."""

from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation

from grading.models import Delivery, FilePage, HandInFile, HandInWork
from grading.services.grades import extensions
from grading.services.grades.signals import grades_changed
from grading.services.hand_ins import asking, marking, queue, works
from grading.services.hand_ins.marking import Decision
from grading.services.hand_ins.standing import standings_of
from grading.services.people import personal_data
from grading.services.reports.attention import attention
from grading.services.setup import assignments, course_copy, courses, dry_runs, teams, variants
from tests import uploads
from tests.builders import BOX, RIGHT, allocation_of, instructor_of, make_assignment, make_student, submit
from tests.grading.services.helpers import at, kyiv, refused, row_of, total_of

DUE = kyiv("2030-03-10 12:00")
IN_TIME, TWO_DAYS_LATE, A_WEEK_LATE = "2030-03-09 10:00", "2030-03-12 10:00", "2030-03-17 10:00"
DAILY = {"due_at": DUE, "late_policy": "daily", "late_penalty": 10}


class Asked:
    """One hand-in of a new assignment."""

    def __init__(self, course, kind="text", **rules):
        self.teacher, self.assignment = instructor_of(course), make_assignment(course, BOX, **rules)
        self.hand_in = asking.add_hand_in(self.teacher, self.assignment, kind=kind, title="Висновки", points=20)

    def of(self, student):
        return self.hand_in, allocation_of(student, self.assignment)

    def hand_in_text(self, student, text="Тиск зростає з глибиною."):
        works.save_text(*self.of(student), text)
        return works.deliver(student.user, *self.of(student))

    def mark(self, student, points=None, seen=None, **decision):
        given = None if points is None else Decimal(points)
        return marking.mark(self.teacher, *self.of(student), Decision(points=given, **decision), seen=seen)

    def waiting(self):
        return [allocation.enrolment or allocation.team for _, allocation in queue.waiting_in_order(self.assignment)]


def test_the_points_join_the_grade_and_leave_the_score_alone(course, student):
    asked, announced = Asked(course), []
    submit(student, asked.assignment, RIGHT)
    asked.hand_in_text(student)
    assert (total_of(student), row_of(student).total_100, asked.waiting()) == (100, 83, [student])

    def listen(enrolment_ids, **_):
        announced.append(enrolment_ids)

    grades_changed.connect(listen)
    asked.mark(student, "14.5")
    grades_changed.disconnect(listen)

    assert (total_of(student), asked.waiting(), announced) == (Decimal("114.5"), [], [[student.pk]])
    assert allocation_of(student, asked.assignment).score == 1
    asking.update_hand_in(asked.teacher, asked.hand_in, points=10)
    assert total_of(student) == Decimal("107.25")
    marking.remove_mark(asked.teacher, *asked.of(student))
    assert (total_of(student), asked.waiting()) == (100, [student])


def test_with_no_deadline_a_grade_waits_for_every_hand_in_that_has_points(course, student):
    asked = Asked(course)
    asking.add_hand_in(asked.teacher, asked.assignment, kind="files", title="Ескіз", points=0)
    submit(student, asked.assignment, RIGHT)
    assert (total_of(student), row_of(student).is_final) == (100, False)
    asked.hand_in_text(student)
    asked.mark(student, 5, comment="Додайте числа.", days_to_redo=7)
    assert (total_of(student), row_of(student).is_final) == (105, False)
    asked.hand_in_text(student, "Тиск зріс на 12 кПа.")
    asked.mark(student, 15)
    assert (total_of(student), row_of(student).is_final) == (115, True)


def test_points_are_needed_and_within_the_maximum(course, student):
    asked = Asked(course)
    asked.hand_in_text(student)
    for points in ("20.01", "-1", "NaN"):
        with refused("bad_points"):
            asked.mark(student, points)
    with pytest.raises(ValidationError, match="Give the points"):
        asked.mark(student)
    with pytest.raises(ValidationError, match="what is to be redone"):
        asked.mark(student, days_to_redo=7)
    assert total_of(student) is None


def test_a_mark_is_never_put_on_a_version_that_was_not_read(course, student):
    asked = Asked(course)
    read = marking.version_of(asked.hand_in_text(student, "Перша"))
    second = asked.hand_in_text(student, "Друга")
    assert works.deliver(student.user, *asked.of(student)) == second
    with refused("changed"):
        asked.mark(student, 5, seen=read)
    asked.mark(student, 20, seen=marking.version_of(second))
    with refused("changed"):  # A colleague had the same page open.
        asked.mark(student, 1, seen=marking.version_of(second))
    with refused("marked"):
        asked.hand_in_text(student, "Третя")
    assert (total_of(student), HandInWork.objects.get().text) == (20, "Третя")


def test_lateness_is_the_students_and_not_the_markers(course, group, student):
    late = make_student(group)
    asked = Asked(course, **DAILY)
    with at(IN_TIME):
        asked.hand_in_text(student)
    with at(TWO_DAYS_LATE):
        asked.hand_in_text(late)
        with refused("in_time_already"):
            asked.hand_in_text(student, "Краща версія")
    with at(A_WEEK_LATE):
        asked.mark(student, 20)
        asked.mark(late, 20)
        assert (total_of(student), total_of(late)) == (20, 16)
        extensions.grant_extension(asked.teacher, asked.assignment, late, days=1)
        assert total_of(late) == 18


@pytest.mark.parametrize("rules", [DAILY, {"due_at": DUE}])
def test_what_is_sent_back_can_be_redone_after_the_deadline_at_no_cost(course, student, rules):
    asked = Asked(course, **rules)
    with at(IN_TIME):
        asked.hand_in_text(student)
    with at(TWO_DAYS_LATE):
        asked.mark(student, 8, comment="Де числа?", days_to_redo=7)
        assert (total_of(student), asked.waiting()) == (8, [])
        with refused("unchanged"):
            works.deliver(student.user, *asked.of(student))
    with at(A_WEEK_LATE):
        asked.hand_in_text(student, "Тиск зріс на 2 кПа.")
        asked.hand_in_text(student, "Тиск зріс на 2,1 кПа.")
        assert (total_of(student), asked.waiting()) == (8, [student])
        asked.mark(student, 19)
    assert total_of(student) == 19


def test_the_time_to_redo_runs_out(course, student):
    asked = Asked(course, due_at=DUE)
    with at(IN_TIME):
        asked.hand_in_text(student)
    with at(TWO_DAYS_LATE):
        asked.mark(student, comment="Де числа?", days_to_redo=2)
        assert not row_of(student).is_final
    with at(A_WEEK_LATE):
        assert row_of(student).is_final
        with refused("past_due"):
            asked.hand_in_text(student, "Пізно")


def test_drafts_are_collected_as_they_stood_at_the_deadline(course, group, student):
    forgetful, idle = make_student(group), make_student(group)
    asked = Asked(course, **DAILY)
    with at(IN_TIME):
        works.save_text(*asked.of(student), "Вчасно")
        works.save_text(*asked.of(forgetful), "Готово")
        assert marking.collect(asked.teacher, asked.assignment) == 0
    with at(TWO_DAYS_LATE):
        works.save_text(*asked.of(student), "Дописано пізніше")
        works.save_text(*asked.of(student), "Дописано ще пізніше")
        works.save_text(*asked.of(idle), "Почато після терміну")
        works.deliver(forgetful.user, *asked.of(forgetful))
        asked.mark(forgetful, 20)
        assert (total_of(forgetful), attention(course).forgotten) == (16, [(asked.assignment, 1)])
        assert [marking.collect(asked.teacher, asked.assignment) for _ in range(2)] == [2, 0]
        assert (asked.mark(student, 20).text, total_of(student), total_of(forgetful)) == ("Вчасно", 20, 20)
        assert total_of(idle) is None


def test_a_file_removed_after_the_deadline_is_still_collected(course, student):
    asked = Asked(course, "files", **DAILY)
    with at(IN_TIME):
        kept, blurred = (uploads.add_small_photo(*asked.of(student), name) for name in ("a.jpg", "b.jpg"))
        works.remove_file(*asked.of(student), blurred.pk)
        assert (HandInFile.objects.count(), FilePage.objects.count()) == (1, 1)
    with at(TWO_DAYS_LATE):
        works.remove_file(*asked.of(student), kept.pk)
        uploads.add_small_photo(*asked.of(student), "c.jpg")
        marking.collect(asked.teacher, asked.assignment)
    assert list(Delivery.objects.get().files.all()) == [kept]


def test_files_are_counted_named_and_kept_once(course, student):
    asked = Asked(course, "files")
    first = uploads.add_small_photo(*asked.of(student), '../<b>"Бак"\r\n.html')
    assert first.name == "b-Бак.jpg"
    for number in range(1, works.MOST_FILES):
        uploads.add_small_photo(*asked.of(student), f"{number}.jpg")
    assert uploads.add_small_photo(*asked.of(student), '../<b>"Бак"\r\n.html') == first
    with refused("too_many"):
        works.add_file(*asked.of(student), "one more.jpg", b"not even read")
    delivery = works.deliver(student.user, *asked.of(student))
    works.remove_file(*asked.of(student), first.pk)
    assert first in delivery.files.all()
    assert queue.entry_of(*asked.of(student)).has_unsent_changes


def test_work_on_paper_gets_points_and_no_penalty(course, student):
    asked = Asked(course, "files", **DAILY)
    with at(A_WEEK_LATE):
        asked.mark(student, 17, seen=marking.version_of(None))
        assert total_of(student) == 17
        marking.remove_mark(asked.teacher, *asked.of(student))
        assert (total_of(student), asked.waiting()) == (None, [])


def test_a_text_is_not_overwritten_unseen_and_one_too_long_is_kept(course, student):
    asked = Asked(course)
    save = lambda text, **options: works.save_text(*asked.of(student), text, **options)  # noqa: E731
    assert save("Перше\r\nвікно\0", base_revision=0) == (1, None, False)
    assert save("Друге", base_revision=0) == (1, "Перше\nвікно\ufffd", False)
    assert save("Після втраченої відповіді", base_revision=0, replaces=["Перше\nвікно\ufffd"]) == (2, None, False)
    assert save("Після відновлення", base_revision=9) == (2, "Після втраченої відповіді", True)
    with refused("too_long"):
        asked.hand_in_text(student, "я" * (works.LONGEST_TEXT + 1))
    assert len(HandInWork.objects.get().text) == works.LONGEST_TEXT + 1


def test_a_team_shares_the_mark_with_whoever_was_in_it_when_it_handed_in(course, group, student):
    leaver, passer_by = make_student(group), make_student(group)
    asked = Asked(course, variant_rule="", is_teamwork=True)
    team = teams.create_team(asked.teacher, asked.assignment, group, [student, leaver])
    asked.hand_in_text(leaver, "Перша")
    teams.move_to_team(asked.teacher, asked.assignment, leaver, None)
    teams.move_to_team(asked.teacher, asked.assignment, passer_by, team)
    teams.move_to_team(asked.teacher, asked.assignment, passer_by, None)
    asked.hand_in_text(student, "Друга")
    assert asked.waiting() == [team]
    asked.mark(student, 15)
    assert [total_of(one) for one in (student, leaver, passer_by)] == [15, 15, None]
    exported = personal_data.export_student(asked.teacher, leaver)["hand_ins"]
    assert ([one["text"] for one in exported[0]["deliveries"]], exported[0]["draft"]) == (["Перша"], None)
    marking.remove_mark(asked.teacher, *asked.of(student))
    assert total_of(leaver) is None
    personal_data.erase_student(asked.teacher, leaver)
    assert [one.author for one in Delivery.objects.all()] == [None, student.user]


def test_a_begun_hand_in_guards_what_would_delete_it(course, group, student):
    asked = Asked(course, variant_rule="", is_teamwork=True)
    team = teams.create_team(asked.teacher, asked.assignment, group, [student])
    works.save_text(*asked.of(student), "Почато")
    for deletion in (
        lambda: teams.delete_team(asked.teacher, team),
        lambda: asking.remove_hand_in(asked.teacher, asked.hand_in),
        lambda: assignments.update_assignment(asked.teacher, asked.assignment, is_teamwork=False),
    ):
        with refused("has_work"):
            deletion()
    with pytest.raises(ValidationError, match="already started"):
        asking.update_hand_in(asked.teacher, asked.hand_in, kind="files")
    works.deliver(student.user, *asked.of(student))
    with refused("has_work"):
        assignments.delete_assignment(asked.teacher, asked.assignment)
    with refused("has_work"):
        courses.delete_course(asked.teacher, course)


def test_a_change_of_variant_keeps_the_work_and_erasure_takes_the_files(course, student):
    asked = Asked(course, "files")
    uploads.add_small_photo(*asked.of(student))
    works.deliver(student.user, *asked.of(student))
    variants.change_variant(asked.teacher, asked.assignment.parts.get(), student, "2", confirmed=True)
    assert asked.waiting() == [student]
    asked.mark(student, 20)
    assert total_of(student) == 20
    personal_data.erase_student(asked.teacher, student)
    assert [model.objects.count() for model in (HandInWork, Delivery, HandInFile, FilePage)] == [0, 0, 0, 0]


def test_a_dry_run_reaches_no_queue_and_leaves_nothing(course, student):
    asked = Asked(course)
    (trial,) = dry_runs.start_dry_run(asked.teacher, asked.assignment)
    works.save_text(asked.hand_in, trial, "Проба")
    works.deliver(asked.teacher, asked.hand_in, trial)
    assert not queue.waiting_deliveries().exists()
    dry_runs.end_dry_run(asked.teacher, asked.assignment)
    assert not HandInWork.objects.exists()


def test_a_mark_is_withheld_with_the_others_but_a_request_to_redo_is_not(course, student):
    asked = Asked(course, due_at=DUE, feedback="after_deadline")

    def shown():
        (one,) = standings_of([allocation_of(student, asked.assignment)])
        return one.points, one.decided and one.decided.comment

    with at(IN_TIME):
        asked.hand_in_text(student)
        asked.mark(student, 5, comment="Доробіть", days_to_redo=1)
        assert shown() == (None, "Доробіть")
        asked.hand_in_text(student, "Краще")
        asked.mark(student, 18, comment="18 із 20")
        assert shown() == (None, None)
    with at(TWO_DAYS_LATE):
        assert shown() == (18, "18 із 20")


@pytest.mark.parametrize(
    ("worksheet", "suggested"),
    [
        ("coursework", [("Drawing of the tank with its pressure body", 5), ("Graphs of the pipe and the nozzle", 5)]),
        ("lab-5", [("Diagram of the rig", Decimal("2.5")), ("Conclusions", 10)]),
        ("problem-3.2.1", []),
    ],
)
def test_the_catalogue_suggests_what_the_manuals_require(course, worksheet, suggested):
    assignment = make_assignment(course, worksheet, points=50)
    assert [(str(one), one.points) for one in asking.suggestions(assignment)] == suggested


def test_the_six_waterworks_suggest_one_curve_which_a_course_copy_keeps_in_both_languages(course, instructor):
    table = assignments.PartSpec("waterworks", Decimal(40))
    assignment = assignments.create_assignment(instructor, course, selection=table)
    keys = [one.suggestion for one in asking.suggestions(assignment)]
    assert [len(asking.add_suggested(instructor, assignment, keys)) for _ in range(2)] == [1, 0]
    marking.save_comment(course, "Де масштаб?")
    copy = course_copy.copy_course(instructor, course)
    curve = copy.assignments.get().hand_ins.get()
    with translation.override("uk"):
        assert (str(curve), curve.points, [share for _, share in curve.criteria]) == (
            "Крива вільної поверхні",
            6,
            [2] * 3,
        )
    assert copy.saved_comments.get().text == "Де масштаб?"
