"""Tokens of the REST API."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.services.people import accounts
from grading.views.instructor.course.course_forms import TokenForm
from grading.views.instructor.pages import actor, page, posted, refusals_on, reported, site_address, url


def tokens(request: HttpRequest) -> HttpResponse:
    form, secret = TokenForm(posted(request)), ""
    if form.is_valid():
        with refusals_on(form):
            secret = accounts.create_token(actor(request), form.cleaned_data["name"])[1]
            form = TokenForm()
    made = accounts.tokens(actor(request))
    return page(request, "tokens", form=form, secret=secret, tokens=made, address=site_address(request))


@require_POST
def revoke_token(request: HttpRequest, key: str) -> HttpResponse:
    token = get_object_or_404(accounts.tokens(actor(request)), token_key=key)
    with reported(request, _("The token is revoked.")):
        accounts.revoke_token(actor(request), token)
    return redirect(url("tokens"))
