import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.arithmetic import (
    ArithmeticProblem,
    UnreadableArithmeticError,
    formula_text,
    read_formula,
    read_working,
    value_of,
)
from solver.catalogue import get_worksheet, worksheet_ids
from solver.render.arithmetic import arithmetic_mathml
from solver.worksheet.formulas.nodes import Call, Name, walk
from solver.worksheet.formulas.parser import parse_formula

SYMBOLS = {"Q": "Q", "d": "d", "v": "v", "ν": "nu", "Re": "Re", "k_е": "k", "g": "g", "ρ": "rho", "α": "alpha"}
SYMBOLS |= {"h": "h", "d_1": "d1", "Δp": "dp", "h_тр": "h_fr", "λ": "lam", "l": "l"}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("4·0,0026/(3,14·0,051²)", 4 * 0.0026 / (3.14 * 0.051**2)),
        ("v = Q/A = 0.5 × 3 : 2 = 0,75 м/с", 0.75),
        ("h_тр ≈ 2x3 х 4", 24),
        ("=2*3", 6),
        ("2*3=", 6),
        ("0,11(68/2075000+0,05/200)^0,25", 0.11 * (68 / 2075000 + 0.05 / 200) ** 0.25),
        ("[1+2]{3+4}(5)", 105),
        ("2√(2·8)", 8),
        ("√16+9", 13),
        ("∛27·∜16", 6),
        ("π0,2²/4", math.pi * 0.01),
        ("2pi*3", 6 * math.pi),
        ("lg1000 + ln(1) + log 100", 5),
        ("sin30° + cos(60°) + tg 45°", 2),
        ("sin²30° + sin^2(30°)", 0.5),
        ("ctg(45°)", 1),
        ("cos(10°30')", math.cos(math.radians(10.5))),
        ("sin((90-60)°)", 0.5),
        ("6/1,5·10⁻⁶", 4e6),
        ("6/1,5*10^-6", 4e-6),
        ("6/1,5е-6", 4e6),
        ("16⁰,²⁵ + 4³/²", 10),
        ("2^3^2", 512),
        ("−2² − (−3)", -1),
        ("1 200 000 · 2", 2.4e6),
        ("1,200,000/2", 6e5),
        ("1, 5*2", 3),
        (",5 + .5", 1),
        ("|2−5|·|−2|", 6),
        ("e^2", math.e**2),
        ("½·8", 4),
        ("200·5%", 10),
        ("POWER(4;0,5)+SQRT(9)*PI()", 2 + 3 * math.pi),
        ("2\u00a0*\u200b3\n", 6),
        ("v = 5", 5),
    ],
)
def test_a_working_comes_to_what_its_writer_means(text, value):
    assert value_of(read_working(text).tree) == pytest.approx(value)


def test_the_calculators_mode_holds_only_where_an_angle_does_not_say():
    for text, value in {"sin(30)": 0.5, "sin(30°)": 0.5, "sin(π/6)": 0.5, "arctg 1": 45}.items():
        assert value_of(read_working(text).tree, in_degrees=True) == pytest.approx(value)


def test_each_number_is_known_as_it_was_typed():
    working = read_working("Re = 6·0,2257/(1,006*10^-6) + 6 = 1 346 000")
    assert [number.typed for number in working.numbers] == ["6", "0,2257", "1,006*10^-6", "6"]
    assert value_of(working.tree, instead={id(working.numbers[0].node): 0}) == 6


@pytest.mark.parametrize("text", ["1/0", "√(-1)", "9^9^9^9", "(-8)^0,5", "lg 0", "1e300*1e300", "exp(1000)"])
def test_a_working_may_have_no_value(text):
    assert value_of(read_working(text).tree) is None


