"""Handing a student their data, and erasing it."""

import json
from tempfile import TemporaryFile
from zipfile import ZipFile

from django import forms
from django.contrib import messages
from django.core.serializers.json import DjangoJSONEncoder
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.exports.formats import attachment, safe_file_name
from grading.models import User
from grading.services import access
from grading.services.people import personal_data
from grading.views.instructor.confirming import confirming
from grading.views.instructor.pages import actor, find, page, posted, url


class ErasureForm(forms.Form):
    username = forms.CharField(
        label=gettext_lazy("To confirm, type the student’s login name"),
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}),
    )


def data_page(request: HttpRequest, pk: int) -> HttpResponse:
    enrolment = find(request, access.enrolments, pk)
    form = ErasureForm(posted(request))
    if form.is_valid():
        if User.normalize_username(form.cleaned_data["username"]) == enrolment.user.username:
            with confirming(request, enrolment.course):
                personal_data.erase_student(actor(request), enrolment)
            messages.success(request, _("The student’s data is erased."))
            return redirect(url("students", enrolment.course))
        form.add_error("username", _("This is not the login name of this student. Nothing is erased."))
    is_kept = personal_data.keeps_account(enrolment)
    return page(request, "personal_data", enrolment.course, student=enrolment, form=form, keeps_account=is_kept)


@require_POST  # It leaves an entry in the log.
def export(request: HttpRequest, pk: int) -> HttpResponseBase:
    """A JSON file. With `?files`, a student who has photos or PDFs gets a ZIP of it and those."""
    enrolment = find(request, access.enrolments, pk)
    data = personal_data.export_student(actor(request), enrolment)
    text = json.dumps(data, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2)
    name = safe_file_name(enrolment.full_name)
    if "files" not in request.GET or not any(hand_in["files"] for hand_in in data["hand_ins"]):
        return attachment(text.encode(), f"{name}.json", "application/json")
    packed = TemporaryFile()  # noqa: SIM115 - the response closes it.
    with ZipFile(packed, "w") as archive:
        archive.writestr(f"{name}.json", text)
        for path, content in personal_data.exported_files(enrolment):
            archive.writestr(path, content)
    packed.seek(0)
    return FileResponse(packed, as_attachment=True, filename=f"{name}.zip")
