"""The class list: importing it, and students who join, move or leave."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Course, Enrolment, Group, User
from grading.rosters.names import name_key
from grading.rosters.rows import RosterRow
from grading.services.changing import assign, audit, lock, require_same_course, validate
from grading.services.grades import moves, tally
from grading.services.people.matching import Identity, KnownAccounts, match
from grading.services.people.usernames import Usernames
from grading.services.setup import variants

STUDENT_FIELDS = ("family_name", "given_names", "record_book", "email", "canvas_id")


@dataclass(frozen=True)
class ImportLine:
    row: RosterRow
    """With its group filled in."""
    existing: Enrolment | None
    """The student whom the row is taken to be, who is then left as they are, even if they have moved or left."""
    account: User | None
    """The account that a newcomer already has from another course."""
    has_namesake: bool


@dataclass(frozen=True)
class ImportPlan:
    lines: tuple[ImportLine, ...]
    new_groups: tuple[str, ...]
    created: tuple[Enrolment, ...] = ()
    """Empty in a preview."""

    @property
    def newcomers(self) -> list[ImportLine]:
        return [line for line in self.lines if line.existing is None]


def preview_import(course: Course, rows: Sequence[RosterRow], group: Group | None = None) -> ImportPlan:
    """What `import_students` would do. `group` is for the rows that name none. Raises for every bad row at once."""
    require_same_course(course.pk, *filter(None, [group]))
    rows = [row if row.group or group is None else replace(row, group=group.name) for row in rows]
    if errors := [error for number, row in enumerate(rows, 1) for error in _row_errors(number, row)]:
        raise ValidationError(errors)
    enrolments = list(course.enrolments.filter(is_trial=False).select_related("group"))
    existing = match(rows, enrolments)
    newcomers = [row for index, row in enumerate(rows) if index not in existing]
    people: list[RosterRow | Enrolment] = [*enrolments, *newcomers]
    names = Counter(Identity.of(person).name for person in people)
    accounts = KnownAccounts(course)
    lines = (
        ImportLine(
            row, existing.get(i), None if i in existing else accounts.take(row), names[Identity.of(row).name] > 1
        )
        for i, row in enumerate(rows)
    )
    return ImportPlan(tuple(lines), _new_groups(course, newcomers))


def _new_groups(course: Course, rows: Sequence[RosterRow]) -> tuple[str, ...]:
    known = _groups_by_key(course)
    return tuple({name_key(row.group): row.group for row in rows if name_key(row.group) not in known}.values())


@transaction.atomic
def import_students(actor: User, course: Course, rows: Sequence[RosterRow], group: Group | None = None) -> ImportPlan:
    """Add the newcomers among `rows` at the end of their groups' lists, and hand them their variants."""
    plan = preview_import(lock(course), rows, group)
    created = add_newcomers(actor, course, [(line.row, line.account) for line in plan.newcomers])
    return replace(plan, created=tuple(created))


@transaction.atomic
def add_newcomers(actor: User, course: Course, newcomers: Sequence[tuple[RosterRow, User | None]]) -> list[Enrolment]:
    """Enrol the rows that a plan has found to be new, each with the account that they have, if any."""
    if not newcomers:
        return []
    course = lock(course)
    new_groups = _new_groups(course, [row for row, _account in newcomers])
    Group.objects.bulk_create(Group(course=course, name=name) for name in new_groups)
    created = _enrol(course, newcomers)
    audit(actor, "students.imported", course, count=len(created), new_groups=new_groups)
    return created


@transaction.atomic
def add_student(actor: User, group: Group, **fields: str) -> Enrolment:
    """Add one student, even a namesake of another."""
    course = lock(group.course)
    row = RosterRow(**{"family_name": ""} | {name: text.strip() for name, text in fields.items()}, group=group.name)
    _validate_student(_enrolment_of(row))
    (enrolment,) = _enrol(course, [(row, KnownAccounts(course).take(row))])
    audit(actor, "student.added", course, enrolment)
    return enrolment


@transaction.atomic
def admit_student(actor: User | None, group: Group, row: RosterRow) -> Enrolment:
    """Add a student by the details that they gave a platform, which are no ground to give them a known account."""
    course, row = lock(group.course), replace(row, group=group.name)
    _validate_student(_enrolment_of(row))
    (enrolment,) = _enrol(course, [(row, None)])
    audit(actor, "student.added", course, enrolment)
    return enrolment


def update_student(actor: User, enrolment: Enrolment, **fields: str) -> Enrolment:
    """Correct a student's details. Variants already handed out stay as they are."""
    return update_students(actor, enrolment.course, {enrolment: fields})[0]


@transaction.atomic
def update_students(actor: User, course: Course, details: Mapping[Enrolment, Mapping[str, str]]) -> list[Enrolment]:
    course = lock(course)
    updated, is_changed = [], False
    for student, fields in details.items():
        updated.append(enrolment := lock(student))
        if changes := assign(enrolment, dict(fields), STUDENT_FIELDS):
            _validate_student(enrolment)
            if not enrolment.user.teaches and enrolment.user.enrolments.count() == 1:
                User.objects.filter(pk=enrolment.user_id).update(**_account_details(enrolment))
            audit(actor, "student.changed", course, enrolment, changes=changes)
            is_changed = True
    if is_changed:
        variants.follow_class_list(course)
    return updated