@pytest.mark.parametrize(
    ("text", "problem", "part"),
    [
        (" ", "empty", ""),
        ("v =", "empty", ""),
        ("2+", "unfinished", ""),
        ("v = 2+ = 5", "unfinished", ""),
        ("2+*3", "unexpected", "*"),
        ("2(3+4 = 14", "unclosed_bracket", "("),
        ("[2+3)", "unclosed_bracket", "["),
        ("2+3)", "unopened_bracket", ")"),
        ("2 35", "missing_sign", "2 35"),
        ("1,2,3+1", "bad_number", "1,2,3"),
        ("1e999", "bad_number", "1e999"),
        ("200 мм · 3", "letters", "мм"),
        ("v = 4Q/d", "letters", "Q"),
        ("blasius(5000)", "letters", "blasius"),
        ("POWER(1,5,2)", "unclear_comma", "1,5,2"),
        ("POWER(2)", "argument_count", "POWER"),
        ("1+" * 200, "too_long", "300"),
        ("(" * 140 + "1" + ")" * 140, "too_deep", "50"),
        ("√" * 299 + "2", "too_deep", "50"),
    ],
)
def test_a_fault_is_named_with_its_place(text, problem, part):
    with pytest.raises(UnreadableArithmeticError) as caught:
        read_working(text)
    assert (caught.value.problem, caught.value.text) == (ArithmeticProblem(problem), part)


@pytest.mark.parametrize(
    ("text", "strict"),
    [
        ("4Q/(πd²)", "4*Q/(pi*d^2)"),
        ("v·d/ν", "v*d/nu"),
        ("vd/nu", "v*d/nu"),
        ("0,11(68/Re + kе/d)^0,25", "0.11*(68/Re + k/d)^0.25"),
        ("0,11(68/Rе + ke/d)^0,25", "0.11*(68/Re + k/d)^0.25"),
        ("=SQRT(2*g*h)*POWER(d/2,2)*PI()", "sqrt(2*g*h)*(d/2)^2*pi"),
        ("=POWER(Re; 0,25) + POWER(Re,0,25) + POWER(2,3)", "Re^0.25 + Re^0.25 + 2^3"),
        ("=IF(Re<2300,64/Re,0.3)", "if(Re < 2300, 64/Re, 0.3)"),
        ("=КОРЕНЬ(h)*ПИ()*LOG10(Re)", "sqrt(h)*pi*lg(Re)"),
        ("h_тр = λ(l/d)v²/2g", "lam*(l/d)*v^2/(2*g)"),
        ("hтр + Δp/ρg", "h_fr + dp/(rho*g)"),
        ("√2gh", "sqrt(2*g*h)"),
        ("2gsinαcosα", "2*g*sin(alpha)*cos(alpha)"),
        ("d₁ + d1 + d_1 + d_{1}", "d1 + d1 + d1 + d1"),
        ("𝑄/𝑑", "Q/d"),
        ("h sin 30°", "h*sin(30 [deg])"),
        ("h*SIN(RADIANS(30))", "h*sin(30 [deg])"),
        ("2[h + d] + 3 [mm]", "2*(h + d) + 3 [mm]"),
        ("max(0,5)", "max(0, 5)"),
        ("max(0,5, h)", "max(0.5, h)"),
    ],
)
def test_a_formula_is_read_as_it_is_written_on_paper(text, strict):
    formula = read_formula(text, SYMBOLS)
    assert (formula_text(formula.tree), formula.unknown) == (strict, ())


@pytest.mark.parametrize(
    ("text", "unknown"),
    [
        ("γH", ("γ", "H")),
        ("ρgH", ("H",)),
        ("mgz", ("m", "z")),
        ("2ab", ("a", "b")),
        ("d2/d", ("d2",)),
        ("Qmax/Fr", ("Qmax", "Fr")),
        ("μωΔH", ("μ", "ω", "ΔH")),
        ("pатм + p_вак", ("pатм", "p_вак")),
        ("width*mu", ("width", "mu")),
        ("напір", ("напір",)),
        ("root(x, x^2 = h, 0, 9)", ()),
    ],
)
def test_unknown_symbols_are_listed(text, unknown):
    assert read_formula(text, SYMBOLS).unknown == unknown


