import csv
import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking.numbers import MAX_LENGTH, Problem, Reading, Unreadable, is_ambiguous, read_number
from solver.worksheet.units import parse_unit
from solver.worksheet.units.notation import format_number, format_quantity
from solver.worksheet.units.table import NAMED_UNITS

SPELLINGS = Path(__file__).parents[3] / "data" / "number-spellings.csv"
# The units and values that the coursework's manual prints for its example.
EXAMPLE = {
    "F_vert": ("N", 50485.6),
    "nu": ("m^2/s", 4.50631e-7),
    "rho": ("kg/m^3", 982.2),
    "p2_static": ("Pa", 48127.8),
    "x_D": ("m", 0.656111),
    "zeta_sum": ("1", 7),
    "A_proj": ("m^2", 2.4),
}
seeded = settings(derandomize=True, max_examples=300, deadline=None)


def read(text, code="1"):
    return read_number(text, parse_unit(code))


def each(table):
    """Flatten rows whose last item lists spellings between bars."""
    return [(*row[:-1], text) for row in table for text in row[-1].split("|")]


@pytest.mark.parametrize("row", list(csv.DictReader(SPELLINGS.read_text(encoding="utf-8").splitlines())), ids=str)
def test_recorded_spellings(row):
    code, true_value = EXAMPLE[row["step"]]
    reading = read(row["typed"], code)
    if not isinstance(reading, Reading):
        assert row["verdict"] == ("blank" if reading is None else "unreadable")
    else:
        miss = abs(reading.value / true_value - 1)
        is_rounded = reading.value == float(f"{true_value:.{reading.digits}g}")
        assert row["verdict"] == ("right" if miss < 2e-4 else "too_rough" if is_rounded else "wrong")


@pytest.mark.parametrize(
    ("value", "text"),
    each(
        [
            (1234.5, "1234,5|1 234,5|1.234,5|1,234.5|1'234.5|1’234,5|1234, 5|1234 ,5|+1234.5|01234,5"),
            (1234.5, "1\u00a0234,5|1\u202f234,5|1\u2009234,5|1\u2007234,5|1\u3000234,5|1  234,5|1234,5\r\n"),
            (1234.5, "\ufeff1234,5|12\u200b34,5|\u202a1234,5\u202c|12\u00ad34,5|1\ufe0f234,5|1234,5\u2060"),
            (1234.5, "1234,5.|1234,5;|1234,5…|= 1234,5|~1234,5|F_1 = 1234,5|λ≈1234,5|'1234,5|$1234{,}5$"),
            (1234.5, "１２３４，５|𝟏𝟐𝟑𝟒.𝟓|1234‚5"),
            (1234567, "1 234 567|1,234,567|1.234.567|1'234'567"),
            (-0.5, "-0,5|−0,5|–0,5|—0,5|‑0,5|‐0,5|- 0,5|-,5|－0.5|= -0,5"),
            (4.5e-7, "4.5e-7|4,5E-07|4,5Е−7|4,5 e -7|4.5ᴇ-7|4,5e(-7)|0,000 000 45|45e-8|.45e-6|4,5e-007"),
            (4.5e-7, "4,5·10^-7|4,5*10**-7|4,5 × 10 ^ (−7)|4,5x10^{-7}|4,5Х10⁻⁷|4,5⋅10–7|4,5•10-⁷|4,5∙10⁻7"),
            (4.5e-7, "4,5 10^-7|4,5 10⁻⁷|4,5.10^-7|4,5*10^⁻⁷|4,5*10¯⁷|4,5\uf0d710\uf02d7|4,5·10⁻⁷.|4,5*10⁽⁻⁷⁾"),
            (4.5e-7, r"4{,}5\cdot10^{-7}|$4.5 \times 10^{-7}$"),
            (1e4, "10^4|10⁴|10**4|1e+4|1·10^+4|10 000"),
            (-1e-3, "-10^-3|−10⁻³"),
            (5, "5·10⁰|5.|5,"),
            (0, "0|-0|0,000|−0,0|0e999|-0e-5"),
        ]
    ),
)
def test_spellings_of_a_number(value, text):
    reading = read(text)
    assert (reading.value, reading.typed_unit) == (value, None)
    assert math.copysign(1, reading.value) == math.copysign(1, value)