def move_student(actor: User, enrolment: Enrolment, group: Group) -> Enrolment:
    """Move a student to the end of another group's list. Their variants and work go with them."""
    require_same_course(enrolment.course_id, group)
    with moves.watching(actor, enrolment.course, students=[enrolment]):
        course = lock(enrolment.course)
        enrolment = lock(enrolment)
        if enrolment.group_id != group.pk:
            audit(actor, "student.moved", course, enrolment, old=str(enrolment.group), new=group.name)
            enrolment.group, enrolment.position = group, _last_positions(course)[group.pk] + 1
            enrolment.save()
            variants.follow_class_list(course)
            for assignment in course.assignments.exclude(group_deadlines={}):
                tally.refresh_where(assignment.pk, enrolment.allocations.filter(part__assignment=assignment))
        return enrolment


def remove_student(actor: User, enrolment: Enrolment) -> Enrolment:
    """Take a student off the lists and grade sheets. Their work is kept, and `restore_student` brings it back."""
    return _set_presence(actor, enrolment, has_left=True)


def restore_student(actor: User, enrolment: Enrolment) -> Enrolment:
    return _set_presence(actor, enrolment, has_left=False)


@transaction.atomic
def reorder_group(actor: User, group: Group, order: Sequence[Enrolment]) -> None:
    """Number a group's students from 1 in the given order. Variants already handed out stay as they are."""
    course = lock(group.course)
    present = set(Enrolment.objects.listed().filter(group=group))
    if len(order) != len(present) or set(order) != present:
        raise ValidationError(_("The new order must name every student of the group once."), code="bad_order")
    everyone = [*order, *group.enrolments.exclude(left_at=None)]
    for position, enrolment in enumerate(everyone, 1):
        enrolment.position = position
    Enrolment.objects.bulk_update(everyone, ["position"], batch_size=200)
    audit(actor, "group.reordered", course, name=group.name)


def _set_presence(actor: User, enrolment: Enrolment, *, has_left: bool) -> Enrolment:
    with moves.watching(actor, enrolment.course, students=[enrolment]):
        course = lock(enrolment.course)
        enrolment = lock(enrolment)
        if has_left != (enrolment.left_at is not None):
            enrolment.left_at = timezone.now() if has_left else None
            enrolment.save()
            audit(actor, "student.left" if has_left else "student.restored", course, enrolment)
            variants.follow_class_list(course)
        return enrolment


def _enrol(course: Course, newcomers: Sequence[tuple[RosterRow, User | None]]) -> list[Enrolment]:
    groups, positions, usernames = _groups_by_key(course), _last_positions(course), Usernames()
    enrolments = []
    for row, account in newcomers:
        enrolment = _enrolment_of(row)
        enrolment.course, enrolment.group = course, groups[name_key(row.group)]
        positions[enrolment.group.pk] += 1
        enrolment.position = positions[enrolment.group.pk]
        enrolment.user = account or new_account(enrolment, usernames)
        enrolments.append(enrolment)
    User.objects.bulk_create([enrolment.user for enrolment in enrolments if enrolment.user.pk is None])
    Enrolment.objects.bulk_create(enrolments)
    variants.follow_class_list(course)
    return enrolments


def new_account(enrolment: Enrolment, usernames: Usernames) -> User:
    """An unsaved account for a student, with no password."""
    return User(
        username=usernames.take(enrolment.family_name, enrolment.given_names),
        password=make_password(None),
        **_account_details(enrolment),
    )


def _account_details(enrolment: Enrolment) -> dict[str, Any]:
    return {"family_name": enrolment.family_name, "given_names": enrolment.given_names, "email": enrolment.email}


def _enrolment_of(row: RosterRow) -> Enrolment:
    return Enrolment(position=1, **{name: getattr(row, name) for name in STUDENT_FIELDS})


def _validate_student(enrolment: Enrolment) -> None:
    if not enrolment.family_name.strip():
        raise ValidationError(_("The family name is missing."), code="no_name")
    validate(enrolment)


def _row_errors(number: int, row: RosterRow) -> list[ValidationError]:
    try:
        _validate_student(_enrolment_of(row))
        if not row.group.strip():
            raise ValidationError(_("Choose a group: the list names none."))
        validate(Group(name=row.group))
    except ValidationError as error:
        where = _("Student %(number)d, %(name)s") % {"number": number, "name": row.full_name[:80]}
        return [ValidationError(f"{where}: {message}", code="bad_row") for message in error.messages]
    return []


def _groups_by_key(course: Course) -> dict[str, Group]:
    return {name_key(group.name): group for group in Group.objects.filter(course=course)}


def _last_positions(course: Course) -> Counter[int | None]:
    return Counter(dict(course.enrolments.order_by().values_list("group").annotate(Max("position"))))