def test_a_doubtful_grouping_comes_with_its_other_reading():
    formula = read_formula("1/2g", SYMBOLS)
    assert [formula_text(one.tree) for one in (formula, *formula.other_readings)] == ["1/(2*g)", "1/2*g"]
    assert read_formula("1/(2g)", SYMBOLS).other_readings == ()


@pytest.mark.parametrize("part", ["max(", "(", "-", "√", "|(", "2^", "sin^(", "not ", "1<"])
def test_the_deepest_text_is_refused_before_the_stack_runs_out(part):
    with pytest.raises(UnreadableArithmeticError) as caught:
        read_formula(part * (1990 // len(part)) + "1", SYMBOLS)
    assert caught.value.problem is ArithmeticProblem.TOO_DEEP


def test_only_a_condition_keeps_its_first_equals_sign():
    assert formula_text(read_formula("h = d", SYMBOLS, is_condition=True).tree) == "h == d"


def test_every_formula_of_the_catalogue_keeps_its_meaning_and_is_written_back():
    steps = [step for name in worksheet_ids() for step in get_worksheet(name).steps.values()]
    texts = {formula.text for step in steps for formula in (*step.formulas, *step.also)}
    assert len(texts) > 500
    for text in texts:
        strict = parse_formula(text)
        names = {node.id: node.id for node in walk(strict) if isinstance(node, Name)}
        calls = {node.name: len(node.arguments) for node in walk(strict) if isinstance(node, Call)}
        assert read_formula(text, names, functions=calls).tree == strict, text
        assert parse_formula(formula_text(strict)) == strict, text


def test_arithmetic_is_typeset_in_the_order_and_figures_keyed():
    markup = arithmetic_mathml(read_working("0,50·1/2/4,0e-3").tree, "uk")
    assert re.sub("<[^>]+>", "", markup) == "0,50·12·4,0·10−3"
    assert markup.count("<mfrac>") == 1


PARTS = [
    *"0123456789,.,.+-*/^()()[]{}|=≈ ;:°%'\"√∛π²³⁻⁽½eеxQdνΔ_<>\\\x00\ud800ß㎥",
    "10",
    "sin",
    "lg",
    "POWER(",
    "max(",
]
PARTS += ["*10^", "root(", "not ", " and ", "PI()", "1e308", "[m]", "pipe.", "<script>"]


@settings(max_examples=600, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PARTS), max_size=14).map("".join) | st.text(max_size=12))
def test_any_text_is_read_or_refused(text):
    for read in (read_working, lambda typed: read_formula(typed, SYMBOLS)):
        try:
            found = read(text)
        except UnreadableArithmeticError:
            continue
        assert "<script" not in arithmetic_mathml(found.tree, "en")
        assert all(text[number.position :].startswith(number.typed) for number in found.numbers)
        if read is read_working:
            assert (value := value_of(found.tree)) is None or math.isfinite(value)
        elif not found.unknown:
            assert isinstance(formula_text(found.tree), str)


def spelt(children):
    """Pairs of a text as a person might key it, and its value by Python's own arithmetic."""
    signs = {"+": float.__add__, " − ": float.__sub__, "·": float.__mul__, " × ": float.__mul__, "": float.__mul__}
    joined = st.tuples(children, st.sampled_from(sorted(signs)), children).map(
        lambda p: (f"({p[0][0]}){p[1]}[{p[2][0]}]", signs[p[1]](p[0][1], p[2][1]))
    )
    divided = st.tuples(children, st.sampled_from("/:÷")).map(lambda p: (f"({p[0][0]}){p[1]}2,5", p[0][1] / 2.5))
    return joined | divided | children.map(lambda p: (f"√(({p[0]})²)", abs(p[1])))


NUMBERS = st.tuples(st.integers(1, 99999), st.sampled_from(",.")).map(
    lambda p: (f"{p[0] / 100:.2f}".replace(".", p[1]), p[0] / 100)
)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.recursive(NUMBERS, spelt, max_leaves=6))
def test_any_spelling_of_a_calculation_has_its_value(pair):
    assert value_of(read_working(pair[0]).tree) == pytest.approx(pair[1])
