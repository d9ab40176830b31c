format: 1
id: problem-12.2.2
subject: gas_flow
title: {uk: Задача 12.2.2. Втрати на тертя в нафтопродуктопроводі, en: Problem 12.2.2. Friction loss in an oil line}
statement:
  uk: |
    Прямим трубопроводом довжиною {l} із внутрішнім діаметром {d} перекачують нафтопродукт густиною {rho} з витратою {Q}.
    Коефіцієнт гідравлічного тертя {lambda}. Знайдіть втрати тиску та втрати напору в метрах стовпа цього нафтопродукту.
  en: |
    An oil product of density {rho} is pumped at {Q} through a straight pipeline of length {l} and bore {d}. The friction
    factor is {lambda}. Find the loss of pressure, and the loss of head in metres of this liquid.
note:
  uk: |
    Задачник запитує про втрати напору, а у відповіді наводить втрати тиску. Тут потрібні обидві величини.
  en: |
    The book asks for a loss of head but prints a loss of pressure. Both are asked here.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  l: {quantity: length, label: {uk: Довжина трубопроводу, en: Length of the pipeline}, range: [400, 3000], step: 50}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр, en: Bore}, unit: mm, range: [100, 300], step: 10}
  Q: {quantity: flow, unit: L/s, range: [10, 90], step: 0.5}
  rho: {quantity: density, label: {uk: Густина нафтопродукту, en: Density of the oil product}, range: [820, 930], step: 5}
  lambda: {quantity: friction_factor, range: [0.025, 0.045], step: 0.001}

variants:
  columns: [l, d, Q, rho, lambda]
  rows:
    1: [1000, 200, 31.4, 900, 0.04]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.7[m/s] < v and v < 2[m/s]

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  dp: {quantity: pressure_loss, unit: kPa, formula: "friction_pressure_loss(lambda, l, d, rho, v)"}
  h: {quantity: head_loss, formula: dp/(rho*g)}

checks:
  - {values: {dp: 89.909, h: 10.183}}
