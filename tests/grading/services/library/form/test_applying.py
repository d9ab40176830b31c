import math

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking.selfcheck import check_source
from grading.services.library import authoring
from grading.services.library.form.findings import examine
from grading.services.library.form.origin import NotAFormError, open_text
from solver.catalogue import read_worksheet
from solver.worksheet import given_amounts, solve
from solver.worksheet.source.yaml_reader import read_yaml
from tests.grading.services.library.form.filling import added, fields_of, filled

BLANK = "format: 1\nid: test\n"
PIPE = {"title": "Задача 3: труба", "statement": "Вода, {ν}."} | added(
    "givens",
    {"symbol": "Q", "unit": "л/c", "value": "2,5"},
    {"symbol": "d", "unit": "мм", "value": "50"},
    {"symbol": "kе", "unit": "мм", "value": "0,1"},
    {"symbol": "nu", "unit": "м²/с", "value": "1·10^-6"},
    {"symbol": "g", "unit": "м/с2", "value": "9,81"},
    {"symbol": "Нп", "unit": "м", "value": "250 см"},
)
SPEED = 4 * 0.0025 / (math.pi * 0.05**2)


def starter():
    with translation.override("uk"):
        return authoring.starter_text()


def values(text, variant="1"):
    return solve(read_worksheet(text), variant).values


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("4Q/(πd²)", "m/s", SPEED),
        ("=4*Q/(PI()*POWER(d;2))", "m/s", SPEED),
        ("=SQRT(2*g*Нп)", "m/s", math.sqrt(2 * 9.81 * 2.5)),
        ("y = 4Q/(πd·ν)", "1", SPEED * 0.05 / 1e-6),
        ("0,11(68/63662 + kе/d)^0,25", "1", 0.11 * (68 / 63662 + 0.002) ** 0.25),
        ("1/2g", "s^2/m", 1 / 19.62),
    ],
)
def test_a_formula_as_people_write_it_gets_its_value_and_its_unit(formula, unit, value):
    text, applied = filled(BLANK, PIPE | added("steps", {"symbol": "y", "formula": formula}))
    worksheet = read_worksheet(text)
    assert (applied.log.faults, worksheet.steps["y"].unit.code) == ({}, unit)
    assert values(text)["y"] == pytest.approx(value)
    assert worksheet.title.get("uk") == "Задача 3: труба"
    assert [one.symbol.get("uk") for one in worksheet.givens.values()] == ["Q", "d", "k_е", "ν", "g", "Н_п"]
    assert check_source(text) == []


def test_what_cannot_be_read_yet_is_kept_as_typed_and_works_once_it_can():
    steps = added("steps", {"symbol": "p", "formula": "ρgНп"}, {"symbol": "v", "formula": "4Q/(πd²"})
    text, applied = filled(BLANK, PIPE | steps | {"statement": "Густина {ρ}."})
    assert set(applied.log.faults) == {"steps.new-0.formula", "steps.new-1.formula"}
    fields = fields_of(open_text(text, "uk").root)
    assert (fields["steps.p.formula"], fields["steps.v.formula"]) == (["ρgНп"], ["4Q/(πd²"])
    density = {"givens.new-0.symbol": "ρ", "givens.new-0.unit": "кг/м³", "givens.new-0.value": "1000"}
    text, _ = filled(text, density | {"givens": [*fields["givens"], "new-0"], "steps.v.formula": "4Q/(πd²)"})
    assert values(text) == pytest.approx({"p": 24525, "v": SPEED})
    assert check_source(text) == []


def test_only_what_is_changed_changes_and_comments_stay():
    text = starter().replace(
        "    label: Коефіцієнт тертя\n", "    label: Коефіцієнт тертя\n    figures: 3  # Як у книжці.\n"
    )
    changed, _ = filled(text, {"givens.l.value": "95,5", "steps.lambda.tolerance": "2 %"})
    assert changed == text.replace("value: 120", "value: 95.5").replace("ke/d)\n  h:", "ke/d)\n    tolerance: 2%\n  h:")


def test_steps_are_reordered_and_removed_with_their_sections():
    text = (
        starter() + "sections: [{first: v, title: Течія}, {first: lambda, title: Тертя}, {first: h, title: Втрати}]\n"
    )
    changed, _ = filled(text, {"steps": ["Re", "v", "lambda"]})
    assert list(read_worksheet(changed).steps) == ["Re", "v", "lambda"]
    assert [section["first"] for section in read_yaml(changed).data["sections"]] == ["v", "lambda"]
    assert [line for line in text.splitlines() if line.startswith("#") and line not in changed] == []


def test_a_renamed_symbol_keeps_its_id_and_its_formulas():
    changed, applied = filled(starter(), {"givens.ke.symbol": "Δе", "steps.lambda.symbol": "f"})
    assert (applied.log.faults, values(changed)) == ({}, values(starter()))
    assert fields_of(open_text(changed, "uk").root)["steps.h.formula"] == ["f·(l/d)·v²/(2·g)"]


def test_a_value_becomes_a_range_beside_a_table_or_alone():
    span = {"givens.l.kind": "range", "givens.l.range_low": "50", "givens.l.range_high": "150", "givens.l.step": "2,5"}
    for changes, count in [
        (span, 3),
        (
            span
            | {"table": "", "count": "40"}
            | {f"givens.{name}.{key}": value for name in "Qd" for key, value in [("kind", "value"), ("value", "40")]},
            40,
        ),
    ]:
        worksheet = read_worksheet(filled(starter(), changes)[0])
        lengths = [given_amounts(worksheet, variant)["l"].value for variant in worksheet.variants.names]
        assert len(lengths) == count
        assert len(set(lengths)) > 1
        assert all(50 <= length <= 150 and length % 2.5 == 0 for length in lengths)


