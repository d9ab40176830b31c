"""Points that an instructor types or pastes into a column that has no worksheet."""

from collections.abc import Mapping
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.gradebook.grades import rescaled, to_hundredths
from grading.models import Assignment, AuditEntry, Enrolment, TypedMark, User
from grading.services.changing import lock, require_same_course
from grading.services.grades import moves


def marks_in(column: Assignment) -> dict[int, Decimal]:
    """By enrolment id, out of what the column is worth now, and before any adjustment."""
    rows = column.typed_marks.values_list("enrolment", "points", "out_of")
    return {student: rescaled(points, out_of, column.typed_points or out_of) for student, points, out_of in rows}


def set_marks(actor: User, column: Assignment, marks: Mapping[Enrolment, Decimal | None]) -> int:
    """Give these students these points, to all or to none. None takes a mark away. Returns how many changed."""
    require_same_course(column.course_id, *marks)
    with moves.at_once(column, students=list(marks)):
        column = lock(column)
        if column.typed_points is None:
            raise ValidationError(_("Points are typed in only where there is no worksheet."), code="not_typed")
        for student, points in marks.items():
            _check(student, points, column.typed_points)
        present = marks_in(column)
        changed = {student: points for student, points in marks.items() if points != present.get(student.pk)}
        given = (
            TypedMark(assignment=column, enrolment=student, points=points, out_of=column.typed_points)
            for student, points in changed.items()
            if points is not None
        )
        TypedMark.objects.bulk_create(
            given,
            200,
            update_conflicts=True,
            unique_fields=["assignment", "enrolment"],
            update_fields=["points", "out_of"],
        )
        for student in (student for student, points in changed.items() if points is None):
            column.typed_marks.filter(enrolment=student).delete()
        entry = {"actor": actor, "action": "typed_marks.set", "course_id": column.course_id, "assignment": column}
        entries = (
            AuditEntry(enrolment=student, details={"changes": {"points": [present.get(student.pk), points]}}, **entry)
            for student, points in changed.items()
        )
        AuditEntry.objects.bulk_create(entries, 200)
        return len(changed)


def _check(student: Enrolment, points: Decimal | None, most: Decimal) -> None:
    if points is not None and not (points.is_finite() and 0 <= points <= most and points == to_hundredths(points)):
        message = _("%(name)s: the points must be from 0 to %(most)s, with at most two decimals.")
        raise ValidationError(message, "bad_points", {"name": student, "most": f"{most.normalize():f}"})
