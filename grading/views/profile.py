"""A person's own name and address, and the platforms that let them in."""

from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grading.lti.services import teachers
from grading.services.people import accounts
from grading.views.account_forms import DetailsForm
from grading.views.instructor.pages import actor, posted, refusals_on


@never_cache
def profile(request: HttpRequest) -> HttpResponse:
    user = actor(request)
    form = DetailsForm(posted(request), initial=model_to_dict(user, list(DetailsForm.base_fields)))
    if form.is_valid():
        with refusals_on(form):
            accounts.update_details(user, **form.cleaned_data)
            messages.success(request, _("Your details are saved."))
            return redirect("profile")
    context = {"form": form, "identities": user.platform_identities.select_related("platform")}
    return render(request, "account/profile.html", context | {"is_student": user.enrolments.listed().exists()})


@require_POST
def forget_platform(request: HttpRequest, pk: int) -> HttpResponse:
    teachers.forget(actor(request), get_object_or_404(actor(request).platform_identities, pk=pk))
    return redirect("profile")
