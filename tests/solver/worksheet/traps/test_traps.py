"""Formulas as books print them, which would give a wrong key; and sound ones that look much the same."""

import math

import pytest

from solver.worksheet import solve
from solver.worksheet.traps import unit_traps
from tests.solver.worksheet.sheets import sheet

GIVENS = """
givens:
  n: {unit: rpm, value: 1750}
  f: {unit: Hz, value: 50}
  w: {unit: rad/s, value: 100}
  P: {unit: kW, value: 100}
  M: {unit: N*m, value: 500}
  d: {unit: mm, value: 200}
  r: {unit: m, value: 0.1}
  s: {unit: m, value: 0.1}
  V: {unit: L, value: 2}
  Q: {unit: m^3/h, value: 36}
  u: {unit: km/h, value: 72}
  a: {unit: deg, value: 30}
  eta: {unit: "%", value: 80}
  t1: {unit: degC, value: 27}
  t2: {unit: degC, value: 300}
  dt: {unit: degC, value: 15}
  warming: {label: Rise of temperature, unit: degC, value: 15}
  tf: {unit: degF, value: 212}
  T: {unit: K, value: 400}
  T0: {unit: K, value: 273}
  R: {unit: J/(kg*K), value: 287}
  c: {unit: J/(kg*K), value: 4190}
  beta: {unit: 1/K, value: 0.0007}
  p: {unit: kPa, value: 100}
  p2: {unit: kPa, value: 300}
  m1: {unit: kg, value: 1}
  m2: {unit: kg, value: 3}
  n2: {unit: 1/min, value: 600}
  J: {unit: kg*m^2, value: 4}
  L: {unit: H, value: 0.2}
  k: {unit: N/m, value: 300}
  kB: {unit: J/K, value: 1.38e-23}
  hot: {label: Температура нагрівника, unit: degC, value: 300}
  E: {unit: kJ, value: 419}
"""


def worksheet(unit, formula):
    return sheet(f"{GIVENS}steps:\n  y: {{unit: '{unit}', formula: '{formula}'}}")


@pytest.mark.parametrize(
    ("unit", "formula", "code"),
    [
        ("rad/s", "n", "turns_as_radians"),
        ("rad/s", "f", "turns_as_radians"),
        ("rad/s", "w + n", "turns_as_radians"),
        ("N*m", "P/n", "turns_as_radians"),
        ("kW", "M*n", "turns_as_radians"),
        ("m/s", "n*r", "turns_as_radians"),
        ("m/s^2", "n^2*r", "turns_as_radians"),
        ("1", "sin(f*2[s])", "turns_as_radians"),
        ("rad/s", "n2", "turns_as_radians"),
        ("J", "J*n^2/2", "turns_as_radians"),
        ("ohm", "f*L", "turns_as_radians"),
        ("rpm", "w", "radians_as_turns"),
        ("Hz", "sqrt(k/m2)", "radians_as_turns"),
        ("rad/s", "pi*n2/30", "turns_by_hand"),
        ("m^3/day", "24*Q", "converted_by_hand"),
        ("L/s", "Q/3.6", "converted_by_hand"),
        ("cm", "d/10", "converted_by_hand"),
        ("J", "1.5*kB*t1", "celsius_as_kelvin"),
        ("kJ", "E*T/hot", "celsius_as_kelvin"),
        ("rad/s", "pi*n/30", "turns_by_hand"),
        ("rad/s", "2*pi*n/60", "turns_by_hand"),
        ("rad/s", "0.1047*n", "turns_by_hand"),
        ("m/s", "pi*d*n/60", "turns_by_hand"),
        ("L/s", "V*n/60", "turns_by_hand"),
        ("N*m", "9550*P/n", "turns_by_hand"),
        ("rpm", "30*w/pi", "turns_by_hand"),
        ("rpm", "60*f/2", "turns_by_hand"),
        ("m^2", "pi*(d/1000)^2/4", "converted_by_hand"),
        ("m^2", "d*d/10^6", "converted_by_hand"),
        ("m", "d*1e-3", "converted_by_hand"),
        ("m/s", "Q/(3600*r^2)", "converted_by_hand"),
        ("m/s", "u/3.6", "converted_by_hand"),
        ("kW", "M*w/1000", "converted_by_hand"),
        ("%", "100*(r - s)/r", "converted_by_hand"),
        ("kW", "P*eta/100", "converted_by_hand"),
        ("1", "sin(a*pi/180)", "converted_by_hand"),
        ("deg", "atan(r/s)*180/pi", "converted_by_hand"),
        ("degC", "(tf - 32[degF])*5/9", "converted_by_hand"),
        ("1", "sin(30)", "bare_number"),
        ("deg", "90 - a", "bare_number"),
        ("%", "100 - eta", "bare_number"),
        ("K", "t1", "celsius_as_kelvin"),
        ("K", "t1 + dt", "celsius_as_kelvin"),
        ("K", "(t1 + t2)/2", "celsius_as_kelvin"),
        ("K", "T - t1", "celsius_as_kelvin"),
        ("K", "t1*(p2/p)^0.286", "celsius_as_kelvin"),
        ("K", "(m1*t1 + m2*t2)/(m1 + m2)", "celsius_as_kelvin"),
        ("degC", "t1*p2/p", "celsius_as_kelvin"),
        ("1", "1 - t1/t2", "celsius_as_kelvin"),
        ("1", "(t2 - t1)/t2", "celsius_as_kelvin"),
        ("kg/m^3", "p/(R*t1)", "celsius_as_kelvin"),
        ("m/s", "sqrt(1.4*R*t1)", "celsius_as_kelvin"),
        ("J", "m1*R*t1", "celsius_as_kelvin"),
        ("W/m^2", "5.67e-8[W/(m^2*K^4)]*t2^4", "celsius_as_kelvin"),
        ("m/s", "gas_sound_speed(1.4, R, t1)", "celsius_as_kelvin"),
        ("1", "if(t1 > T, 1, 2)", "celsius_as_kelvin"),
        ("degC", "T", "kelvin_as_celsius"),
        ("degC", "p/(R*1.2[kg/m^3])", "kelvin_as_celsius"),
        ("m^2/s", "water_viscosity(T)", "kelvin_as_celsius"),
        ("kg/m^3", "lookup(water.rho, T)", "kelvin_as_celsius"),
        ("K", "tf", "fahrenheit_as_kelvin"),
        ("degC", "tf", "other_temperature_scale"),
    ],
)
def test_a_wrong_key_is_stopped(unit, formula, code):
    assert [(problem.code, problem.path) for problem in unit_traps(worksheet(unit, formula))] == [
        (code, ("steps", "y", "formula"))
    ]


