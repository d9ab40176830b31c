"""Writing a course's own worksheets: where a text starts, how it is kept, and when it may become a version."""

import hashlib
from contextlib import suppress
from functools import lru_cache
from importlib.resources import files

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.marking.selfcheck.untrusted import Report, check_untrusted
from grading.models import Course, OwnWorksheet, User, WorksheetVersion
from grading.services.changing import lock, storable
from grading.services.library import worksheets
from grading.wording import describe
from solver import catalogue
from solver.worksheet import Text, WorksheetError
from solver.worksheet.source.editing import written_out
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import LARGEST_FILE, decode, read_yaml

_MAY_PASS_NEXT_TIME = {"too_slow", "stalls", "check_failed"}


class StaleTextError(Exception):
    """The text was changed elsewhere after the editor had loaded it."""

    def __init__(self, stored: str) -> None:
        self.stored = stored


class _NotToBeKeptError(Exception):
    def __init__(self, report: Report) -> None:
        self.report = report


def starter_text() -> str:
    name = "uk.yaml" if (get_language() or "").startswith("uk") else "en.yaml"
    return (files(catalogue) / "starters" / name).read_text(encoding="utf-8")


def catalogue_text(worksheet_id: str) -> str:
    """A worksheet of the catalogue, with what it shares with others written into it."""
    return written_out(catalogue.worksheet_source(worksheet_id), catalogue.library())


def uploaded_text(content: bytes) -> str:
    try:
        text = tidy(decode(content))
        if len(text) > LARGEST_FILE:
            raise WorksheetError.of("file_too_large", limit=LARGEST_FILE)
        # A workbook or a picture decodes too, in some encoding or other.
        if not text.strip() or "\ufffd" in text or ":" not in text or content.startswith((b"PK\x03\x04", b"%PDF")):
            raise WorksheetError.of("not_text")
    except WorksheetError as error:
        raise ValidationError(describe(error.problems[0]), error.problems[0].code) from error
    return text


def tidy(text: str) -> str:
    """The text as a browser's field holds it and the database keeps it."""
    return storable(text).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def fingerprint(text: str) -> str:
    return hashlib.sha256(tidy(text).encode()).hexdigest()


def start(actor: User, course: Course, text: str) -> OwnWorksheet:
    title = ""
    with suppress(WorksheetError):
        title = validate(Text, read_yaml(text).data.get("title")).get(get_language())
    return worksheets.create_own(actor, course, text, title)


@transaction.atomic
def keep(own: OwnWorksheet, text: str, base: str) -> None:
    """Keep the editor's text, valid or not. `base` is the fingerprint of the text that it was made from.

    Raises StaleTextError rather than overwrite any other.
    """
    stored = lock(own).working_text
    if fingerprint(stored) not in (base, fingerprint(text)):
        raise StaleTextError(stored)
    if stored != text:
        worksheets.save_working_text(own, text)


def self_check(text: str) -> Report:
    try:
        return _remembered_check(text) if len(text) <= LARGEST_FILE else check_untrusted(text)
    except _NotToBeKeptError as outcome:
        return outcome.report


@lru_cache(maxsize=32)
def _remembered_check(text: str) -> Report:
    """Looking at another variant, or saving what was just checked, need not wait for the check again."""
    report = check_untrusted(text)
    if any(problem.code in _MAY_PASS_NEXT_TIME for problem in report.problems):
        raise _NotToBeKeptError(report)
    return report


def publish(actor: User, own: OwnWorksheet, text: str, base: str) -> WorksheetVersion:
    """Make the text the next version, if it passes the self-check. It is kept either way. Raises as `keep` does."""
    keep(own, text, base)
    if self_check(text).problems:
        message = _("No version was made, because the self-check found problems. Your text is kept.")
        raise ValidationError(message, "fails_self_check")
    with transaction.atomic():
        keep(own, text, fingerprint(text))  # The check took time, in which someone else may have typed.
        return worksheets.save_version(actor, own, text)
