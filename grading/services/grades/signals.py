"""How what mirrors the grades, such as Moodle's gradebook, hears of a change."""

from django.dispatch import Signal

grades_changed = Signal()
"""Grades in an assignment, or what students may see of them, may have changed.

It is sent inside the transaction of every such change, with `assignment`, `enrolment_ids` (None for everyone) and
`team_ids` (for all who are or were in these teams). A dry run's enrolment can be among them. Every check sends it, so
a receiver should only take note.
"""
