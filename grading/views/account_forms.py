"""The forms by which people get an account and get into it."""

from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, UsernameField
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

_PASSWORD_HELP = _("At least 8 characters: not digits alone, not your name and not a common password.")
_PASSWORD_AGAIN = _("The password again")


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The login name or the password is wrong. Check the keyboard layout and Caps Lock."),
    }

    # A worksheet that was sent after the sign-in had expired, on its way back to the form.
    unsent = forms.CharField(widget=forms.HiddenInput, required=False, strip=False)


class ChangePasswordForm(PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_HELP
        self.fields["new_password2"].help_text = ""
        self.fields["new_password2"].label = _PASSWORD_AGAIN


class NewPasswordForm(forms.Form):
    """A password typed twice. Whether it is good enough is for the service that stores it to say."""

    _widget = forms.PasswordInput({"autocomplete": "new-password"})

    new_password1 = forms.CharField(label=_("Your new password"), help_text=_PASSWORD_HELP, strip=False, widget=_widget)
    new_password2 = forms.CharField(label=_PASSWORD_AGAIN, strip=False, widget=_widget)

    def clean_new_password2(self) -> str:
        first, second = self.cleaned_data.get("new_password1"), str(self.cleaned_data["new_password2"])
        if first and first != second:
            raise ValidationError(_("The two passwords differ."), code="password_mismatch")
        return second

    def add_refusal(self, refusal: ValidationError) -> None:
        """Show each of a service's objections at the field that it concerns."""
        if hasattr(refusal, "error_dict"):
            for name, errors in refusal.error_dict.items():
                self.add_error(name if name in self.fields else None, ValidationError(errors))
            return
        for error in refusal.error_list:
            code = error.code or ""
            self.add_error("new_password1" if "password" in code else "username" if "username" in code else None, error)


class DetailsForm(forms.Form):
    family_name = forms.CharField(label=_("family name"), max_length=150)
    given_names = forms.CharField(label=_("given names"), max_length=150, required=False)
    email = forms.EmailField(label=_("Email (optional)"), max_length=254, required=False)


class NewInstructorForm(DetailsForm, NewPasswordForm):
    username = UsernameField(label=_("login name"), max_length=150)

    field_order = ["family_name", "given_names", "email", "username"]
