"""Signing in and out, and a user's own settings."""

from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.contrib.messages.views import SuccessMessageMixin
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator
from django.utils.translation import gettext_lazy as _
from django.views import i18n

from grading.views.account_forms import ChangePasswordForm, SignInForm

set_language = login_not_required(i18n.set_language)


class SignIn(views.LoginView):
    template_name = "account/sign_in.html"
    form_class = SignInForm


@method_decorator(login_not_required, name="dispatch")
class SignOut(views.LogoutView):
    """Open to all, so that it also works once the sign-in has expired."""


class ChangePassword(SuccessMessageMixin, views.PasswordChangeView):  # type: ignore[type-arg]  # Generic in stubs only.
    template_name = "account/change_password.html"
    form_class = ChangePasswordForm
    success_url = reverse_lazy("home")
    success_message = _("Your password is changed.")
