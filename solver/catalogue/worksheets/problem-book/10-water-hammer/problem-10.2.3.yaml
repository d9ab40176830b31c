format: 1
id: problem-10.2.3
subject: water_hammer
title: {uk: Задача 10.2.3. Найбільша безпечна швидкість води, en: Problem 10.2.3. Highest safe velocity}
statement:
  uk: |
    Сталевий трубопровід довжиною {L} має внутрішній діаметр {d} і стінку завтовшки {delta}. Він витримує підвищення тиску
    до {dp_max}; робочим тиском знехтуйте. За якої найбільшої швидкості води миттєве закриття засувки ще не пошкодить трубу?
    Вода має температуру 20 °C, густину {rho} і модуль пружності {E0}.
  en: |
    A steel pipeline of length {L} has a bore of {d} and a wall {delta} thick. It stands a pressure rise of up to {dp_max};
    neglect the working pressure. What is the highest speed of the water at which shutting the valve instantly does no harm?
    The water is at 20 °C, with a density of {rho} and a bulk modulus of {E0}.
note:
  uk: |
    У задачнику не названо рідину: тут це вода при 20 °C. Надрукована відповідь не враховує пружності стінок, тобто є
    оцінкою із запасом.
  en: |
    The book names no liquid: here it is water at 20 °C. The printed answer leaves out the elasticity of the wall, and so
    errs on the safe side.

constants:
  rho: {quantity: density, label: {uk: Густина води при 20 °C, en: Density of water at 20 °C}, value: 998.2}
  E0:
    quantity: modulus
    label: {uk: Модуль пружності води, en: Bulk modulus of water}
    unit: GPa
    value: 1.96
    also: [1.942, 1.982, 2.06, 2.1]
    consistent: true

givens:
  L: {quantity: length, label: {uk: Довжина трубопроводу, en: Length of the pipeline}, range: [80, 400], step: 10}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}, unit: mm, range: [80, 300], step: 10}
  delta: {quantity: thickness, label: {uk: Товщина стінки, en: Wall thickness}, unit: mm, range: [4, 12], step: 0.5}
  dp_max:
    quantity: pressure_difference
    label: {uk: Допустиме підвищення тиску, en: Allowed pressure rise}
    symbol: Δp_max
    unit: MPa
    range: [1.2, 3.5]
    step: 0.1

variants:
  columns: [L, d, delta, dp_max]
  rows:
    1: [130, 100, 10, 2]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 10 <= d/delta and d/delta <= 50
  practice: [{E0: 2.2}]

steps:
  wave: {include: water-hammer-steel-pipe}
  v_max:
    quantity: mean_velocity
    label: {uk: Найбільша допустима швидкість води, en: Highest safe speed of the water}
    formula: dp_max/(rho*C)
    also: [dp_max/(rho*C0)]

figure:
  use: water-hammer-pipe
  parts:
    - {dim: 60 18 290 18, offset: -32, label: L}
    - {at: 220 32 235 58, label: d delta}

checks:
  - {values: {C: 1340.7, v_max: 1.4945}}
