"""The catalogue's table of contents, read from the head of each file without building its worksheet."""

import re
from dataclasses import dataclass
from functools import cache

from solver.catalogue import worksheet_ids, worksheet_source
from solver.worksheet import Text
from solver.worksheet.source.schema import VariantsSpec
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import read_yaml
from solver.worksheet.variants import EXAMPLE

__all__ = ["Entry", "contents"]

_HEADING = re.compile(r"^(?:title|subject):.*\n(?:[ \t]+.*\n)*", re.MULTILINE)
_VARIANTS = re.compile(r"^variants:.*\n(?:[ \t]+.*\n)*", re.MULTILINE)
_DIGIT = re.compile(r"\bby: (\w+_digit)")


@dataclass(frozen=True)
class Entry:
    id: str
    title: Text
    subject: str | None
    variant_count: int


@cache
def contents() -> tuple[Entry, ...]:
    return tuple(map(_entry, worksheet_ids()))


def _entry(worksheet_id: str) -> Entry:
    source = worksheet_source(worksheet_id) + "\n"
    heading = read_yaml("".join(_HEADING.findall(source))).data
    return Entry(worksheet_id, validate(Text, heading["title"]), heading.get("subject"), _variant_count(source))


def _variant_count(source: str) -> int:
    """As `Variants.count` has it."""
    if digits := set(_DIGIT.findall(source)):
        return int(10 ** len(digits))
    block = _VARIANTS.search(source)
    variants = validate(VariantsSpec, read_yaml(block[0]).data["variants"] if block else {})
    return len(variants.rows.keys() - {EXAMPLE}) + (variants.drawn.count if variants.drawn else 0) or 1
