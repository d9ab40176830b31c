format: 1
id: problem-9.2.5
subject: pipe_systems
title:
  uk: Задача 9.2.5. Показ манометра на лінії з теплообмінником і ресивером
  en: Problem 9.2.5. Gauge reading on a line with a heat exchanger and a receiver
include: [pipe-systems-losses]
statement:
  uk: |
    Вода з масовою витратою {G} проходить повз манометр і крізь теплообмінник 1 — мідну трубку ({L1}, {d1}, {zeta1}) із
    шорсткістю {ke1}. Далі вона тече паралельно двома помірно заржавленими сталевими трубами із шорсткістю {ke}: трубою 2
    ({L2}, {d2}, {zeta2}) і трубою 3 ({L3}, {d3}, {zeta3}). Вони горизонтальні й подають воду в закритий ресивер на глибині
    {H} під її рівнем. Надлишковий тиск над водою в ресивері {p1}.

    Знайдіть витрати в трубах 2 і 3, втрати тиску в них і в теплообміннику та показ манометра. Одна атмосфера дорівнює
    101 325 Па; можна взяти й технічну, 98 100 Па.

    У деяких варіантах труби такі вузькі, що тиск виходить набагато вищим за реальний. Це не ознака помилки.
  en: |
    Water at {G} passes a gauge and then heat exchanger 1, a copper tube ({L1}, {d1}, {zeta1}) of roughness {ke1}. It goes
    on in parallel through two moderately rusty steel pipes of roughness {ke}: pipe 2 ({L2}, {d2}, {zeta2}) and pipe 3
    ({L3}, {d3}, {zeta3}). The line is horizontal, and enters a closed receiver {H} below its water level. The gauge
    pressure above the water in the receiver is {p1}.

    Find the flows in pipes 2 and 3, the loss of pressure in them and in the exchanger, and the reading of the gauge. One
    atmosphere is 101,325 Pa; the technical one, 98,100 Pa, is also accepted.

    In some variants the pipes are so narrow that the pressure comes out far above a real one. That is no sign of a mistake.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 9.6 задачника. Сталеві ділянки, названі там 1
    і 2, — це труби 2 і 3. Для останніх цифр 1–3 труби такі вузькі, що тиск виходить нереально великим. У задачнику
    манометр стоїть «за теплообмінником»; тут це прочитано з боку ресивера, тобто за течією він стоїть перед ним.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 9.6 of the book. The steel sections called 1
    and 2 there are pipes 2 and 3. For the last digits 1–3 the pipes are so narrow that the pressure comes out
    unrealistically high. The book puts the gauge “behind the exchanger”; here that is read from the receiver’s side, so the
    gauge is upstream.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  G:
    quantity: mass_flow
    label: {uk: Загальна масова витрата, en: Total mass flow}
    by: last_digit
    values: [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9]
  L1: {quantity: length, label: {uk: Довжина трубки теплообмінника, en: Length of the exchanger’s tube}, value: 2}
  d1: {quantity: diameter, label: {uk: Діаметр трубки теплообмінника, en: Bore of the exchanger’s tube}, unit: mm, value: 20}
  zeta1:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів теплообмінника, en: Local loss coefficient of the exchanger}
    value: 20
  ke1: {quantity: roughness, label: {uk: Шорсткість мідної трубки, en: Roughness of the copper tube}, symbol: k_e1, value: 0.001}
  L2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, value: 20}
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Bore of pipe 2}
    unit: mm
    by: last_digit
    values: [25, 8, 10, 12, 14, 15, 16, 18, 20, 22]
  zeta2:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів труби 2, en: Local loss coefficient of pipe 2}
    by: next_to_last_digit
    values: [13, 7.5, 8.5, 9.5, 7, 8, 9, 10, 15, 14]
  L3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, value: 20}
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Bore of pipe 3}
    unit: mm
    by: last_digit
    values: [16, 4, 5, 6, 8, 9, 10, 12, 14, 15]
  zeta3:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів труби 3, en: Local loss coefficient of pipe 3}
    by: next_to_last_digit
    values: [6.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]
  ke: {quantity: roughness, label: {uk: Шорсткість сталевих труб, en: Roughness of the steel pipes}, value: 0.5}
  H:
    quantity: depth
    label: {uk: Рівень води в ресивері над віссю труби, en: Water level in the receiver above the pipe}
    value: 4
  p1:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у ресивері, en: Gauge pressure in the receiver}
    unit: atm
    value: 2

variants:
  practice:
    - {zeta2: 14.5, zeta3: 5.7, G: 1.74, d2: 19, d3: 13, p1: 2.2, H: 4.2}
    - {zeta2: 14.5, zeta3: 5.7, G: 1.16, d2: 9.2, d3: 4.6, p1: 2.1, H: 4.3}
    - {zeta2: 7.6, zeta3: 3.8, G: 1.26, d2: 11.3, d3: 5.6, p1: 2.1, H: 4.2}

