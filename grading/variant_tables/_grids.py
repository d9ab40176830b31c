"""The ways in which one table may be laid out: down or across, and for plain text with spaces between its cells."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from django.utils.translation import gettext as _

from grading.spreadsheets.headings import split_power
from grading.spreadsheets.tables import Table
from grading.variant_tables.givens import Givens
from grading.variant_tables.inquiry import Inquiry

VARIANT_HEADING = re.compile(r"(?:.*\b)?(?:варіант|вариант|вар\b|variant|var\b|цифра|digit).*", re.IGNORECASE)
NUMBER_HEADING = re.compile(r"(?:№|#|номер|шифр|код|code|number|з/п|п/п).*|no?\.?", re.IGNORECASE)

_NUMBER = re.compile(r"[-−–+]? ?[.,]?\d(?!/[^\W\d])")
_BARE_NUMBER = re.compile(r"[-−–+]?[.,]?\d[^\s]*")
_ZERO_FOR_DEGREE = re.compile(r"(?<![\d.,])0(?=[CС]\b)")
"""Books raise a zero for the degree sign, and copying lowers it: `t, 0С`."""
_MOST_HEADING_WORDS = 60


class Cell(NamedTuple):
    text: str
    is_decimal: bool = False
    """A workbook holds it as a number, so its point is a decimal mark."""
    shown: str = ""
    """What the workbook shows, if that has fewer figures."""
    is_struck: bool = False
    is_hidden: bool = False


Line = Sequence[Cell]


def names_variants(heading: str) -> bool:
    return bool(VARIANT_HEADING.fullmatch(heading) or NUMBER_HEADING.fullmatch(heading))


def is_number(text: str) -> bool:
    """Whether it starts as a value does. `10⁵ Па` and `1/с` are units."""
    if not _NUMBER.match(text):
        return False
    rest, power = split_power(text) if text.startswith("10") and not text.isdigit() else ("", 0)
    return not (power and rest[:1].isalpha())


def grids(table: Table, givens: Givens, inquiry: Inquiry) -> Iterator[list[Line]]:
    """The table's lines that are not empty, either way round."""
    looks = table.looks
    lines: list[Line] = [
        [
            Cell(
                _ZERO_FOR_DEGREE.sub("°", text),
                (row, column) in looks.decimals,
                looks.rounded.get((row, column), ""),
                (row, column) in looks.struck,
                row in looks.hidden_rows or column in looks.hidden_columns,
            )
            for column, text in enumerate(texts)
        ]
        for row, texts in enumerate(table.unmerged())
        if any(texts)
    ]
    if table.separator == "," and table.width == 2 and (named := givens.read(",".join(cell.text for cell in lines[0]))):
        # One column, cut at its decimal commas and at the comma of `d,мм`.
        is_cut = named.given.takes_unit(lines[0][1].text) and not givens.read(lines[0][1].text)
        lines = [[Cell(",".join(cell.text for cell in line).rstrip(","))] for line in lines] if is_cut else lines
    if table.width == 1 and not table.name:
        lines = _split_at_spaces([line[0].text for line in lines], givens, inquiry) or lines
    columns = [column for column in zip(*lines, strict=True) if any(cell.text for cell in column)]
    if looks.merged:  # Word cuts a column in two wherever the borders of some row are a little off.
        columns = [next(same) for _texts, same in groupby(columns, lambda column: [cell.text for cell in column])]
    yield list(zip(*columns, strict=True))
    yield list(columns)


def _split_at_spaces(texts: list[str], givens: Givens, inquiry: Inquiry) -> list[Line] | None:
    """Text copied from a PDF has one space between cells, and the same inside a heading or a number like `1 100`."""
    lines = [text.split() for text in texts]
    first = next((index for index, words in enumerate(lines) if all(map(_BARE_NUMBER.fullmatch, words))), None)
    rows = _across(lines, givens)
    if rows is None and first:
        rows = _down(lines, first, givens, inquiry)
    if not rows:
        return None
    width = max(map(len, rows))
    return [[Cell(text) for text in (*row, *[""] * (width - len(row)))] for row in rows]


def _across(lines: list[list[str]], givens: Givens) -> list[list[str]] | None:
    """Each line is a heading and then its numbers."""
    rows = []
    for words in lines:
        count = next((at for at, word in enumerate(reversed(words)) if not _BARE_NUMBER.fullmatch(word)), len(words))
        rows.append([" ".join(words[: len(words) - count]), *words[len(words) - count :]])
    return rows if any(len(row) > 2 and givens.read(row[0]) for row in rows) else None


def _down(lines: list[list[str]], first: int, givens: Givens, inquiry: Inquiry) -> list[list[str]] | None:
    count = len(lines[first])
    body = [words if _BARE_NUMBER.fullmatch(words[0]) else [" ".join(words)] for words in lines[first:]]
    numbered = [words for words in body if _BARE_NUMBER.fullmatch(words[0])]
    if count == 1 or any(len(words) != count for words in numbered):
        return None
    title = [[" ".join(words)] for words in lines[: first - 1]]
    if headings := _headings(lines[first - 1], count, givens):
        return [*title, headings, *body]
    headings = _headings(lines[first - 1], count - 1, givens)
    leading = [words[0].rstrip(".") for words in numbered]
    if not headings or not are_consecutive(leading):
        return None
    if count == 2 and all(re.fullmatch(r"[1-9]\d{0,2} \d{3}(?:[.,]\d+)?", " ".join(words)) for words in numbered):
        name, value = numbered[0]
        answer = inquiry.ask(
            "spaces",
            _("Is “%(text)s” one number, or a variant and its value?") % {"text": f"{name} {value}"},
            {"apart": _("Variant %(name)s, value %(value)s") % {"name": name, "value": value}, "whole": name + value},
        )
        if answer == "whole":
            return None
    return [*title, ["", *headings], *body]


def _headings(words: list[str], count: int, givens: Givens) -> list[str] | None:
    """The words as so many headings, each of which is known."""

    def is_heading(text: str) -> bool:
        if named := givens.read(text):
            others = {other.given for word in named.heading.name.split() if (other := givens.read(word))}
            has_sound_unit = not named.heading.unit or named.given.takes_unit(named.heading.unit)
            is_alone = others <= {named.given} and "," not in named.heading.name[1:-3]
            return is_alone and has_sound_unit and not text.endswith(",") and not VARIANT_HEADING.fullmatch(text)
        return len(text.split()) <= 2 and names_variants(text)

    @cache
    def split(start: int, left: int) -> tuple[str, ...] | None:
        if not left or start == len(words):
            return () if not left and start == len(words) else None
        for end in range(start + 1, len(words) + 1):
            text = " ".join(words[start:end])
            if is_heading(text) and (rest := split(end, left - 1)) is not None:
                return (text, *rest)
        return None

    found = split(0, count) if len(words) <= _MOST_HEADING_WORDS else None
    return list(found) if found else None


def are_consecutive(texts: Sequence[str]) -> bool:
    numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 9]
    return len(numbers) == len(texts) > 0 and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
