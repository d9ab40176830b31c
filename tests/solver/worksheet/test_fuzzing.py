"""Whatever a file holds, only WorksheetError comes out of it, and every problem has words and a line."""

import copy
import json
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking import mark
from grading.wording import problem_words
from solver import render
from solver.catalogue import read_worksheet, worksheet_source
from solver.physics.registry import physics_functions
from solver.worksheet import StepKind, WorksheetError, solve
from solver.worksheet.formulas.functions import BUILT_INS, SPECIAL_FORMS
from solver.worksheet.formulas.parser import parse_formula
from solver.worksheet.selfcheck import check_examples
from solver.worksheet.source.yaml_reader import read_yaml
from tests import hostile

SAMPLES = ["problem-3.2.1", "problem-4.2.3", "problem-9.2.2", "problem-11.2.4", "lab-1"]
EVERY_KEY = """
format: 1
id: every-key
title: {uk: Усе, en: All}
statement: "{a} $a^2$"
unit_factors: {at: 98100}
include: [pipe-systems-losses]
show_tables: [outflow]
quantities: {q: {label: Q, symbol: q, unit: m, options: {o: {label: O, value: 1}}}}
tables:
  sizes: {title: S, columns: {k: {label: K, unit: m, scale: 2}, v: {label: V}}, rows: [[1, 2], [9, 3..4]]}
givens:
  a: {unit: m, range: [1, 3], step: 0.5, also: [2], consistent: true}
  b: {unit: m, formula: 2*a, figures: 3, hidden: true}
  c: {quantity: q, value: o, rig: default}
variants: {columns: [a], rows: {example: [2]}, drawn: {first: 1, count: 2, require: [b > a]}}
definitions:
  f(x): {formula: 2*x, symbol: f, unit: m, empirical: true}
sections: [{first: s, title: T, text: T}]
steps:
  s: {unit: m, formula: f(a), also: [b], tolerance: 1%, weight: 2, no_value_if: a > b, slips: [{formula: a, hint: H}]}
  t:
    label: T
    rows: 2
    most_rows: 3
    columns:
      x: {unit: m, input: chosen, span: [0, s], rules: [{require: x >= 0, message: M, level: warn, except_rows: 1}]}
      m: {unit: m, input: measured, plausible: [0, 9], values: [1, 2]}
      g: {unit: m, input: given, values: [1, 2, 3]}
      y: {unit: m, formulas: [x + m, x + g, previous(y)]}
  z: {unit: m, formula: "first(k, sizes.k, k > a)", discrete: true, from_graph: ["zero_crossing(t.x, t.y)"]}
figures: [{caption: C, if: a > 0, to_scale: true, parts: [{tank: 0 0 a s, level: a, label: a}]}, {use: free_jet}]
plots:
  - title: P
    x: {of: t.x, min: 0, max: s}
    y: t.y
    series: [{table: t, x: x, y: y}, {points: [[0, a], [s, b]]}, {over: u, span: [0, s], x: u, y: u}]
    marks: [{x: a, y: b, label: a}]
checks: [{variant: example, answers: {t.1.x: 1, t.2.x: 3, t.1.m: 1, t.2.m: 2}, values: {s: 4}}]
"""
ODD_VALUES = [
    "", " ", "0", "-1", "1e308", "1e-320", "1e999", "nan", "9" * 400, "true", "x", "pi", "N", "a", "t", "t.x", "t.9.x",
    "sizes.k", '"o"', "1/0", "a > 0", "m^0.5", "degC", "1 at", "%", "{a}", "$", "١", "²", [], [[]], ["1"], ["a", "a"],
    [{}], {}, {"": ""}, {"uk": []}, {"include": "x"}, {"use": []}, {"columns": {}}, {"quantity": "q"},
]  # fmt: skip
NAMES = ["a", "s", "x", "N", "pi", "t.x", "t.1.x", "sizes.k", "sizes.v", '"o"', "c", "f", "0", "2", "1e308", "2[m]"]
OPERATORS = ["+", "-", "*", "/", "^", "<", "==", " and ", " or "]


def fuzzed(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, database=None)


