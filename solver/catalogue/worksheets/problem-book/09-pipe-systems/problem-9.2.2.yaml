format: 1
id: problem-9.2.2
subject: pipe_systems
title: {uk: Задача 9.2.2. Дві послідовні труби й паралельна їм третя, en: "Problem 9.2.2. Two pipes in series, a third alongside"}
include: [pipe-systems-losses]
statement:
  uk: |
    Між двома вузлами з різницею тисків {dp} прокладено три сталеві труби з однаковою шорсткістю {ke}. Дві з них ({pair})
    з’єднано послідовно, а ту, що лишилася, — паралельно цій парі. Розміри труб: {L1}, {d1}; {L2}, {d2}; {L3}, {d3}. Місцеві
    втрати в кожній трубі становлять {k.value} її втрат на тертя. Знайдіть витрату води в кожній трубі.
  en: |
    Three steel pipes of the same roughness {ke} run between two nodes whose pressures differ by {dp}. Two of them ({pair})
    are in series, and the remaining one is in parallel with that pair. Their sizes are {L1}, {d1}; {L2}, {d2}; {L3}, {d3}.
    The local losses of each pipe are {k.value} of its friction loss. Find the flow of water in each pipe.
note:
  uk: |
    Довжину труби 2 в задачнику помилково надруковано в міліметрах замість метрів. Рідину там не названо: тут це вода при
    20 °C. Шорсткість із таблиці варіантів стосується всіх трьох труб.
  en: |
    The book misprints the length of pipe 2 in millimetres instead of metres. It names no liquid: here it is water at 20 °C.
    The roughness in the table of variants serves all three pipes.

givens:
  pair:
    label: {uk: Послідовно з’єднані труби, en: Pipes in series}
    symbol: {uk: пара, en: pair}
    options:
      pipes_1_2: {label: {uk: труби 1 і 2, en: pipes 1 and 2}}
      pipes_1_3: {label: {uk: труби 1 і 3, en: pipes 1 and 3}}
      pipes_2_3: {label: {uk: труби 2 і 3, en: pipes 2 and 3}}
    by: next_to_last_digit
    values: [pipes_2_3, pipes_1_2, pipes_1_3, pipes_2_3, pipes_1_2, pipes_1_3, pipes_2_3, pipes_2_3, pipes_1_3, pipes_1_2]
  L1:
    quantity: length
    label: {uk: Довжина труби 1, en: Length of pipe 1}
    by: last_digit
    values: [40, 50, 25, 20, 22, 24, 26, 28, 30, 35]
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, unit: mm, value: 20}
  L2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, value: 100}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, unit: mm, value: 40}
  L3:
    quantity: length
    label: {uk: Довжина труби 3, en: Length of pipe 3}
    by: last_digit
    values: [200, 20, 40, 60, 80, 100, 120, 140, 160, 180]
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Bore of pipe 3}
    unit: mm
    by: last_digit
    values: [50, 15, 16, 18, 20, 22, 25, 30, 32, 42]
  ke: {quantity: roughness, unit: um, by: last_digit, values: [50, 5, 100, 20, 30, 40, 60, 80, 120, 150]}
  dp:
    quantity: pressure_difference
    label: {uk: Різниця тисків між вузлами, en: Pressure difference between the nodes}
    symbol: Δp
    unit: kPa
    by: last_digit
    values: [200, 20, 4, 8, 10, 40, 60, 80, 100, 120]
  k:
    label: {uk: Місцеві втрати як частка втрат на тертя, en: Local losses as a share of the friction loss}
    unit: "%"
    value: 20

variants:
  practice:
    - {pair: pipes_2_3, L1: 45, L3: 115, d3: 33, ke: 50, dp: 115}
    - {pair: pipes_1_3, L1: 27, L3: 130, d3: 28, ke: 60, dp: 70}
    - {pair: pipes_2_3, L1: 21, L3: 72, d3: 19, ke: 30, dp: 9.2}

