"""Accounts, and invitations to make one."""

from collections.abc import Callable
from functools import partial

from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from grading.models import User
from grading.services.people import administration, links
from grading.views.administration.pages import page, url
from grading.views.instructor.pages import actor, reported, site_address

_CHANGES: dict[str, Callable[[User, User], None]] = {
    "disable": partial(administration.set_active, is_active=False),
    "enable": partial(administration.set_active, is_active=True),
    "appoint": partial(administration.set_administrator, is_administrator=True),
    "dismiss": partial(administration.set_administrator, is_administrator=False),
    "promote": partial(administration.set_instructor, is_instructor=True),
    "demote": partial(administration.set_instructor, is_instructor=False),
}


@require_safe
def people(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()[:200]
    found = administration.find_accounts(query)
    is_cut = bool(query) and len(found) == administration.MOST_FOUND
    return page(request, "people", people=found, query=query, is_cut=is_cut)


@require_safe
def account(request: HttpRequest, pk: int) -> HttpResponse:
    return _account_page(request, get_object_or_404(User, pk=pk))


@require_POST
def change_account(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    if (change := _CHANGES.get(request.POST.get("change", ""))) is None:
        return HttpResponseBadRequest()
    with reported(request, _("The account is changed.")):
        change(actor(request), person)
    is_still_administrator = User.objects.filter(pk=actor(request).pk, is_administrator=True).exists()
    return redirect(url("account", person) if is_still_administrator else "home")


@require_POST
def password_link(request: HttpRequest, pk: int) -> HttpResponse:
    person, link = get_object_or_404(User, pk=pk), None
    with reported(request, _("The link is made. Earlier links to this account no longer work.")):
        link = administration.password_link(actor(request), person, site_address(request))
    return _account_page(request, person, link)


def invitations(request: HttpRequest) -> HttpResponse:
    link = links.invite_instructor(actor(request), None, site_address(request)) if request.method == "POST" else None
    is_local = link and links.is_local_address(link.url)
    return page(request, "invitations", link=link, is_local=is_local, invitations=administration.open_invitations())


@require_POST
def withdraw_invitation(request: HttpRequest, pk: int) -> HttpResponse:
    invitation = get_object_or_404(administration.open_invitations(), pk=pk)
    with reported(request, _("The invitation no longer works.")):
        administration.withdraw_invitation(actor(request), invitation)
    return redirect(url("invitations"))


def _account_page(request: HttpRequest, person: User, link: links.Link | None = None) -> HttpResponse:
    places = [
        *((course, _("Instructor")) for course in person.taught_courses.all()),
        *((course, _("Assistant")) for course in person.assisted_courses.all()),
        *((one.course, _("Student")) for one in person.enrolments.listed().select_related("course")),
    ]
    is_local = link and links.is_local_address(link.url)
    return page(request, "account", person=person, places=places, link=link, is_local=is_local)