definitions:
  drop2(Q): {formula: "loss_at(Q, L2, d2, ke, zeta2)", symbol: Δp_2, unit: Pa}
  drop3(Q): {formula: "loss_at(Q, L3, d3, ke, zeta3)", symbol: Δp_3, unit: Pa}

steps:
  v1:
    quantity: mean_velocity
    label: {uk: Швидкість у теплообміннику, en: Speed in the exchanger}
    formula: mean_velocity(G/rho, d1)
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в теплообміннику, en: Reynolds number in the exchanger}
    formula: reynolds(v1, d1, nu)
  lambda1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя теплообмінника, en: Friction factor of the exchanger}
    formula: friction(Re1, d1, ke1)
  dp1:
    quantity: pressure_loss
    label: {uk: Втрати тиску в теплообміннику, en: Loss of pressure in the exchanger}
    symbol: Δp_1
    unit: kPa
    formula: loss(lambda1, L1, d1, zeta1, v1)
  G3:
    quantity: mass_flow
    label: {uk: Масова витрата в трубі 3, en: Mass flow in pipe 3}
    formula: root(x, drop3(x/rho) == drop2((G - x)/rho), 0, G)
    tolerance: 0.3%
    weight: 3
  G2: {quantity: mass_flow, label: {uk: Масова витрата в трубі 2, en: Mass flow in pipe 2}, formula: G - G3}
  v2: {quantity: mean_velocity, label: {uk: Швидкість у трубі 2, en: Speed in pipe 2}, formula: "mean_velocity(G2/rho, d2)"}
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 2, en: Reynolds number in pipe 2}
    formula: reynolds(v2, d2, nu)
  lambda2:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 2, en: Friction factor of pipe 2}
    formula: friction(Re2, d2, ke)
  v3: {quantity: mean_velocity, label: {uk: Швидкість у трубі 3, en: Speed in pipe 3}, formula: "mean_velocity(G3/rho, d3)"}
  Re3:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 3, en: Reynolds number in pipe 3}
    formula: reynolds(v3, d3, nu)
  lambda3:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 3, en: Friction factor of pipe 3}
    formula: friction(Re3, d3, ke)
  dp23:
    quantity: pressure_loss
    label: {uk: Втрати тиску в паралельних трубах, en: Loss of pressure in the parallel pipes}
    symbol: Δp_23
    unit: kPa
    formula: loss(lambda2, L2, d2, zeta2, v2)
    also: ["loss(lambda3, L3, d3, zeta3, v3)", "(loss(lambda2, L2, d2, zeta2, v2) + loss(lambda3, L3, d3, zeta3, v3))/2"]
  p_in:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на вході в ресивер, en: Gauge pressure at the inlet of the receiver}
    symbol: {uk: p_вх, en: p_in}
    unit: kPa
    formula: p1 + rho*g*H
    also: ["p1*98100[Pa]/1[atm] + rho*g*H"]
  pm:
    quantity: gauge_pressure
    label: {uk: Показ манометра, en: Reading of the gauge}
    symbol: {uk: p_м, en: p_m}
    unit: kPa
    formula: p_in + dp23 + dp1
    slips:
      - formula: p_in + dp23
        hint:
          uk: Манометр стоїть перед теплообмінником за течією, тож урахуйте й втрати в ньому.
          en: The gauge is upstream of the exchanger, so count the loss there too.

figure:
  caption:
    uk: Теплообмінник 1, паралельні труби 2 і 3 та ресивер
    en: Exchanger 1, the parallel pipes 2 and 3, and the receiver
  parts:
    - {tank: 285 -22 345 105, level: 72, closed: true, above: [gas]}
    - {polygon: 50 -16 110 16, fill: solid, text: "1", side: above}
    - {pipe: 0 0 140 0}
    - {pipe: 140 0; 140 32; 250 32; 250 0, round: 12, text: "2", side: above}
    - {pipe: 140 0; 140 -32; 250 -32; 250 0, round: 12, text: "3", side: below}
    - {pipe: 250 0 285 0}
    - {flow: -32 0 -6 0, label: G}
    - {gauge: 22 4 22 32, label: pm}
    - {gauge: 315 105 315 128, label: p1}
    - {axis: 285 0 345 0}
    - {dim: 345 0 345 72, offset: 14, label: H}

checks:
  - {variant: "00", values: {G2: 0.74322, G3: 0.25678, dp1: 111.72, dp23: 53.757, pm: 407.3}}
  - {variant: "47", values: {G2: 1.2496, G3: 0.450403, dp1: 319.409, dp23: 691.394, pm: 1252.62}}
