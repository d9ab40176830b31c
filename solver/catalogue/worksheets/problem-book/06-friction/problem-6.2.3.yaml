format: 1
id: problem-6.2.3
subject: friction
title:
  uk: Задача 6.2.3. Швидкість, режим течії й абсолютний тиск води
  en: Problem 6.2.3. Speed, regime and absolute pressure of water in a pipe
include: [friction-water, friction-regime]
statement:
  uk: |
    Труба має зовнішній діаметр {D} і товщину стінки {s}. Нею тече вода з температурою {t}; масова витрата {G}. Манометр на
    трубі показує {P}, а барометр — {p_atm} (1 мм рт. ст. = 133,322 Па).

    Знайдіть об’ємну витрату, середню швидкість, режим течії та абсолютний тиск у трубі.
  en: |
    A pipe has an outer diameter {D} and a wall of thickness {s}. It carries water at {t}, with a mass flow rate {G}. A gauge
    on the pipe reads {P}, and the barometer {p_atm} (1 mm Hg = 133.322 Pa).

    Find the volume flow rate, the mean velocity, the flow regime and the absolute pressure in the pipe.

unit_factors: {mmHg: 133.322}

givens:
  D:
    quantity: diameter
    label: {uk: Зовнішній діаметр труби, en: Outer diameter of the pipe}
    symbol: {uk: D_з, en: D_out}
    unit: mm
    by: next_to_last_digit
    values: [101.3, 17.0, 21.3, 26.8, 33.5, 42.3, 48.0, 60.0, 75.5, 88.5]
  s:
    quantity: thickness
    label: {uk: Товщина стінки, en: Thickness of the wall}
    symbol: δ
    unit: mm
    by: next_to_last_digit
    values: [2.0, 2.5, 2.5, 2.8, 2.8, 3.0, 3.0, 3.2, 3.5, 3.5]
  G:
    quantity: mass_flow
    unit: kg/h
    by: next_to_last_digit
    values: [14000, 3600, 3700, 4100, 5400, 6200, 6800, 7400, 9600, 12000]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [45, 10, 20, 30, 40, 50, 60, 70, 65, 55]
  P:
    quantity: gauge_pressure
    by: last_digit
    values: [0.025 MPa, 0.1 bar, 0.05 bar, 0.15 bar, 120 mmHg, 140 mmHg, 160 mmHg, 0.02 MPa, 0.016 MPa, 0.018 MPa]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск, en: Atmospheric pressure}
    symbol: B
    unit: mmHg
    by: last_digit
    values: [743, 745, 748, 746, 738, 739, 741, 742, 740, 741]

variants:
  practice:
    - {D: 83, s: 3.19, G: 11000, t: 58, P: 0.0174 MPa, p_atm: 744}
    - {D: 62, s: 2.2, G: 9100, t: 15, P: 0.077 bar, p_atm: 750}
    - {D: 66, s: 3.3, G: 8300, t: 24, P: 0.093 bar, p_atm: 744}

steps:
  d: {quantity: diameter, label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}, unit: mm, formula: D - 2*s}
  Q: {quantity: flow, formula: G/rho}
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  regime: {quantity: flow_regime, formula: 'if(Re < 2300, "laminar", "turbulent")'}
  p_abs: {quantity: absolute_pressure, symbol: {uk: p_абс, en: p_abs}, unit: kPa, formula: P + p_atm}

figure:
  caption: {uk: Переріз труби, en: The section of the pipe}
  parts:
    - {circle: 0 0, radius: 62, fill: solid}
    - {circle: 0 0, radius: 46, fill: water}
    - {dim: -46 0 46 0, label: d}
    - {dim: 0 -62 0 62, offset: 88, label: D}
    - {at: -38 38 -72 66, label: s}

checks:
  - {variant: "00", values: {v: 0.52832, Re: 83756, p_abs: 124.06, Q: 0.0039284}}
  - {variant: "15", values: {v: 8.95205, Re: 188962, p_abs: 117.19, Q: 0.00101245}}
