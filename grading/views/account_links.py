"""The page behind a one-time link. Opening it uses nothing up, since messengers open links to preview them."""

from http import HTTPStatus
from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods
from rest_framework.throttling import SimpleRateThrottle

from grading.models import OneTimeLink, User
from grading.services import signed_in
from grading.services.people import links
from grading.views.account_forms import NewInstructorForm, NewPasswordForm


class _DeadLinkThrottle(SimpleRateThrottle):
    """Only links that fail are counted and refused, so a classroom behind one address can always use its own."""

    rate = "60/min"

    def get_cache_key(self, request: Any, view: Any) -> str:
        return f"dead-links-{request.META.get('REMOTE_ADDR')}"


@login_not_required
@never_cache
@sensitive_post_parameters()
@require_http_methods(["GET", "HEAD", "POST"])
def open_link(request: HttpRequest, token: str) -> HttpResponse:
    link = links.find_link(token)
    if link is None:
        return _dead_link(request)
    can_be_accepted = _can_be_accepted(link, request.user.pk)
    if "accept" in request.POST and can_be_accepted and isinstance(request.user, User):
        return _accept(request, token, request.user)
    form_class = NewPasswordForm if link.user else NewInstructorForm
    form = form_class(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            user = _use(link, token, form)
        except ValidationError as refusal:
            form.add_refusal(refusal)
        else:
            login(request, user, backend=signed_in.BACKEND)
            messages.success(request, _("All set. From now on, sign in as %(name)s.") % {"name": user.username})
            return redirect("home")
    return render(request, "account/link.html", {"link": link, "form": form, "can_be_accepted": can_be_accepted})


def _dead_link(request: HttpRequest) -> HttpResponse:
    if _DeadLinkThrottle().allow_request(request, None):  # type: ignore[arg-type]  # It only passes these on.
        return render(request, "errors/dead_link.html", status=HTTPStatus.NOT_FOUND)
    response = render(request, "errors/dead_link.html", {"is_too_often": True}, status=HTTPStatus.TOO_MANY_REQUESTS)
    response["Retry-After"] = 60
    return response


def _can_be_accepted(link: OneTimeLink, user_id: int | None) -> bool:
    """Whether the link can add to an account that one already has, rather than open another."""
    if link.user and link.purpose == OneTimeLink.Purpose.SET_PASSWORD:
        return link.user.pk != user_id and not (link.user.teaches or link.user.has_usable_password())
    return link.purpose in links.INVITATIONS


def _accept(request: HttpRequest, token: str, user: User) -> HttpResponse:
    try:
        links.accept_link(token, user)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect("link", token)
    messages.success(request, _("The link is applied to your account."))
    return redirect("home")


def _use(link: OneTimeLink, token: str, form: NewPasswordForm) -> User:
    typed = form.cleaned_data
    if link.user:
        return links.set_password(token, typed["new_password1"])
    names = {name: typed[name] for name in ("family_name", "given_names", "email")}
    return links.create_instructor(token, typed["username"], typed["new_password1"], **names)
