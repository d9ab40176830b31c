format: 1
id: problem-8.2.4
subject: bernoulli
title:
  uk: Задача 8.2.4. Витрата бензину через мірне сопло
  en: Problem 8.2.4. Petrol flow through a nozzle meter
statement:
  uk: |
    У горизонтальну трубу діаметром {D}, якою тече бензин, вставлено мірне сопло діаметром {d} з коефіцієнтом витрати {mu}.
    Один п’єзометр приєднано до труби перед соплом, другий — до його вузького перерізу. Рівні бензину в них різняться на {dh}.
    Знайдіть витрату.
  en: |
    Petrol flows in a horizontal pipe of diameter {D}, through a metering nozzle of diameter {d} with a discharge coefficient
    {mu}. One piezometer is joined to the pipe before the nozzle, and another to its throat. The levels of petrol in them
    differ by {dh}. Find the flow rate.
note:
  uk: |
    Відповідь, надрукована в задачнику, помилкова.
  en: |
    The answer printed in the book is wrong.

givens:
  D: {quantity: diameter, label: {uk: Діаметр труби, en: Diameter of the pipe}, unit: mm, range: [20, 50], step: 1}
  d: {quantity: diameter, label: {uk: Діаметр вузького перерізу, en: Diameter of the throat}, unit: mm, range: [8, 25], step: 1}
  dh:
    quantity: height
    label: {uk: Різниця рівнів у п’єзометрах, en: Difference of the levels in the piezometers}
    symbol: Δh
    range: [0.3, 1.5]
    step: 0.05
  mu: {quantity: discharge_coefficient, value: 1}

variants:
  columns: [D, d, dh]
  rows:
    1: [20, 10, 1]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.35 <= d/D and d/D <= 0.65

steps:
  meter: {include: bernoulli-meter}
  Q: {quantity: flow, unit: L/s, formula: mu*A*v}

figure:
  caption: {uk: Мірне сопло з п’єзометрами, en: The nozzle meter and its piezometers}
  parts:
    - {area: 0 -22 300 22, fill: oil}
    - {line: 0 22 300 22}
    - {line: 0 -22 300 -22}
    - {polygon: 115 22; 128 14; 145 10; 185 10; 185 22, fill: solid}
    - {polygon: 115 -22; 128 -14; 145 -10; 185 -10; 185 -22, fill: solid}
    - {piezometer: 170 10 170 150, level: 72, fill: oil}
    - {dim: 185 -10 185 10, offset: 20, label: d}
    - {piezometer: 50 22 50 150, level: 132, fill: oil}
    - {line: 54 132 170 132, stroke: dashed}
    - {dim: 170 72 170 132, offset: 24, label: dh}
    - {flow: -40 0 -6 0, label: Q}
    - {dim: 300 -22 300 22, offset: 16, label: D}

checks:
  - {values: {Q: 0.3593}}
