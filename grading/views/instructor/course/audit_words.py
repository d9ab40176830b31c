"""The codes of the audit log in words."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, tzinfo
from decimal import Decimal
from typing import Any

from django.db import models
from django.utils import formats
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.models import Assignment, AuditEntry, Course, Defence, Enrolment, Extension, HandIn, Override, Regrade
from grading.views.display import percent, points
from grading.wording.time_zones import time_zone_name
from grading.wording.variants import variant_name
from solver.worksheet.variants import EXAMPLE

ACTIONS = {
    "account.merged": _("The student joined this course to an account that they already had"),
    "account.replaced": _("A new account was given"),
    "adjustment.removed": _("An adjustment was removed"),
    "adjustment.set": _("The mark was adjusted"),
    "administration.appointed": _("An administrator was named"),
    "administration.demoted": _("An account stopped being an instructor’s"),
    "administration.disabled": _("An account was disabled"),
    "administration.dismissed": _("An account stopped being an administrator’s"),
    "administration.enabled": _("An account was enabled"),
    "administration.handed_over": _("An administrator handed the course over"),
    "administration.joined": _("An administrator joined the course"),
    "administration.password_link": _("An administrator made a password link"),
    "administration.promoted": _("An account became an instructor’s"),
    "administration.withdrew": _("An administrator revoked an invitation"),
    "assignment.changed": _("The rules were changed"),
    "assignment.created": _("An assignment was set"),
    "assignment.deleted": _("An assignment was deleted"),
    "assistant.invited": _("An assistant was invited"),
    "assistant.joined": _("An assistant joined"),
    "assistant.removed": _("An assistant was removed"),
    "course.changed": _("The course’s settings were changed"),
    "course.copied": _("The course was copied from another"),
    "course.created": _("The course was created"),
    "course.deleted": _("A course was deleted"),
    "defence.drawn": _("Questions were drawn"),
    "defence.recorded": _("A defence was noted"),
    "draft.collected": _("A draft was marked as it stood at the deadline"),
    "excusal.granted": _("A student was excused"),
    "excusal.withdrawn": _("An excusal was withdrawn"),
    "extension.granted": _("An extension was granted"),
    "extension.withdrawn": _("An extension was withdrawn"),
    "grades.moved": _("Grades moved"),
    "group.created": _("A group was created"),
    "group.deleted": _("A group was deleted"),
    "group.renamed": _("A group was renamed"),
    "group.reordered": _("A group’s list was renumbered"),
    "hand_in.added": _("A hand-in was asked for"),
    "hand_in.changed": _("A hand-in was changed"),
    "hand_in.collected": _("Drafts of hand-ins were taken as they stood at the deadline"),
    "hand_in.marked": _("A hand-in was marked"),
    "hand_in.removed": _("A hand-in was removed"),
    "hand_in.sent_back": _("A hand-in was sent back"),
    "hand_in.unmarked": _("The mark of a hand-in was removed"),
    "instructor.invited": _("An instructor was invited"),
    "instructor.joined": _("An instructor joined"),
    "instructor.removed": _("An instructor was removed"),
    "link.reset": _("A password link was made from the command line"),
    "links.issued": _("Sign-in links were issued"),
    "override.removed": _("An override was removed"),
    "override.set": _("A mark was overridden"),
    "part.added": _("A worksheet was added"),
    "part.changed": _("A worksheet’s points were changed"),
    "part.removed": _("A worksheet was removed"),
    "platform.account_linked": _("A teacher on a platform was linked to an account"),
    "platform.account_unlinked": _("A teacher on a platform was unlinked from an account"),
    "platform.changed": _("A platform’s settings were changed"),
    "platform.connected": _("A platform was connected"),
    "platform.invited": _("An address for connecting a platform was made"),
    "platform.key_rotated": _("The site’s key was replaced"),
    "platform.matched": _("The student was matched with a person on a platform"),
    "platform.newcomers": _("The group for newcomers from a platform was changed"),
    "platform.pointed": _("An activity on a platform was given its assignment"),
    "platform.removed": _("A platform was removed"),
    "platform.resent": _("All grades were sent to a platform again"),
    "platform.tied": _("The course was connected to a platform"),
    "platform.unmatched": _("The student’s match on a platform was undone"),
    "platform.untied": _("The course was disconnected from a platform"),
    "question.answered": _("A question was answered"),
    "regrade.cancelled": _("A regrade was cancelled"),
    "regrade.confirmed": _("A regrade was confirmed"),
    "regrade.finished": _("A regrade finished"),
    "solutions.released": _("The worked solutions were released"),
    "solutions.withdrawn": _("The worked solutions were hidden"),
    "student.added": _("A student was added"),
    "student.changed": _("A student’s details were changed"),
    "student.erased": _("A student’s data was erased"),
    "student.exported": _("A student’s data was exported"),
    "student.left": _("A student was taken off the list"),
    "student.moved": _("A student changed group"),
    "student.restored": _("A student was put back on the list"),
    "students.imported": _("A class list was imported"),
    "team.deleted": _("A team was deleted"),
    "team.moved": _("A student changed team"),
    "teams.created": _("Teams were formed"),
    "token.created": _("An API token was made"),
    "token.revoked": _("An API token was revoked"),
    "typed_marks.set": _("Points were typed in"),
    "upgrade.accepted": _("Corrected grades were accepted"),
    "variant.changed": _("A variant was changed"),
    "variants.handed_out": _("Variants were handed out"),
    "worksheet.created": _("A worksheet of the course’s own was started"),
    "worksheet.deleted": _("A worksheet of the course’s own was deleted"),
    "worksheet.saved": _("A version of a worksheet was saved"),
}
_LABELS = {
    "count": _("How many"),
    "fallen": _("Marks that fall"),
    "group": _("Group"),
    "group_deadlines": _("Deadlines of groups"),
    "instructor": _("Instructor"),
    "level": _("Other points, the same share"),
    "name": _("Name of the group"),
    "new": _("Now"),
    "new_groups": _("New groups"),
    "number": _("Number"),
    "old": _("Before"),
    "platform": _("Platform"),
    "risen": _("Marks that rise"),
    "source": _("Source"),
    "step": _("Step"),
    "team_name": _("Team"),
    "username": _("Account"),
    "value": _("Credit"),
    "version": _("Version"),
    "worksheet": _("Worksheet"),
}
# A detail that is named after a field of one of these is worded as that field is.
_FIELDS: dict[str, Any] = {
    field.name: field
    for model in (HandIn, Enrolment, Regrade, Override, Defence, Extension, Course, Assignment)
    for field in (*model._meta.fields, *model._meta.many_to_many)
    if not isinstance(field, models.ForeignKey)
}
_FIELDS["rule"] = _FIELDS["variant_rule"]
_SHARES = {"value", "carried_credit", "rough_credit"}
_LONGEST_VALUE = 200


def action_words(entry: AuditEntry) -> str:
    return str(ACTIONS.get(entry.action, entry.action))


def detail_words(details: dict[str, Any], zone: tzinfo) -> Iterator[str]:
    """A line for each detail that means something to a reader; ids of rows do not."""
    for name, (old, new) in details.get("changes", {}).items():
        yield f"{_label(name)}: {_value(name, old, zone)} → {_value(name, new, zone)}"
    for name, value in (details | details.get("settings", {})).items():
        if (name in _LABELS or name in _FIELDS) and name != "changes" and value not in (None, "", []):
            yield field_words(name, value, zone)


def field_words(name: str, value: Any, zone: tzinfo) -> str:
    return f"{_label(name)}: {_value(name, value, zone)}"


def _label(name: str) -> str:
    return str(capfirst(_LABELS.get(name) or getattr(_FIELDS.get(name), "verbose_name", name)))


def _value(name: str, value: Any, zone: tzinfo) -> str:
    field = _FIELDS.get(name)
    if value in (None, "", []):
        return "—"
    if isinstance(value, bool):
        return gettext("yes") if value else gettext("no")
    if isinstance(value, list):
        return ", ".join(_value("", item, zone) for item in value)
    if name == "group_deadlines":
        return "; ".join(f"{group} {_value('due_at', due_at, zone)}" for group, due_at in value.items())
    if isinstance(value, dict):
        return " ".join(str(value[key]) for key in sorted(value))
    if value == EXAMPLE:
        return variant_name(value)
    if name == "time_zone":
        return time_zone_name(value)
    if name in _SHARES:
        return percent(value)
    if isinstance(field, models.DecimalField):
        return points(Decimal(value))
    if isinstance(field, models.DateTimeField):
        with suppress(ValueError):
            return formats.date_format(datetime.fromisoformat(value).astimezone(zone), "j E Y, H:i")
    return Truncator(dict(getattr(field, "choices", None) or ()).get(value, value)).chars(_LONGEST_VALUE)
