"""A teacher's steps inside the platform: their account, then the course, then the assignments.

Each is asked once and remembered. The verified launch travels from step to step as a signed ticket.
"""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.lti.protocol import deep_links
from grading.lti.protocol.launches import Launch
from grading.lti.services import columns, keys, members, platforms, teachers, ties
from grading.lti.services.tickets import TicketKind
from grading.lti.views import entering
from grading.lti.views._framing import endpoint, framed_page, require_own_origin, tool_addresses
from grading.models import Assignment, Course, Platform, PlatformCourse, User
from grading.services import access
from grading.services.grades.points import max_points
from grading.views.account_forms import SignInForm
from grading.views.instructor.pages import refusals_on, url

_STEPS = TicketKind("teacher", timedelta(hours=1))
_NEW, _COPY = "new", "copy"


def first_step(request: HttpRequest, platform: Platform, launch: Launch) -> HttpResponse:
    ticket = _STEPS.issue(platform=platform.pk, launch=launch.model_dump(by_alias=True))
    return _Visit(request, platform, launch, ticket, QueryDict()).respond()


@endpoint
@require_POST
def next_step(request: HttpRequest) -> HttpResponse:
    require_own_origin(request)
    ticket = request.POST.get("ticket", "")
    contents = _STEPS.read(ticket)
    platform, launch = platforms.enabled(contents["platform"]), Launch.model_validate(contents["launch"])
    return _Visit(request, platform, launch, ticket, request.POST).respond()


class _CourseForm(forms.Form):
    """Last year's course is never the default, since that is how a copied course would reach it."""

    def __init__(self, data: QueryDict | None, own: list[Course], earlier: Course | None) -> None:
        super().__init__(data, initial={"course": _COPY if earlier else None if own else _NEW})
        copying = (
            [(_COPY, _("A copy of “%(title)s”, without its students and dates") % {"title": earlier})]
            if earlier
            else []
        )
        self.fields["course"] = forms.ChoiceField(
            label=_("Which of your courses is this?"),
            choices=[*copying, *((course.pk, self._label(course)) for course in own), (_NEW, _("A new, empty course"))],
            widget=forms.RadioSelect,
        )

    @staticmethod
    def _label(course: Course) -> str:
        name = ", ".join(filter(None, [course.title, course.term]))
        if others := ", ".join(map(str, course.platform_courses.all())):
            return _("%(name)s, with the students and work of “%(others)s”") % {"name": name, "others": others}
        return name


@dataclass(frozen=True)
class _Visit:
    request: HttpRequest
    platform: Platform
    launch: Launch
    ticket: str
    posted: QueryDict

    def respond(self) -> HttpResponse:
        user = teachers.account_of(self.platform, self.launch.subject) or self._ask_account()
        if not isinstance(user, User):
            return user
        if not user.is_active:
            return self._page("notice", message=_("Your account is disabled. Ask the site’s administrator."))
        tied = ties.tied_course(self.platform, self.launch) or self._ask_course(user)
        if not isinstance(tied, PlatformCourse):
            return tied
        access.admit_assistant(user)
        if not access.courses(user).contains(tied.course):
            message = _("This course belongs to %(names)s. Ask them to invite you as an instructor or an assistant.")
            return self._page("notice", message=message % {"names": ", ".join(map(str, tied.course.instructors.all()))})
        if not self.launch.is_deep_link and (activity := ties.activity_of(tied, self.launch)):
            return entering.lead_in(self.request, self.platform, self.launch, assignment=activity.assignment)
        return self._ask_assignments(user, tied) if access.owns(user, tied.course) else self._for_instructors()

    def _page(self, name: str, **context: Any) -> HttpResponse:
        return framed_page(self.request, name, self.platform, launch=self.launch, ticket=self.ticket, **context)

    def _for_instructors(self) -> HttpResponse:
        return self._page("notice", message=_("Only an instructor of the course can set this up."))

    def _answer_to(self, step: str) -> QueryDict | None:
        return self.posted if self.posted.get("step") == step else None

    def _ask_account(self) -> User | HttpResponse:
        may_get_account = teachers.may_get_account(self.platform, self.launch)
        if may_get_account and self._answer_to("new-account"):
            return teachers.create_account(self.platform, self.launch)
        form = SignInForm(self.request, self._answer_to("sign-in"))
        if form.is_valid():
            with refusals_on(form):
                teachers.claim_account(self.platform, self.launch.subject, user := form.get_user())
                return user
        return self._page("account", form=form, may_get_account=may_get_account)

    def _ask_course(self, user: User) -> PlatformCourse | HttpResponse:
        if not user.is_instructor:
            return self._for_instructors()
        own = list(access.courses(user).filter(is_archived=False).prefetch_related("platform_courses").order_by("-id"))
        earlier = ties.earlier_course(user, self.platform, self.launch)
        form = _CourseForm(self._answer_to("course"), own, earlier)
        if form.is_valid():
            with refusals_on(form):
                answer = form.cleaned_data["course"]
                if course := next((one for one in own if str(one.pk) == answer), None):
                    tied = ties.tie(user, self.platform, self.launch, course)
                else:
                    tied = ties.tie_to_new_course(
                        user, self.platform, self.launch, earlier if answer == _COPY else None
                    )
                members.note_launch(tied, self.launch)
                return tied
        return self._page("tie", form=form, is_copy=bool(earlier))

    def _ask_assignments(self, user: User, tied: PlatformCourse) -> HttpResponse:
        offered = list(tied.course.assignments.prefetch_related("parts"))
        takes_many = bool(self.launch.deep_link and self.launch.deep_link.accept_multiple)
        picked = [one for one in offered if str(one.pk) in self.posted.getlist("assignment")]
        is_answered = bool(self._answer_to("pick"))
        if self.launch.is_deep_link and self._answer_to("cancel"):
            return self._return(tied, [])
        if is_answered and (len(picked) == 1 or (picked and takes_many)):
            return self._return(tied, picked) if self.launch.is_deep_link else self._point(user, tied, picked[0])
        return self._page(
            "pick",
            course=tied.course,
            rows=[(one, max_points(one), one in picked) for one in offered],
            takes_many=takes_many,
            is_unanswered=is_answered,
            entry=entering.teachers_ticket(self.platform, self.launch, url("new-assignment", tied.course)),
        )

    def _point(self, user: User, tied: PlatformCourse, assignment: Assignment) -> HttpResponse:
        columns.note_launch(ties.point_activity(user, tied, self.launch, assignment), self.launch)
        return entering.lead_in(self.request, self.platform, self.launch, assignment=assignment)

    def _return(self, tied: PlatformCourse, picked: list[Assignment]) -> HttpResponse:
        items = [deep_links.Item(ties.resource_id(one), one.title, max_points(one)) for one in picked]
        registration, launch_url = platforms.registration_of(self.platform), tool_addresses(self.request).launch
        columns.note_pick(tied)
        return self._page(
            "return", reply=deep_links.reply(registration, keys.current_key(), self.launch, items, launch_url)
        )
