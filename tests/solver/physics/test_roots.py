import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from solver.physics.registry import NoValueError
from solver.physics.roots import find_root


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.floats(0.2, 6), st.floats(-8, 3), st.floats(0, 5))
def test_roots_agree_with_scipy(power, exponent, slope):
    target = 10**exponent

    def residual(x):
        return (x / target) ** power + slope * math.log1p(x / target) - 1

    expected = brentq(residual, 0, 2000, xtol=1e-300, rtol=1e-15, maxiter=2000)
    assert find_root(residual, 0, 2000) == pytest.approx(expected, rel=1e-7)


def test_a_jump_across_zero_is_a_root():
    assert find_root(lambda x: -1 if x < 0.7 else 1, 0, 1) == pytest.approx(0.7, rel=1e-12)


def test_a_bracket_may_start_where_there_is_no_value():
    assert find_root(lambda x: 64 / x - 2, 0, 100) == pytest.approx(32)


def test_nested_roots_share_one_allowance_of_work():
    def nested(depth):
        return find_root(lambda x: x**9 - (nested(depth - 1) if depth else 2), 0, 1e3, cost=500)

    with pytest.raises(NoValueError, match="too_much_work"):
        nested(5)
    assert nested(0) == pytest.approx(2 ** (1 / 9))
