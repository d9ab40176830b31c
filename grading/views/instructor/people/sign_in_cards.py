"""Cards with a login name and a one-time link. A link is not stored, so it is shown once, when it is issued."""

from collections.abc import Iterable

import segno
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Course, Enrolment, Group
from grading.services import access, mail
from grading.services.people import accounts, links
from grading.services.reports import overview
from grading.views.instructor.course.course_forms import SignInCardsForm
from grading.views.instructor.pages import actor, chosen, find, page, posted, site_address


def sign_in_cards(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    initial = {"group": chosen(request, "group", course.groups.all())}
    form = SignInCardsForm(course, posted(request), initial=initial, can_mail=settings.SENDS_EMAIL)
    if form.is_valid():
        if students := _recipients(course, form.cleaned_data["group"], everyone=form.cleaned_data["everyone"]):
            return _issue(request, course, students, by_mail=form.cleaned_data.get("by_mail", False))
        form.add_error(None, _("Nobody here is without a password."))
    address = site_address(request)
    return page(
        request, "sign_in_cards_form", course, form=form, address=address, is_local=links.is_local_address(address)
    )


def _recipients(course: Course, group: Group | None, *, everyone: bool) -> list[Enrolment]:
    listed = Enrolment.objects.listed().filter(Q(group=group) if group else Q(), course=course)
    students = listed if everyone else overview.without_password(listed)
    return list(students.select_related("course", "group").order_by("group__name", "position"))


@require_POST
def new_link(request: HttpRequest, pk: int) -> HttpResponse:
    student = find(request, access.enrolments, pk)
    return _issue(request, student.course, [student], by_mail=False)


@require_POST
def new_account(request: HttpRequest, pk: int) -> HttpResponse:
    student = accounts.give_new_account(actor(request), find(request, access.enrolments, pk))
    return _issue(request, student.course, [student], by_mail=False)


def _issue(request: HttpRequest, course: Course, students: Iterable[Enrolment], *, by_mail: bool) -> HttpResponse:
    address = site_address(request)
    issued = links.issue_links(actor(request), students, address)
    mailed = _mail(request, issued) if by_mail else {}
    shown = [(card, card.link and _qr_code(card.link.url), card in mailed, mailed.get(card)) for card in issued]
    return page(
        request, "sign_in_cards", course, cards=shown, address=address, is_local=links.is_local_address(address)
    )


def _mail(request: HttpRequest, issued: list[links.SignInCard]) -> dict[links.SignInCard, mail.Failure | None]:
    try:
        mailed = links.mail_cards(issued)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return {}
    failures = [failure for failure in mailed.values() if failure]
    count = _("Letters sent: %(sent)d of %(all)d.") % {"sent": len(mailed) - len(failures), "all": len(issued)}
    if failures or len(mailed) < len(issued):
        causes = [str(failure.label) for failure in dict.fromkeys(failures)]
        text = " ".join([count, *causes, _("Print the slips that are not marked as sent.")])
        messages.add_message(request, messages.ERROR if failures else messages.WARNING, text)
    else:
        messages.success(request, count)
    return mailed


def _qr_code(address: str) -> str:
    return segno.make_qr(address).svg_data_uri(border=2, light="#fff", omitsize=True)
