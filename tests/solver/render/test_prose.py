import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.catalogue import get_worksheet
from solver.render import prose_html, prose_inline_html, prose_problems, prose_text
from solver.worksheet import Text
from tests.solver.render.sheets import sample

SHEET = sample()


def html(text, language="en"):
    return prose_html(SHEET, Text.same(text), "1", language).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("One\nline.\n\nTwo.", "<p>One line.</p><p>Two.</p>"),
        ("Find:\n- a,\n  b\n- c\n\nEnd", "<p>Find:</p><ul><li>a, b</li><li>c</li></ul><p>End</p>"),
        ("3. a\n\n4. b", '<ol start="3"><li>a</li><li>b</li></ol>'),
        ("up to\n400. Then", "<p>up to 400. Then</p>"),
        ("**Note {H.value}** 2**3", "<p><strong>Note </strong><strong>2 m</strong> 2**3</p>"),
        ("{d} through {outlet}", "<p><i>d</i><sub>pipe</sub> = 27.5 mm through a hole</p>"),
        ("{z} {d.unit} costs $5", "<p>{z} {d.unit} costs $5</p>"),
        ("<img src=x> $a <b>$ [a](b)", "<p>&lt;img src=x&gt; $a &lt;b&gt;$ [a](b)</p>"),
    ],
)
def test_markup(text, expected):
    assert html(text) == expected


def test_a_given_is_written_in_the_language_of_the_page():
    assert html("{d}", "uk") == "<p><i>d</i><sub>тр</sub> = 27,5 мм</p>"


def test_laws_are_written_out_in_the_symbols_of_the_worksheet():
    text = Text.same("Use $lambda = altshul(Re, ke/d)$ if $10 < Re <= 1e7$.")
    assert prose_text(SHEET, text, "1", "uk") == "Use λ = 0,11 (68/Re + ke/d_тр)^0,25 if 10 < Re ≤ 10^7."


def test_displayed_mathematics_stands_alone():
    found = html("So\n$$H/l$$.\nThen")
    assert re.fullmatch('<p>So</p><div class="formula"><math display="block"><mfrac>.*</math></div><p>Then</p>', found)


def test_one_line_and_no_text():
    assert prose_inline_html(SHEET, Text.same("a\n\nb"), "1", "en") == "a b"
    assert prose_html(SHEET, None, "1", "en") == ""


def test_problems_name_their_place():
    questions = [{"uk": "{h}", "en": "{H}"}, "$H +$", "$blasius(1, 2)$", "{d.value} $x_1 = f(y)$"]
    problems = prose_problems(sample(f"questions: {json.dumps(questions)}"))
    assert [(problem.code, problem.path[1]) for problem in problems] == [
        ("unknown_name", 0),
        ("formula_unfinished", 1),
        ("argument_count", 2),
    ]
    assert problems[0].details["nearest"] == "H"
    assert prose_problems(get_worksheet("coursework")) == []


PIECES = ["$", "$", "**", "{d}", "{", "\n", "- ", "<script>", "&", '"a"', "(", ")", ", ", "H", "runs.h", "2[mm]", "<"]
CALLS = [
    "if",
    "root",
    "first",
    "lookup",
    "sum",
    "stdev",
    "sqrt",
    "interpolate",
    "neg",
    "altshul",
    "crossing_x",
    "valid",
]
MATHS = st.recursive(
    st.sampled_from(["H", "outlet", "runs.h", "runs.9.h", "a.b.c", "pi", '"hole"', "1e300", "2[degC]"]),
    lambda inner: (
        st.builds(lambda name, rest: f"{name}({', '.join(rest)})", st.sampled_from(CALLS), st.lists(inner, max_size=5))
        | st.builds("{} {} {}".format, inner, st.sampled_from(["and", "or not", "=", "^", "/", "*"]), inner)
    ),
    max_leaves=6,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | MATHS.map("${}$".format) | st.text(max_size=3)))
def test_any_text_gives_only_known_tags(pieces):
    tags = set(re.findall(r"<(\w+)", html("a" + "".join(pieces))))
    assert {tag for tag in tags if not tag.startswith("m")} <= {"p", "ul", "ol", "li", "div", "strong", "i", "sub"}