@pytest.mark.parametrize(
    ("unit", "formula", "value"),
    [
        ("rad/s", "2*pi*n", 183.26),
        ("rpm", "w/(2*pi)", 954.93),
        ("rpm", "f/2", 1500),
        ("Hz", "sqrt(k/m2)/(2*pi)", 1.59155),
        ("W", "0.5*1000[kg/m^3]*n2^3*d^5", 160),
        ("N*m", "0.5*1000[kg/m^3]*n2^2*d^5", 16),
        ("N*m", "P/(2*pi*n)", 545.67),
        ("J", "P/n", 3428.6),
        ("m/s", "pi*d*n", 18.326),
        ("m/s", "2*s*n", 5.8333),
        ("L/s", "V*n", 58.333),
        ("kW", "P*(n/1450[rpm])^3", 175.80),
        ("deg", "90[deg] - a", 60),
        ("deg", "pi/2 - a", 60),
        ("%", "1 - eta", 20),
        ("1", "64/(1000*r/s)", 0.064),
        ("K", "t1 + 273.15[K]", 300.15),
        ("K", "t1 + T0", 300),
        ("K", "T + dt", 415),
        ("K", "t2 - t1", 273),
        ("K", "(t1 + 273[K])*(p2/p)", 900),
        ("K", "tf + 459.67[degF]", 373.15),
        ("K", "E/(m1*c)", 100),
        ("degC", "tf - 32[degF]", 100),
        ("degF", "t1 + 32[degF]", 80.6),
        ("degC", "T - 273.15[K]", 126.85),
        ("degC", "t2 - t1", 273),
        ("degC", "t1 + dt", 42),
        ("degC", "t1 + E/(m1*c)", 127),
        ("degC", "(t1 + t2)/2", 163.5),
        ("degC", "(m1*t1 + m2*t2)/(m1 + m2)", 231.75),
        ("degC", "0.25*t1 + 0.75*t2", 231.75),
        ("degC", "t1 + (t2 - t1)*exp(-r/s)", 27 + 273 / math.e),
        ("kJ", "m1*c*(t2 - t1)", 1143.87),
        ("kJ", "m1*c*t1", 113.13),
        ("kg", "E/(c*dt)", 6.6667),
        ("kg", "E/(c*warming)", 6.6667),
        ("1", "1/(1 + beta*t1)", 0.98145),
        ("1", "1 + t1/T0", 1 + 27 / 273),
        ("1", "T0/(T0 + t1)", 0.91),
        ("1", "1 + 0.03*t1/1[degC]", 1.81),
        ("1", "if(t1 > 20[degC], 1, 2)", 1),
        ("kg/m^3", "p/(R*(t1 + 273[K]))", 1.16144),
    ],
)
def test_a_sound_formula_passes_with_the_right_value(unit, formula, value):
    sound = worksheet(unit, formula)
    assert unit_traps(sound) == []
    assert sound.steps["y"].unit.from_si(solve(sound, "1").values["y"]) == pytest.approx(value, rel=1e-4)


def test_a_difference_stays_one_in_later_steps():
    steps = "steps:\n  x: {unit: degC, formula: t2 - t1}\n  y: {unit: kg, formula: E/(c*x)}\n  z: {unit: K, formula: x}"
    assert unit_traps(sheet(GIVENS + steps)) == []


def test_a_stored_worksheet_with_a_trap_keeps_its_key():
    assert solve(worksheet("rad/s", "n"), "1").values["y"] == pytest.approx(1750 / 60)
