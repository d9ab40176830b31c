"""The laws of fluids at rest, against the `fluids` package and against each other."""

import pytest
from fluids.core import P_from_head, head_from_P

from solver.physics.fluids import confined_pressure_rise, pressure_test_volume
from solver.physics.registry import NoValueError
from solver.physics.statics import column_difference, column_height, column_pressure


@pytest.mark.parametrize(("rho", "h"), [(1.2, 24), (998.2, 5.6), (13547, 0.76)])
def test_columns_agree_with_fluids(rho, h):
    p = P_from_head(head=h, rho=rho, g=9.81)
    assert column_pressure(rho, 9.81, h) == pytest.approx(p)
    assert column_height(p, rho, 9.81) == pytest.approx(head_from_P(P=p, rho=rho, g=9.81))
    assert column_difference(rho, 0.7, 9.81, h) == pytest.approx(p - P_from_head(head=h, rho=0.7, g=9.81))


def test_warming_a_closed_vessel_is_like_pumping_in_the_expansion():
    dp = confined_pressure_rise(0.002, 0.5e-9)
    assert pressure_test_volume(0.5e-9, dp, 10) == pytest.approx(0.002 * 10)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (column_height, (1e5, 0, 9.81)),
        (column_difference, (945, 1016, 9.81, 1)),
        (pressure_test_volume, (0.5e-9, 3e9, 1)),
    ],
)
def test_a_law_refuses_arguments_outside_its_range(function, arguments):
    with pytest.raises(NoValueError):
        function(*arguments)
