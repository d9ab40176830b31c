import math

import pytest

from solver.worksheet.units import parse_unit
from solver.worksheet.units.notation import format_number, format_quantity, split_number


@pytest.mark.parametrize(
    ("value", "figures", "trimmed", "with_zeros"),
    [
        (50485.6, 5, "50486", "50486"),
        (50485.6, 4, "50490", "5,049·10⁴"),
        (2.4, 5, "2,4", "2,4000"),
        (1.2345, 4, "1,235", "1,235"),
        (9.9996, 4, "10", "10,00"),
        (999999.9, 5, "1·10⁶", "1,0000·10⁶"),
        (0.00014876, 5, "0,00014876", "0,00014876"),
        (-4.50631e-7, 4, "−4,506·10⁻⁷", "−4,506·10⁻⁷"),
        (2.12e11, 5, "2,12·10¹¹", "2,1200·10¹¹"),
        (-0.0, 5, "0", "0"),
        (101325, None, "101325", "101325"),
        (0.1 + 0.2, None, "0,3", "0,3"),
        (-math.inf, 5, "−∞", "−∞"),
        (math.nan, 5, "—", "—"),
    ],
)
def test_numbers_are_printed_as_on_paper(value, figures, trimmed, with_zeros):
    assert format_number(value, "uk", figures) == trimmed
    assert format_number(value, "uk", figures, keep_zeros=True) == with_zeros
    assert format_number(value, "en", figures) == trimmed.replace(",", ".")


def test_printers_get_the_power_of_ten_apart():
    assert split_number(1.006e-6, "en") == ("1.006", -6)
    assert split_number(982.2, "uk") == ("982,2", None)


@pytest.mark.parametrize(("code", "text"), [("m^3/s", "2,5\u00a0м³/с"), ("1", "2,5"), ("deg", "2,5°")])
def test_a_unit_stays_on_the_line_of_its_number(code, text):
    assert format_quantity(2.5, parse_unit(code), "uk") == text
