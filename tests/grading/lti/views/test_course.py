import re

from django.urls import reverse

from grading.lti.services import matches, members, ties
from grading.lti.services.matches import Doubt
from tests import builders
from tests.grading.lti.scene import hidden
from tests.grading.views.scene import client_of


def url(name, scene):
    return reverse(f"tied:{name}", args=[scene.tied.pk])


def proposed(scene):
    members.fetch_members(scene.tied)
    found = matches.proposals(scene.tied, members.unmatched(scene.tied))
    return {one.member.subject: (one.student, one.doubt) for one in found}


def test_numbers_and_addresses_propose_and_doubts_are_named(scene):
    def listed(family_name, given_names, **fields):
        return builders.make_student(scene.group, family_name, given_names, **fields)

    def there(*names, **fields):
        return scene.moodle.enrol(scene.there, *names, **fields).id

    zeros = listed("Дем'янчук", "В'ячеслав Олегович", record_book="123")
    address = listed("Нечуй-Левицька", "Анна-Марія", email="anna@example.edu")
    ivan, other_ivan = (listed("Шевченко", "Іван", record_book=number) for number in ("00451", "00452"))
    victim, plain, twice = (
        listed("Ґудзь", "Євген", record_book="21-047"),
        listed("Їжак", "Олег"),
        listed("Бойко", "Ада", record_book="9"),
    )
    expected = {
        there("Дем’янчук", "В’ячеслав", "000123"): (zeros, None),
        there("Нечуй-Левицька", "Анна-Марія", email="Anna@Example.edu"): (address, None),
        there("Шевченко", "Іван", "00452"): (other_ivan, None),
        there("Шевченко", "Іван", "00451"): (ivan, None),
        there("Хитрий", "Лис", "21-047"): (victim, Doubt.OTHER_NAME),
        there("Їжак", "Олег"): (plain, Doubt.NAME_ONLY),
        there("Бойко", "Ада", "9"): (twice, Doubt.RIVALS),
        there("Бойко", "Ада", "09"): (twice, Doubt.RIVALS),
        there("Лук'яненко", "Мар'яна", "007"): (scene.student, Doubt.TAKEN),
    }
    there("О`Коннор", "Дарʼя", "7")  # Not 007.
    assert proposed(scene) == expected


def test_a_student_waits_until_the_instructor_confirms_singly_or_all_at_once(scene):
    ties.set_newcomers_group(scene.instructor, scene.tied, scene.group)
    names = {"Бондар": "1", "Гнатюк": "2", "Ґудзь": "3"}
    listed = [builders.make_student(scene.group, name, record_book=number) for name, number in names.items()]
    people = [scene.moodle.enrol(scene.there, name, "Тарас", number) for name, number in names.items()]
    impostor = scene.moodle.enrol(scene.there, "Хитрий", "Лис", "1")
    for person in (*people, impostor):
        page = scene.launch(person)
        assert ("yet to confirm" in page.text, "_auth_user_id" in page.client.session) == (True, False)
    client = client_of(scene.instructor)
    assert "until you confirm them: 4" in client.get(reverse("instructor:course", args=[scene.course.pk])).text
    boxes = re.findall(r'name="pair" value="([\d-]+)"[^>]*?( checked)?>', client.get(url("overview", scene)).text)
    ticked, (doubtful,) = [pair for pair, tick in boxes if tick], [pair for pair, tick in boxes if not tick]
    client.post(url("confirm", scene), {"pair": [*ticked, doubtful]})
    assert members.unmatched(scene.tied).count() == 4
    client.post(url("confirm", scene), {"pair": ticked, "only": ticked[0]})
    assert members.unmatched(scene.tied).count() == 3
    client.post(url("confirm", scene), {"pair": ticked})
    people[0].id_number = "2"  # From now on it is the platform's own id that counts.
    assert [scene.launch(person).context["allocation"].enrolment for person in people] == listed
    assert "yet to confirm" in scene.launch(impostor).text


def test_a_match_is_chosen_by_hand_but_never_from_another_course(scene):
    student, foreign = builders.make_student(scene.group, "Бондар"), builders.make_student()
    latin, namesake = (
        scene.moodle.enrol(scene.there, "Bondar", "Taras"),
        scene.moodle.enrol(scene.there, "Бондар", "Тарас"),
    )
    members.fetch_members(scene.tied)
    client, (first, second) = client_of(scene.instructor), members.unmatched(scene.tied)
    client.post(url("confirm", scene), {"pair": f"{first.pk}-{foreign.pk}"})
    for who in (f"student-{foreign.pk}", f"group-{foreign.group_id}", f"student-{scene.student.pk}"):
        assert client.post(reverse("tied:member", args=[first.pk]), {"who": who}).context["form"].errors
    client.post(reverse("tied:member", args=[first.pk]), {"who": f"student-{student.pk}"})
    client.post(reverse("tied:member", args=[second.pk]), {"who": f"group-{scene.group.pk}"})
    assert scene.launch(latin).context["allocation"].enrolment == student
    assert scene.launch(namesake).context["allocation"].enrolment == scene.course.enrolments.last() != student


def test_a_suspended_student_is_marked_but_stays_in_the_class_list(scene):
    scene.person.is_suspended, client = True, client_of(scene.instructor)
    assert "No longer in the member list" in client.post(url("fetch", scene), follow=True).text
    assert scene.course.enrolments.listed().get() == scene.student
    scene.moodle.is_down = True
    assert "does not answer" in client.post(url("fetch", scene), follow=True).text


def test_the_member_list_fills_the_class_list_through_the_preview(scene):
    moodle, client = scene.moodle, client_of(scene.instructor)
    moodle.largest_page = 2
    people = [
        moodle.enrol(scene.there, "Шевченко", "Іван"),
        moodle.enrol(scene.there, "Шевченко", "Іван"),
        moodle.enrol(scene.there, "<b>Ґудзь</b>", "Євген", "000123", email="not an address"),
    ]
    helper = moodle.enrol(scene.there, "Мельник", "Ігор", role="non-editing")
    scene.launch(helper)
    preview = client.post(url("fetch", scene), follow=True)
    assert (preview.templates[0].name, "<b>Ґудзь" in preview.text) == ("instructor/import_preview.html", False)
    assert scene.course.enrolments.count() == 1
    lines = preview.context["lines"]
    assert [line.row.family_name for line in lines if not line.is_ticked] == ["Мельник"]
    fields = {
        "members": hidden(preview, "members"),
        "group": "ГТ-22",
        "take": [one.index for one in lines if one.is_ticked],
    }
    client.post(url("import", scene), fields | dict.fromkeys(["reviewed", "confirm"], preview.context["digest"]))
    found = [scene.launch(person).context["allocation"].enrolment for person in people]
    assert set(found) == set(scene.course.enrolments.filter(group__name="ГТ-22"))
    assert (len(set(found)), found[2].record_book, found[2].email) == (3, "000123", "")
