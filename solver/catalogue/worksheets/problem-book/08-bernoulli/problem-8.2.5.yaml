format: 1
id: problem-8.2.5
subject: bernoulli
title:
  uk: Задача 8.2.5. Водомір Вентурі з п’єзометрами
  en: Problem 8.2.5. A Venturi meter with piezometers
statement:
  uk: |
    Водомір Вентурі має діаметр {D} у широкому перерізі й {d} у вузькому; його коефіцієнт витрати {mu}. Рівні води в
    п’єзометрах, приєднаних до цих перерізів, різняться на {dh}. Знайдіть витрату води.
  en: |
    A Venturi meter has a diameter {D} at its inlet and {d} at its throat, and a discharge coefficient {mu}. The levels of
    water in the piezometers joined to these two sections differ by {dh}. Find the flow rate.

givens:
  D: {quantity: diameter, label: {uk: Діаметр труби, en: Diameter of the pipe}, unit: mm, range: [100, 300], step: 10}
  d: {quantity: diameter, label: {uk: Діаметр вузького перерізу, en: Diameter of the throat}, unit: mm, range: [50, 150], step: 5}
  dh:
    quantity: height
    label: {uk: Різниця рівнів у п’єзометрах, en: Difference of the levels in the piezometers}
    symbol: Δh
    unit: mm
    range: [120, 600]
    step: 10
  mu: {quantity: discharge_coefficient, value: 0.98}

variants:
  columns: [D, d, dh]
  rows:
    1: [200, 100, 250]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.4 <= d/D and d/D <= 0.65

steps:
  meter: {include: bernoulli-meter}
  Q: {quantity: flow, formula: mu*A*v}

figure:
  caption: {uk: Водомір Вентурі з п’єзометрами, en: The Venturi meter and its piezometers}
  parts:
    - {pipe: 0 0; 95 0; 150 0; 190 0; 275 0; 300 0, bore: 44 44 20 20 44 44}
    - {piezometer: 170 10 170 150, level: 72}
    - {at: 170 -10 170 -42, label: d}
    - {piezometer: 50 22 50 150, level: 132}
    - {line: 54 132 170 132, stroke: dashed}
    - {dim: 170 72 170 132, offset: 24, label: dh}
    - {flow: -40 0 -6 0, label: Q}
    - {dim: 300 -22 300 22, offset: 16, label: D}

checks:
  - {values: {Q: 0.017606}}
