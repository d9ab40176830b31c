from grading.models import Question
from grading.services.checks import drafts
from grading.services.grades import extensions
from grading.services.grades.terms import terms_of
from grading.services.people import personal_data
from grading.services.questions import answering, asking
from grading.services.reports import asked_steps
from grading.services.reports.attention import attention
from grading.services.setup import assignments, teams
from tests.builders import BOX, CARRIED, RIGHT, allocation_of, make_assignment, make_assistant, make_student, submit
from tests.grading.services.helpers import at, kyiv, refused, total_of


def ask(student, assignment, step="S", text="Чому не так?"):
    return asking.ask(student.user, allocation_of(student, assignment), step, text)


def checks_left(student, assignment):
    return terms_of(allocation_of(student, assignment)).checks_left


def test_the_value_that_was_asked_about_is_the_one_accepted(instructor, student, box):
    submit(student, box, CARRIED)
    question = ask(student, box)
    drafts.save_draft(allocation_of(student, box), {"S": "8"})
    assert total_of(student) == 75

    answering.answer(instructor, question, "Ваша правда.", accept=True)

    assert (total_of(student), allocation_of(student, box).overrides.get().text) == (100, "7")
    with refused("answered"):
        answering.answer(instructor, question, checks=3)
    assert checks_left(student, box) == 9


def test_a_value_accepted_before_it_is_checked_counts_once_it_is(instructor, course, student):
    box = make_assignment(course, BOX, max_checks=1)
    submit(student, box, RIGHT | {"W": "1"})
    drafts.save_draft(allocation_of(student, box), {"W": "56"})
    question = ask(student, box, "W")
    assert asked_steps.judged(question).check is None
    assert [one.enrolment for one in attention(course).out_of_checks] == [student]

    answering.answer(instructor, question, accept=True, checks=1)

    assert (total_of(student), bool(attention(course))) == (75, False)
    submit(student, box, RIGHT | {"W": "56"})
    assert (total_of(student), attention(course).out_of_checks) == (100, [])


def test_a_blank_cannot_be_accepted_and_nothing_of_that_answer_stays(instructor, student, box):
    question = ask(student, box)
    with refused("no_value"):
        answering.answer(instructor, question, "Так", accept=True, checks=2)
    assert (list(answering.open_questions(box.course)), checks_left(student, box)) == ([question], 10)


def test_granted_checks_add_to_what_is_left_and_keep_an_extension(instructor, course, student):
    box = make_assignment(course, BOX, max_checks=3, due_at=kyiv("2030-03-10 12:00"))
    extensions.grant_extension(instructor, box, student, days=5, extra_checks=1, reason="Хвороба")
    for value in "1234":
        submit(student, box, {"S": value})
    assignments.update_assignment(instructor, box, max_checks=1)

    answering.answer(instructor, ask(student, box), checks=2)

    extension = box.extensions.get()
    assert (checks_left(student, box), extension.due_at, extension.reason) == (2, kyiv("2030-03-15 12:00"), "Хвороба")


def test_a_team_gets_the_checks_even_if_the_asker_has_left_it(instructor, course, group, student):
    mate, lab = make_student(group), make_assignment(course, BOX, variant_rule="", is_teamwork=True, max_checks=1)
    teams.create_team(instructor, lab, group, [student, mate])
    extensions.grant_extension(instructor, lab, mate, extra_checks=2)
    question = ask(student, lab)
    teams.move_to_team(instructor, lab, student, None)
    answering.answer(instructor, question, checks=1)
    assert checks_left(mate, lab) == 4


def test_nobody_is_out_of_checks_once_more_would_not_help(course, student):
    box = make_assignment(course, BOX, max_checks=1, due_at=kyiv("2030-03-10 12:00"))
    with at("2030-03-09 12:00"):
        submit(student, box, CARRIED)
        assert attention(course)
    with at("2030-03-11 12:00"):
        assert not attention(course)


def test_the_same_slip_is_told_from_another_and_from_one_since_mended(course, group, student):
    same, mended, other = (make_student(group) for _ in range(3))  # Their lengths are 3, 4 and 2.
    box = make_assignment(course, BOX)
    submit(student, box, {"S": "600"})
    submit(same, box, {"S": "900"})
    submit(mended, box, {"S": "1200"})
    submit(mended, box, {"S": "12"})
    submit(other, box, {"S": "77,31"})
    question = ask(student, box)

    fellows = asked_steps.fellows(question, asked_steps.judged(question).result.step("S"))

    assert [(one.allocation.enrolment, one.has_same_slip) for one in fellows] == [(same, True), (other, False)]


def test_questions_are_kept_once_and_limited(student, box):
    assert ask(student, box) == ask(student, box, text=" Чому не так?\r\n")
    for number in range(1, asking.MOST_OPEN):
        ask(student, box, "", f"Запитання {number}")
    with refused("too_many"):
        ask(student, box, "V")


def test_letters_go_where_mail_is_set_up(instructor, group, settings, mailoutbox, django_capture_on_commit_callbacks):
    student = make_student(group, email="taras@example.edu")
    box = make_assignment(group.course, BOX, title="Бак\nBcc: x@example.edu")
    for user, address in ((instructor, "iryna@example.edu"), (make_assistant(group.course), "olha@example.edu")):
        user.email = address
        user.save()
    with django_capture_on_commit_callbacks(execute=True):
        ask(student, box, "V")
        settings.SENDS_EMAIL, settings.PUBLIC_URL = True, "https://hydro.example.edu"
        question = ask(student, box)
        answering.answer(instructor, question, "Перемножте сторони.", checks=2)
    assert [letter.message()["To"] for letter in mailoutbox] == [f"{n}@example.edu" for n in ("iryna", "olha", "taras")]
    assert f"https://hydro.example.edu/teach/questions/{question.pk}/" in mailoutbox[0].body
    assert "Перемножте сторони.\n\nMore checks are granted: 2." in mailoutbox[2].body


def test_questions_are_exported_and_erased(instructor, student, box):
    ask(student, box)
    assert personal_data.export_student(instructor, student)["questions"][0]["text"] == "Чому не так?"
    personal_data.erase_student(instructor, student)
    assert not Question.objects.exists()
