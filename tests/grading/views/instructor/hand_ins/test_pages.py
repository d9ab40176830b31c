from decimal import Decimal

from django.utils import translation

from grading.models import Delivery, Question
from grading.services.checks import drafts
from grading.services.grades.terms import terms_of
from grading.services.hand_ins import asking, works
from grading.services.questions.asking import ask
from tests import builders
from tests.grading.services.helpers import row_of, total_of
from tests.grading.views.instructor.browsing import confirm, send, text_of, url
from tests.grading.views.scene import client_of


def test_asking_for_a_hand_in_shows_whose_grade_it_moves(instructor, course, student):
    box, client = builders.make_assignment(course, builders.BOX, points=10), client_of(instructor)
    builders.submit(student, box, builders.RIGHT)
    rubric = "Осі | 1,5\r\n\r\n|x| названо\r\n"
    preview = send(client, url("new-hand-in", box), title="Графік", points="2,5", rubric=rubric)
    assert student.full_name in text_of(preview)
    assert not box.hand_ins.exists()

    confirm(client, preview)

    hand_in = box.hand_ins.get()
    assert (hand_in.criteria, row_of(student).total_100) == ([("Осі", Decimal("1.5")), ("|x| названо", 1)], 80)
    assert "above 0" in text_of(send(client, url("edit-hand-in", hand_in), rubric="Осі | 0"))
    confirm(client, client.post(url("remove-hand-in", hand_in)))
    assert row_of(student).total_100 == 100


def test_a_suggested_hand_in_saved_unchanged_in_another_language_stays_as_it_was(instructor, course):
    lab = builders.make_assignment(course, "lab-5")
    with translation.override("uk"):
        (conclusions,) = asking.add_suggested(instructor, lab, ["lab-5/conclusions"])
    page = client_of(instructor).get(url("edit-hand-in", conclusions))
    assert 'value="Conclusions"' in page.text
    assert "are saved" in text_of(send(client_of(instructor), page))
    assert not course.audit_entries.filter(action="hand_in.changed").exists()


def test_a_mark_for_a_replaced_version_is_not_saved_and_not_lost(instructor, course, student):
    box, client = builders.make_assignment(course, builders.BOX), client_of(builders.make_assistant(course))
    hand_in = asking.add_hand_in(instructor, box, kind="text", title="Висновки", points=8)
    work = builders.allocation_of(student, box)

    def hand_in_text(text):
        works.save_text(hand_in, work, text)
        works.deliver(student.user, hand_in, work)

    hand_in_text("Перша")
    page = client.get(url("mark-hand-in", hand_in, work))
    hand_in_text("<i>Друга")
    again = send(client, page, points="50%", comment="Довгий коментар")
    assert all(words in again.text for words in ("this work changed", "Довгий коментар", "&lt;i&gt;Друга"))
    assert total_of(student) is None
    send(client, again)
    assert (total_of(student), Delivery.objects.last().comment) == (4, "Довгий коментар")
    assert "A hand-in was marked" in text_of(client.get(url("log", course)))


def test_a_question_comes_with_its_evidence_and_an_assistant_grants_no_checks(instructor, course, student):
    box = builders.make_assignment(course, builders.BOX, max_checks=2)
    for value in ("5,1", "7,3"):
        builders.submit(student, box, {"S": value})
    work = builders.allocation_of(student, box)
    drafts.save_draft(work, {"working-S": "2,11+5,19"})
    question, assistant = ask(student.user, work, "S", "Чому?"), client_of(builders.make_assistant(course))
    drafts.save_draft(work, {"S": "8", "working-S": ""})

    page = assistant.get(url("question", question))

    for words in ("Typed 7,3 Reference value 6 m² Verdict Wrong In the form now 8", "2,11+5,19", "5,1 Wrong"):
        assert words in text_of(page)
    assert "Write an answer" in text_of(send(assistant, page))
    send(assistant, page, text="Перемножте.", checks="5")
    assert Question.objects.values_list("answer", "checks_granted").get() == ("Перемножте.", 0)
    for _press in range(2):
        client_of(instructor).post(url("grant-checks", work))
    assert terms_of(work).checks_left == 3
