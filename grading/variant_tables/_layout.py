"""Finding the variants in a grid. A printed table may go on under a repeated heading, or in a second half beside it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.variant_tables._columns import Column, read_columns, variant_name
from grading.variant_tables._grids import Cell, Line, are_consecutive, is_number
from grading.variant_tables.givens import Given, Givens
from grading.variant_tables.inquiry import Inquiry
from solver.worksheet.source.schema import VARIANT_NAME

_DEEPEST_HEADING = 4
_QUOTED = 80
_DIGIT_HEADING = re.compile(r"цифр|digit", re.IGNORECASE)


@dataclass(slots=True)
class Block:
    heading: list[Line]
    body: list[Line] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Piece:
    """The part of a table that has one column of variants' names, or none."""

    names: Column | None
    columns: Sequence[Column]


def blocks_of(lines: Sequence[Line], givens: Givens) -> list[Block]:
    blocks: list[Block] = []
    for index, line in enumerate(lines):
        is_open = bool(blocks) and not blocks[-1].body
        has_room = is_open and len(blocks[-1].heading) < 2 * _DEEPEST_HEADING
        if has_room and not _has_values(line, blocks[-1].heading, givens):
            blocks[-1].heading.append(line)
        elif not is_open and _is_heading(line, givens, is_first=not blocks):
            above = _words_above(lines[max(index - _DEEPEST_HEADING, 0) : index], givens)
            if blocks and above:
                del blocks[-1].body[-len(above) :]
            blocks.append(Block([*above, line]))
        elif blocks:
            blocks[-1].body.append(line)
    return blocks


def givens_in(blocks: Sequence[Block], givens: Givens) -> set[Given]:
    cells = (cell for block in blocks for line in block.heading for cell in line)
    return {named.given for cell in cells if (named := givens.read(cell.text))}


def _is_heading(line: Line, givens: Givens, *, is_first: bool) -> bool:
    texts = {cell.text for cell in line if cell.text}
    numbers = sum(map(is_number, texts))
    # A title or a footnote may end in a symbol too: "Для всіх варіантів однакова довжина l".
    is_sentence = len(texts) == 1 and len(line) > 1 and len(min(texts).split()) > 3
    if is_sentence or numbers > (1 if is_first else 0):
        return False
    return sum(bool(givens.read(text)) for text in texts) > numbers


def _words_above(lines: Sequence[Line], givens: Givens) -> list[Line]:
    above: list[Line] = []
    for line in reversed(lines):
        if any(_is_value(cell.text, givens) for cell in line):
            break
        above.insert(0, line)
    return above


def _is_value(text: str, givens: Givens) -> bool:
    return is_number(text) or any(given.option_named(text) for given in givens.by_id.values())


def _has_values(line: Line, heading: Sequence[Line], givens: Givens) -> bool:
    """A line of units may give a plain number's as 1."""
    values = [cell.text for cell in line if _is_value(cell.text, givens)]
    named = [(givens.read(above.text), cell.text) for upper in heading for above, cell in zip(upper, line, strict=True)]
    has_units = any(
        name and text != "1" and not is_number(text) and name.given.takes_unit(text) for name, text in named
    )
    return bool(values) and not (has_units and set(values) == {"1"})


def pieces_of(blocks: Sequence[Block], givens: Givens, inquiry: Inquiry) -> Iterator[Piece]:
    for block in blocks:
        body = _without_column_numbers([line for line in block.body if not _is_remark(line, inquiry)], inquiry)
        if body:
            yield from _side_by_side(read_columns(block.heading, body, givens, inquiry), inquiry)


def _is_remark(line: Line, inquiry: Inquiry) -> bool:
    texts = {cell.text for cell in line if cell.text}
    text = min(texts)
    is_words = not is_number(variant_name(text)) and (len(line) > 1 or len(text.split()) > 2)
    if len(texts) == 1 and is_words:
        inquiry.note(_("The line “%(text)s” holds no values, and was left out.") % {"text": text[:_QUOTED]})
        return True
    return False


