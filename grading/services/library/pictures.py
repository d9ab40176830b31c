"""The pictures of a course's own worksheets: keeping them, and taking them wherever a text goes."""

import hashlib
from collections.abc import Iterable
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.files import FileRefused, clean_picture
from grading.models import Course, Picture, User, WorksheetVersion
from grading.services import access
from grading.wording.files import refusal_text
from solver.worksheet import Worksheet
from solver.worksheet.source.attachments import attached, pictures_named, with_attachments, without_attachments
from solver.worksheet.source.figure_schema import MOST_FIGURES

_LONGEST_SIDE = 1280
"""Twice the widest that a page shows, and every student of the course loads it."""
_DIGEST_LENGTH = 32
_KEPT_UNUSED = timedelta(days=7)
"""A picture that no text names may still be in an open tab."""


def add(course: Course, upload: bytes) -> str:
    """Keep a cleaned copy of a picture, and return its name. Raises ValidationError."""
    try:
        clean = clean_picture(upload, longest_side=_LONGEST_SIDE)
    except FileRefused as refusal:
        raise ValidationError(refusal_text(refusal.code), refusal.code) from refusal
    digest = hashlib.sha256(clean.content).hexdigest()[:_DIGEST_LENGTH]
    name = f"{digest}-{clean.width}x{clean.height}.{'png' if clean.media_type == 'image/png' else 'jpg'}"
    _drop_unused(course)
    _keep(course, name, clean.content, clean.media_type)
    return name


def _keep(course: Course, name: str, content: bytes, media_type: str) -> None:
    picture = Picture(course=course, name=name, content=content, media_type=media_type, size=len(content))
    Picture.objects.bulk_create([picture], ignore_conflicts=True)


def _drop_unused(course: Course) -> None:
    old = course.pictures.filter(created_at__lt=timezone.now() - _KEPT_UNUSED)
    versions = WorksheetVersion.objects.filter(worksheet__course=course)
    for name in list(old.values_list("name", flat=True)):
        if not (versions.filter(text__contains=name) or course.own_worksheets.filter(working_text__contains=name)):
            old.filter(name=name).delete()


def copy_into(course: Course, originals: Iterable[Picture]) -> None:
    for picture in originals:
        _keep(course, picture.name, bytes(picture.content), picture.media_type)


def missing(course: Course, text: str) -> list[str]:
    """The pictures that a text names and the course does not have."""
    named = pictures_named(text)[: MOST_FIGURES + 1]
    held = set(course.pictures.filter(name__in=named).values_list("name", flat=True))
    return [name for name in named if name not in held]


def brought_in(actor: User, course: Course, text: str) -> str:
    """The text without the pictures that it carries, which the course now has. Raises ValidationError.

    Those that it only names are taken from the actor's other courses.
    """
    plain = without_attachments(text)
    elsewhere = Picture.objects.filter(course__in=access.courses(actor), name__in=missing(course, plain))
    copy_into(course, elsewhere.iterator(chunk_size=1))
    carried = attached(text)
    for name in missing(course, plain):
        if name in carried:
            try:
                plain = plain.replace(name, add(course, carried[name]))
            except ValidationError as refusal:
                message = _("A picture in the file cannot be used. %(reason)s") % {"reason": refusal.messages[0]}
                raise ValidationError(message, "bad_picture") from refusal
    return plain


def as_one_file(course: Course, text: str) -> str:
    """The text with its pictures carried at its end."""
    held = course.pictures.filter(name__in=pictures_named(text)[: MOST_FIGURES + 1]).order_by("name")
    return with_attachments(text, {picture.name: bytes(picture.content) for picture in held})


def files_of(worksheet: Worksheet, known: Iterable[str] = ()) -> dict[str, bytes]:
    """The content of the pictures of a stored worksheet, by name, but for those already `known`."""
    names = {figure.picture for figure in worksheet.figures if figure.picture}.difference(known)
    found = (Picture.objects.filter(name=name).first() for name in names)
    return {picture.name: bytes(picture.content) for picture in found if picture}
