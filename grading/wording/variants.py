"""A variant's name for a reader. Only the worked example's is a word of the file format."""

from django.utils.translation import pgettext

from solver.worksheet import Worksheet
from solver.worksheet.variants import EXAMPLE


def variant_name(variant: str) -> str:
    return pgettext("the variant of a worked example", "worked example") if variant == EXAMPLE else variant


def variant_names(worksheet: Worksheet) -> str:
    """All of them, with runs of numbers shortened."""
    return ", ".join(map(variant_name, worksheet.variants.summary.split(", ")))
