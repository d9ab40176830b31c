"""What a student reads in the catalogue: its terms, its symbols, and formulas that keep the answer to themselves."""

import json
import re
from pathlib import Path

import pytest

from solver import catalogue
from solver.render import step_mathml, worked_mathml
from solver.worksheet import StepKind, solve, with_sections
from solver.worksheet.formulas.cell_ids import own_name
from solver.worksheet.formulas.nodes import free_names
from solver.worksheet.formulas.parser import parse_formula
from tests.solver.worksheet.sheets import sheet

FILES = sorted(Path(catalogue.__file__).parent.rglob("*.yaml"))
INSTEAD_OF = {
    r"мас(е)?л": "олива",
    r"струм[еі]н": "струмина",
    r"питанн": "запитання",
    r"ємн[іо]ст": "бак",
    r"коефіцієнт\w*\s+(місцевих\s+)?втрат": "коефіцієнт опору",
    r"критері\w+\s+(Рейнольдса|Фруда|Ейлера|Архімеда)": "число",
    r"барометричн": "атмосферний",
    r"водопро?в[іо]д(у|і|ом|ах)?\b|водов[іо]д": "водогін",
    r"витратн\w+\s+характеристик": "модуль витрати",
}


def whole(name):
    worksheet = catalogue.get_worksheet(name)
    return with_sections(worksheet, worksheet.optional_sections)


def prose_for_students(worksheet):
    items = (*worksheet.steps.values(), *worksheet.tables.values())
    texts = [worksheet.statement, *(section.text for section in worksheet.sections), *(item.help for item in items)]
    return [text for text in texts if text]


@pytest.mark.parametrize(("stray", "term"), INSTEAD_OF.items(), ids=range(len(INSTEAD_OF)))
def test_each_thing_has_one_ukrainian_term(stray, term):
    found = [path.name for path in FILES if re.search(rf"\b(?:{stray})", path.read_text(encoding="utf-8"), re.I)]
    assert not found, f"Write «{term}»."


def test_nothing_that_students_see_speaks_of_the_book():
    for name in catalogue.worksheet_ids():
        data = json.loads(whole(name).snapshot)
        tables = [table.get("note") for table in data.get("tables", {}).values()]
        seen = json.dumps([tables, *(data.get(key) for key in ("statement", "sections", "steps"))], ensure_ascii=False)
        assert not re.search(r"задачник|надруков|\bthe book|misprint|printed as", seen, re.I), name


@pytest.mark.parametrize("language", ["uk", "en"])
def test_each_symbol_in_a_statement_is_defined(language):
    """It is in the data, is a field of the form, or is introduced in the prose by itself or by an equation."""
    undefined = {}
    for name in catalogue.worksheet_ids():
        worksheet = whole(name)
        data = [given.id for given in worksheet.givens.values() if not given.is_hidden]
        known = {"pi", *map(own_name, worksheet.steps), *data}
        texts = " ".join(text.get(language) for text in prose_for_students(worksheet))
        formulas = re.findall(r"\$+([^$]+)\$+", texts)
        known |= {formula.partition(" = ")[0] for formula in formulas}
        used = {name for one in formulas for side in one.split(" = ") for name in free_names(parse_formula(side, ()))}
        if used - known:
            undefined[name] = used - known
    assert undefined == {}


def test_no_shown_formula_is_its_own_answer():
    """A formula that only names a given is fair where the step converts its unit."""
    for name in catalogue.worksheet_ids():
        worksheet = whole(name)
        for step in (step for step in worksheet.steps.values() if step.kind is StepKind.COMPUTED):
            given = worksheet.givens.get(step.formulas[0].text)
            if not step.formulas[0].names or (given and given.unit.factor == step.unit.factor):
                assert step_mathml(worksheet, step, "en") == "", (name, step.id)


def test_a_hidden_formula_appears_only_in_the_worked_solution():
    worksheet = sheet("""
givens: {x: {value: 3}}
steps:
  slope: {formula: 17*x, hide_formula: true}
  bend: {formula: -42}
  twice: {formula: 2*slope}
""")
    assert [bool(step_mathml(worksheet, step, "en")) for step in worksheet.steps.values()] == [False, False, True]
    assert "17" in worked_mathml(solve(worksheet, "1"), worksheet.fields["slope"], "en")
