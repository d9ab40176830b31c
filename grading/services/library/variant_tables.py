"""Reads a table of variants against the givens of a worksheet's text, and puts it into that text."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import Table, read_tables
from grading.variant_tables.givens import Given, Givens
from grading.variant_tables.reading import VariantTable, read_variants
from grading.wording import describe
from solver import catalogue
from solver.worksheet import WorksheetError
from solver.worksheet.building.context import Context
from solver.worksheet.building.givens import given_specs
from solver.worksheet.source.amounts import read_amount
from solver.worksheet.source.assembling import assemble
from solver.worksheet.source.editing import remove_key, set_key
from solver.worksheet.source.schema import GivenSpec, WorksheetSpec
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import read_yaml
from solver.worksheet.units import Unit

__all__ = ["put_variant_table", "read_variant_table", "tables_of", "with_variant_table"]

_OTHER_SOURCES = ("value", "by", "values", "formula")


def tables_of(source: bytes | str) -> tuple[Table, ...]:
    try:
        return read_tables(source, of_numbers=True)
    except UnreadableError as error:
        raise ValidationError(str(error.problem), "unreadable") from error


def read_variant_table(text: str, tables: Sequence[Table], answers: Mapping[str, str] | None = None) -> VariantTable:
    """What the tables say, and what must be asked first. `answers` holds an option for each question's key."""
    with _worded_problems():
        context = _context_of(text)
        givens = [_given(context, name, spec) for _key, name, spec in given_specs(context.spec)]
    return read_variants(tables, Givens(givens), answers or {})


def put_variant_table(text: str, table: VariantTable) -> str:
    """The text with its listed variants replaced. A given that gets a column loses any other source of its value."""
    for question in table.open_questions:
        raise ValidationError(question.text, question.kind)
    ids = [given.id for given in table.columns]
    with _worded_problems():
        for key, name, spec in given_specs(_context_of(text).spec):
            for source in _OTHER_SOURCES:
                if name in ids and source in spec.model_fields_set:
                    text = remove_key(text, (key, name, source))
        text = set_key(text, ["variants", "columns"], ids, after="givens")
        text = set_key(text, ["variants", "rows"], table.rows, after="columns")
        text = _with_room_for(table, remove_key(text, ["variants", "notes"]))  # The notes were on the old rows.
        read_yaml(text)
    return text


def _with_room_for(table: VariantTable, text: str) -> str:
    """Drawn variants are numbered on from the listed ones, where their numbers would clash."""
    drawn = _context_of(text).spec.variants.drawn
    numbers = [int(name) for name in table.rows if name.isdecimal()]
    if drawn and any(drawn.first <= number < drawn.first + drawn.count for number in numbers):
        return set_key(text, ["variants", "drawn", "first"], str(max(numbers) + 1))
    return text


def with_variant_table(text: str, source: bytes | str, answers: Mapping[str, str] | None = None) -> str:
    """Both steps at once, for a file or pasted cells. A question that has no answer is a `ValidationError`."""
    return put_variant_table(text, read_variant_table(text, tables_of(source), answers))


@contextmanager
def _worded_problems() -> Iterator[None]:
    try:
        yield
    except WorksheetError as error:
        message = _("The table cannot be put into this text. %(problem)s") % {"problem": describe(error.problems[0])}
        raise ValidationError(message, "bad_text") from error


def _context_of(text: str) -> Context:
    document = read_yaml(text)
    try:
        return Context(validate(WorksheetSpec, assemble(document.data, catalogue.library())))
    except WorksheetError as error:
        raise WorksheetError(map(document.placed, error.problems)) from None


def _given(context: Context, name: str, spec: GivenSpec) -> Given:
    context.declare(name, spec)
    about = context.descriptions[name]
    options = {key: option.label for key, option in about["options"].items()}
    usual = None if options else _usual_value(context, name, spec, about["unit"])
    return Given(name, about["label"], about["symbol"], about["unit"], options, usual)


def _usual_value(context: Context, name: str, spec: GivenSpec, unit: Unit) -> float | None:
    variants = context.spec.variants
    listed = (dict(zip(variants.columns, row, strict=False)).get(name) for row in variants.rows.values())
    for text in filter(None, (spec.value, *spec.values, *(spec.range or ()), *listed)):
        with suppress(WorksheetError):
            if value := unit.from_si(read_amount(text, unit, context.unit_factors).si):
                return value
    return None