@pytest.mark.parametrize(
    ("code", "value", "text"),
    each(
        [
            ("N", 2000, "2 кН|2 kH|2кH|2 KN|2 кн|2000 н|2e3N|2000 ньютонів|2 [кН]|2, кН|2 кН.|2·10³·Н|2000 кг·м/с²"),
            ("kPa", 2000, "2 МПа|2 MPa|2 Mpa|2 MПa|2000 кПА|2000 kpa|20 бар|2 Н/мм2|2000 кН/м²|2 ㎫"),
            ("Pa", 196133, "2 ат|2 at|2 кгс/см2|2 кГ/см²|2 кг/см2|2 kgf/cm^2|20 м вод. ст.|20 m H₂O|20 mH2O"),
            ("Pa", 196133, "20000 мм.вод.ст|20 м в. ст.|20 m of water|2 кгс/кв. см"),
            ("Pa", 266.64477483, "2 мм рт. ст.|2 мм рт.ст|2ммртст|2 mmHg|2 MM HG|2 Torr"),
            ("Pa", 0.002, "2 мПа"),
            ("MPa", 2, "2 мпа|2 MPA"),
            ("L/s", 2, "2 л/c|2 l/s|2 Л/С|120 л/хв|120 л/мин|7,2 м³/год|7,2 м3/ч|7.2 m^3/h|2 дм3/сек|2 л·с-1"),
            ("L/s", 2, r"7,2 куб. м/год|2 litres per second|0,002 м 3 /с|2e-3 м³·с⁻¹|0.002\,\text{m}^3/\text{s}"),
            ("m^2/s", 2e-6, "2 сСт|2 cSt|2 cst|0,02 Ст|2 мм2/с"),
            ("Pa*s", 0.002, "2 мПа·с|2 mPa s|2 mPa.s|2 мПас|2 сП|2 cP|0,02 П|0,002 кг/м·с|0,002 Н·с/м2"),
            ("J/(kg*K)", 287, "287 Дж/кг·К|287 Дж/(кг·град)|287 J/kg/K|287 Дж/кгК|0,287 кДж/(кг·°С)"),
            ("N*m", 2000, "2 кН·м|2 кНм|2 kNm|2000 N-m|2000 Н х м"),
            ("mm", 0.002, "2 мкм|2 µm|2 μm|2 um|0,002 Мм"),
            ("kg/s", 2, "7,2 т/год|7.2 t/h"),
            ("W", 1470.9975, "2 к. с.|2 л.с.|2 hp"),
            ("K", 335.15, "62 °C|62°С|62 ℃|62 ºC|62⁰C|62 C|62 оС|62 град. С|62 ° C|335,15 К|335,15 °K|335.15k"),
            ("degC", 62, "335,15 K|62°|62 градуси Цельсія|62 градуси|62 С"),
            ("degC", 0, "273,15 К"),
            ("K", 273.15, "0 °C"),
            ("dK", 5, "5 °C|5 K|5°"),
            ("1/s", 0.123, "0,123 1/с|0,123/с|0,123 c-1|0,123 с⁻¹|7,38 об/хв|0,123 Гц|0,123 рад/с|123·10⁻³ 1/с"),
            ("rpm", 120, "2 об/с|120 хв⁻¹|120 об./хв.|120 об/мин|2 Hz"),
            ("deg", 13.41, "13,41°|13,41 град|13,41⁰|13°24,6'|13° 24′ 36″"),
            ("rad", math.pi, "180°"),
            ("1", 0.05, "5%|5 %|50 ‰|50 м/км"),
            ("ohm", 2000, "2 кОм|2 kΩ|2 k\u2126"),
            ("H", 0.002, "2 мГн|2 mH"),
        ]
    ),
)
def test_a_typed_unit_is_converted(code, value, text):
    reading = read(text, code)
    assert reading.value == pytest.approx(value, rel=1e-12, abs=0)
    assert reading.si == pytest.approx(value * parse_unit(code).factor, rel=1e-12, abs=0)
    assert reading.typed_unit is not None


def test_a_typed_unit_converts_by_the_factors_of_its_worksheet():
    assert read_number("2 ат", parse_unit("kPa", (("kgf/cm^2", 98100.0),))).value == 196.2


@pytest.mark.parametrize(
    ("problem", "code", "text"),
    each(
        [
            (Problem.NOT_A_NUMBER, "N", "сорок|nan|inf|-|,|=|e5|--5|1_000|5?|<5|Н|½|1½|5₂|\ud800"),
            (Problem.EXPRESSION, "N", "2*3|1/2|2+3|2-3|10-7|2^3|5²|2·π|√2|(2)|2х3|2*3=6|5·10|5 Н = 5 Н|2(3)"),
            (Problem.SEVERAL_SEPARATORS, "N", "50,4,86|1.2.3|1,,2|1,23.4|0,123,456|1.234,567.8|1'23"),
            (Problem.SEVERAL_NUMBERS, "N", "50 48|5 0486|0 486|1,5 2,5|5; 6|10^4,5|10⁴5"),
            (Problem.UNCLEAR_POWER, "N", "5,0486·104|5·104 Н|4,5*10e-7|4,5e^-7|4,5e|4,5e-"),
            (Problem.UNKNOWN_UNIT, "N", "5 слонів|5 Н/|5 кН 20 Н|5О486|5 тис.|5 Н (приблизно)|5 Н ± 1"),
            (Problem.WRONG_DIMENSION, "N", "5 м|5 кг|5 КГ|5 h|5 %|5°|5 Н°|5 Н·%|5 Н/м|5k"),
            (Problem.WRONG_DIMENSION, "1", "5°|5 рад|5 м|5 об|5%2|5°30'"),
            (Problem.WRONG_DIMENSION, "deg", "5 %|5 °C|5 м/м|30°5|5°°|5/°"),
            (Problem.WRONG_DIMENSION, "rad/s", "5 об/хв|5 Гц"),
            (Problem.AMBIGUOUS_UNIT, "Pa", "5 мпа|5 MPA"),
            (Problem.AMBIGUOUS_UNIT, "K", "62°|62 град|62 градуси"),
            (Problem.OUT_OF_RANGE, "kN", "1e999|-1e999|1e-999|1e-320|1e308|1e306 МН|10^" + "9" * 150),
            (Problem.TOO_LONG, "N", "1" * (MAX_LENGTH + 1)),
        ]
    ),
    ids=ascii,
)
def test_unreadable_text_is_refused_with_its_cause(problem, code, text):
    assert read(text, code).code is problem


