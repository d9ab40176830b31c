"""Tables to a worksheet's variants."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.spreadsheets.headings import Heading
from grading.spreadsheets.tables import Table
from grading.variant_tables._columns import Column
from grading.variant_tables._grids import Cell, grids, is_number, names_variants
from grading.variant_tables._layout import Block, Piece, blocks_of, givens_in, pieces_of, variants_of
from grading.variant_tables._values import Style, read_values
from grading.variant_tables.givens import Given, Givens
from grading.variant_tables.inquiry import Inquiry, Question
from solver.worksheet.source.schema import MOST_VARIANTS
from solver.worksheet.source.yaml_reader import LARGEST_FILE

__all__ = ["VariantTable", "read_variants"]

_MOST_CELLS = 100_000
_MOST_QUESTIONS = 40
_TITLE_ROWS = 5


@dataclass(frozen=True, slots=True)
class VariantTable:
    """While a question is open, the rows show only the likeliest reading, and must not be used."""

    columns: tuple[Given, ...]
    headings: tuple[str, ...]
    """As each column is headed in the source."""
    rows: dict[str, list[str]]
    """By the variant's name: numbers in the givens' units, or options' ids."""
    notes: tuple[str, ...]
    questions: tuple[Question, ...]

    @property
    def open_questions(self) -> list[Question]:
        return [question for question in self.questions if question.answer is None]

    @property
    def unknown_headings(self) -> list[str]:
        """Those over columns of values that name no given, and that the user has not yet explained."""
        return [each.key.partition(":")[2] for each in self.open_questions if each.kind == "unknown_heading"]

    @property
    def headed_columns(self) -> list[tuple[Given, str]]:
        return list(zip(self.columns, self.headings, strict=True))

    @property
    def shown_rows(self) -> list[tuple[str, list[str]]]:
        """In the user's language."""
        return [(name, list(map(Given.shown, self.columns, row))) for name, row in self.rows.items()]


class _Found(NamedTuple):
    table: Table
    blocks: list[Block]
    givens: set[Given]


def read_variants(tables: Sequence[Table], givens: Givens, answers: Mapping[str, str]) -> VariantTable:
    """Raises `ValidationError` for what no answer could mend."""
    if sum(len(table.rows) * table.width for table in tables) > _MOST_CELLS:
        raise _too_large()
    inquiry = Inquiry(answers)
    found = [best for table in tables if (best := _best_way_round(table, givens, inquiry)).givens]
    if not found:
        message = _("No heading of the table names a given. Head each column with one of these: %(names)s.")
        first = max(
            tables[0].rows[:_TITLE_ROWS], key=lambda row: sum(bool(cell) and not is_number(cell) for cell in row)
        )
        headings = [cell for cell in first if cell and not is_number(cell) and not names_variants(cell)]
        names = ", ".join(given.name for given in givens.by_id.values())
        raise ValidationError(message, "no_heading", {"names": names, "headings": headings})
    if any(len(block.body) > MOST_VARIANTS + 1 for each in found for block in each.blocks):
        raise _too_large()
    used, pieces = _tables_to_use(found, givens, inquiry)
    variants = variants_of(pieces, inquiry)
    if not variants and not any(question.answer is None for question in inquiry.questions.values()):
        raise ValidationError(_("The table has a heading, but no variants."), "no_rows")
    cells = [cell for row in variants.values() for _column, cell in row.values()]
    if len(variants) > MOST_VARIANTS or sum(len(cell.text) for cell in cells) > LARGEST_FILE:
        raise _too_large()
    titles = [max(row) for each in used for row in each.table.rows if len(set(row) - {""}) == 1 < each.table.width]
    style = Style.of(cells, used[0].table.separator, titles)
    columns = {column.named.given: column for piece in reversed(pieces) for column in piece.columns if column.named}
    order = list(dict.fromkeys(column.named.given for piece in pieces for column in piece.columns if column.named))
    values = [_values_of(given, variants, style, inquiry) for given in order]
    for each in used:
        inquiry.notes += map(str, each.table.warnings)
    return VariantTable(
        tuple(order),
        tuple(columns[given].title for given in order),
        {name: [column[name] for column in values] for name in variants},
        tuple(inquiry.notes),
        _first_questions(list(inquiry.questions.values())),
    )


def _first_questions(questions: list[Question]) -> tuple[Question, ...]:
    """The answered ones, and no more open ones than a page can hold. The rest come when these are answered."""
    later = {question.key for question in [each for each in questions if each.answer is None][_MOST_QUESTIONS:]}
    return tuple(question for question in questions if question.key not in later)


def _too_large() -> ValidationError:
    message = _("The table is too large. A worksheet may list at most %(limit)s variants.")
    return ValidationError(message, "too_large", {"limit": MOST_VARIANTS})


def _best_way_round(table: Table, givens: Givens, inquiry: Inquiry) -> _Found:
    """The way in which the headings name most givens, and then have most numbers under them."""

    def merit(found: _Found) -> tuple[bool, int, int]:
        numbers = sum(is_number(cell.text) for block in found.blocks for line in block.body for cell in line)
        return numbers > 0, len(found.givens), numbers

    ways = (blocks_of(lines, givens) for lines in grids(table, givens, inquiry))
    return max((_Found(table, blocks, givens_in(blocks, givens)) for blocks in ways), key=merit)


def _tables_to_use(found: list[_Found], givens: Givens, inquiry: Inquiry) -> tuple[list[_Found], list[Piece]]:
    """Tables that continue one another are joined. Among rivals the user chooses."""
    found = [each for each in found if any(block.body for block in each.blocks)] or found
    if len(found) > 1 and not _continue_each_other(found, givens):
        found.sort(key=lambda each: -len(each.givens))
        options = {str(number): each.table.name for number, each in enumerate(found, start=1)}
        found = [found[int(inquiry.ask("table", _("The file has several tables. Which one is meant?"), options)) - 1]]
    return found, [piece for each in found for piece in pieces_of(each.blocks, givens, inquiry)]


def _continue_each_other(found: Sequence[_Found], givens: Givens) -> bool:
    """Whether together they give every variant each value once."""
    trial = Inquiry({})
    pieces = [piece for each in found for piece in pieces_of(each.blocks, givens, trial)]
    try:
        variants = variants_of(pieces, trial)
    except ValidationError:
        return False
    return all(piece.names for piece in pieces) and len({frozenset(cells) for cells in variants.values()}) == 1


def _values_of(
    given: Given, variants: Mapping[str, Mapping[Given, tuple[Column, Cell]]], style: Style, inquiry: Inquiry
) -> dict[str, str]:
    """Each half of a table has its own heading, which may name another unit."""

    def heading_of(name: str) -> Heading:
        column, _cell = variants[name].get(given, (None, None))
        return column.named.heading if column and column.named else Heading("")

    values: dict[str, str] = {}
    for heading, names in groupby(variants, heading_of):
        cells = {name: variants[name][given][1] if given in variants[name] else Cell("") for name in names}
        values |= read_values(given, heading, cells, style, inquiry)
    return values