def _without_column_numbers(body: list[Line], inquiry: Inquiry) -> list[Line]:
    """Books number the columns in a row under the heading, and repeat that row on each page."""
    texts = [cell.text for cell in body[0]] if body else []
    numbers = list(filter(None, texts))
    numbers = numbers[1:] if numbers and numbers[0].isalpha() else numbers
    if len(body) < 2 or len(numbers) < 2 or not are_consecutive(numbers) or numbers[0] not in {"1", "2"}:
        return body
    first_cells = [variant_name(line[0].text) for line in body]
    row = " ".join(numbers)[:_QUOTED]
    if are_consecutive(first_cells):
        return body
    if texts[0] == first_cells[1] == "1" or len(numbers) > 4:
        inquiry.note(_("The row “%(text)s” only numbers the columns, and was left out.") % {"text": row})
    else:
        question = _("Does the row “%(text)s” only number the columns?") % {"text": row}
        options = {"leave": _("Yes, leave it out"), "keep": _("No, it is a variant")}
        if inquiry.ask("column_numbers", question, options) == "keep":
            return body
    return [line for line in body if [cell.text for cell in line] != texts]


def _side_by_side(columns: Sequence[Column], inquiry: Inquiry) -> Iterator[Piece]:
    names: list[Column] = []
    values: list[Column] = []
    for column in columns:
        if column.named:
            values.append(column)
            continue
        if names and values and any(later.named and later.position > column.position for later in columns):
            yield _piece(names, values, inquiry)
            names, values = [], []
        names.append(column)
    if values:
        yield _piece(names, values, inquiry)


def _piece(names: Sequence[Column], values: Sequence[Column], inquiry: Inquiry) -> Piece:
    chosen = min(names, key=lambda column: column.rank or 0, default=None)
    for column in names:
        if column is not chosen:
            inquiry.note(_("“%(heading)s” only counts the rows, and was left out.") % {"heading": column.title})
    return Piece(chosen, values)


def variants_of(pieces: Sequence[Piece], inquiry: Inquiry) -> dict[str, dict[Given, tuple[Column, Cell]]]:
    """Each variant's cells, gathered from all the pieces."""
    if len({piece.names.title for piece in pieces if piece.names and _DIGIT_HEADING.search(piece.names.title)}) > 1:
        message = _("The table chooses values by two different digits. Write such givens with “by” and “values”.")
        raise ValidationError(message, "by_digits")
    variants: dict[str, dict[Given, tuple[Column, Cell]]] = {}
    for piece in pieces:
        seen = set()
        for name, cells in _rows_of(piece, variants, inquiry):
            if name in seen or not re.fullmatch(VARIANT_NAME, name):
                message = _("“%(name)s” cannot name a variant. Each needs a short name of its own, such as a number.")
                raise ValidationError(message, "bad_variant", {"name": name[:_QUOTED]})
            seen.add(name)
            for column, cell in zip(piece.columns, cells, strict=True):
                assert column.named
                if variants.setdefault(name, {}).setdefault(column.named.given, (column, cell))[0] is not column:
                    message = _("The table gives “%(name)s” twice.")
                    raise ValidationError(message, "repeated", {"name": column.named.given.name})
    return variants


def _rows_of(
    piece: Piece, earlier: dict[str, dict[Given, tuple[Column, Cell]]], inquiry: Inquiry
) -> Iterator[tuple[str, Sequence[Cell]]]:
    first = piece.columns[0].named
    number = sum(first.given in cells for cells in earlier.values()) if first else 0
    labels = piece.names.cells if piece.names else [Cell("")] * len(piece.columns[0].cells)
    are_numbers = 2 * sum(is_number(variant_name(label.text)) for label in labels) > len(labels)
    for label, *cells in zip(labels, *(column.cells for column in piece.columns), strict=True):
        if not any(cell.text for cell in (label, *cells)):
            continue
        number += 1
        name = variant_name(label.text) if piece.names else str(number)
        if _is_wanted(name, label, cells, inquiry, is_odd=are_numbers and bool(name) and not is_number(name)):
            # One row may serve several variants: "1, 11, 21".
            is_list = re.fullmatch(r"\d+(?:(?:, |; ?)\d+)+", name)
            yield from ((each, cells) for each in (re.findall(r"\d+", name) if is_list else [name]))


def _is_wanted(name: str, label: Cell, cells: Sequence[Cell], inquiry: Inquiry, *, is_odd: bool) -> bool:
    if any(cell.is_struck for cell in (label, *cells)):
        text = _("Variant %(name)s is struck out, in whole or in part. Is it wanted?")
    elif all(cell.is_hidden for cell in cells):
        text = _("Variant %(name)s is hidden in the file. Is it wanted?")
    elif is_odd:
        text = _("The other variants have numbers. Is “%(name)s” a variant too?")
    else:
        return True
    options = {"leave": _("Leave it out"), "keep": _("Keep it")}
    return inquiry.ask(f"variant:{name}", text % {"name": name[:_QUOTED]}, options) == "keep"
