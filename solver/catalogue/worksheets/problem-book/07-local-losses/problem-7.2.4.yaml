format: 1
id: problem-7.2.4
subject: local_losses
title:
  uk: Задача 7.2.4. Діафрагма, що обмежує витрату
  en: Problem 7.2.4. Sizing a flow-limiting orifice plate
statement:
  uk: |
    У водогін діаметром {D} треба поставити діафрагму, яка обмежить витрату води до {Q}. Надлишковий тиск перед нею {P1}, а за
    нею, де потік знову заповнює всю трубу, {P2}. Густина води {rho}. Знайдіть потрібний коефіцієнт опору та діаметр отвору.

    Коефіцієнт опору діафрагми, віднесений до швидкості в трубі, дорівнює $zeta = (1/(n*eps) - 1)^2$, де $n = (d/D)^2$, а
    коефіцієнт стиснення струмини $eps = jet_contraction(n)$. Знайдіть $n$ з точністю 0,1 %.
  en: |
    An orifice plate is to be set in a water main of diameter {D}, to limit the flow to {Q}. The gauge pressure is {P1} before
    the plate, and {P2} behind it, where the stream fills the pipe again. The density of water is {rho}. Find the loss
    coefficient needed, and the diameter of the hole.

    The loss coefficient of a plate, for the velocity in the pipe, is $zeta = (1/(n*eps) - 1)^2$, where $n = (d/D)^2$ and the
    contraction of the jet is $eps = jet_contraction(n)$. Find $n$ to within 0.1%.
note:
  uk: |
    У задачнику немає формули для діафрагми; її додано з довідника.
  en: |
    The book has no formula for an orifice plate; the handbook one is added.

constants:
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  P1:
    quantity: gauge_pressure
    label: {uk: Тиск перед діафрагмою, en: Pressure before the plate}
    symbol: p_1
    unit: kPa
    by: last_digit
    values: [63.7, 50.3, 87.2, 23.1, 32.5, 48.3, 57.1, 37.2, 41.1, 59.1]
  P2:
    quantity: gauge_pressure
    label: {uk: Тиск за діафрагмою, en: Pressure behind the plate}
    symbol: p_2
    unit: kPa
    by: last_digit
    values: [20.5, 25.7, 52.8, 13.2, 20.1, 22.7, 31.5, 12.1, 32.5, 31.9]
  D:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    by: next_to_last_digit
    values: [0.076, 0.05, 0.1, 0.08, 0.15, 0.125, 0.2, 0.175, 0.3, 0.25]
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow rate of the water}
    unit: L/s
    by: next_to_last_digit
    values: [6.1, 4.2, 8.1, 6.5, 18, 19.3, 28.5, 31, 85, 55]

variants:
  practice:
    - {D: 0.089, Q: 7.2, P1: 52, P2: 31}
    - {D: 0.13, Q: 14, P1: 42, P2: 22}
    - {D: 0.12, Q: 13, P1: 58, P2: 23}

steps:
  v:
    quantity: mean_velocity
    label: {uk: Середня швидкість у трубі, en: Mean velocity in the pipe}
    formula: mean_velocity(Q, D)
  zeta:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору діафрагми, en: Loss coefficient of the plate}
    formula: (P1 - P2)/dynamic_pressure(rho, v)
  n:
    quantity: ratio
    label: {uk: Відношення площ отвору і труби, en: Area of the hole over that of the pipe}
    formula: root(n, orifice_plate(n) == zeta, 0.001, 1)
    tolerance: 0.3%
  d: {quantity: diameter, label: {uk: Діаметр отвору, en: Diameter of the hole}, unit: mm, formula: D*sqrt(n), tolerance: 0.3%}

figure:
  caption: {uk: Діафрагма в трубі, en: The plate in the pipe}
  parts:
    - {area: 0 -35 300 35}
    - {line: 0 35 300 35}
    - {line: 0 -35 300 -35}
    - {polygon: 117 15 123 35, fill: solid}
    - {polygon: 117 -35 123 -15, fill: solid}
    - {flow: 20 0 70 0, label: Q}
    - {gauge: 50 35 50 70, label: P1}
    - {gauge: 255 35 255 70, label: P2}
    - {dim: 123 -15 123 15, offset: 22, label: d}
    - {dim: 300 -35 300 35, offset: 18, label: D}

checks:
  - {variant: "00", values: {zeta: 47.871, d: 34.355}}
  - {variant: "47", values: {zeta: 48.4714, d: 67.6238}}
