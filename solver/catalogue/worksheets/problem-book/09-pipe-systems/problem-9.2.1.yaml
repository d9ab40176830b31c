format: 1
id: problem-9.2.1
subject: pipe_systems
title:
  uk: Задача 9.2.1. Розподіл витрати між двома паралельними гілками
  en: Problem 9.2.1. Flow split between two parallel branches
include: [pipe-systems-losses]
statement:
  uk: |
    Горизонтальний трубопровід із масовою витратою води {G} розгалужується в точці B на дві труби, які знову сходяться в
    точці C. Труба 1 має розміри {L1}, {d1} і шорсткість {ke1}, труба 2 — {L2}, {d2} і {ke2}. Сума коефіцієнтів
    місцевих опорів кожної з них (два трійники й два повороти) {zeta}. Тиск у точці B {p1}. Знайдіть масову витрату в кожній трубі,
    втрати тиску між B і C та тиск у точці C.

    Якщо ви знайшли розв’язок за графіком, уточніть його розрахунком.
  en: |
    A horizontal pipeline carrying {G} of water forks at B into two pipes, which meet again at C. Pipe 1 has {L1}, {d1} and
    a roughness of {ke1}; pipe 2 has {L2}, {d2} and {ke2}. The local loss coefficients of each (two tees and two bends) add
    up to {zeta}. The pressure at B is {p1}. Find the mass flow in each pipe, the loss of pressure from B to C, and the
    pressure at C.

    If you read the solution from a graph, refine it by calculation.
note:
  uk: |
    Місцеві опори взято з прикладу 9.1.1. У ньому для 20 °C помилково вжито в’язкість води при 10 °C. Точку перетину кривих,
    знайдену за графіком, треба уточнити розрахунком.
  en: |
    The local losses are those of example 9.1.1, which wrongly uses the viscosity of water at 10 °C for 20 °C. A crossing
    point read from a graph has to be refined by calculation.

givens:
  L1:
    quantity: length
    label: {uk: Довжина труби 1, en: Length of pipe 1}
    by: last_digit
    values: [18, 16, 20, 24, 32, 22, 26, 30, 28, 25]
  L2:
    quantity: length
    label: {uk: Довжина труби 2, en: Length of pipe 2}
    by: last_digit
    values: [25, 17, 22, 26, 38, 29, 30, 35, 30, 28]
  d1:
    quantity: diameter
    label: {uk: Діаметр труби 1, en: Bore of pipe 1}
    unit: mm
    by: last_digit
    values: [32, 30, 25, 20, 32, 25, 32, 20, 25, 40]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Bore of pipe 2}
    unit: mm
    by: last_digit
    values: [25, 35, 32, 25, 40, 20, 25, 32, 40, 25]
  p1:
    quantity: pressure
    label: {uk: Тиск у точці B, en: Pressure at B}
    unit: MPa
    by: next_to_last_digit
    values: [0.75, 0.6, 0.8, 1, 0.7, 0.9, 1.1, 0.65, 0.85, 1.05]
  G:
    quantity: mass_flow
    label: {uk: Загальна масова витрата, en: Total mass flow}
    by: next_to_last_digit
    values: [2.1, 1.2, 1.4, 1.6, 1.8, 1.1, 1.3, 1.5, 1.7, 1.9]
  ke1: {quantity: roughness, label: {uk: Шорсткість труби 1, en: Roughness of pipe 1}, symbol: k_e1, value: 0.1}
  ke2: {quantity: roughness, label: {uk: Шорсткість труби 2, en: Roughness of pipe 2}, symbol: k_e2, value: 0.3}
  zeta:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів кожної труби, en: Local loss coefficient of each pipe}
    value: 4.5

variants:
  practice:
    - {p1: 0.87, G: 1.401, L1: 29.3, L2: 33, d1: 22, d2: 34.8}
    - {p1: 0.93, G: 1.78, L1: 26.1, L2: 28.8, d1: 34, d2: 31}
    - {p1: 0.98, G: 1.83, L1: 29, L2: 34, d1: 28, d2: 35.03}

definitions:
  drop1(Q): {formula: "loss_at(Q, L1, d1, ke1, zeta)", symbol: Δp_1, unit: Pa}
  drop2(Q): {formula: "loss_at(Q, L2, d2, ke2, zeta)", symbol: Δp_2, unit: Pa}

steps:
  G1:
    quantity: mass_flow
    label: {uk: Масова витрата в трубі 1, en: Mass flow in pipe 1}
    formula: root(x, drop1(x/rho) == drop2((G - x)/rho), 0, G)
    tolerance: 0.3%
    weight: 3
  G2: {quantity: mass_flow, label: {uk: Масова витрата в трубі 2, en: Mass flow in pipe 2}, formula: G - G1}
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Speed in pipe 1}, formula: "mean_velocity(G1/rho, d1)"}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 1, en: Reynolds number in pipe 1}
    formula: reynolds(v1, d1, nu)
  lambda1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 1, en: Friction factor of pipe 1}
    formula: friction(Re1, d1, ke1)
  v2: {quantity: mean_velocity, label: {uk: Швидкість у трубі 2, en: Speed in pipe 2}, formula: "mean_velocity(G2/rho, d2)"}
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 2, en: Reynolds number in pipe 2}
    formula: reynolds(v2, d2, nu)
  lambda2:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 2, en: Friction factor of pipe 2}
    formula: friction(Re2, d2, ke2)
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску між B і C, en: Loss of pressure from B to C}
    symbol: Δp
    unit: kPa
    formula: loss(lambda1, L1, d1, zeta, v1)
    also: ["loss(lambda2, L2, d2, zeta, v2)", "(loss(lambda1, L1, d1, zeta, v1) + loss(lambda2, L2, d2, zeta, v2))/2"]
  p2: {quantity: pressure, label: {uk: Тиск у точці C, en: Pressure at C}, unit: kPa, formula: p1 - dp}

figure:
  caption: {uk: "Дві паралельні труби, вигляд згори", en: "Two pipes in parallel, seen from above"}
  parts:
    - {pipe: 0 0 70 0}
    - {pipe: 70 0; 70 45; 250 45; 250 0, round: 14, label: L1 d1, side: above}
    - {pipe: 70 0; 70 -45; 250 -45; 250 0, round: 14, label: L2 d2, side: below}
    - {pipe: 250 0 320 0}
    - {flow: -38 0 -6 0, label: G}
    - {flow: 140 32 180 32, label: G1, side: below}
    - {flow: 140 -32 180 -32, label: G2}
    - {gauge: 35 4 35 32, label: p1}
    - {gauge: 285 4 285 32, label: p2}
    - {at: 88 0, text: B}
    - {at: 232 0, text: C}

checks:
  - {variant: "00", values: {G1: 1.4763, G2: 0.6237, dp: 34.318, p2: 715.68}}
  - {variant: "47", values: {G1: 0.470138, G2: 1.32986, dp: 59.1163, p2: 640.884}}
