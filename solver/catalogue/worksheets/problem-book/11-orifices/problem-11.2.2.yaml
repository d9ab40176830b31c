format: 1
id: problem-11.2.2
subject: orifices
title: {uk: Задача 11.2.2. Поршень із п’ятьма отворами, en: Problem 11.2.2. Piston with five holes}
statement:
  uk: |
    Поршень діаметром {D} втискають силою {F} у циліндр із глухим дном, заповнений рідиною густиною {rho}. Рідина перетікає
    вгору крізь просвердлені в поршні отвори діаметром {d}, яких {n}; кожен із них працює як зовнішній циліндричний насадок
    із коефіцієнтом витрати {mu}. З якою швидкістю опускається поршень?

    Тертям, вагою поршня й тиском рідини над ним знехтуйте. Площу отворів від площі поршня можна не віднімати.
  en: |
    A piston of diameter {D} is pushed by a force {F} into a cylinder with a closed bottom, filled with a liquid of density
    {rho}. The liquid escapes upward through {n} holes of diameter {d} in the piston, each acting as an external cylindrical
    nozzle with a discharge coefficient of {mu}. How fast does the piston sink?

    Neglect friction, the weight of the piston and the pressure of the liquid above it. You need not subtract the holes from
    the area of the piston.

givens:
  F:
    quantity: force
    label: {uk: Сила на штоку, en: Force on the rod}
    unit: kN
    by: last_digit
    values: [11, 12, 11.5, 12.5, 10.5, 10, 9.5, 9, 8.5, 8]
  D:
    quantity: diameter
    label: {uk: Діаметр поршня, en: Diameter of the piston}
    unit: mm
    by: last_digit
    values: [70, 75, 80, 90, 65, 60, 65, 60, 85, 95]
  rho:
    quantity: density
    label: {uk: Густина рідини, en: Density of the liquid}
    by: last_digit
    values: [950, 960, 970, 980, 990, 965, 975, 985, 995, 1010]
  d:
    quantity: diameter
    label: {uk: Діаметр отвору, en: Diameter of a hole}
    unit: mm
    by: next_to_last_digit
    values: [2, 1.5, 1.8, 2.2, 2.4, 1.7, 1.6, 2.5, 2.6, 2.7]
  mu:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of a hole}
    by: next_to_last_digit
    values: [0.82, 0.81, 0.83, 0.82, 0.81, 0.83, 0.81, 0.82, 0.83, 0.82]
  n: {label: {uk: Кількість отворів, en: Number of holes}, value: 5}

variants:
  practice:
    - {d: 2.33, mu: 0.81, F: 8.3, D: 89, rho: 1010}
    - {d: 2.03, mu: 0.83, F: 9.8, D: 62, rho: 965}
    - {d: 2.66, mu: 0.83, F: 11.97, D: 84.7, rho: 970}

steps:
  A: {quantity: area, label: {uk: Площа одного отвору, en: Area of one hole}, unit: mm^2, formula: pipe_area(d)}
  S:
    quantity: area
    label: {uk: Площа поршня, en: Area of the piston}
    unit: cm^2
    formula: pipe_area(D)
    also: [pipe_area(D) - n*A]
  dp:
    quantity: pressure_difference
    label: {uk: Перепад тиску на поршні, en: Pressure difference across the piston}
    symbol: Δp
    unit: MPa
    formula: F/S
  Q:
    quantity: flow
    label: {uk: Витрата крізь усі отвори, en: Flow through all the holes}
    unit: L/s
    formula: n*mu*A*ideal_outflow_speed(dp, rho)
  v: {quantity: velocity, label: {uk: Швидкість поршня, en: Speed of the piston}, formula: Q/S}

figure:
  caption: {uk: Поршень з отворами в циліндрі, en: A piston with holes in its cylinder}
  parts:
    - {tank: 0 0 130 135, level: 120, fill: oil}
    - {polygon: 0 60 22 85, fill: solid}
    - {polygon: 32 60 98 85, fill: solid}
    - {polygon: 108 60 130 85, fill: solid}
    - {polygon: 60 85 70 150, fill: solid}
    - {force: 65 190 65 152, label: F, side: right}
    - {flow: 27 42 27 102}
    - {flow: 103 42 103 102}
    - {at: 106 72 155 100, label: d}
    - {dim: 0 0 130 0, offset: -22, label: D}

checks:
  - {variant: "00", values: {v: 0.25963}}
  - {variant: "47", values: {v: 0.520951}}
