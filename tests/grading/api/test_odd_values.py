"""One odd value at a time in otherwise valid bodies, which a fuzzer seldom makes because they need real ids."""

from django.db import transaction
from django.urls import reverse

ODD_VALUES = [None, "", -1, 10**30, 1e308, "nan", "a\0", "9" * 300, "0001-01-01T00:00+23:00", [[]], {"": {}}]


def valid_requests(scene):
    group, student, part = scene.group.pk, scene.classmate.pk, scene.part
    version = {"version": part.version_id, "points": 5}
    proposal = {
        "settings": {"figures": 5},
        "parts": [{"id": part.pk, "to_latest": True, "rig": {"h": 4}}],
        "variants": [{"id": scene.variant.pk, "variant": "2"}],
    }
    return [
        ("students", scene.course, {"family_name": "Жук", "record_book": "1", "group": group}),
        ("class-list", scene.course, {"text": "Жук Іван", "group": group}),
        ("assignments", scene.course, {"parts": [version], "groups": [group], "variant_rule": "shuffle"}),
        ("parts", scene.assignment, version),
        ("extensions", scene.assignment, {"student": student, "days": 1, "extra_checks": 1}),
        ("extensions", scene.assignment, {"student": student, "due_at": "2101-01-01T00:00"}),
        ("variants", scene.assignment, {"student": student, "part": part.pk, "variant": "3", "confirmed": True}),
        ("teams", scene.teamwork, {"group": group, "students": [student]}),
        ("step-override", scene.submission, {"step": "S", "credit": 1, "reason": "a"}),
        ("total-override", scene.variant, {"points": 1, "reason": "a"}),
        ("regrades", scene.assignment, proposal),
    ]


def spoilt(value):
    """Copies of a value with one of its innermost values replaced."""
    if isinstance(value, dict):
        return [value | {name: odd} for name, inner in value.items() for odd in spoilt(inner)]
    return [[odd] for odd in spoilt(value[0])] if isinstance(value, list) else ODD_VALUES


def test_an_odd_value_is_taken_or_refused_and_never_crashes(api, scene):
    def post(name, subject, body):
        with transaction.atomic():
            response = api.post(reverse(f"api:{name}", args=[subject.pk]), body)
            transaction.set_rollback(True)
        return response

    for name, subject, body in valid_requests(scene):
        assert post(name, subject, body).status_code in {200, 201}, name
        assert {post(name, subject, odd).status_code for odd in spoilt(body)} <= {200, 201, 400}, name
