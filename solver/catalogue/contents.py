"""The catalogue's table of contents, read from the head of each file without building its worksheet."""

import re
from dataclasses import dataclass
from functools import cache

from solver.catalogue import worksheet_ids, worksheet_source
from solver.worksheet import Text
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import read_yaml

__all__ = ["Entry", "contents"]

_HEADING = re.compile(r"^(?:title|subject):.*\n(?:[ \t]+.*\n)*", re.MULTILINE)


@dataclass(frozen=True)
class Entry:
    id: str
    title: Text
    subject: str | None


@cache
def contents() -> tuple[Entry, ...]:
    return tuple(map(_entry, worksheet_ids()))


def _entry(worksheet_id: str) -> Entry:
    heading = read_yaml("".join(_HEADING.findall(worksheet_source(worksheet_id) + "\n"))).data
    return Entry(worksheet_id, validate(Text, heading["title"]), heading.get("subject"))
