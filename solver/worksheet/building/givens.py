"""Builds the givens and the variants of a worksheet."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter

from solver.worksheet.building.context import Context
from solver.worksheet.model import Given
from solver.worksheet.problems import Problem, ProblemList, WorksheetError, nearest
from solver.worksheet.source.amounts import Amount
from solver.worksheet.source.schema import GivenSpec, WorksheetSpec
from solver.worksheet.variants import Range, Variants

__all__ = ["build_givens", "build_variants", "given_specs"]

_DERIVED_FIGURES = 6
_DRAWN_FIGURES = 3
_MOST_RANGE_STEPS = 10**9


def given_specs(spec: WorksheetSpec) -> Iterator[tuple[str, str, GivenSpec]]:
    """The key that each given stands under, its id, and its spec."""
    yield from (("constants", *item) for item in spec.constants.items())
    yield from (("givens", *item) for item in spec.givens.items())


def build_givens(context: Context, problems: ProblemList) -> dict[str, Given]:
    givens: dict[str, Given] = {}
    for key, name, spec in given_specs(context.spec):
        with problems.at(key, name):
            description = context.descriptions[name]
            formula = (
                None if spec.formula is None else context.formula(spec.formula, None, description["unit"].dimension)
            )
            if steps := [used for used in (formula.names if formula else ()) if used not in context.fixed]:
                raise WorksheetError.of("given_uses_step", "formula", name=steps[0])
            givens[name] = Given(
                **description,
                is_constant=key == "constants",
                is_hidden=spec.hidden,
                rig=spec.rig,
                formula=formula,
                figures=spec.figures or _DERIVED_FIGURES,
                also=tuple(context.amount(name, text).si for text in spec.also),
                is_consistent=spec.consistent,
            )
    try:
        TopologicalSorter({name: given.formula.names for name, given in givens.items() if given.formula}).prepare()
    except CycleError as error:
        problems.append(Problem.of("cycle", "givens", error.args[1][0], names=" → ".join(error.args[1][::-1])))
    return givens


def build_variants(context: Context, problems: ProblemList) -> Variants:
    variants = context.spec.variants
    common: dict[str, Amount] = {}
    by_digit: dict[str, tuple[int, tuple[Amount, ...]]] = {}
    ranges: dict[str, Range] = {}
    for key, name, spec in given_specs(context.spec):
        with problems.at(key, name):
            _check_source(context.spec, name, spec)
            if spec.value is not None:
                common[name] = context.amount(name, spec.value)
            elif spec.by:
                by_digit[name] = (int(spec.by == "last_digit"), tuple(context.amount(name, v) for v in spec.values))
            elif spec.range:
                ranges[name] = _range(context, name, spec)
    drawn = range(variants.drawn.first, variants.drawn.first + variants.drawn.count) if variants.drawn else range(0)
    conditions = []
    for index, text in enumerate(variants.drawn.require if variants.drawn else ()):
        with problems.at("variants", "drawn", "require", index):
            conditions.append(context.condition(text))
    listed = _listed(context, problems)
    with problems.at("variants"):
        if by_digit and (listed or drawn):
            raise WorksheetError.of("mixed_variants")
        if clash := [name for name in listed if name.isdecimal() and int(name) in drawn]:
            raise WorksheetError.of("variant_also_drawn", "drawn", name=clash[0])
        for name in variants.notes:
            if name not in listed:
                raise WorksheetError.of("unknown_name", "notes", name, name=name, nearest=nearest(name, listed))
    return Variants(
        common=common,
        by_digit=by_digit,
        listed=listed,
        ranges=ranges,
        drawn=drawn,
        conditions=tuple(conditions),
        are_distinct=bool(variants.drawn and variants.drawn.distinct),
        notes=variants.notes,
        practice_rows=tuple(_practice_rows(context, problems)),
    )


def _practice_rows(context: Context, problems: ProblemList) -> Iterator[Mapping[str, Amount]]:
    """A row may replace any stated value, and must give those that have neither a range nor one value for all."""
    stated = {name: spec for _, name, spec in given_specs(context.spec) if spec.formula is None}
    needed = [name for name, spec in stated.items() if spec.value is None and spec.range is None]
    for index, row in enumerate(context.spec.variants.practice):
        with problems.at("variants", "practice", index):
            if unknown := [name for name in row if name not in stated]:
                raise WorksheetError.of("unknown_name", name=unknown[0], nearest=nearest(unknown[0], stated))
            if missing := [name for name in needed if name not in row]:
                raise WorksheetError.of("missing_key", name=missing[0])
            amounts = {name: context.amount(name, text) for name, text in row.items()}
            yield amounts


def _check_source(worksheet: WorksheetSpec, name: str, spec: GivenSpec) -> None:
    """A given has exactly one source in each kind of variant."""
    variants = worksheet.variants
    sources = [spec.value is not None, spec.by is not None, spec.formula is not None]
    is_listed = name in variants.columns
    if sum([*sources, is_listed or spec.range is not None]) != 1 or (spec.values and not spec.by):
        raise WorksheetError.of("given_source", name=name)
    if spec.by and len(spec.values) != 10:
        raise WorksheetError.of("wrong_length", "values", found=len(spec.values), expected=10)
    has_variants = variants.drawn or variants.rows or any(other.by for _, _, other in given_specs(worksheet))
    if (spec.range and not has_variants) or (is_listed and variants.drawn and not spec.range):
        raise WorksheetError.of("range_and_drawn", name=name)
    if is_listed and not variants.rows:
        raise WorksheetError.of("given_not_listed", name=name)


def _range(context: Context, name: str, spec: GivenSpec) -> Range:
    unit = context.descriptions[name]["unit"]
    texts = [*(spec.range or ()), *([spec.step] if spec.step else [])]
    low, high, *step = (Decimal(f"{unit.from_si(context.amount(name, text).si):.14g}") for text in texts)
    if low > high or (step and not 0 <= high - low < step[0] * _MOST_RANGE_STEPS):
        raise WorksheetError.of("bad_range", "range")
    return Range(low, high, step[0] if step else None, spec.figures or _DRAWN_FIGURES, unit)


def _listed(context: Context, problems: ProblemList) -> Mapping[str, Mapping[str, Amount]]:
    variants = context.spec.variants
    known = [name for _, name, _ in given_specs(context.spec)]
    listed = {}
    with problems.at("variants"):
        for index, name in enumerate(variants.columns):
            if name not in known:
                raise WorksheetError.of("unknown_name", "columns", index, name=name, nearest=nearest(name, known))
            if name in variants.columns[:index]:
                raise WorksheetError.of("repeated_name", "columns", index, name=name)
        for variant, row in variants.rows.items():
            with problems.at("variants", "rows", variant):
                if len(row) != len(variants.columns):
                    raise WorksheetError.of("wrong_length", found=len(row), expected=len(variants.columns))
                cells = zip(variants.columns, row, strict=True)
                listed[variant] = {name: context.amount(name, text) for name, text in cells}
    return listed
