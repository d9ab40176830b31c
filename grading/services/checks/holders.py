"""Whose work an instructor's lists take in."""

from django.db.models import Q


def is_held_by_the_class(prefix: str = "") -> Q:
    """For what a team or a student of the class list holds, and not a dry run or one who has left."""
    is_on_the_list = Q(**{f"{prefix}enrolment__is_trial": False, f"{prefix}enrolment__left_at": None})
    return is_on_the_list | Q(**{f"{prefix}team__isnull": False})
