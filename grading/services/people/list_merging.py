"""Merging a class list into a course: newcomers are added, blanks are filled, and other differences are offered."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from django.db import transaction

from grading.models import Course, Enrolment, Group, User
from grading.rosters.groups import group_key, one_spelling
from grading.rosters.mapping import Field
from grading.rosters.matching import Identity, candidates
from grading.rosters.names import name_key
from grading.rosters.rows import RosterRow
from grading.services.changing import lock
from grading.services.grades import moves
from grading.services.people import students
from grading.services.setup import courses

SAME_PERSON = "same"
"""Among the accepted offers: a newcomer is the student whom they resemble."""


class Difference(NamedTuple):
    field: Field
    old: str
    new: str


@dataclass(frozen=True)
class MergeLine:
    row: RosterRow
    """With its group filled in, and spelt as the course spells it."""
    existing: Enrolment | None
    account: User | None
    has_namesake: bool
    fills: tuple[Difference, ...] = ()
    """What the list adds to an existing student, and is taken unasked."""
    offers: tuple[Difference, ...] = ()
    """Where it contradicts them, and is taken only if accepted."""
    resembles: Enrolment | None = None
    """For a newcomer: a student of the same name, with another number, address or group, whom no row is."""


@dataclass(frozen=True)
class MergePlan:
    lines: tuple[MergeLine, ...]
    new_groups: tuple[str, ...]
    created: tuple[Enrolment, ...] = ()
    updated: tuple[Enrolment, ...] = ()
    enrolments: tuple[Enrolment, ...] = ()
    """One for each line. These three are empty in a preview."""

    @property
    def newcomers(self) -> list[MergeLine]:
        return [line for line in self.lines if line.existing is None]

    @property
    def filled(self) -> list[MergeLine]:
        return [line for line in self.lines if line.fills]


def with_groups(course: Course, rows: Sequence[RosterRow], default: str = "") -> list[RosterRow]:
    """A row that names no group gets that of the one student whom it can be, or else the default."""
    enrolled = _enrolled(course)
    names = []
    for row, fitting in zip(rows, candidates(rows, enrolled), strict=True):
        known = str(enrolled[fitting[0]].group or "") if len(fitting) == 1 else ""
        names.append(row.group or default or known)
    existing = list(course.groups.values_list("name", flat=True))
    by_key = {group_key(name): name for name in reversed(existing)}
    # A course may have had both TE-21 and ТЕ-21 since before they were taken for one.
    by_name = {name_key(name): name for name in existing}
    return [
        replace(row, group=by_name.get(name_key(name)) or by_key.get(group_key(name), spelling))
        for row, name, spelling in zip(rows, names, one_spelling(names), strict=True)
    ]


def preview_merge(course: Course, rows: Sequence[RosterRow], default_group: str = "") -> MergePlan:
    """What `merge_list` would do. Raises for every bad row at once."""
    grouped = with_groups(course, rows, default_group)
    plan = students.preview_import(course, grouped)
    enrolled = _enrolled(course)
    matched = {line.existing for line in plan.lines}
    unmatched = defaultdict(list)
    for student in enrolled:
        if student not in matched and not student.left_at:
            unmatched[Identity.of(student).family].append(student)
    lines = []
    for row, line, fitting in zip(rows, plan.lines, candidates(grouped, enrolled), strict=True):
        merged = MergeLine(line.row, line.existing, line.account, line.has_namesake)
        if line.existing is None:
            merged = replace(merged, resembles=_take_resembling(line.row, unmatched))
        elif not line.existing.left_at:
            found = list(_differences(line.existing, replace(line.row, group=line.row.group if row.group else "")))
            # Namesakes are paired only by their order, which is no ground to give one a record book.
            fills = tuple(one for one in found if len(fitting) < 2 and _only_adds(one))
            merged = replace(merged, fills=fills, offers=tuple(one for one in found if one not in fills))
        lines.append(merged)
    return MergePlan(tuple(lines), plan.new_groups)


@transaction.atomic
def merge_list(
    actor: User,
    course: Course,
    rows: Sequence[RosterRow],
    default_group: str = "",
    accepted: Collection[tuple[int, str]] = (),
) -> MergePlan:
    """`accepted` holds a row's index with the field of an offer, or with `SAME_PERSON`."""
    course = lock(course)
    plan = preview_merge(course, rows, default_group)
    known: dict[int, Enrolment] = {}
    changes: dict[Enrolment, dict[str, str]] = {}
    for index, line in enumerate(plan.lines):
        if line.existing:
            known[index] = line.existing
            taken = [*line.fills, *(offer for offer in line.offers if (index, offer.field) in accepted)]
        elif line.resembles and (index, SAME_PERSON) in accepted:
            known[index] = line.resembles
            taken = list(_differences(line.resembles, line.row))
        else:
            continue
        if taken:
            changes[known[index]] = {one.field.value: one.new for one in taken}
    moving = {student: fields.pop("group") for student, fields in changes.items() if "group" in fields}
    students.update_students(actor, course, {student: fields for student, fields in changes.items() if fields})
    _move(actor, course, moving)
    newcomers = {index: line for index, line in enumerate(plan.lines) if index not in known}
    created = students.add_newcomers(actor, course, [(line.row, line.account) for line in newcomers.values()])
    known |= zip(newcomers, created, strict=True)
    enrolments = tuple(known[index] for index in range(len(rows)))
    return replace(plan, created=tuple(created), updated=tuple(changes), enrolments=enrolments)


def _enrolled(course: Course) -> list[Enrolment]:
    return list(course.enrolments.filter(is_trial=False).select_related("group"))


def _take_resembling(row: RosterRow, unmatched: dict[str, list[Enrolment]]) -> Enrolment | None:
    family = unmatched.get(Identity.of(row).family, [])
    fitting = candidates([RosterRow(row.family_name, row.given_names, group=row.group)], family)[0]
    return family.pop(fitting[0]) if len(fitting) == 1 else None


def _differences(student: Enrolment, row: RosterRow) -> Iterator[Difference]:
    """Where the row says something that the student's record does not, in any spelling."""
    old, new = Identity.of(student), Identity.of(row)
    is_news = {
        Field.FAMILY_NAME: new.family != old.family,
        Field.GIVEN_NAMES: new.given != old.given and not _spells_out(student.given_names, row.given_names),
        Field.RECORD_BOOK: new.record_book != old.record_book or len(row.record_book) > len(student.record_book),
        Field.EMAIL: new.email != old.email,
        Field.GROUP: new.group != old.group,
        Field.CANVAS_ID: row.canvas_id != student.canvas_id,
    }
    for field, differs in is_news.items():
        if differs and getattr(row, field):
            yield Difference(field, str(getattr(student, field) or ""), getattr(row, field))


def _only_adds(difference: Difference) -> bool:
    if difference.field is Field.GIVEN_NAMES:
        return _spells_out(difference.new, difference.old)
    return not difference.old


def _spells_out(full: str, short: str) -> bool:
    """`Ірина Юріївна` spells out `Ірина` and `І. Ю.`, but `Олександра` does not spell out `Олександр`."""
    words, parts = (name_key(text).replace(".", " ").split() for text in (full, short))
    return len(words) >= len(parts) and all(part in (word, word[0]) for word, part in zip(words, parts, strict=False))


def _move(actor: User, course: Course, moving: dict[Enrolment, str]) -> None:
    if not moving:
        return
    with moves.watching(actor, course, students=moving):
        for student, name in moving.items():
            group = Group.objects.filter(course=course, name=name).first() or courses.create_group(actor, course, name)
            students.move_student(actor, student, group)
