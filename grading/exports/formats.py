"""The formats in which a grade sheet is downloaded. Pages and the API both serve them from here."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from grading.exports import _csv, _pdf, _xlsx, moodle
from grading.exports.sheet import GradeSheet, LeftOut

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

__all__ = ["FORMATS", "Format", "attachment", "safe_file_name"]

_CSV = "text/csv; charset=utf-8"
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_LONGEST_STEM_BYTES = 180  # File systems allow 255.


@dataclass(frozen=True, slots=True)
class Format:
    key: str
    label: "StrOrPromise"
    content_type: str
    ending: str
    write: Callable[[GradeSheet], bytes]  # In the active language.
    left_out: Callable[[GradeSheet], list[LeftOut]] = lambda sheet: []

    def download(self, sheet: GradeSheet, write: Callable[[GradeSheet], bytes] | None = None) -> HttpResponse:
        """`write` replaces the format's usual layout."""
        name = safe_file_name(sheet.group, sheet.assignment, sheet.course) + f"_{sheet.date.isoformat()}{self.ending}"
        return attachment((write or self.write)(sheet), name, self.content_type)


FORMATS = {
    entry.key: entry
    for entry in (
        Format("xlsx", _("Excel workbook"), _XLSX, ".xlsx", _xlsx.write_xlsx),
        Format("pdf", _("PDF to sign"), "application/pdf", ".pdf", _pdf.write_pdf),
        Format("csv", "CSV", _CSV, ".csv", _csv.write_for_spreadsheet),
        Format("moodle", _("Import into Moodle"), _CSV, "_moodle.csv", moodle.write, moodle.left_out),
        Format("canvas", _("Import into Canvas"), _CSV, "_canvas.csv", _csv.write_for_canvas, _csv.left_out_of_canvas),
    )
}


def safe_file_name(*parts: str) -> str:
    """A file name without its ending, of letters, digits and dashes: `ГТ-21/1` and `Гази` give `ГТ-21-1_Гази`."""
    words = (re.sub(r"[\W_]+", "-", unicodedata.normalize("NFC", part)).strip("-") for part in parts)
    return "_".join(filter(None, words)).encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore") or "hydromark"


def attachment(content: bytes, file_name: str, content_type: str) -> HttpResponse:
    response = HttpResponse(content, content_type=content_type)
    response["Content-Disposition"] = content_disposition_header(as_attachment=True, filename=file_name) or ""
    response["Cache-Control"] = "private, no-store"
    return response
