import contextlib
import math
from fractions import Fraction

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.worksheet.units import DIMENSIONLESS, UnitError, parse_unit
from solver.worksheet.units.table import NAMED_UNITS

LAB_FACTORS = (("kgf/cm^2", 98100.0), ("mH2O", 9810.0), ("mmHg", 98100 / 735.6))
PINT_NAMES = {
    "dK": "K",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "year": "common_year",
    "bhp": "horsepower",
    "tf": "force_metric_ton",
    "at": "technical_atmosphere",
    "mmH2O": "millimeter_H2O",
    "mH2O": "meter_H2O",
    "hp": "metric_horsepower",
    "rev": "count",
    "rpm": "1/min",
    "degE": "count",
    "%": "percent",
    "‰": "permille",
} | {f"{prefix}cal": f"{prefix}cal_it" for prefix in ("", "k", "M", "G")}
COMPOUNDS = ["L/s", "m^3/h", "t/h", "GJ/h", "kgf/cm^2", "mPa*s", "kJ/(kg*K)", "kN*m", "cm^4", "L/(s*m)", "cm^0.5/s"]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def test_every_unit_agrees_with_pint(registry):
    names = ["[mass]", "[length]", "[time]", "[temperature]", "[current]"]
    for code in [*NAMED_UNITS, *COMPOUNDS]:
        unit = parse_unit(code)
        theirs = registry.Quantity(1, PINT_NAMES.get(code, code)).to_base_units()
        assert unit.factor == pytest.approx(theirs.magnitude, rel=1e-9, abs=0), code
        assert list(unit.dimension.exponents) == [theirs.dimensionality[name] for name in names], code


@pytest.mark.parametrize(
    ("code", "ukrainian", "english", "coherent"),
    [
        ("", "", "", "1"),
        ("L/s", "л/с", "L/s", "m^3/s"),
        ("kPa", "кПа", "kPa", "Pa"),
        ("kJ/(kg*K)", "кДж/(кг·К)", "kJ/(kg·K)", "J/(kg*K)"),
        ("mPa*s", "мПа·с", "mPa·s", "Pa*s"),
        ("s^2/m^5", "с²/м⁵", "s²/m⁵", "s^2/m^5"),
        ("m^0.5/s", "м^0,5/с", "m^0.5/s", "m^0.5/s"),
        ("kgf/cm^2", "кгс/см²", "kgf/cm²", "Pa"),
        ("mmHg", "мм рт. ст.", "mm Hg", "Pa"),
        ("GJ/h", "ГДж/год", "GJ/h", "W"),
        ("kN*m", "кН·м", "kN·m", "N*m"),
        ("rpm", "об/хв", "rpm", "1/s"),
        ("deg", "°", "°", "rad"),
        ("%", "%", "%", "1"),
        ("degC", "°C", "°C", "degC"),
        ("dK", "К", "K", "dK"),
        ("kohm", "кОм", "kΩ", "ohm"),
    ],
)
def test_labels_and_coherent_unit(code, ukrainian, english, coherent):
    unit = parse_unit(code)
    assert (unit.label("uk"), unit.label("en"), unit.si_unit.code) == (ukrainian, english, coherent)


@pytest.mark.parametrize("code", ["J/kg/K", "J*kg^-1*K^(-1)", "Дж/(кг·К)", "J kg⁻¹ K⁻¹", "м2/(с2 К)", "(m/s)^2/K"])
def test_one_unit_may_be_written_in_many_ways(code):
    unit = parse_unit(code)
    assert (unit.factor, str(unit.dimension)) == (1, "J/(kg*K)")


def test_dimensions_multiply_exactly():
    length, time = parse_unit("m").dimension, parse_unit("s").dimension
    assert length ** Fraction(1, 10) * length ** Fraction(2, 10) == length ** Fraction(3, 10)
    assert {length / length, parse_unit("deg").dimension} == {DIMENSIONLESS}
    written = [length / time**2, length ** Fraction(1, 3), DIMENSIONLESS, parse_unit("bar").dimension]
    assert list(map(str, written)) == ["m/s^2", "m^(1/3)", "1", "Pa"]


def test_values_convert_without_binary_noise():
    assert parse_unit("mm").to_si(9) == 0.009
    assert parse_unit("mm").from_si(0.009) == 9
    assert parse_unit("deg").to_si(180) == pytest.approx(math.pi)


def test_formulas_see_each_temperature_scale_as_it_is():
    assert parse_unit("degC").to_si(62) == 62
    assert parse_unit("degC").convert(62, parse_unit("K")) == 335.15


def test_different_dimensions_do_not_convert():
    with pytest.raises(UnitError, match="cannot convert"):
        parse_unit("m").convert(1, parse_unit("s"))


@pytest.mark.parametrize(
    ("code", "factor"),
    [("кгс/см2", 98100), ("at", 98100), ("kgf/m^2", 9.81), ("мм вод. ст.", 9.81), ("mmHg", 133.3605), ("bar", 1e5)],
)
def test_a_redefinition_reaches_every_related_unit(code, factor):
    assert parse_unit(code, LAB_FACTORS).factor == pytest.approx(factor, rel=1e-6)


@pytest.mark.parametrize(
    ("factors", "reason"),
    [
        ((("kPa", 999.0),), "cannot be redefined"),
        ((("at", 9.81),), "too far"),
        ((("at", math.nan),), "too far"),
        ((("at", 98100.0), ("kgf", 9.8)), "contradicts"),
    ],
)
def test_a_senseless_redefinition_is_refused(factors, reason):
    with pytest.raises(UnitError, match=reason):
        parse_unit("m", factors)


@pytest.mark.parametrize(
    ("code", "nearest"), [("kpa", "kPa"), ("barr", "bar"), ("C", "degC"), ("J/kg*K", "J/(kg*K)"), ("mmhg2", "mmHg")]
)
def test_an_error_names_the_nearest_unit(code, nearest):
    with pytest.raises(UnitError) as caught:
        parse_unit(code)
    assert caught.value.nearest == nearest
    assert nearest in str(caught.value)


@pytest.mark.parametrize(
    "code", ["m/", "(m", "m)", "m^", "2m", "m^1/2", "m^99", "m^0", "GPa^12", "(" * 5000, "m^(1/0)"]
)
def test_malformed_units_are_refused(code):
    with pytest.raises(UnitError):
        parse_unit(code)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from([*"ms()/*^-.,0123 ²⁻°%", "kg", "GPa", "мм рт. ст."]), max_size=12).map("".join))
def test_any_text_gives_a_sound_unit_or_a_unit_error(code):
    with contextlib.suppress(UnitError):
        unit = parse_unit(code)
        assert (unit.si_unit.factor, unit.si_unit.dimension) == (1, unit.dimension)