def test_a_table_that_raises_a_question_is_not_used_and_a_changed_unit_converts_it():
    text, applied = filled(starter(), {"table": "Q\td\tH, м\n1\t2\t3"})
    assert (text, applied.table.unknown_headings) == (starter(), ["H, м"])
    assert values(filled(starter(), {"givens.d.unit": "см"})[0]) == pytest.approx(values(starter()))


def test_runs_choices_methods_hints_hand_ins_questions_and_units():
    def inside(fields, within):
        return {f"{within}.{name}": value for name, value in fields.items()}

    columns = added(
        "columns",
        {
            "symbol": "τ",
            "kind": "measured",
            "unit": "с",
            "values": "20; 25,0; 40",
            "plausible_low": "5",
            "plausible_high": "60",
        },
        {"symbol": "q", "formula": "W/τ"},
        {"symbol": "δ", "formula": "q/mean(q)"},
    )
    choice = {"symbol": "Р", "kind": "options", "formula": "якщо(qс < 0,5[л/с]; «мала»; «велика»)"}
    mean = {"symbol": "qс", "formula": "mean(q)", "also": "W/mean(τ)", "help": "Середнє з {W}.", "tolerance": "1%"}
    changes = (
        {"title": "Бак", "statement": "Виміряйте час."}
        | added("units", {"name": "відро", "equals": "10 л"})
        | added("givens", {"symbol": "W", "unit": "відро", "value": "1"})
        | added("steps", {"kind": "table", "label": "Досліди", "rows": "3", "most_rows": "5"}, mean, choice)
        | inside(columns, "steps.new-0")
        | inside(added("slips", {"formula": "sum(q)", "hint": "Поділіть на кількість."}), "steps.new-1")
        | inside(added("options", {"label": "мала"}, {"label": "велика"}), "steps.new-2")
        | added("questions", {"text": "Чому?"}, {"text": ""})
        | added("hand_ins", {"kind": "files", "title": "Графік", "share": "20", "rubric": "Осі\nТочки"})
    )
    text, applied = filled(BLANK, changes)
    assert (applied.log.faults, check_source(text)) == ({}, [])
    worksheet = read_worksheet(text)
    assert values(text)["q_s"] == pytest.approx((0.5 + 0.4 + 0.25) / 3000)
    assert worksheet.steps["P"].option_of(values(text)["P"]) == "mala"
    assert (len(worksheet.steps["q_s"].also), len(worksheet.steps["q_s"].slips), len(worksheet.questions)) == (1, 1, 1)
    assert [len(one.rubric) for one in worksheet.hand_ins.values()] == [2]
    assert filled(text)[0] == text


def test_the_sound_steps_are_solved_while_another_is_faulty():
    _, applied = filled(starter(), {"steps.lambda.formula": "64/Re + d", "title": ""})
    findings = examine(applied.data, "1")
    assert sorted(problem.code for problem in findings.problems) == ["dimension_mismatch", "missing_key"]
    assert findings.solution.values == pytest.approx({"v": SPEED, "Re": SPEED * 0.05 / 1e-6})


@pytest.mark.parametrize("text", ["title: [", "steps: [a]", "givens: {a: {unit: [m]}}", "- a"])
def test_a_text_of_another_shape_is_left_to_the_text_editor(text):
    with pytest.raises(NotAFormError):
        open_text(text, "uk")


TYPED = st.sampled_from(
    ["", "0", "-1,5", "x", "1e999", "{", "$", ": #", '"', "mean(v)", "table", "range", "options", "a\nb"]
)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.data())
def test_whatever_is_typed_gives_a_text_that_opens_again(data):
    names = sorted(fields_of(open_text(starter(), "uk").root))
    changes = data.draw(
        st.dictionaries(st.sampled_from(names), TYPED | st.text(max_size=6).map(authoring.tidy), max_size=8)
    )
    text, applied = filled(starter(), changes)
    assert open_text(text, "uk").data == applied.data
    examine(applied.data, "1")


@pytest.mark.parametrize(
    ("symbol", "other"), [("Δ", "d"), ("Н", "N"), ("р", "r"), ("Д", "D"), ("Θ", "x"), ("С1", "S1"), ("Δl", "dl")]
)
def test_a_symbol_does_not_answer_to_another_one(symbol, other):
    changes = added("givens", {"symbol": symbol, "value": "2"}) | added("steps", {"symbol": "y", "formula": other})
    text, applied = filled(BLANK, changes | {"title": "a", "statement": "b", "table": f"№\t{other}, м\n1\t5\n2\t7"})
    assert "steps.new-0.formula" in applied.log.faults
    assert applied.table.unknown_headings == [f"{other}, м"]
    assert check_source(text) != []


def test_a_product_is_not_taken_for_the_id_of_a_symbol_with_an_index():
    numbers = {"ρ": "2", "v": "3", "d": "5", "ρв": "1000", "dв": "100"}
    givens = added("givens", *({"symbol": symbol, "value": value} for symbol, value in numbers.items()))
    steps = added("steps", {"symbol": "y", "formula": "ρv² + dv"}, {"symbol": "z", "formula": "ρв + d_v"})
    text, _ = filled(BLANK, givens | steps | {"title": "a", "statement": "b"})
    assert values(text) == {"y": 33, "z": 1100}
    assert read_worksheet(text).givens["rho_v"].label.get("uk") != "rho_v"


def test_a_column_that_is_read_but_not_used_is_named():
    with translation.override("en"):
        _, applied = filled(BLANK, PIPE | {"givens.new-0.kind": "table", "table": "Q\tНп\n3\t4\n5\t7"})
    (note,) = applied.table.reading.notes
    assert note.startswith("The column of Н")
