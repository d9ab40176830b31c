import io
import json

import pytest
from pypdf import PdfReader

from grading.exports.report import Appendix, Handout, TitlePage, write_answer_keys, write_report, write_task_sheets
from solver.catalogue import get_worksheet, read_worksheet
from tests import uploads

COURSEWORK = get_worksheet("coursework")
TITLE_PAGE = TitlePage("Університет", "Кафедра", "Гідравліка", "", "ГТ-21", ["Ґудзь Мар’яна"], ["Коваль Петро"], 2026)
# The leading figures of the example's density, forces, pressure and operating point, as its source prints them.
REFERENCE = ["982.2", "5048", "6689", "4812", "3779", "7511", "0.878", "23.72"]
HOSTILE = '#panic("x") $a^$ *b* <c> @d \\ ]'


def pages(pdf):
    return ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def report(answers, language="en", title_page=TITLE_PAGE, **options):
    return "".join(pages(write_report(COURSEWORK, "example", answers, language, title_page, **options)))


def test_a_report_works_the_students_own_numbers():
    text = report({"rho": "1111", "V_body": "5,5", "F_vert": "77,7 кН", "pipe.1.Q": "1", "pipe.1.p2": "9"}, "uk")
    for expected in ("ЗВІТ", "ҐудзьМар’яна", "КовальПетро", "1111⋅9,8⋅5,5=77700Н", "Рисунок3—Характеристикатруби"):
        assert expected in text
    assert "Робочаточкасистеми" in text
    assert "—Характеристикасопла" in text.partition("Таблиця3")[2][:30]
    assert "Рисунок5" not in text


def test_final_zeros_stay_as_typed():
    text = report(
        {"rho": "982.0", "V_body": "5.500", "F_vert": "52.930 kN", "pipe.1.Q": "0.2000", "pipe.1.Re": "1.20e7"}
    )
    for expected in ("982.0⋅9.8⋅5.500=52930N", "0.2000", "1.20·10⁷"):
        assert expected in text


def test_texts_and_pictures_follow_the_calculation():
    appendices = [
        Appendix("Drawing", "Handed in", pictures=[uploads.photo(), uploads.photo(size=(10, 900))]),
        Appendix(HOSTILE, text=f"First line\n\n{HOSTILE}"),
    ]
    pdf = write_report(COURSEWORK, "example", {}, "en", TitlePage(standing=["Not checked"]), appendices=appendices)
    found, markup = pages(pdf), "".join(HOSTILE.split())
    assert "Notchecked" in found[0]
    assert f"{markup}Firstline{markup}" in found[-1]
    sizes = [image.image.size for page in PdfReader(io.BytesIO(pdf)).pages for image in page.images]
    assert sizes == [(400, 300), (10, 900)]


def test_a_report_holds_no_reference_value():
    text = report({"pipe.1.Q": "1", "nozzle.1.p2": "40", "rho": "about so", "unknown": "1"})
    assert [value for value in [*REFERENCE, "1.746", "16.54", "141325"] if value in text] == []
    assert "27mm" in text


def test_hidden_formulas_stay_hidden():
    answers = {"rho": "1111", "V_body": "5.5", "F_vert": "77700"}
    shown, hidden = report(answers), report(answers, show_formulas=False)
    assert all(piece in shown and piece not in hidden for piece in ("1111⋅9.8", "273.15", "√"))
    assert "=77700N" in hidden


def test_typed_text_is_never_markup():
    page = TitlePage(HOSTILE, students=[HOSTILE, "\ud83d" + "x" * 300], group=HOSTILE)
    assert "".join(HOSTILE.split()) in report({"rho": HOSTILE, "F1": "1e300", "x_D": "-1e-300"}, title_page=page)


def test_task_sheets_start_a_page_for_each_student_and_hold_no_answer():
    handouts = [Handout("Anna", "G-1", COURSEWORK, "example"), Handout("Borys", "G-1", COURSEWORK, "2")]
    found = pages(write_task_sheets(handouts, "en", "Hydraulics"))
    first_pages = [page for page in found if page.startswith("Hydraulics")]
    assert ["Anna" in page and "62°C" in page for page in first_pages] == [True, False]
    assert "Borys,G-1Variant2" in first_pages[1]
    assert [value for value in REFERENCE if value in "".join(found)] == []


def test_an_answer_key_has_the_worked_solution():
    text = "".join(pages(write_answer_keys([Handout("Anna", "", COURSEWORK, "example")], "en")))
    assert [value for value in REFERENCE if value not in text] == []
    assert "982.2⋅9.8⋅5.24496=50485.6N" in text


@pytest.mark.parametrize(
    "formula",
    [
        "1/(1 + " * 12 + "a" + ")" * 12,
        "sqrt(a + 2*(a + " * 6 + "a" + ")^2)" * 6,
        " + ".join(["a*a*a/2"] * 20),
        "if(a < 1, cbrt(a), a < 3 and not a > 5, abs(floor(a)), stdev(runs.x))",
    ],
)
def test_an_awkward_worksheet_is_printed(formula):
    columns = {f"c{index}": {"formula": "x*a"} for index in range(20)}
    document = {
        "format": "1",
        "id": "a",
        "title": HOSTILE,
        "statement": f"{HOSTILE}\n- {{a}}\n\n2. b\n$$a/2$$",
        "givens": {"a": {"value": "2", "symbol": HOSTILE}},
        "steps": {
            "runs": {"label": "R", "rows": "2", "columns": {"x": {"input": "measured", "values": [1, 2]}, **columns}},
            "y": {"formula": formula, "label": "The last step"},
        },
    }
    worksheet = read_worksheet(json.dumps(document))
    handouts = [Handout("Team", "", worksheet, "1", {"runs.1.x": 5.0})]
    for pdf in (write_task_sheets(handouts, "en", show_formulas=True), write_answer_keys(handouts, "uk")):
        assert "Thelaststep" in "".join(pages(pdf))
