import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import catalogue
from solver.worksheet import Library, load_worksheet
from solver.worksheet.source.editing import remove_key, set_key, written_out
from solver.worksheet.source.yaml_reader import read_yaml

TEXT = """\
# The head.
a:
  # About b.
  b: 1  # One.
  c: {d: 2, e: 3}
  empty:

# About f.
f: |
  Words.
"""


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        ("a b", "5", "b: 1", "b: 5"),
        ("a c e", ["1", "2"], "e: 3", "e: [1, 2]"),
        ("a c new", "x, y", "{d", '{new: "x, y", d'),
        ("a empty inner", "07", "empty:", 'empty: {inner: "07"}'),
        ("a new", "x", "empty:", "empty:\n  new: x"),
        ("a c e", "x" * 120, "c: {d: 2, e: 3}", "c:\n    d: 2\n    e: " + "x" * 120),
        ("new rows", ["1"], "Words.", "Words.\n\nnew:\n  rows: [1]"),
        ("f", "Two\nlines\n", "  Words.", "  Two\n  lines"),
    ],
)
def test_setting_a_key_changes_nothing_else(path, value, old, new):
    assert set_key(TEXT, path.split(), value) == TEXT.replace(old, new)


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        ("a c d", "d: 2, ", ""),
        ("a c e", ", e: 3", ""),
        ("a c", "  c: {d: 2, e: 3}\n", ""),
        ("a b", "b: 1", ""),
        ("a absent", "", ""),
    ],
)
def test_removing_a_key_changes_nothing_else(path, old, new):
    assert remove_key(TEXT, path.split()) == TEXT.replace(old, new)


WORDS = st.text("ab0 \n\t:#,-{}[]'\"&*!|>?%\\\x85\u2028я", max_size=6)
VALUES = st.recursive(WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3))


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(VALUES, st.sampled_from(["a", "f", "new"]))
def test_any_value_reads_back_as_it_was_set(value, key):
    assert read_yaml(set_key(TEXT, [key], value)).data == read_yaml(TEXT).data | {key: value}


@pytest.mark.parametrize("name", ["problem-9.2.2", "problem-8.2.12", "problem-14.2.1", "lab-5", "waterworks-a"])
def test_a_file_written_out_is_the_same_worksheet_without_the_shared_parts_and_figures(name):
    shared, original = catalogue.library(), catalogue.get_worksheet(name)
    text = written_out(catalogue.worksheet_source(name), shared)
    copy = load_worksheet(text, Library(shared.quantities, shared.tables))
    assert json.loads(copy.snapshot) == json.loads(original.snapshot)
    assert (list(copy.givens), list(copy.steps)) == (list(original.givens), list(original.steps))
