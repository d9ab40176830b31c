"""Ids and other words of the program's own stay out of what people read."""

from decimal import Decimal

from grading.services.hand_ins import asking, marking
from grading.services.setup import assignments, teams
from tests import builders
from tests.grading.views.instructor.browsing import text_of, url
from tests.grading.views.scene import client_of, make_scene


def test_pages_name_worksheets_steps_variants_and_zones_in_the_readers_language(db):
    scene = make_scene()

    assignments.add_part(scene.instructor, scene.assignment, assignments.PartSpec("lecture-6"))
    client = client_of(scene.instructor)
    pages = [url("log", scene.course), url("parts", scene.assignment), url("rules", scene.assignment)]
    pages += [url("new-assignment", scene.course), url("course-settings", scene.course)]
    log, parts, rules, *others = (text_of(client.get(page, headers={"accept-language": "uk"})) for page in pages)
    assert ("Лекція 6" in log, "приклад, 1…1000" in parts, "Київ" in rules) == (True, True, True)
    assert "Крок: Perimeter P" in log
    assert [
        word for word in ("lecture-6", "example", "Europe/") if word in " ".join([log, parts, rules, *others])
    ] == []


def test_the_log_says_which_team_was_marked(instructor, course, student):
    lab = builders.make_assignment(course, builders.BOX, is_teamwork=True)
    teams.create_team(instructor, lab, student.group, [student])
    drawing = asking.add_hand_in(instructor, lab, kind="files", title="Drawing", points=2)
    marking.mark(instructor, drawing, builders.allocation_of(student, lab), marking.Decision(points=Decimal(1)))
    assert f"Team: 1 ({student.group.name})" in text_of(client_of(instructor).get(url("log", course)))
