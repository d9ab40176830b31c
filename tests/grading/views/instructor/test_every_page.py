"""What holds for all of the instructor's pages and exports."""

import re

from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.services.checks import defences
from grading.services.grades import extensions
from grading.services.regrades import proposals
from grading.services.setup import teams
from tests import builders
from tests.grading.views.instructor.browsing import send, url
from tests.grading.views.scene import client_of, lab_answers, make_scene
from tests.grading.views.test_permissions import TABLE, address_of

PAGES = [name for name, (_, methods) in TABLE.items() if name.startswith("instructor:") and "get" in methods]


def test_names_stay_text_and_no_page_has_inline_code(db):
    scene = make_scene(name="<script>alert(1)</script>")
    client = client_of(scene.instructor)
    pages = {name: client.get(address_of(name, scene), headers={"accept-language": "uk"}) for name in PAGES}
    texts = {name: page.text for name, page in pages.items() if "html" in page["Content-Type"]}
    texts["slips"] = client.post(url("slips", scene.course), {"everyone": "on"}).text
    assert "&lt;script&gt;alert(1)" in texts["instructor:students"]
    assert [name for name, text in texts.items() if re.search(r"<script>|<style|\sstyle=|\sonclick=", text)] == []


def grow(scene, count):
    """More students, with everything that a page could look up for each."""
    newcomers = [
        *builders.make_students(scene.group, count),
        *builders.make_students(builders.make_group(scene.course), 1),
    ]
    for group in scene.course.groups.all():
        teams.split_group(scene.instructor, scene.lab, group, 1)
    for student in newcomers:
        builders.submit(student, scene.assignment, builders.CARRIED | {"P": "13,77", "W": "1,379"})
        builders.submit(student, scene.lab, lab_answers(20, 16, 10))
        extensions.grant_extension(scene.instructor, scene.assignment, student, extra_checks=1)
        defences.record_defence(scene.instructor, scene.assignment, student, 1)
    proposal = proposals.Proposal(settings={"carried_credit": 0})
    scene.regrade = proposals.propose(scene.instructor, scene.assignment, proposal)


def query_counts(scene):
    addresses = {name: address_of(name, scene) for name in PAGES}
    addresses |= {key: url("download", scene.course, key) for key in ("xlsx", "pdf", "moodle", "canvas")}
    addresses |= {f"{name} of a lab": url(name, scene.lab) for name in ("assignment", "step-map", "flags", "variants")}
    requests = {name: lambda address=address: scene.client.get(address) for name, address in addresses.items()}
    requests["slips"] = lambda: send(scene.client, url("slips", scene.course), everyone="on")
    counts = {}
    for name, request in requests.items():
        with CaptureQueriesContext(connection) as queries:
            assert request().status_code == 200
        counts[name] = len(queries)
    return counts


def test_no_page_or_export_makes_more_queries_for_more_students(scene):
    grow(scene, 1)
    few = query_counts(scene)
    grow(scene, 3)
    assert query_counts(scene) == few
