"""The author's reference says all there is, its examples work, and the published schema is the format's."""

import json
import re
from functools import cache

import jsonschema
import pytest
import yaml

from grading.marking.selfcheck import check_source
from grading.marking.selfcheck.untrusted import SECONDS_FOR_AN_OWN_FILE, SECONDS_FOR_ONE_PIECE
from solver import catalogue
from solver.physics.registry import physics_functions
from solver.worksheet import text
from solver.worksheet.building import worksheet
from solver.worksheet.formulas import parser, resolving
from solver.worksheet.formulas.functions import BUILT_INS, SPECIAL_FORMS
from solver.worksheet.source import schema, yaml_reader
from solver.worksheet.units.table import NAMED_UNITS
from tests import reference
from tests.builders import BOX

MANUALS = {name: (reference.DOCS / name).read_text(encoding="utf-8") for name in ("authoring.md", "authoring.uk.md")}
EXAMPLES = {
    f"{name}:{number}": example
    for name, manual in MANUALS.items()
    for number, example in enumerate(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL), 1)
}
each_manual = pytest.mark.parametrize("manual", MANUALS.values(), ids=MANUALS)


@cache
def published():
    return json.loads((reference.DOCS / "worksheet.schema.json").read_text(encoding="utf-8"))


def code_in(manual):
    return " ".join(re.findall(r"`([^`\n]+)`", re.sub(r"```.*?```", "", manual, flags=re.DOTALL)))


def keys_in(node):
    if isinstance(node, dict):
        yield from node.get("properties", ())
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from keys_in(inner)


def schema_faults(source):
    """As an ordinary tool reads the file, with numbers as numbers."""
    data = yaml.load(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [fault.json_path for fault in jsonschema.Draft202012Validator(published()).iter_errors(data)]


def test_what_is_written_from_the_code_is_current():
    advice = "Run: python -m tests.reference"
    assert published() == json.loads(reference.schema_text()), advice
    assert MANUALS["authoring.md"] == reference.authoring_text(), advice
    assert set(physics_functions()) <= set(re.findall(r"(\w+)\(", code_in(MANUALS["authoring.md"])))


@pytest.mark.parametrize("example", EXAMPLES.values(), ids=EXAMPLES)
def test_an_example_passes_the_self_check_against_its_own_figures(example):
    assert catalogue.read_worksheet(example).checks
    assert check_source(example) == []
    assert schema_faults(example) == []


@each_manual
def test_every_key_is_described(manual):
    described = code_in(manual) + code_in((reference.DOCS / "figures.md").read_text(encoding="utf-8"))
    assert set(keys_in(published())) - set(re.findall(r"\w+", described)) == set()


@each_manual
def test_every_function_and_unit_is_described(manual):
    assert {*BUILT_INS, *SPECIAL_FORMS} - set(re.findall(r"(\w+)\(", code_in(manual))) == set()
    assert set(NAMED_UNITS) - set(code_in(manual).split()) == set()


@each_manual
def test_the_limits_are_those_of_the_code(manual):
    stated = [int(re.sub(r"\D", "", figure)) for figure in re.findall(r"\| ([\d, ]+) \|$", manual, re.MULTILINE)]
    assert stated == [
        yaml_reader.LARGEST_FILE, text.LONGEST_TEXT, text.LONGEST_LABEL, text.LONGEST_SYMBOL,
        yaml_reader.DEEPEST_NESTING, schema.MOST_STEPS, worksheet.MOST_FIELDS, schema.MOST_ROWS, schema.MOST_VARIANTS,
        parser.LONGEST_FORMULA, parser.DEEPEST_FORMULA, resolving.LARGEST_FORMULA,
        SECONDS_FOR_AN_OWN_FILE, SECONDS_FOR_ONE_PIECE,
    ]  # fmt: skip


def test_the_schema_accepts_the_whole_catalogue():
    jsonschema.Draft202012Validator.check_schema(published())
    faults = {name: schema_faults(catalogue.worksheet_source(name)) for name in catalogue.worksheet_ids()}
    assert {name: found for name, found in faults.items() if found} == {}


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("format: 1", "format: 2", "$.format"),
        ("statement:", "statment:", "$"),
        ("formula: a*b", "formla: a*b", "$.steps.S"),
        ("formula: a*b", "formula: a*b, weight: heavy", "$.steps.S"),
        ("rig: default", "rig: mine", "$.constants.h.rig"),
        ("  b: {", "  2b: {", "$.givens"),
        ("1: [2]", "1: 2", "$.variants.rows[1]"),
    ],
)
def test_the_schema_refuses_a_mistake(old, new, place):
    assert place in schema_faults(BOX.replace(old, new))
