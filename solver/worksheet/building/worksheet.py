"""Builds a worksheet from a document that holds all that it needs."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from solver.worksheet.building.context import Context
from solver.worksheet.building.figures import build_figures
from solver.worksheet.building.givens import build_givens, build_variants, given_specs
from solver.worksheet.building.lookups import build_lookup_table
from solver.worksheet.building.plots import build_plots
from solver.worksheet.building.sections import build_sections, checks_within, require_independence
from solver.worksheet.building.steps import build_items, step_specs
from solver.worksheet.formulas.parser import parse_formula
from solver.worksheet.formulas.resolving import Macro
from solver.worksheet.model import Definition, Table, Worksheet
from solver.worksheet.ordering import solving_order
from solver.worksheet.problems import Problem, ProblemList, WorksheetError
from solver.worksheet.source.schema import MOST_STEPS, TableSpec, WorksheetSpec
from solver.worksheet.source.validation import validate

__all__ = ["MOST_FIELDS", "build_worksheet", "context_of"]

MOST_FIELDS = 1000
_NAME = r"[A-Za-z][A-Za-z0-9_]*"
_SIGNATURE = re.compile(rf"({_NAME})(?:\(({_NAME}(?:, ?{_NAME})*)\))?")


def build_worksheet(data: Mapping[str, Any]) -> Worksheet:
    spec = validate(WorksheetSpec, data)
    try:
        return _built(spec, data)
    except WorksheetError as error:
        raise WorksheetError(_at_its_definition(problem, spec) for problem in error.problems) from None


def context_of(data: Mapping[str, Any]) -> Context:
    """The names of a document, as far as they can be declared. No formula is read. Raises WorksheetError."""
    context, problems = Context(validate(WorksheetSpec, data)), ProblemList()
    _declare_names(context, problems)
    _declare_definitions(context, problems)
    return context


def _at_its_definition(problem: Problem, spec: WorksheetSpec) -> Problem:
    name = problem.details.get("definition")
    signature = next((one for one in spec.definitions if one.partition("(")[0] == name), None)
    return replace(problem, path=("definitions", signature)) if signature else problem


def _built(spec: WorksheetSpec, data: Mapping[str, Any]) -> Worksheet:
    context, problems = Context(spec), ProblemList()
    _declare_names(context, problems)
    problems.raise_if_any()
    _declare_definitions(context, problems)
    problems.raise_if_any()
    definitions = _shown_definitions(context, problems)
    givens = build_givens(context, problems)
    variants = build_variants(context, problems)
    items = build_items(context, problems)
    figures, plots = build_figures(context, problems), build_plots(context, problems)
    problems.raise_if_any()
    sections = build_sections(spec, items)
    require_independence(sections, variants.conditions)
    if not any(step.weight for section in sections if not section.optional for step in section.steps):
        raise WorksheetError.of("nothing_to_mark", "steps")
    shown = tuple(section for section in sections if section.is_on)
    left_out = {item.id for section in sections if not section.is_on for item in section.items}
    steps = {step.id: step for section in shown for step in section.steps}
    return Worksheet(
        id=spec.id,
        title=spec.title,
        subject=spec.subject,
        statement=spec.statement,
        note=spec.note,
        givens=givens,
        variants=variants,
        definitions=definitions,
        sections=shown,
        optional_sections={section.optional: section for section in sections if section.optional},
        steps=steps,
        solving_order=solving_order(steps),
        tables={name: item for name, item in items.items() if isinstance(item, Table) and name not in left_out},
        lookups=context.namespace.lookups,
        figures=tuple(figure for figure in figures if left_out.isdisjoint(figure.drawn_from)),
        plots=tuple(plot for plot in plots if left_out.isdisjoint(plot.drawn_from)),
        questions=tuple(spec.questions),
        hand_ins=spec.hand_ins,
        checks=checks_within(spec.checks, left_out),
        snapshot=json.dumps(data, ensure_ascii=False, separators=(",", ":")),
    )


def _declare_names(context: Context, problems: ProblemList) -> None:
    spec, namespace = context.spec, context.namespace
    steps = list(step_specs(spec))
    if len(steps) > MOST_STEPS or sum(step.most_rows for step in steps) > MOST_FIELDS:
        raise WorksheetError.of("too_many_steps", "steps", limit=MOST_STEPS, fields=MOST_FIELDS)
    for name, table in spec.tables.items():
        with problems.at("tables", name):
            if isinstance(spec.steps.get(name), TableSpec):
                raise WorksheetError.of("repeated_name", name=name)
            namespace.lookups[name] = build_lookup_table(name, table, context.unit_factors)
            namespace.options.update(table.names)
    for key, name, given in given_specs(spec):
        with problems.at(key, name):
            context.declare(name, given)
    for step in steps:
        with problems.at(*step.path):
            context.declare(step.id, step.spec)
        if step.table:
            namespace.most_rows[step.table] = step.most_rows


def _signature(text: str) -> tuple[str, tuple[str, ...]]:
    match = _SIGNATURE.fullmatch(text)
    parameters = tuple(re.findall(_NAME, match[2] or "")) if match else ()
    if match is None or len(set(parameters)) < len(parameters):
        raise WorksheetError.of("bad_signature", name=text)
    return match[1], parameters


def _declare_definitions(context: Context, problems: ProblemList) -> None:
    for signature, spec in context.spec.definitions.items():
        with problems.at("definitions", signature):
            name, parameters = _signature(signature)
            if name in context.namespace.macros or name in context.descriptions:
                raise WorksheetError.of("repeated_name", name=name)
            context.namespace.macros[name] = Macro(
                parameters,
                parse_formula(spec.formula, context.unit_factors),
                has_symbol=spec.symbol is not None,
                empirical_unit=context.unit(spec.unit) if spec.empirical else None,
            )


def _shown_definitions(context: Context, problems: ProblemList) -> dict[str, Definition]:
    definitions = {}
    for signature, spec in context.spec.definitions.items():
        name, parameters = _signature(signature)
        if spec.symbol:
            with problems.at("definitions", signature):
                shown = context.shown(context.namespace.macros[name].body, None, parameters)
                definitions[name] = Definition(
                    name, parameters, spec.label, spec.symbol, context.unit(spec.unit), shown
                )
    return definitions
