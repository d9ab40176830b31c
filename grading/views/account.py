"""Signing in and out, and a user's own settings."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views import i18n

from grading.views.account_forms import ChangePasswordForm, SignInForm

_UNSENT = "unsent"

set_language = login_not_required(i18n.set_language)


class SignIn(views.LoginView):
    template_name = "account/sign_in.html"
    form_class = SignInForm

    def form_valid(self, form: Any) -> HttpResponse:
        response = super().form_valid(form)
        if unsent := form.cleaned_data["unsent"]:
            self.request.session[_UNSENT] = {self.get_redirect_url(): unsent}
        return response


def sign_in_keeping_form(request: HttpRequest) -> dict[str, Any]:
    """The context of a sign-in page that carries this request's form, which `take_unsent` then gives back."""
    return {"form": SignInForm(request, initial={"unsent": request.POST.urlencode()}), "next": request.path}


def take_unsent(request: HttpRequest) -> str:
    """The form, URL-encoded, that was sent to this page before signing in."""
    if request.path not in request.session.get(_UNSENT, {}):
        return ""
    return str(request.session.pop(_UNSENT)[request.path])


@method_decorator(login_not_required, name="dispatch")
class SignOut(views.LogoutView):
    """Open to all, so that it also works once the sign-in has expired."""


class ChangePassword(views.PasswordChangeView):
    template_name = "account/change_password.html"
    form_class = ChangePasswordForm
    success_url = reverse_lazy("home")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("Your password is changed."))
        return super().form_valid(form)