def test_a_refusal_quotes_the_unit():
    assert read("5 м³/с", "N") == Unreadable(Problem.WRONG_DIMENSION, "м³/с")


@pytest.mark.parametrize("text", ["", "  ", "\t\n", "\u00a0", "\u200b\ufeff"])
def test_nothing_visible_is_blank(text):
    assert read(text) is None


@pytest.mark.parametrize(
    ("digits", "least_digits", "text"),
    each(
        [
            (1, 1, "5e4|10^4|0,005|0|0,000|007"),
            (5, 3, "50500|50 500|50500.|50500e-2"),
            (3, 3, "0,660|1.05|6,60·10⁻¹|10,0|-0,00660"),
            (4, 4, "10,00|1,000e3|0,001000 км/м"),
        ]
    ),
)
def test_figures_are_counted_as_typed(digits, least_digits, text):
    reading = read(text)
    assert (reading.digits, reading.least_digits) == (digits, least_digits)


@pytest.mark.parametrize(
    ("expected", "text"),
    each(
        [
            (True, "50,486|1,000|-123,456|≈ 50,486 kN|50,486.|５０，４８６"),
            (False, "0,486|,486|50,4856|50,48|1234,567|50.486|50,486.0|1,234,567|1 050,486|5,048e4|50,4,86|сорок|"),
        ]
    ),
)
def test_a_comma_before_three_digits_is_ambiguous_in_english(expected, text):
    assert is_ambiguous(text) is expected


@pytest.mark.parametrize("language", ["uk", "en"])
def test_every_label_reads_back(language):
    compounds = ["J/(kg*K)", "m^0.5/s", "s/m^(1/3)", "s^2/m^5", "1/K", "1/Pa", "1/(m*s)", "mmHg/m", "rpm/s", "rpm^2"]
    for code in [*NAMED_UNITS, *compounds, "kgf/cm^2", "kg/kmol", "rad/s", "mPa*s", "hp*h", "W/(m^2*degC)"]:
        unit = parse_unit(code)
        for value in (0.125, -125, 1.25e-9):
            assert read_number(format_quantity(value, unit, language), unit).value == value, code


@seeded
@given(
    st.floats(1e-300, 1e300) | st.floats(1e-5, 1e7) | st.floats(-1e7, -1e-5),
    st.sampled_from(["uk", "en"]),
    st.integers(1, 12),
    st.booleans(),
)
def test_every_printed_number_reads_back(value, language, figures, keep_zeros):
    text = format_number(value, language, figures, keep_zeros=keep_zeros)
    reading = read(text)
    assert reading.value == pytest.approx(value, rel=0.5001 * 10 ** (1 - figures), abs=0)
    assert format_number(reading.value, language, figures, keep_zeros=keep_zeros) == text
    assert reading.digits == figures if keep_zeros else reading.least_digits <= figures
    assert language == "uk" or not is_ambiguous(text)


@seeded
@given(st.from_regex(r"-?[0-9]{0,6}[.,]?[0-9]{1,6}[.,]?((e|E|·10\^)[+-]?[0-9]{1,2}|×10⁻?[⁰²⁷]{1,2})?", fullmatch=True))
def test_surrounding_space_changes_nothing(text):
    assert read(text, "kPa") == read(f" {text} ", "kPa")


FRAGMENTS = [*"0123456789,.' -+eE*/^()°%=⁻²⁰·\\{}$мсНК\"", "10", "999", "кг", "Па", "10^", "рт.ст.", "1/"]


@seeded
@given(
    st.text() | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map(lambda parts: "1" + "".join(parts)),
    st.sampled_from(["1", "kPa", "K", "deg", "1/s"]),
)
def test_the_reader_never_raises(text, code):
    reading = read(text, code)
    if isinstance(reading, Reading):
        assert math.isfinite(reading.si)
        assert 1 <= reading.least_digits <= reading.digits
    else:
        assert reading is None or reading.code in Problem


@seeded
@given(st.sampled_from(["5", "5,5", "5e3", "5·10⁻³"]), st.text(st.characters(categories=["Ll", "Lu"]), min_size=1))
def test_letters_after_a_number_are_never_dropped(number, letters):
    reading = read(f"{number} {letters}", "m")
    assert isinstance(reading, Unreadable) or reading.typed_unit is not None


@pytest.mark.parametrize("fragment", FRAGMENTS)
def test_long_text_is_refused_before_it_is_scanned(fragment):
    assert read(fragment * 1_000_000) == Unreadable(Problem.TOO_LONG, str(MAX_LENGTH))
