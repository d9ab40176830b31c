"""Values as people type them: each is read as meant, or asked about before a check is spent."""

import pytest

from grading.marking import Level, mark, precheck
from grading.marking.numbers import Unreadable, read_number
from solver.catalogue import read_worksheet
from solver.worksheet.units import parse_unit

SHEET = read_worksheet("""
format: 1
id: typed
title: Typed
statement: Text.
steps:
  p: {unit: MPa, formula: "245.2 [kPa]"}
  p_small: {unit: Pa, formula: "0.05 [Pa]"}
  mu: {unit: Pa*s, formula: "0.0012 [Pa*s]"}
  N: {unit: kW, formula: "2400 [kW]"}
  h: {unit: m, formula: "12.5 [m]"}
  h_gauge: {unit: mm, formula: "340 [mm]"}
  temp: {unit: degC, formula: "10 [degC]"}
  Q: {unit: L/s, formula: "12.5 [L/s]"}
  G: {unit: kg/s, formula: "0.25 [kg/s]"}
  tau: {unit: s, formula: "85 [s]"}
  T: {unit: h, formula: "2.5 [h]"}
  phi: {unit: deg, formula: "12.5 [deg]"}
  beta: {unit: rad, formula: "110 [deg]"}
  omega: {unit: rad/s, formula: "151.84 [rad/s]"}
  omega2: {unit: 1/s, formula: "151.84 [1/s]"}
""")
VARIANT = SHEET.variants.names[0]


def outcome(field, text):
    notices = precheck(SHEET, VARIANT, {field: text})
    assert all(notice.level is Level.UNREADABLE for notice in notices)
    return mark(SHEET, VARIANT, {field: text}).verdicts[field], [notice.code for notice in notices]


@pytest.mark.parametrize(
    ("field", "text"),
    [
        (field, text)
        for field, texts in {
            "h": "12,5 м.вод.ст.|12,5 м вод. ст.|1250 см в.ст.|12.5 mH2O|12,5 м водяного стовпа|12,5\\|\\12,5|12,5 м\\",
            "h_gauge": "340 мм вод. ст.|0,34 м вод ст",
            "Q": "45 м3/г|45 м³/г.|45000 л/г|45 м3\\год|45 м³\\г|12,5\\ л/с|12,5 l\\s",
            "G": "900 кг/г|250 г/с",
            "tau": "1:25|01:25,0|0:01:25|1:25 хв|1 хв 25 с|1хв25|1 min 25 s|1 мин. 25 сек.|1'25\"|1m25s",
            "T": "2:30|2:30:00|2 год 30 хв|2 h 30 min|150:00 хв",
            "phi": "12°30|12° 30′|12 град 30 хв|12 deg 30 min|12°30'00|12⁰30'",
            "beta": "110⁰|110°00",
            "p": "0,2452 МПа|0,2452 мпа",
            "mu": "1,2 мПа·с",
            "omega": "151,8 1/с|9110 рад/хв",
        }.items()
        for text in texts.split("|")
    ],
)
def test_it_is_read_as_meant(field, text):
    assert outcome(field, text) == ("right", [])


@pytest.mark.parametrize(
    ("field", "text", "code"),
    [
        ("p", "0,2452 мПа", "doubtful_prefix"),
        ("p_small", "2,5 mPa", "doubtful_prefix"),
        ("N", "2,4 мВт", "doubtful_prefix"),
        ("mu", "1,2 МПа·с", "doubtful_prefix"),
        ("temp", "10⁰", "raised_zero"),
        ("temp", "t = 10⁰ С", "raised_zero"),
        ("phi", "10^0", "raised_zero"),
        ("omega", "1450 об/хв", "revolutions"),
        ("omega", "1450 хв⁻¹", "revolutions"),
        ("omega", "24,17 Гц", "revolutions"),
        ("omega2", "24,17 об/с", "revolutions"),
        ("p", "245,2 кПа (абс.)", "unknown_unit"),
        ("h", "919 мм рт. ст.", "wrong_dimension"),
        ("h", "1:25", "expression"),
        ("tau", "1:5", "expression"),
        ("tau", "1:75", "expression"),
        ("phi", "12°5", "wrong_dimension"),
    ],
)
def test_a_doubt_is_a_free_question_and_never_a_wrong_answer(field, text, code):
    assert outcome(field, text) == ("unreadable", [code])


def test_a_doubted_value_that_is_right_as_it_reads_keeps_its_mark():
    assert outcome("p_small", "50 мПа") == ("right", ["doubtful_prefix"])


def test_a_power_of_zero_after_a_number_is_no_degree_sign():
    assert outcome("temp", "1·10⁰") == ("wrong", [])


@pytest.mark.parametrize("text", ["12\\5", "\\", "1\\2\\3"])
def test_a_backslash_between_digits_is_not_guessed_at(text):
    assert isinstance(read_number(text, parse_unit("m")), Unreadable)


def test_a_gram_stays_a_gram_where_no_time_is_asked_for():
    assert read_number("4,19 Дж/г", parse_unit("J/kg")).value == pytest.approx(4190)
