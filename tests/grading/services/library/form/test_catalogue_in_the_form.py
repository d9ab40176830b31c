"""Every worksheet of the catalogue goes through the form and comes out with the same solutions."""

import re
from random import Random

import pytest

from grading.services.library.form.applying import apply
from grading.services.library.form.origin import open_text
from solver import catalogue
from solver.worksheet import solve, with_sections
from solver.worksheet.building.worksheet import build_worksheet
from solver.worksheet.source.assembling import assemble
from solver.worksheet.source.editing import document_of, rewritten
from tests.grading.services.library.form.filling import fields_of, filled

RETYPED = re.compile(r"\.(formula|formulas|also|span_low|span_high)$")


def solutions(worksheet, variants):
    whole = with_sections(worksheet, worksheet.optional_sections)
    return [solve(whole, variant).values for variant in variants]


@pytest.mark.parametrize("name", catalogue.worksheet_ids())
def test_it_keeps_its_text_if_untouched_and_its_solutions_if_retyped(name):
    rng, original = Random(name), catalogue.get_worksheet(name)
    language = rng.choice(["uk", "en"])
    origin = open_text(catalogue.worksheet_source(name), language)
    text, applied = filled(origin.text, language=language)
    assert (text, applied.log.faults) == (origin.text, {})

    # Brackets around a formula, and a plus before a cell of the table, make the form read them anew.
    retyped = {
        field: "\n".join(f"({line})" for line in values[0].splitlines())
        for field, values in fields_of(origin.root).items()
        if RETYPED.search(field) and (field.startswith("steps.") or field.endswith(".formula"))
    }
    retyped |= {"table": re.sub(r"\t(?=\d)", "\t+", origin.root.values["table"]), "title": "Змінена назва"}
    applied = apply(origin, fields_of(origin.root) | {field: [typed] for field, typed in retyped.items()})
    assert applied.log.faults == {}
    # Parsing the text once more is most of the cost, so only some go all the way through it.
    data = document_of(rewritten(origin.text, applied.data)) if rng.random() < 0.2 else applied.data
    saved = build_worksheet(assemble(data, catalogue.library()))
    assert (saved.title.get(language), saved.variants.names) == ("Змінена назва", original.variants.names)
    variants = [original.variants.names[0], *rng.choices(original.variants.names, k=2)]
    for found, expected in zip(solutions(saved, variants), solutions(original, variants), strict=True):
        assert found == pytest.approx(expected, rel=1e-12)
