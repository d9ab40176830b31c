"""What a worksheet tells instructors alone: misprints of its book, and variants that come out strangely."""

from collections.abc import Iterable
from typing import Any

from django import template

from grading.models import Allocation, Part
from grading.services.library.worksheets import worksheet_of
from grading.views.sheet import words
from solver.worksheet import Worksheet

register = template.Library()


@register.inclusion_tag("instructor/_notes.html")
def notes_for_instructors(worksheet: Worksheet, variant: str | None = None) -> dict[str, Any]:
    """The notes on the worksheet and its tables, and those on one variant or else on all."""
    notes = worksheet.variants.notes
    return {
        "note": words.prose(worksheet, worksheet.note, variant or worksheet.variants.names[0]),
        "tables": [table for table in worksheet.lookups.values() if table.corrections],
        "variants": [("", name, text) for name, text in notes.items() if variant in (name, None)],
    }


@register.inclusion_tag("instructor/_variant_notes.html")
def variant_notes(parts: Iterable[Part]) -> dict[str, Any]:
    worksheets = [worksheet_of(part) for part in parts]
    notes = [
        (words.local(worksheet.title) if len(worksheets) > 1 else "", name, text)
        for worksheet in worksheets
        for name, text in worksheet.variants.notes.items()
    ]
    same = [one for one in worksheets if one.variants.count == 1 and not one.is_measured]
    return {"variants": notes, "same_for_all": same}


@register.inclusion_tag("instructor/_variant_notes.html")
def variant_note(allocation: Allocation) -> dict[str, Any]:
    text = worksheet_of(allocation.part).variants.notes.get(allocation.variant)
    return {"variants": [("", allocation.variant, text)] if text else []}
