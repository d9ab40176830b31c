"""The sample course. Its students are invented and simulated, and their work goes through the real marking."""

import secrets
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from itertools import count, cycle
from random import Random
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from grading.marking import Verdict
from grading.marking.simulation import Habits, honest_work, slipped_work
from grading.models import Allocation, Course, Enrolment, User, VariantRule
from grading.rosters.rows import RosterRow
from grading.services.checks import drafts, marks, submissions
from grading.services.hand_ins import works
from grading.services.hand_ins.asking import add_suggested, update_hand_in
from grading.services.library import worksheets
from grading.services.people import students
from grading.services.questions.asking import ask
from grading.services.setup import assignments, courses, teams
from grading.services.setup.assignments import PartSpec

__all__ = ["Login", "set_up"]

_GROUPS = ["ГТ-21", "ГТ-22"]
_TEAM_SIZE = 4
_HABITS = Habits(reads_like_samples=True)
_FAMILY_NAMES = (
    "Авраменко Бабенко Бойко Бондар Василенко Власюк Гаврилюк Гнатюк Гончар Ґудзь Данилюк Демченко Дорошенко Євтушенко "
    "Жук Заєць Зінченко Іваненко Їжакевич Карпенко Кириленко Коваленко Козак Кравець Кушнір Левченко Лисенко Мазур "
    "Марченко Мельник Мороз Назаренко Олійник Онищенко Павлюк Петренко Поліщук Романюк Руденко Савчук Сидоренко "
    "Ткаченко Удовенко Федорук Харченко Цимбал Чорновіл Шевчук Яременко"
)
_GIVEN_NAMES = (
    "Олена Ігорівна,Андрій Петрович,Марія Василівна,Тарас Олегович,Софія Андріївна,Богдан Іванович,Ірина Юріївна,"
    "Максим Сергійович,Дарина Олексіївна,Назар Романович,Оксана Миколаївна,Дмитро Павлович,Соломія Тарасівна"
)
# What each student does in turn. The first of the list has not started, and the second has a slip to find.
_STORIES = [
    "nothing",
    "slip",
    "right",
    "corrected",
    "rough",
    "right",
    "unfinished",
    "slip",
    "draft",
    "corrected",
    "right",
]
_CONCLUSIONS = [
    "Зі зростанням витрати втрати напору ростуть майже квадратично. Дослідний коефіцієнт тертя трохи відрізняється "
    "від обчисленого: шорсткість труби ми взяли з довідника, а рівні в п’єзометрах коливалися.",
    "Роботу виконано, коефіцієнт тертя визначено.",
]
_PASSWORD_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # None that looks like another.


class Login(NamedTuple):
    role: str
    username: str
    password: str


@transaction.atomic
def set_up() -> list[Login]:
    """Create the course unless it exists, and give its instructor and two of its students new random passwords."""
    teacher = User.objects.filter(is_demo=True, is_instructor=True).order_by("id").first() or _new_teacher()
    course = teacher.taught_courses.filter(is_demo=True).first() or _new_course(teacher)
    logins = [_login("Instructor", teacher)]
    invented = Enrolment.objects.listed().filter(course=course, user__is_demo=True, user__is_instructor=False)
    roles = ["Student with an empty form", "Student with a slip to find"]
    for role, enrolment in zip(roles, invented.order_by("id"), strict=False):
        if enrolment.user.enrolments.count() == 1:
            logins.append(_login(role, enrolment.user))
    return logins


def _login(role: str, user: User) -> Login:
    password = "".join(secrets.choice(_PASSWORD_LETTERS) for _ in range(12))
    user.set_password(password)
    user.save(update_fields=["password"])
    return Login(role, user.username, password)


def _new_teacher() -> User:
    """`teacher`, unless a real person has that name."""
    names = (f"teacher{number if number > 1 else ''}" for number in count(1))
    username = next(name for name in names if not User.objects.filter(username=name).exists())
    return User.objects.create_user(
        username, family_name="Водоп’ян", given_names="Наталія Степанівна", is_instructor=True, is_demo=True
    )