def use(text):
    """Do with a file what the site does."""
    try:
        worksheet = read_worksheet(text)
    except WorksheetError as error:
        check_words_and_lines(error.problems, text)
        return
    variant = worksheet.variants.names[0]
    problems = [*render.prose_problems(worksheet), *check_examples(worksheet)]
    try:
        solution = solve(worksheet, variant)
    except WorksheetError as error:
        problems += error.problems
    else:
        show_and_mark(worksheet, variant, solution)
    assert all(problem_words(problem) != str(problem) for problem in problems)


def check_words_and_lines(problems, text):
    assert problems
    for problem in problems:
        assert problem_words(problem) != str(problem)
        assert 1 <= problem.line <= len(text.splitlines()) + 1, problem


def show_and_mark(worksheet, variant, solution):
    render.prose_html(worksheet, worksheet.statement, variant, "uk")
    for figure in worksheet.figures:
        render.figure_svg(worksheet, figure, variant, "uk", solution.values)
    for plot in worksheet.plots:
        render.plot_svg(worksheet, plot, variant, "uk", solution.values, is_solution=True)
    for cell in solution.cells:
        if cell.step.kind is StepKind.COMPUTED:
            render.worked_mathml(solution, cell, "uk")
    assert 0 <= mark(worksheet, variant, dict.fromkeys(worksheet.fields, "1.5")).score <= 1


@cache
def document(name):
    return read_yaml(worksheet_source(name) if name else EVERY_KEY)


def with_value(name, path, value):
    """The file as JSON, which is YAML too, with one value replaced, or for None removed."""
    parent = data = copy.deepcopy(document(name).data)
    for key in path[:-1]:
        parent = parent[key]
    if value is None:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return json.dumps(data, ensure_ascii=False)


def formulas():
    functions = sorted([*BUILT_INS, *SPECIAL_FORMS, "f", "neg", "valid", "list", "empirical"])
    called = st.sampled_from(functions) | st.sampled_from(sorted(physics_functions()))
    return st.recursive(
        st.sampled_from(NAMES),
        lambda inner: (
            st.builds("({}{}{})".format, inner, st.sampled_from(OPERATORS), inner)
            | st.builds("{}({})".format, called, st.lists(inner, min_size=1, max_size=4).map(", ".join))
        ),
        max_leaves=8,
    )


def test_the_file_with_every_key_is_sound():
    assert check_examples(read_worksheet(EVERY_KEY)) == []


@pytest.mark.parametrize(("text", "code"), hostile.REFUSED_BY_THE_LOADER.values(), ids=hostile.REFUSED_BY_THE_LOADER)
def test_a_hostile_file_is_refused_as_it_is_read(text, code):
    with pytest.raises(WorksheetError) as refusal:
        read_worksheet(text)
    assert refusal.value.problems[0].code == code


@fuzzed(400)
@given(st.text("0123456789.,eE+-*/^()[]<>=!'\" amx_²−\n", max_size=25) | st.text(max_size=15))
def test_the_parser_gives_a_tree_or_a_problem_with_words(text):
    try:
        tree = parse_formula(text)
    except WorksheetError as error:
        words = [problem_words(problem) != str(problem) for problem in error.problems]
    else:
        words = [parse_formula(f"({text})") == tree]
    assert words == [True]


@fuzzed(60)
@given(formulas(), st.booleans())
def test_any_formula(formula, is_in_table):
    path = ("steps", "t", "columns", "y") if is_in_table else ("steps", "z")
    use(with_value("", path, {"formula": formula, "empirical": "true", "unit": "m"}))


@fuzzed(120)
@given(st.data(), st.sampled_from([None, *ODD_VALUES]))
def test_a_wrong_value_at_any_key(data, value):
    use(with_value("", data.draw(st.sampled_from([path for path in document("").lines if path])), value))


@fuzzed(40)
@given(st.sampled_from(SAMPLES), st.data())
def test_a_damaged_file_of_the_catalogue(name, data):
    text = worksheet_source(name)
    start = data.draw(st.integers(0, len(text)))
    inserted = data.draw(st.text(":,{}[]\"'#&*!|>-?%\t\n\\ 0a\x00\x1b\u2028", max_size=3))
    use(text[:start] + inserted + text[start + data.draw(st.sampled_from([0, 1, 5, 80, 10_000])) :])


def test_a_given_with_an_empty_formula_is_refused():
    with pytest.raises(WorksheetError, match="formula_unfinished"):
        read_worksheet(with_value("", ("givens", "b", "formula"), ""))
