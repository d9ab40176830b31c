"""What the services that change something have in common."""

import math
from collections.abc import Collection, Mapping
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from grading.models import Assignment, AuditEntry, Course, Enrolment, User

_Model = TypeVar("_Model", bound=models.Model)


def audit(
    actor: User | None,
    action: str,
    subject: Course | Assignment | None,
    enrolment: Enrolment | None = None,
    /,
    **details: Any,
) -> None:
    AuditEntry.objects.create(
        actor=actor,
        action=action,
        course_id=subject.course_id if isinstance(subject, Assignment) else getattr(subject, "pk", None),
        assignment=subject if isinstance(subject, Assignment) else None,
        enrolment=enrolment,
        details=details,
    )


def lock(instance: _Model) -> _Model:
    """Lock a row until the transaction ends, and return it as it now is.

    Locks are taken in the order course, assignment, regrade chunk, allocations. SQLite has one lock for everything.
    """
    return type(instance)._default_manager.select_for_update(no_key=True).get(pk=instance.pk)


def assign(instance: models.Model, fields: Mapping[str, Any], allowed: Collection[str]) -> dict[str, list[Any]]:
    """Set, validate and save `fields`. Returns `[old, new]` for each one that changed."""
    if unknown := fields.keys() - set(allowed):
        raise TypeError(f"These fields cannot be set here: {', '.join(sorted(unknown))}")
    old = {name: getattr(instance, name) for name in fields}
    for name, value in fields.items():
        setattr(instance, name, value.strip() if isinstance(value, str) else value)
    validate(instance)
    instance.save()
    return {name: [old[name], getattr(instance, name)] for name in fields if old[name] != getattr(instance, name)}


def validate(instance: models.Model) -> None:
    """Check an instance's own fields, without a query. Its relations and constraints are the service's concern."""
    own = [field.name for field in instance._meta.fields if not field.is_relation]
    for name in own:
        value = getattr(instance, name)
        if isinstance(value, str) and storable(value) != value:
            raise ValidationError(_("The text holds a character that cannot be stored."), code="bad_character")
        if isinstance(value, float) and math.isnan(value):  # It is neither below nor above any limit.
            raise ValidationError({name: ValidationError(_("Enter a number."), code="invalid")})
    relations = [field.name for field in instance._meta.fields if field.is_relation]
    instance.full_clean(exclude=relations, validate_unique=False, validate_constraints=False)


def storable(text: str) -> str:
    """PostgreSQL refuses NUL, and half of a surrogate pair has no UTF-8."""
    return text.replace("\0", "\ufffd").encode(errors="replace").decode()


def require_same_course(course_id: int, *things: Any) -> None:
    if any(thing.course_id != course_id for thing in things):
        raise ValidationError(_("This belongs to another course."), code="other_course")
