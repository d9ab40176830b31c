"""Teams. A team has one draft and one set of checks, and each member gets its mark."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Enrolment, Group, Membership, Team, User, VariantRule
from grading.services.changing import audit, lock, require_same_course
from grading.services.checks.progress import is_started
from grading.services.grades import moves, tally, works
from grading.services.setup import variants


def split_group(actor: User, assignment: Assignment, group: Group, size: int) -> list[Team]:
    """Put the group's students who have no team into new ones of at most `size`, as even as can be, in list order."""
    if size < 1:
        raise ValidationError(_("A team needs at least one member."), code="bad_size")
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = _lock_teamwork(assignment, group)
        placed = Membership.objects.current().filter(assignment=assignment).values("enrolment")
        free = list(Enrolment.objects.listed().filter(group=group).exclude(pk__in=placed))
        count = math.ceil(len(free) / size)
        cuts = [math.ceil(len(free) * index / count) for index in range(count + 1)] if free else []
        return _create(actor, assignment, group, [free[start:end] for start, end in pairwise(cuts)])


def create_team(actor: User, assignment: Assignment, group: Group, members: Iterable[Enrolment] = ()) -> Team:
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        return _create(actor, _lock_teamwork(assignment, group), group, [list(members)])[0]


def copy_teams(actor: User, assignment: Assignment, source: Assignment) -> list[Team]:
    """Form the teams of an earlier assignment again, from the students who have none here."""
    require_same_course(assignment.course_id, source)
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = _lock_teamwork(assignment)
        placed = Membership.objects.current().filter(assignment=assignment).values("enrolment")
        free = variants.students_of(assignment).exclude(pk__in=placed)
        teams = []
        for team in source.teams.select_related("group"):
            if members := list(free.filter(memberships__team=team, memberships__left_at=None)):
                teams += _create(actor, assignment, team.group, [members])
        return teams


def move_to_team(actor: User, assignment: Assignment, enrolment: Enrolment, team: Team | None) -> None:
    """Move a student to another team, or out of any.

    The old team keeps its work. If it earned a mark during their stay, they keep that until the new team has one.
    """
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = _lock_teamwork(assignment, enrolment)
        if team and team.assignment_id != assignment.pk:
            raise ValidationError(_("This team belongs to another assignment."), code="other_assignment")
        old = Membership.objects.current().filter(assignment=assignment, enrolment=enrolment).first()
        if (old.team if old else None) != team:
            _place(assignment, [enrolment], team)
            audit(actor, "team.moved", assignment, enrolment, old=old and old.team.number, new=team and team.number)


def delete_team(actor: User, team: Team) -> None:
    with moves.watching(actor, team.assignment.course, assignments=[team.assignment]):
        assignment = lock(team.assignment)
        tally.locked(team.allocations.all())
        if team.allocations.filter(is_started()).exists():
            raise ValidationError(_("This team has started its work, so it cannot be deleted."), code="has_work")
        audit(actor, "team.deleted", assignment, group=team.group.name, number=team.number)
        team.delete()


def members(team: Team) -> list[Enrolment]:
    return list(Enrolment.objects.listed().filter(memberships__team=team, memberships__left_at=None))


def _lock_teamwork(assignment: Assignment, *of_its_course: Group | Enrolment) -> Assignment:
    require_same_course(assignment.course_id, *of_its_course)
    assignment = lock(assignment)
    if not assignment.is_teamwork:
        raise ValidationError(_("This assignment is not done in teams."), code="not_teamwork")
    return assignment


def _create(actor: User, assignment: Assignment, group: Group, lineups: Sequence[Sequence[Enrolment]]) -> list[Team]:
    last = assignment.teams.filter(group=group).aggregate(last=Max("number"))["last"] or 0
    teams = []
    for number, lineup in enumerate(lineups, last + 1):
        require_same_course(assignment.course_id, *lineup)
        teams.append(assignment.teams.create(group=group, number=number))
        _place(assignment, lineup, teams[-1])
    if not assignment.variant_rule:  # Forming teams is what hands a lab out.
        assignment.variant_rule = VariantRule.SELECTION if assignment.selection else VariantRule.POSITION
        assignment.save(update_fields=["variant_rule"])
    variants.follow_holders(assignment)
    audit(actor, "teams.created", assignment, group=group.name, count=len(teams))
    return teams


def _place(assignment: Assignment, students: Sequence[Enrolment], team: Team | None) -> None:
    """The caller is watching the assignment, and so holds the locks under which no check can be made."""
    now = timezone.now()
    extended = dict(assignment.extensions.filter(enrolment__in=students).values_list("enrolment", "due_at"))
    for stay in Membership.objects.current().filter(assignment=assignment, enrolment__in=students):
        stay.left_at, stay.left_with = now, works.progress_of(stay.team_id, with_replaced=False)
        stay.extended_to = extended.get(stay.enrolment_id)
        stay.save()
    if team:
        joining = {"joined_at": now, "joined_with": works.progress_of(team.pk, with_replaced=True)}
        stays = (Membership(assignment=assignment, team=team, enrolment=one, **joining) for one in set(students))
        Membership.objects.bulk_create(stays)
    # A student's extension comes with them.
    affected = Membership.objects.filter(assignment=assignment, enrolment__in=students).values("team")
    tally.refresh_where(assignment.pk, Allocation.objects.filter(team__in=affected))
