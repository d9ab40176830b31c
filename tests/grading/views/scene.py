"""A course in mid-term, with one of everything that a URL can name."""

import hashlib
from decimal import Decimal
from types import SimpleNamespace

from django.test import Client

from grading.models import Job, JobState, Platform
from grading.services.checks import overrides
from grading.services.hand_ins import asking, marking, works
from grading.services.people import accounts, links
from grading.services.questions.asking import ask
from grading.services.regrades import proposals
from grading.services.setup import assignments, teams
from tests import builders, uploads

# With the default vessel, a run's flow in litres a second is 2 / tau.
LAB = """
format: 1
id: vessel
title: {uk: Мірна посудина, en: Measuring vessel}
statement: Time how long a vessel of {W} takes to fill at three heads.
constants:
  W: {label: Volume of the vessel, unit: L, value: 2, rig: default}
  d: {label: Bore, unit: mm, value: 10, rig: printed}
steps:
  runs:
    label: Runs
    rows: 3
    most_rows: 5
    columns:
      H: {label: Head, unit: cm, input: measured, values: [10, 20, 40]}
      tau: {label: Time, unit: s, input: measured, values: [20, 16, 10]}
      Q: {label: Flow, unit: L/s, formula: W/tau}
"""


def lab_answers(*times):
    answers = {}
    for row, time in enumerate(times, 1):
        answers |= {f"runs.{row}.H": str(10 * row), f"runs.{row}.tau": str(time), f"runs.{row}.Q": f"{2 / time:.5g}"}
    return answers


def client_of(user=None):
    client = Client()
    if user:
        client.force_login(user)
    return client


def make_finished_job(owner, course):
    file = {"file_name": "keys.pdf", "content_type": "application/pdf"}
    job = Job.objects.create(owner=owner, course=course, title="Ключі", back_path="/", state=JobState.DONE, **file)
    job.pieces.create(content=b"%PDF\x00\xff")
    return job


def add_hand_ins(instructor, student, allocation, name):
    """They are worth nothing, so they move no grade of the scene. The drawing awaits its mark."""
    assignment = allocation.part.assignment
    conclusions = asking.add_hand_in(instructor, assignment, kind="text", title=f"Висновки {name}", points=0)
    rubric = [{"text": name, "weight": 1}]
    drawing = asking.add_hand_in(instructor, assignment, kind="files", title=name, points=0, rubric=rubric)
    works.save_text(conclusions, allocation, name)
    file = uploads.add_small_photo(drawing, allocation)
    works.deliver(student.user, drawing, allocation)
    return {
        "conclusions": conclusions,
        "drawing": drawing,
        "file": file,
        "page_number": 1,
        "saved_comment": marking.save_comment(assignment.course, name),
        "question": ask(student.user, allocation, "S", name),
    }


def add_platform(instructor, course, name):
    """It has no addresses, so no page can call it."""
    platform = Platform.objects.create(name=name, client_id=str(course.pk))
    tied = platform.courses.create(course=course, title=name)
    return {
        "platform": platform,
        "tied": tied,
        "member": tied.members.create(subject="2", family_name="Сторонній", given_names=name),
        "identity": platform.teachers.create(subject="1", user=instructor),
    }


def make_picture(course):
    content = uploads.photo("PNG", (4, 3)) + course.title.encode()
    name = f"{hashlib.sha256(content).hexdigest()[:32]}-4x3.png"
    return course.pictures.create(name=name, content=content, media_type="image/png", size=len(content))


def make_scene(name="Шевченко"):
    """`student` has one slip in `assignment`, worth 10 points, and `classmate` has not started."""
    course = builders.make_course(title=f"Гідравліка {name}")
    instructor = builders.instructor_of(course)
    group = builders.make_group(course, "ГТ-21/1")
    student = builders.make_student(group, name, record_book="007", email="one@example.edu")
    classmate = builders.make_student(group, "Бондар", "Олена", record_book="21-047")
    assignment = builders.make_assignment(course, builders.BOX, points=10, title=f"Бак {name}", defence_points=5)
    submission = builders.submit(student, assignment, builders.CARRIED).submission
    assignments.release_solutions(instructor, assignment, confirmed=True)
    lab = builders.make_assignment(course, LAB, points=10, variant_rule="", is_teamwork=True)
    team, _other = teams.split_group(instructor, lab, group, 1)
    builders.submit(student, lab, lab_answers(20, 16, 10))
    return SimpleNamespace(
        course=course,
        instructor=instructor,
        group=group,
        student=student,
        classmate=classmate,
        assignment=assignment,
        part=assignment.parts.get(),
        own_worksheet=course.own_worksheets.first(),
        version_number=1,
        guide_image="marked-form.png",
        picture_name=make_picture(course).name,
        catalogue_id="problem-3.2.1",
        allocation=submission.allocation,
        submission=submission,
        check_number=submission.number,
        override=overrides.override_step(instructor, submission, "P", 1, reason=name),
        regrade=proposals.propose(instructor, assignment, proposals.Proposal(settings={"carried_credit": 0})),
        lab=lab,
        lab_part=lab.parts.get(),
        team=team,
        token=accounts.create_token(instructor, name)[0].token_key,
        link=links.invite_instructor(instructor, course).token,
        column=assignments.create_column(instructor, course, f"Іспит {name}", Decimal(40), is_published=False),
        logged_moves=course.audit_entries.filter(action="grades.moved").first(),
        invitation=course.invitations.get(),
        format="csv",
        **add_platform(instructor, course, name),
        **add_hand_ins(instructor, student, submission.allocation, name),
        job=make_finished_job(instructor, course),
    )
