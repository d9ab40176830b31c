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
  l: {quantity: length, label: {uk: Довжина трубопроводу, en: Length of the pipeline}, value: 1000}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр, en: Bore}, unit: mm, value: 200}
  Q: {quantity: flow, unit: L/s, value: 31.4}
  rho: {quantity: density, label: {uk: Густина нафтопродукту, en: Density of the oil product}, value: 900}
  lambda: {quantity: friction_factor, value: 0.04}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  dp: {quantity: pressure_loss, unit: kPa, formula: "friction_pressure_loss(lambda, l, d, rho, v)"}
  h: {quantity: head_loss, formula: dp/(rho*g)}

checks:
  - {values: {dp: 89.909, h: 10.183}}