def _new_course(teacher: User) -> Course:
    course = courses.create_course(teacher, title="Гідрогазодинаміка (демо)", department="Кафедра гідравліки")
    course.is_demo = True
    course.save()
    enrolled = students.import_students(teacher, course, _class_list()).created
    User.objects.filter(enrolments__in=enrolled).update(is_demo=True)
    _set_coursework(teacher, course)
    _set_lab(teacher, course)
    return course


def _class_list() -> list[RosterRow]:
    family_names, given_names, numbers = _FAMILY_NAMES.split(), cycle(_GIVEN_NAMES.split(",")), count(1)
    return [
        RosterRow(family_name, next(given_names), f"21-{number:03}", f"student{number:02}@example.edu", group)
        for start, group in enumerate(_GROUPS)
        for family_name, number in zip(family_names[start :: len(_GROUPS)], numbers, strict=False)
    ]


def _set_coursework(teacher: User, course: Course) -> None:
    evening = timezone.localtime(timezone=course.zone).replace(hour=18, minute=0, second=0, microsecond=0)
    coursework = assignments.create_assignment(
        teacher,
        course,
        [PartSpec("coursework", Decimal(80))],
        title="Курсова робота",
        variant_rule=VariantRule.POSITION,
        due_at=evening + timedelta(days=28),
        late_policy="once",
        late_penalty=10,
    )
    held = Allocation.objects.filter(part__assignment=coursework).order_by("enrolment")
    for index, (allocation, story) in enumerate(zip(held, cycle(_STORIES), strict=False)):
        _act_out(story, allocation, User.objects.get(enrolments=allocation.enrolment_id), Random(index))
    _ask_about_a_slip(held[_STORIES.index("slip") + len(_STORIES)])


def _ask_about_a_slip(allocation: Allocation) -> None:
    result = marks.result_of(allocation.submissions.latest("number"))
    verdicts = result.verdicts.items() if result else ()
    step = next((name for name, verdict in verdicts if verdict is Verdict.WRONG), "")
    ask(
        User.objects.get(enrolments=allocation.enrolment_id),
        allocation,
        step,
        "Не можу знайти тут помилку. Підкажіть, будь ласка.",
    )


def _set_lab(teacher: User, course: Course) -> None:
    lab = assignments.create_assignment(
        teacher, course, [PartSpec("lab-5", Decimal(16))], title="Лабораторна робота № 5", is_teamwork=True
    )
    (conclusions,) = add_suggested(teacher, lab, ["lab-5/conclusions"])
    update_hand_in(teacher, conclusions, points=Decimal(4))
    formed = [team for group in course.groups.all() for team in teams.split_group(teacher, lab, group, _TEAM_SIZE)]
    for index, (team, story) in enumerate(
        zip(formed, cycle(["nothing", "right", "slip", "right", "right"]), strict=False)
    ):
        allocation, writer = team.allocations.get(), teams.members(team)[0].user
        _act_out(story, allocation, writer, Random(index))
        if story == "right":
            works.save_text(conclusions, allocation, _CONCLUSIONS[index % len(_CONCLUSIONS)])
            works.deliver(writer, conclusions, allocation)


def _act_out(story: str, allocation: Allocation, student: User, rng: Random) -> None:
    worksheet, variant, seed = worksheets.worksheet_of(allocation.part), allocation.variant, rng.random()
    if story in {"slip", "corrected"}:
        lone = [step.id for step in worksheet.steps.values() if step.table is None]
        size, steps = rng.choice([0.03, 0.1, 9]), None if worksheet.is_measured else lone
        slipped = slipped_work(worksheet, variant, Random(seed), size, habits=_HABITS, steps=steps, signed=True)
        submissions.check(student, allocation, slipped.answers)
    if story in {"nothing", "slip"}:
        return
    habits = replace(_HABITS, figures=3) if story == "rough" else _HABITS
    answers = dict(honest_work(worksheet, variant, Random(seed), habits=habits).answers)
    if story in {"unfinished", "draft"}:
        in_order = [name for name in worksheet.fields if name in answers]
        answers = {name: answers[name] for name in in_order[: rng.randint(len(in_order) // 8, len(in_order) // 2)]}
    if story == "draft":
        drafts.save_draft(allocation, answers)
    else:
        submissions.check(student, allocation, dict.fromkeys(worksheet.fields, "") | answers)
