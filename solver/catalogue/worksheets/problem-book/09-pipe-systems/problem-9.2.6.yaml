format: 1
id: problem-9.2.6
subject: pipe_systems
title:
  uk: Задача 9.2.6. Рівень у баку за теплообмінником і нагрівачем
  en: Problem 9.2.6. Level in a tank fed through an exchanger and a heater
include: [pipe-systems-losses]
statement:
  uk: |
    З мережі з надлишковим тиском {p1} вода з масовою витратою {G} надходить у горизонтальний чавунний водогін 1 ({L1},
    {d1}) із вентилем, для якого {zeta1}. Далі вона тече паралельно крізь нагрівач 2 і теплообмінник 3 у відкритий бак.
    Гілка нагрівача має повну довжину {L2}, діаметр {d2} і коефіцієнт місцевих опорів {zeta2}. Шорсткість водогону й цієї
    гілки {ke}. Втрати напору в усій гілці теплообмінника дорівнюють $N*G3^2$, де $G3$ — масова витрата в ній, а {N}.

    Знайдіть витрати в обох гілках і рівень води в баку над віссю водогону. Одна атмосфера дорівнює 101 325 Па; можна взяти
    й технічну, 98 100 Па.
  en: |
    From a supply at a gauge pressure of {p1}, water at {G} enters a horizontal cast-iron main 1 ({L1}, {d1}) with a valve
    for which {zeta1}. It goes on in parallel through heater 2 and heat exchanger 3 into an open tank. The heater’s branch
    has a whole length of {L2}, a bore of {d2} and a local loss coefficient of {zeta2}. The main and this branch have a
    roughness of {ke}. The whole branch of the exchanger loses the head $N*G3^2$, where $G3$ is its mass flow and {N}.

    Find the flows in both branches, and the level in the tank above the axis of the main. One atmosphere is 101,325 Pa; the
    technical one, 98,100 Pa, is also accepted.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 9.7 задачника. Повну довжину гілки нагрівача
    там позначено 2L₂, а втрати напору в теплообміннику — тією самою літерою H, що й рівень. Шорсткість і температуру води
    прийнято.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 9.7 of the book. There the whole length of the
    heater’s branch is called 2L₂, and the exchanger’s loss has the same letter H as the level. The roughness and the water
    temperature are assumed.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  p1: {quantity: gauge_pressure, label: {uk: Надлишковий тиск у мережі, en: Gauge pressure of the supply}, unit: atm, value: 3}
  G:
    quantity: mass_flow
    label: {uk: Загальна масова витрата, en: Total mass flow}
    by: last_digit
    values: [1.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
  L1: {quantity: length, label: {uk: Довжина водогону, en: Length of the main}, value: 200}
  d1: {quantity: diameter, label: {uk: Діаметр водогону, en: Bore of the main}, unit: mm, value: 50}
  zeta1:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору вентиля, en: Loss coefficient of the valve}
    by: last_digit
    values: [30, 5, 7, 8, 9, 10, 12, 15, 20, 15]
  L2:
    quantity: length
    label: {uk: Довжина гілки нагрівача, en: Length of the heater’s branch}
    by: last_digit
    values: [7, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]
  d2:
    quantity: diameter
    label: {uk: Діаметр гілки нагрівача, en: Bore of the heater’s branch}
    unit: mm
    by: last_digit
    values: [15, 20, 22, 25, 30, 32, 40, 18, 16, 14]
  zeta2:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевих опорів гілки нагрівача, en: Local loss coefficient of the heater’s branch}
    by: last_digit
    values: [12, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  ke: {quantity: roughness, value: 1}
  N:
    label: {uk: Коефіцієнт характеристики теплообмінника, en: Coefficient of the exchanger’s curve}
    unit: m*s^2/kg^2
    by: next_to_last_digit
    values: [75, 30, 35, 40, 45, 50, 55, 60, 65, 70]

variants:
  practice:
    - {N: 38, G: 0.34, zeta1: 7, L2: 2.7, d2: 23, zeta2: 3, p1: 3.2}
    - {N: 52, G: 0.93, zeta1: 20, L2: 5.7, d2: 15.3, zeta2: 9, p1: 3.2}
    - {N: 68, G: 0.23, zeta1: 5, L2: 2.2, d2: 20.7, zeta2: 2, p1: 3.3}

definitions:
  drop2(Q): {formula: "loss_at(Q, L2, d2, ke, zeta2)", symbol: Δp_2, unit: Pa}

steps:
  v1: {quantity: mean_velocity, label: {uk: Швидкість у водогоні, en: Speed in the main}, formula: "mean_velocity(G/rho, d1)"}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса у водогоні, en: Reynolds number in the main}
    formula: reynolds(v1, d1, nu)
  lambda1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя водогону, en: Friction factor of the main}
    formula: friction(Re1, d1, ke)
  dp1:
    quantity: pressure_loss
    label: {uk: Втрати тиску у водогоні з вентилем, en: Loss of pressure in the main and its valve}
    symbol: Δp_1
    unit: kPa
    formula: loss(lambda1, L1, d1, zeta1, v1)
  G3:
    quantity: mass_flow
    label: {uk: Масова витрата в теплообміннику, en: Mass flow in the exchanger}
    formula: root(x, N*x^2 == drop2((G - x)/rho)/(rho*g), 0, G)
    tolerance: 0.3%
    weight: 3
  G2: {quantity: mass_flow, label: {uk: Масова витрата в гілці нагрівача, en: Mass flow in the heater’s branch}, formula: G - G3}
  v2:
    quantity: mean_velocity
    label: {uk: Швидкість у гілці нагрівача, en: Speed in the heater’s branch}
    formula: mean_velocity(G2/rho, d2)
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в гілці нагрівача, en: Reynolds number in the heater’s branch}
    formula: reynolds(v2, d2, nu)
  lambda2:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя гілки нагрівача, en: Friction factor of the heater’s branch}
    formula: friction(Re2, d2, ke)
  h23:
    quantity: head_loss
    label: {uk: Втрати напору в паралельних гілках, en: Loss of head in the parallel branches}
    formula: N*G3^2
    also: ["loss(lambda2, L2, d2, zeta2, v2)/(rho*g)", "(N*G3^2 + loss(lambda2, L2, d2, zeta2, v2)/(rho*g))/2"]
  H1:
    quantity: head
    label: {uk: Напір у мережі, en: Head of the supply}
    formula: p1/(rho*g)
    also: ["p1*98100[Pa]/1[atm]/(rho*g)"]
  H: {quantity: height, label: {uk: Рівень води в баку, en: Level in the tank}, formula: H1 - dp1/(rho*g) - h23}

figure:
  caption: {uk: "Водогін 1, нагрівач 2, теплообмінник 3 і бак", en: "Main 1, heater 2, exchanger 3 and the tank"}
  parts:
    - {tank: 285 -12 345 105, level: 85}
    - {polygon: 172 18 218 46, fill: solid, text: "2", side: above}
    - {pipe: 0 0 140 0}
    - {pipe: 140 0; 140 32; 250 32; 250 0, round: 12}
    - {pipe: 140 0; 140 -32; 250 -32; 250 0, round: 12}
    - {polygon: 172 -46 218 -18, fill: solid, text: "3", side: below}
    - {pipe: 250 0 285 0}
    - {valve: 100 0, label: zeta1}
    - {at: 55 -19, text: "1"}
    - {flow: -32 0 -6 0, label: G}
    - {gauge: 22 4 22 32, label: p1}
    - {axis: 285 0 345 0}
    - {dim: 345 0 345 85, offset: 14, label: H}

checks:
  - {variant: "00", values: {G2: 0.57482, G3: 0.52518, H: 7.1406}}
  - {variant: "47", values: {G2: 0.48932, G3: 0.31068, H: 25.1107}}
