"""Splitting groups into teams."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.models import Assignment, Enrolment, Group, Membership, Team
from grading.services import access
from grading.services.setup import teams
from grading.views.instructor.confirming import confirming
from grading.views.instructor.pages import actor, chosen, find, groups_of, page, posted, reported, url


class SplitForm(forms.Form):
    size = forms.IntegerField(label=gettext_lazy("Students in a team"), min_value=1, max_value=100, initial=4)


class MembersForm(forms.Form):
    """A team for each student. Only what was edited counts, so a stale page undoes nobody else's change."""

    def __init__(self, assignment: Assignment, group: Group, *args: Any) -> None:
        super().__init__(*args)
        current = Membership.objects.current().filter(assignment=assignment)
        placed = {one.enrolment_id: one.team for one in current.select_related("team__group")}
        self.students = list(Enrolment.objects.listed().filter(group=group))
        theirs = [placed[student.pk] for student in self.students if student.pk in placed]
        self._teams = {str(team.pk): team for team in [*assignment.teams.filter(group=group), *theirs]}
        self.lineups = {team: [s for s in self.students if placed.get(s.pk) == team] for team in self._teams.values()}
        self.unplaced = [student for student in self.students if student.pk not in placed]
        choices = [("", _("No team"))]
        choices += [(pk, str(t) if t.group_id == group.pk else f"{t}, {t.group}") for pk, t in self._teams.items()]
        for student in self.students:
            team = placed.get(student.pk)
            self.fields[str(student.pk)] = forms.ChoiceField(
                label=student.full_name,
                choices=choices,
                initial=team and team.pk,
                required=False,
                show_hidden_initial=True,
            )

    @property
    def moves(self) -> list[tuple[Enrolment, Team | None]]:
        edited = set(self.changed_data)
        return [(s, self._teams.get(self.cleaned_data[str(s.pk)])) for s in self.students if str(s.pk) in edited]


def team_list(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups = groups_of(assignment)
    group = chosen(request, "group", groups) or next(iter(groups), None)
    form = MembersForm(assignment, group, posted(request)) if group else None
    if form and form.is_valid():
        with reported(request, _("The teams are saved.")), confirming(request, assignment.course):
            for student, team in form.moves:
                teams.move_to_team(actor(request), assignment, student, team)
        return redirect(url("teams", assignment, group=group))
    earlier = assignment.course.assignments.filter(teams__isnull=False).exclude(pk=assignment.pk).distinct()
    context = {"form": form, "split": SplitForm(), "earlier": earlier}
    return page(request, "teams", assignment, groups=groups, group=group, **context)


@require_POST
def new_teams(request: HttpRequest, pk: int, group: int) -> HttpResponse:
    """Split the group by `size`, copy the teams of the assignment `source`, or else add one empty team."""
    assignment = find(request, access.assignments, pk)
    whose = get_object_or_404(assignment.course.groups.all(), pk=group)
    with reported(request, _("The teams are saved.")), confirming(request, assignment.course):
        if "size" in request.POST:
            teams.split_group(actor(request), assignment, whose, SplitForm().fields["size"].clean(request.POST["size"]))
        elif "source" in request.POST:
            source = forms.ModelChoiceField(assignment.course.assignments.all()).clean(request.POST["source"])
            teams.copy_teams(actor(request), assignment, source)
        else:
            teams.create_team(actor(request), assignment, whose)
    return redirect(url("teams", assignment, group=whose))


@require_POST
def delete_team(request: HttpRequest, pk: int) -> HttpResponse:
    team = find(request, access.teams, pk)
    with reported(request, _("The team is deleted.")), confirming(request, team.assignment.course):
        teams.delete_team(actor(request), team)
    return redirect(url("teams", team.assignment, group=team.group))
