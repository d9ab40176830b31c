format: 1
id: problem-9.2.4
subject: pipe_systems
title: {uk: "Задача 9.2.4. Латунна труба, що живить дві гілки", en: Problem 9.2.4. Brass pipe feeding two branches}
include: [pipe-systems-losses]
statement:
  uk: |
    Від вхідного манометра, який показує {p1}, вода тече трубою 1 ({L1}, {d1}, {zeta1}) до розгалуження. Далі вона йде
    паралельно трубою 2 ({L2}, {d2}, {zeta2}) і трубою 3 ({L3}, {d3}, {zeta3}), які сходяться біля вихідного манометра з
    показом {p2}. Усі труби латунні, із шорсткістю {ke}, і лежать в одній горизонтальній площині. Знайдіть витрату в кожній
    із них. Одна атмосфера дорівнює 101 325 Па; можна взяти й технічну, 98 100 Па.
  en: |
    From an inlet gauge that reads {p1}, water flows along pipe 1 ({L1}, {d1}, {zeta1}) to a fork. It goes on in parallel
    through pipe 2 ({L2}, {d2}, {zeta2}) and pipe 3 ({L3}, {d3}, {zeta3}), which meet at an outlet gauge that reads {p2}.
    All the pipes are of brass, with a roughness of {ke}, and lie in one horizontal plane. Find the flow in each. One
    atmosphere is 101,325 Pa; the technical one, 98,100 Pa, is also accepted.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 9.5 задачника. Шорсткість узято з таблиці
    Б.1, температуру води прийнято.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 9.5 of the book. The roughness comes from table
    B.1, and the water temperature is assumed.

givens:
  p1: {quantity: gauge_pressure, label: {uk: Показ вхідного манометра, en: Reading of the inlet gauge}, unit: atm, value: 6}
  p2:
    quantity: gauge_pressure
    label: {uk: Показ вихідного манометра, en: Reading of the outlet gauge}
    unit: atm
    by: last_digit
    values: [5.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5]
  L1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, value: 5}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, unit: mm, value: 15}
  zeta1:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів труби 1, en: Local loss coefficient of pipe 1}
    value: 3
  L2:
    quantity: length
    label: {uk: Довжина труби 2, en: Length of pipe 2}
    by: last_digit
    values: [12, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Bore of pipe 2}
    unit: mm
    by: last_digit
    values: [18, 4, 5, 6, 8, 10, 12, 14, 15, 16]
  zeta2:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів труби 2, en: Local loss coefficient of pipe 2}
    value: 10
  L3:
    quantity: length
    label: {uk: Довжина труби 3, en: Length of pipe 3}
    by: last_digit
    values: [0.5, 1, 1.2, 1.4, 1.6, 1.8, 2, 0.8, 0.6, 0.7]
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Bore of pipe 3}
    unit: mm
    by: last_digit
    values: [8, 3, 4, 5, 6, 2, 3, 4, 5, 6]
  zeta3:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів труби 3, en: Local loss coefficient of pipe 3}
    value: 20
  ke: {quantity: roughness, value: 0.001}

variants:
  practice:
    - {p2: 2.2, L2: 4.4, d2: 6.9, L3: 1.5, d3: 5.4}
    - {p2: 2.3, L2: 4.6, d2: 7.3, L3: 1.53, d3: 5.6}
    - {p2: 4.3, L2: 8.6, d2: 14.6, L3: 0.69, d3: 4.6}

definitions:
  drop1(Q): {formula: "loss_at(Q, L1, d1, ke, zeta1)", symbol: Δp_1, unit: Pa}
  drop2(Q): {formula: "loss_at(Q, L2, d2, ke, zeta2)", symbol: Δp_2, unit: Pa}
  drop3(Q): {formula: "loss_at(Q, L3, d3, ke, zeta3)", symbol: Δp_3, unit: Pa}
  forked(dp):
    formula: branch_flow(dp, L2, d2, ke, zeta2, rho, nu, Re_cr) + branch_flow(dp, L3, d3, ke, zeta3, rho, nu, Re_cr)
    label: {uk: Витрата труб 2 і 3 разом за заданих втрат, en: Joint flow of pipes 2 and 3 under a given loss}
    symbol: Q_23
    unit: m^3/s

steps:
  dp:
    quantity: pressure_difference
    label: {uk: Різниця тисків між манометрами, en: Pressure difference between the gauges}
    symbol: Δp
    unit: kPa
    formula: p1 - p2
    also: ["(p1 - p2)*98100[Pa]/1[atm]"]
  Q1:
    quantity: flow
    label: {uk: Витрата в трубі 1, en: Flow in pipe 1}
    unit: L/s
    formula: forked(root(x, drop1(forked(x)) + x == dp, 0, dp))
    tolerance: 0.3%
    weight: 3
  Q3:
    quantity: flow
    label: {uk: Витрата в трубі 3, en: Flow in pipe 3}
    unit: L/s
    help:
      uk: Це найменша з витрат, тому знаходьте її за втратами в самій трубі, а не як різницю двох інших.
      en: This is the smallest flow, so find it from the loss of its own pipe, not as the difference of the other two.
    formula: root(Q, drop3(Q) == drop2(Q1 - Q), 0, Q1)
    tolerance: 0.3%
    weight: 3
  Q2: {quantity: flow, label: {uk: Витрата в трубі 2, en: Flow in pipe 2}, unit: L/s, formula: Q1 - Q3}
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Speed in pipe 1}, formula: "mean_velocity(Q1, d1)"}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 1, en: Reynolds number in pipe 1}
    formula: reynolds(v1, d1, nu)
  lambda1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 1, en: Friction factor of pipe 1}
    formula: friction(Re1, d1, ke)
  v2: {quantity: mean_velocity, label: {uk: Швидкість у трубі 2, en: Speed in pipe 2}, formula: "mean_velocity(Q2, d2)"}
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 2, en: Reynolds number in pipe 2}
    formula: reynolds(v2, d2, nu)
  lambda2:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 2, en: Friction factor of pipe 2}
    formula: friction(Re2, d2, ke)
  v3: {quantity: mean_velocity, label: {uk: Швидкість у трубі 3, en: Speed in pipe 3}, formula: "mean_velocity(Q3, d3)"}
  Re3:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 3, en: Reynolds number in pipe 3}
    formula: reynolds(v3, d3, nu)
  lambda3:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 3, en: Friction factor of pipe 3}
    formula: friction(Re3, d3, ke)

figure:
  caption: {uk: "Труба 1 і паралельні труби 2 і 3, вигляд згори", en: "Pipe 1 and the parallel pipes 2 and 3, seen from above"}
  parts:
    - {pipe: 0 0 140 0}
    - {pipe: 140 0; 140 42; 280 42; 280 0, round: 14, label: L2 d2 zeta2, side: above}
    - {pipe: 140 0; 140 -42; 280 -42; 280 0, round: 14, label: L3 d3 zeta3, side: below}
    - {pipe: 280 0 335 0}
    - {at: 75 -19, label: L1 d1 zeta1}
    - {flow: -34 0 -6 0, label: Q1}
    - {gauge: 20 4 20 32, label: p1}
    - {gauge: 310 4 310 32, label: p2}

checks:
  - {variant: "00", values: {Q1: 0.40194, Q2: 0.3295, Q3: 0.072438}}
  - {variant: "47", values: {Q1: 0.598384, Q2: 0.556371, Q3: 0.0420136}}
