"""Writing a course's own worksheets: where a text starts, how it is kept, and when it may become a version."""

import hashlib
import secrets
from contextlib import suppress
from functools import lru_cache
from importlib.resources import files
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.marking.selfcheck.untrusted import Report, check_untrusted
from grading.models import Course, OwnWorksheet, User, WorksheetVersion
from grading.services.changing import lock, storable
from grading.services.library import pictures, worksheets
from grading.wording import describe
from solver import catalogue
from solver.worksheet import Problem, Text, WorksheetError
from solver.worksheet.source.attachments import without_attachments
from solver.worksheet.source.editing import document_of, rewritten, written_out
from solver.worksheet.source.outdated_checks import with_outdated_checks_set_aside
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import LARGEST_FILE, decode, read_yaml

_MAY_PASS_NEXT_TIME = {"too_slow", "stalls", "slow_when_full", "check_failed"}
_VERSIONS_COMPARED = 3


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


def blank_text() -> str:
    """The id is one of its own, so that two such worksheets can be in one assignment."""
    return f"format: 1\nid: own-{secrets.token_hex(3)}\n"


@lru_cache(maxsize=16)
def catalogue_text(worksheet_id: str) -> str:
    """A worksheet of the catalogue, with what it shares with others written into it."""
    return written_out(catalogue.worksheet_source(worksheet_id), catalogue.library())


def uploaded_text(content: bytes) -> str:
    try:
        text = tidy(decode(content))
        if len(without_attachments(text)) > LARGEST_FILE:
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
    """Raises ValidationError for a picture that the text carries and that cannot be used."""
    title, text = "", pictures.brought_in(actor, course, text)
    with suppress(WorksheetError):
        title = validate(Text, read_yaml(text).data.get("title")).get(get_language())
    return worksheets.create_own(actor, course, text, title)


def retitle(own: OwnWorksheet, title: Any) -> None:
    """Until it has a version, a worksheet goes by the title that is being typed."""
    with suppress(WorksheetError):
        words = validate(Text, title).get(get_language())[: OwnWorksheet._meta.get_field("title").max_length]
        if words != own.title and OwnWorksheet.objects.filter(pk=own.pk, versions=None).update(title=words):
            own.title = words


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


def full_check(actor: User, own: OwnWorksheet, text: str) -> Report:
    """The self-check, and whether the course has the pictures that the text names."""
    report = self_check(text)
    pictures.brought_in(actor, own.course, without_attachments(text))
    lines = (text.count("\n", 0, text.index(name)) + 1 for name in pictures.missing(own.course, text))
    absent = [Problem("missing_picture", path=("picture",), line=line) for line in lines]
    return Report((*report.problems, *absent), report.solved)


def without_outdated_checks(own: OwnWorksheet, data: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
    """The document with the checks set aside that its catalogue original or an earlier version had for other data.

    With it come the variants of those checks.
    """
    if not data.get("checks"):
        return data, []
    texts = list(own.versions.order_by("-number").values_list("text", flat=True)[:_VERSIONS_COMPARED])
    if data.get("id") in catalogue.worksheet_ids():
        texts.append(catalogue_text(data["id"]))
    found, outdated = with_outdated_checks_set_aside(data, map(document_of, texts))
    return found, list(dict.fromkeys(str(data["checks"][index].get("variant", "1")) for index in outdated))


def text_without_outdated_checks(own: OwnWorksheet, text: str) -> tuple[str, list[str]]:
    """The same for a text, which need not be valid."""
    with suppress(WorksheetError):
        data, variants = without_outdated_checks(own, read_yaml(text).data)
        return rewritten(text, data) if variants else text, variants
    return text, []


def publish(actor: User, own: OwnWorksheet, text: str, base: str) -> WorksheetVersion:
    """Make the text the next version, if it passes the self-check. It is kept either way. Raises as `keep` does."""
    keep(own, text, base)
    if full_check(actor, own, text).problems:
        message = _("No version was made, because the self-check found problems. Your text is kept.")
        raise ValidationError(message, "fails_self_check")
    with transaction.atomic():
        keep(own, text, fingerprint(text))  # The check took time, in which someone else may have typed.
        return worksheets.save_version(actor, own, text)
