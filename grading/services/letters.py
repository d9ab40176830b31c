"""Letters that say something awaits a person on the site. They go where mail is set up, once the change is stored.

The site shows the same news, so a letter that cannot be sent is only logged.
"""

from collections.abc import Iterable

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from grading.models import Allocation, Delivery, Enrolment, Question
from grading.services import mail


def question_asked(question: Question) -> None:
    assignment = question.allocation.part.assignment
    staff = [*assignment.course.instructors.all(), *assignment.course.assistants.all()]
    words = {"student": question.asker.full_name, "title": assignment.title}
    subject = _("%(student)s asks about “%(title)s”") % words
    _send(
        (user.email for user in staff if user.is_active),
        subject,
        question.text,
        reverse("instructor:question", args=[question.pk]),
    )


def question_answered(question: Question) -> None:
    lines = [question.answer]
    if question.is_accepted:
        lines.append(_("The value is accepted."))
    if question.checks_granted:
        lines.append(_("More checks are granted: %(number)s.") % {"number": question.checks_granted})
    subject = _("Your question about “%(title)s” is answered") % {"title": question.allocation.part.assignment.title}
    path = reverse("student:questions", args=[question.allocation_id])
    _send([_address_of(question.asker)], subject, "\n\n".join(filter(None, lines)), path)


def hand_in_sent_back(allocation: Allocation, delivery: Delivery) -> None:
    students = Enrolment.objects.listed().filter(pk=allocation.enrolment_id or 0)
    if allocation.team:
        students = Enrolment.objects.listed().filter(memberships__team=allocation.team, memberships__left_at=None)
    subject = _("“%(title)s” is sent back to be redone") % {"title": delivery.work.hand_in}
    _send(map(_address_of, students), subject, delivery.comment, reverse("student:hand-ins", args=[allocation.pk]))


def _address_of(student: Enrolment) -> str:
    return student.email or student.user.email


def _send(addresses: Iterable[str], subject: str, text: str, path: str) -> None:
    if not settings.SENDS_EMAIL:
        return
    link = settings.PUBLIC_URL.rstrip("/") + path if settings.PUBLIC_URL else ""
    body = "\n\n".join(filter(None, [text, link, _("Replies to this letter are not read. Please use the site.")]))
    letters = [EmailMessage(" ".join(subject.split()), body, to=[to]) for to in dict.fromkeys(addresses) if to]
    if letters:
        transaction.on_commit(lambda: mail.send_letters(letters))
