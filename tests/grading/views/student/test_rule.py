import pytest

from grading.marking import mark
from grading.views.student.rule import examples
from solver.catalogue import read_worksheet

LID = """
format: 1
id: lid
title: Lid
statement: A round lid under water.
constants:
  d: {label: Diameter, unit: m, value: 0.35}
  h: {label: Depth, unit: m, value: 1.5}
  rho: {label: Density, unit: kg/m^3, value: 999.1}
  g: {label: Gravity, unit: m/s^2, value: 9.8}
steps:
  p: {label: Pressure, unit: Pa, formula: rho*g*h}
  A: {label: Area, unit: m^2, formula: pi*d^2/4}
  F: {label: Force, unit: N, formula: p*A}
"""


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.title)
def test_the_marker_agrees_with_the_page(example):
    answers = {name: text for name, (_, text, _) in zip("pAF", example.steps, strict=True)}
    assert tuple(mark(read_worksheet(LID), "1", answers).verdicts.values()) == example.verdicts


def test_the_page_needs_no_account(client):
    assert "0,09621\N{NO-BREAK SPACE}м²" in client.get("/marking/", headers={"Accept-Language": "uk"}).text
