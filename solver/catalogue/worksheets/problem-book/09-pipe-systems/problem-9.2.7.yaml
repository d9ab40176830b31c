format: 1
id: problem-9.2.7
subject: pipe_systems
title: {uk: Задача 9.2.7. Мережа з п’яти мідних труб, en: Problem 9.2.7. Network of five copper tubes}
include: [pipe-systems-losses]
statement:
  uk: |
    Горизонтальний трубопровід складено з п’яти мідних труб однакової довжини {L} із шорсткістю {ke}. Вода проходить трубу 1
    ({d1}), далі паралельно труби 2, 3 і 4 ({d2}, {d3}, {d4}) і нарешті трубу 5 ({d5}). Різниця тисків на кінцях
    трубопроводу {p12}. Знайдіть загальну витрату та втрати напору в трубах 1 і 5. Одна атмосфера дорівнює 101 325 Па; можна
    взяти й технічну, 98 100 Па.

    Якщо в якійсь трубі ламінарний розрахунок дає число Рейнольдса, більше за критичне, а турбулентний — менше, вважайте, що
    воно в ній дорівнює критичному.
  en: |
    A horizontal pipeline is made of five copper pipes of the same length {L} and roughness {ke}. Water passes through pipe
    1 ({d1}), then through pipes 2, 3 and 4 in parallel ({d2}, {d3}, {d4}), and last through pipe 5 ({d5}). The pressures at
    its ends differ by {p12}. Find the total flow, and the loss of head in pipes 1 and 5. One atmosphere is 101,325 Pa; the
    technical one, 98,100 Pa, is also accepted.

    If for some pipe the laminar formula gives a Reynolds number above the critical one, and the turbulent formula one below
    it, take the flow in that pipe to be exactly critical.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 9.8 задачника. Шорсткість узято з таблиці
    Б.1, температуру води прийнято.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 9.8 of the book. The roughness comes from table
    B.1, and the water temperature is assumed.

constants:
  g: {quantity: gravity, value: 9.81}
  Re_cr:
    quantity: reynolds_number
    label: {uk: Критичне число Рейнольдса, en: Critical Reynolds number}
    symbol: {uk: Re_кр, en: Re_cr}
    value: 2300
    also: [2320]
    consistent: true

givens:
  L: {quantity: length, label: {uk: Довжина кожної труби, en: Length of each pipe}, value: 2}
  d1:
    quantity: diameter
    label: {uk: Діаметр труби 1, en: Bore of pipe 1}
    unit: mm
    by: last_digit
    values: [8, 2, 2.5, 3, 3.2, 4, 4.5, 5, 5.5, 6]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Bore of pipe 2}
    unit: mm
    by: last_digit
    values: [12, 3, 3.2, 4, 4.5, 5, 5.5, 6, 8, 10]
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Bore of pipe 3}
    unit: mm
    by: last_digit
    values: [15, 6, 8, 10, 12, 14, 16, 18, 5, 4]
  d4:
    quantity: diameter
    label: {uk: Діаметр труби 4, en: Bore of pipe 4}
    unit: mm
    by: next_to_last_digit
    values: [5, 1.6, 1.8, 2, 2.2, 2.5, 3.2, 3.5, 4, 4.5]
  d5:
    quantity: diameter
    label: {uk: Діаметр труби 5, en: Bore of pipe 5}
    unit: mm
    by: next_to_last_digit
    values: [15, 5, 6, 8, 10, 12, 14, 16, 18, 20]
  ke: {quantity: roughness, value: 0.001}
  p12:
    quantity: pressure_difference
    label: {uk: Різниця тисків на кінцях, en: Pressure difference between the ends}
    symbol: Δp_12
    unit: atm
    by: next_to_last_digit
    values: [3, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8]

variants:
  practice:
    - {d4: 1.9, d5: 7.2, p12: 1.5, d1: 5.3, d2: 7.1, d3: 11}
    - {d4: 2.8, d5: 13, p12: 2.1, d1: 4.2, d2: 5.2, d3: 14.9}
    - {d4: 3.4, d5: 15.05, p12: 2.3, d1: 5.3, d2: 7.1, d3: 11}

definitions:
  drop(Q, d): {formula: "friction_pressure_loss(friction_at(Q, d, ke), L, d, rho, mean_velocity(Q, d))", symbol: Δp, unit: Pa}
  passed(dp, d): {formula: "branch_flow(dp, L, d, ke, 0, rho, nu, Re_cr)"}
  forked(dp):
    formula: passed(dp, d2) + passed(dp, d3) + passed(dp, d4)
    label: {uk: "Витрата труб 2, 3 і 4 разом за заданих втрат", en: "Joint flow of pipes 2, 3 and 4 under a given loss"}
    symbol: Q_234
    unit: m^3/s

steps:
  dp:
    quantity: pressure_difference
    label: {uk: Різниця тисків на кінцях у кілопаскалях, en: "Pressure difference between the ends, in kilopascals"}
    symbol: Δp
    unit: kPa
    formula: p12
    also: ["p12*98100[Pa]/1[atm]"]
  Q:
    quantity: flow
    label: {uk: Загальна витрата, en: Total flow}
    unit: L/s
    formula: forked(root(x, drop(forked(x), d1) + x + drop(forked(x), d5) == dp, 0, dp))
    tolerance: 0.3%
    weight: 5
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Speed in pipe 1}, formula: "mean_velocity(Q, d1)"}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 1, en: Reynolds number in pipe 1}
    formula: reynolds(v1, d1, nu)
  lambda1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 1, en: Friction factor of pipe 1}
    formula: friction(Re1, d1, ke)
  h1:
    quantity: head_loss
    label: {uk: Втрати напору в трубі 1, en: Loss of head in pipe 1}
    formula: friction_head_loss(lambda1, L, d1, v1, g)
  v5: {quantity: mean_velocity, label: {uk: Швидкість у трубі 5, en: Speed in pipe 5}, formula: "mean_velocity(Q, d5)"}
  Re5:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 5, en: Reynolds number in pipe 5}
    formula: reynolds(v5, d5, nu)
  lambda5:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 5, en: Friction factor of pipe 5}
    formula: friction(Re5, d5, ke)
  h5:
    quantity: head_loss
    label: {uk: Втрати напору в трубі 5, en: Loss of head in pipe 5}
    formula: friction_head_loss(lambda5, L, d5, v5, g)

figure:
  caption: {uk: "П’ять труб однакової довжини, вигляд згори", en: "Five pipes of one length, seen from above"}
  parts:
    - {pipe: 0 0 340 0}
    - {pipe: 115 0; 115 48; 225 48; 225 0, round: 14, label: d2, side: above}
    - {pipe: 115 0; 115 -48; 225 -48; 225 0, round: 14, label: d4, side: below}
    - {at: 170 17, label: d3}
    - {at: 68 -19, label: d1}
    - {at: 272 -19, label: d5}
    - {flow: -32 0 -6 0, label: Q}
    - {gauge: 18 4 18 32, label: p1}
    - {gauge: 322 4 322 32, label: p2}

checks:
  - {variant: "00", values: {Q: 0.54864, h1: 28.989, h5: 1.4264}}
  - {variant: "48", values: {Q: 0.142833, h1: 16.0496, h5: 0.924466}}