definitions:
  drop1(Q): {formula: "friction_pressure_loss(friction_at(Q, d1, ke), L1, d1, rho, mean_velocity(Q, d1))", symbol: Δp_1, unit: Pa}
  drop2(Q): {formula: "friction_pressure_loss(friction_at(Q, d2, ke), L2, d2, rho, mean_velocity(Q, d2))", symbol: Δp_2, unit: Pa}
  drop3(Q): {formula: "friction_pressure_loss(friction_at(Q, d3, ke), L3, d3, rho, mean_velocity(Q, d3))", symbol: Δp_3, unit: Pa}
  path1: {formula: "root(Q, (1 + k)*drop1(Q) == dp, 0, 1[m^3/s])", symbol: Q_(1), unit: m^3/s}
  path2: {formula: "root(Q, (1 + k)*drop2(Q) == dp, 0, 1[m^3/s])", symbol: Q_(2), unit: m^3/s}
  path3: {formula: "root(Q, (1 + k)*drop3(Q) == dp, 0, 1[m^3/s])", symbol: Q_(3), unit: m^3/s}
  path12: {formula: "root(Q, (1 + k)*(drop1(Q) + drop2(Q)) == dp, 0, 1[m^3/s])", symbol: Q_(1+2), unit: m^3/s}
  path13: {formula: "root(Q, (1 + k)*(drop1(Q) + drop3(Q)) == dp, 0, 1[m^3/s])", symbol: Q_(1+3), unit: m^3/s}
  path23: {formula: "root(Q, (1 + k)*(drop2(Q) + drop3(Q)) == dp, 0, 1[m^3/s])", symbol: Q_(2+3), unit: m^3/s}

steps:
  Q1:
    quantity: flow
    label: {uk: Витрата в трубі 1, en: Flow in pipe 1}
    unit: L/s
    formula: if(pair == "pipes_1_2", path12, pair == "pipes_1_3", path13, path1)
    tolerance: 0.3%
    weight: 3
  Q2:
    quantity: flow
    label: {uk: Витрата в трубі 2, en: Flow in pipe 2}
    unit: L/s
    formula: if(pair == "pipes_1_2", Q1, pair == "pipes_2_3", path23, path2)
    tolerance: 0.3%
    weight: 3
  Q3:
    quantity: flow
    label: {uk: Витрата в трубі 3, en: Flow in pipe 3}
    unit: L/s
    formula: if(pair == "pipes_1_3", Q1, pair == "pipes_2_3", Q2, path3)
    tolerance: 0.3%
    weight: 3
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

figures:
  - use: pipe-systems-pair-and-bypass
    if: pair == "pipes_1_2"
    caption: {uk: "Труби 1 і 2 з’єднано послідовно, трубу 3 — паралельно їм", en: "Pipes 1 and 2 in series, and pipe 3 alongside"}
    parts:
      - {at: 112 62, label: L1 d1}
      - {at: 208 62, label: L2 d2}
      - {at: 160 -60, label: L3 d3}
  - use: pipe-systems-pair-and-bypass
    if: pair == "pipes_1_3"
    caption: {uk: "Труби 1 і 3 з’єднано послідовно, трубу 2 — паралельно їм", en: "Pipes 1 and 3 in series, and pipe 2 alongside"}
    parts:
      - {at: 112 62, label: L1 d1}
      - {at: 208 62, label: L3 d3}
      - {at: 160 -60, label: L2 d2}
  - use: pipe-systems-pair-and-bypass
    if: pair == "pipes_2_3"
    caption: {uk: "Труби 2 і 3 з’єднано послідовно, трубу 1 — паралельно їм", en: "Pipes 2 and 3 in series, and pipe 1 alongside"}
    parts:
      - {at: 112 62, label: L2 d2}
      - {at: 208 62, label: L3 d3}
      - {at: 160 -60, label: L1 d1}

checks:
  - {variant: "00", values: {Q1: 0.77457, Q2: 2.3166, Q3: 2.3166}}
  - {variant: "47", values: {Q1: 0.525485, Q2: 0.525485, Q3: 0.699758}}
