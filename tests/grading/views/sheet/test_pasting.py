"""Blocks as people copy them from their spreadsheets, into the coursework's variant 1."""

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking import mark, precheck
from grading.spreadsheets.problems import UnreadableError
from grading.views.sheet.pasting import place_block
from solver.catalogue import get_worksheet

COURSEWORK = get_worksheet("coursework")
# Two rows that were worked out for that variant in SI. The form asks for L/s and kPa.
IN_SI = """Q, м3/с|v, м/с|Re|λ|Δp, Па|p2, Па
0,00031|0,32221|7232,3|0,043154|1003,4|47997
0,00062|0,64442|14465|0,040832|3875,8|45124
"""


def paste(text, start="pipe.1.Q", language="uk", worksheet=COURSEWORK):
    with translation.override(language):
        return place_block(worksheet, start, text.replace("|", "\t").replace("\n", "\r\n"))


def rows(text, first=1):
    heading, *lines = (line.split() for line in text.splitlines())
    return {
        f"pipe.{n}.{name}": cell
        for n, line in enumerate(lines, first)
        for name, cell in zip(heading, line, strict=True)
    }


def test_the_units_of_a_heading_are_converted_and_right_values_are_right():
    pasted = paste(IN_SI)
    assert (pasted.texts["pipe.1.Q"], pasted.texts["pipe.2.p2"], pasted.left_out) == ("0,31", "45,124", 0)
    assert "«Q» переведено з м3/с у л/с." in pasted.notes
    verdicts = mark(COURSEWORK, "1", pasted.texts).verdicts
    assert [verdicts[name] for name in pasted.texts] == ["right"] * 12


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("№|Q, л/с|v, м/с|Re\n1|0|0|0\n2|0,31|0,3222|7232", "Q v Re\n0 0 0\n0,31 0,3222 7232"),
        ("Re|No.|lambda|Q (L/s)\n7232|1|0.04315|0.31", "Re lambda Q\n7232 0.04315 0.31"),
        ("Таблиця 2\n№ п/п|V|Q\n|см/с|мл/с\n1|2|3\n1.|32,22|310,0", "v Q\n0,3222 0,3100"),
        ("Число Рейнольдса|Витрата Q [л/с]\n7232|0,31", "Re Q\n7232 0,31"),
        ("|Q|Rе\n1|0,31|7232\n2|0,62|14465", "Q Re\n0,31 7232\n0,62 14465"),
        ("Q, 10^-3 м³/с|Re·10⁻³\n0,310|7,232", "Q Re\n0,310 7232"),
        ("Q, л/с|0,31|0,62\nv, см/с|32,22|64,44", "Q v\n0,31 0,3222\n0,62 0,6444"),
        ("1|0,31|0,3222|7232|0,043|1,0|48", "Q v Re lambda dp p2\n0,31 0,3222 7232 0,043 1,0 48"),
        ("0,31|0,3222\n0,62|0,6444\n", "Q v\n0,31 0,3222\n0,62 0,6444"),
        ("0,31\n0,62", "Q\n0,31\n0,62"),
        ("flow|speed\n0,31|0,3222", "Q\n0,31"),
        ("a|b\n0,31|0,3222", "Q v\n0,31 0,3222"),
    ],
)  # fmt: skip
def test_columns_are_placed_by_their_headings_in_any_order(text, expected):
    assert paste(text).texts == rows(expected)


def test_rows_start_at_the_field_unless_they_are_numbered_and_pasted_at_the_top():
    block = "№|Re\n5|7232\n6|14465"
    assert paste(block).texts == rows("Re\n7232\n14465", first=5)
    assert paste(block, "pipe.3.v").texts == rows("Re\n7232\n14465", first=3)


def test_a_unit_that_would_change_the_figures_or_is_in_doubt_stays_beside_the_number():
    pasted = paste("Q, м³/год|p2, мПа|v\n1,116|0,048|32,22 см/с")
    assert pasted.texts == {"pipe.1.Q": "1,116 м³/год", "pipe.1.p2": "0,048 мПа", "pipe.1.v": "32,22 см/с"}
    assert [notice.code for notice in precheck(COURSEWORK, "1", pasted.texts)] == ["doubtful_prefix"]
    assert paste("p2, Pa\n47,997\n45124", language="en").texts == {"pipe.1.p2": "47,997 Pa", "pipe.2.p2": "45.124"}


def test_what_has_no_place_is_left_out_and_named():
    pasted = paste("Q, кг/с|S, м²|v\n0,31|0,001|0,3222", language="en")
    assert pasted.texts == {"pipe.1.v": "0,3222"}
    assert pasted.notes == [
        "The column “S” matches none in the form, so it was left out.",
        "“кг/с” is not a unit of “Q”, so that column was left out.",
    ]
    assert paste("1|2\n3|4\n5|6", "pipe.15.p2").left_out == 4


@pytest.mark.parametrize(
    "text",
    [
        "h_c|1900|мм\nρ|982,2|кг/м³",
        "Величина|Значення|Одиниця\nrho|982,2|\nhc|190,0|см",
        "ρ, кг/м3|h_c, дм\n982,2|19,00",
    ],
)
def test_lone_steps_are_placed_by_their_symbols(text):
    assert paste(text, "rho").texts == {"rho": "982,2", "h_c": "1,900"}


def test_a_column_of_choices_is_no_heading():
    lab = get_worksheet("lab-5")
    label = lab.steps["runs.N.zone"].options["smooth"].label.get("uk")
    pasted = paste(f"{label}\ntransitional\nнічого", "runs.1.zone", worksheet=lab)
    assert (pasted.texts, pasted.left_out) == ({"runs.1.zone": "smooth", "runs.2.zone": "transitional"}, 1)


def test_a_column_that_is_headed_with_a_unit_accepts_that_unit():
    lab = get_worksheet("lab-2")
    for text in ("98,1 кПа", "98,1 kPa"):
        assert "units.1.kPa" not in {notice.field for notice in precheck(lab, "1", {"units.1.kPa": text})}
    assert paste("p, кПа\n98,1", "units.1.kPa", worksheet=lab).texts == {"units.1.kPa": "98,1"}


CELLS = [
    "",
    "Q",
    "v, м/с",
    "Re·10⁹⁹",
    "№",
    "1",
    "2",
    "0,5",
    "1e308",
    "0",
    "м",
    "-",
    "ρ",
    "h_c, 10^-3",
    '"',
    "²",
    "p2, °C",
]


@settings(max_examples=250, derandomize=True, deadline=None)
@given(
    st.lists(st.lists(st.sampled_from(CELLS), min_size=1, max_size=4).map("|".join), min_size=1, max_size=4),
    st.sampled_from(["rho", "pipe.1.Q", "pipe.16.p2", "nozzle.2.beta"]),
)
def test_any_block_fills_only_fields_of_the_form(lines, start):
    try:
        pasted = paste("\n".join(lines), start)
    except UnreadableError:
        return
    assert pasted.texts.keys() <= COURSEWORK.fields.keys()


def test_a_first_column_that_may_be_row_numbers_is_pointed_out():
    (note,) = paste("1|0,31\n2|0,62\n3|0,93", language="en").notes
    assert "row numbers" in note
    assert paste("1|0,31\n2|0,62\n4|0,93").notes == []
