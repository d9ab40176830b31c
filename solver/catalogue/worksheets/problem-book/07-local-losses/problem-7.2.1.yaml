format: 1
id: problem-7.2.1
subject: local_losses
title:
  uk: Задача 7.2.1. Раптова зміна діаметра в обох напрямках
  en: Problem 7.2.1. A sudden change of diameter, in both directions
include: [local-losses-contraction]
statement:
  uk: |
    Горизонтальна труба діаметром {d1} раптово переходить у трубу діаметром {d2}. Нею тече вода з густиною {rho} і витратою
    {Q}. Тертям по довжині знехтуйте; коефіцієнт Коріоліса дорівнює одиниці.

    Знайдіть, на скільки тиск у широкій трубі більший за тиск у вузькій, у трьох випадках:

    - перехід зроблено плавним, і втрат немає;
    - вода тече з вузької труби в широку (знайдіть також втрати напору за формулою Борда);
    - вода тече з широкої труби у вузьку (знайдіть також втрати напору).
  en: |
    A horizontal pipe of diameter {d1} opens abruptly into one of diameter {d2}. It carries water of density {rho} with a flow
    rate {Q}. Neglect friction along the pipes, and take the Coriolis coefficient as 1.

    Find by how much the pressure in the wide pipe exceeds that in the narrow one, in three cases:

    - the change is made gradual, and nothing is lost;
    - the water flows from the narrow pipe into the wide one (find the head loss too, by Borda’s formula);
    - the water flows from the wide pipe into the narrow one (find the head loss too).

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  d1: {quantity: diameter, label: {uk: Діаметр вузької труби, en: Diameter of the narrow pipe}, range: [0.05, 0.15], step: 0.005}
  d2: {quantity: diameter, label: {uk: Діаметр широкої труби, en: Diameter of the wide pipe}, range: [0.07, 0.24], step: 0.005}
  Q: {quantity: flow, label: {uk: Витрата води, en: Flow rate of the water}, range: [0.005, 0.08], step: 0.001}

variants:
  columns: [d1, d2, Q]
  rows:
    1: [0.05, 0.07, 0.008]
    2: [0.07, 0.11, 0.012]
    3: [0.075, 0.115, 0.015]
    4: [0.08, 0.12, 0.018]
    5: [0.085, 0.125, 0.02]
    6: [0.09, 0.13, 0.025]
    7: [0.095, 0.14, 0.029]
    8: [0.11, 0.15, 0.032]
    9: [0.115, 0.16, 0.036]
    10: [0.12, 0.17, 0.045]
    11: [0.125, 0.18, 0.055]
    12: [0.13, 0.19, 0.065]
    13: [0.135, 0.2, 0.06]
    14: [0.14, 0.21, 0.07]
  drawn:
    first: 15
    count: 86
    distinct: true
    require:
      - 1.3 < d2/d1 and d2/d1 < 1.8
      - 2[m/s] < v1 and v1 < 5[m/s]

steps:
  v1:
    quantity: mean_velocity
    label: {uk: Швидкість у вузькій трубі, en: Velocity in the narrow pipe}
    formula: mean_velocity(Q, d1)
  v2:
    quantity: mean_velocity
    label: {uk: Швидкість у широкій трубі, en: Velocity in the wide pipe}
    formula: mean_velocity(Q, d2)
  dp_smooth:
    quantity: pressure_difference
    label: {uk: Різниця тисків за плавного переходу, en: Pressure difference across a gradual change}
    symbol: {uk: Δp_пл, en: Δp_smooth}
    formula: rho*(v1^2 - v2^2)/2
  h_exp:
    quantity: head_loss
    label: {uk: Втрати напору на раптове розширення, en: Head lost at the sudden expansion}
    symbol: {uk: h_розш, en: h_exp}
    formula: (v1 - v2)^2/(2*g)
    slips:
      - formula: (v1^2 - v2^2)/(2*g)
        hint:
          uk: У формулі Борда стоїть квадрат різниці швидкостей, а не різниця квадратів.
          en: Borda’s formula has the square of the difference of the velocities, not the difference of their squares.
  dp_exp:
    quantity: pressure_difference
    label: {uk: Різниця тисків за раптового розширення, en: Pressure difference across the expansion}
    symbol: {uk: Δp_розш, en: Δp_exp}
    formula: dp_smooth - rho*g*h_exp
  n:
    quantity: ratio
    label: {uk: Відношення площ вузької і широкої труб, en: Area of the narrow pipe over that of the wide one}
    formula: (d1/d2)^2
  zeta_con:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору раптового звуження, en: Loss coefficient of the sudden contraction}
    symbol: {uk: ζ_зв, en: ζ_con}
    formula: contraction_loss(jet_contraction(n))
    also: [sudden_contraction(n)]
  h_con:
    quantity: head_loss
    label: {uk: Втрати напору на раптове звуження, en: Head lost at the sudden contraction}
    symbol: {uk: h_зв, en: h_con}
    formula: zeta_con*velocity_head(v1, g)
  dp_con:
    quantity: pressure_difference
    label: {uk: Різниця тисків за раптового звуження, en: Pressure difference across the contraction}
    symbol: {uk: Δp_зв, en: Δp_con}
    formula: dp_smooth + rho*g*h_con

figure:
  caption: {uk: Раптове розширення і раптове звуження, en: The sudden expansion and the sudden contraction}
  parts:
    - {pipe: 0 100; 130 100; 280 100, bore: 30 62}
    - {flow: 40 100 90 100, label: v1, side: right}
    - {flow: 180 100 215 100, label: v2, side: right}
    - {dim: 0 85 0 115, offset: -16, label: d1}
    - {dim: 280 69 280 131, offset: 16, label: d2}
    - {pipe: 0 0; 130 0; 280 0, bore: 30 62}
    - {flow: 100 0 50 0, label: v1, side: left}
    - {flow: 230 0 195 0, label: v2, side: left}
    - {dim: 0 -15 0 15, offset: -16, label: d1}
    - {dim: 280 -31 280 31, offset: 16, label: d2}

checks:
  - {variant: "1", values: {h_exp: 0.20298, dp_exp: 4140.9, h_con: 0.26103, dp_con: 8684.6, dp_smooth: 6128.6}}
  - {variant: "9", values: {h_exp: 0.143069, dp_exp: 2994.42, h_con: 0.187576, dp_con: 6232.2, dp_smooth: 4395.4}}
