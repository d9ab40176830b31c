format: 1
id: problem-8.2.15
subject: bernoulli
title:
  uk: Задача 8.2.15. Тиск у нагнітальному трубопроводі насоса
  en: Problem 8.2.15. Pressure in a pump’s delivery line
include: [bernoulli-exit, bernoulli-bend]
statement:
  uk: |
    Насос подає воду з колодязя у відкритий бак з витратою {Q}. Переріз 1–1 лежить у кінці горизонтальної ділянки
    нагнітального трубопроводу діаметром {d}. Одразу за ним труба плавно повертає на 90° угору, і стояк довжиною {L_n} входить
    у дно бака. Рівень води в баку на {h_n} вищий за центр перерізу 1–1.

    Густина води {rho}, коефіцієнт гідравлічного тертя {lam}, коефіцієнти опору повороту й виходу: {zeta_bend}, {zeta_out}. Коефіцієнт
    Коріоліса дорівнює одиниці. Знайдіть надлишковий тиск у перерізі 1–1.
  en: |
    A pump lifts water from a well to an open tank with a flow rate {Q}. Section 1–1 ends the horizontal run of its delivery
    line, of diameter {d}. Just past it the pipe turns up through a smooth bend of 90°, and a riser of length {L_n} enters the
    bottom of the tank. The level in the tank is {h_n} above the centre of section 1–1.

    The density of water is {rho} and the friction factor {lam}; the bend and the exit have {zeta_bend} and {zeta_out}. Take
    the Coriolis coefficient as 1. Find the gauge pressure at section 1–1.
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.11 задачника.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.11.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [150, 125, 100, 50, 70, 80, 90, 150, 125, 100]
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow rate of the water}
    unit: L/s
    by: last_digit
    values: [22, 16, 10, 2.6, 5.0, 6.5, 8.3, 23, 17, 11]
  lam: {quantity: friction_factor, by: last_digit, values: [0.035, 0.034, 0.033, 0.032, 0.031, 0.030, 0.029, 0.028, 0.027, 0.026]}
  h_n:
    quantity: height
    label: {uk: Геометрична висота нагнітання, en: Static delivery head}
    symbol: {uk: h_н, en: h_n}
    by: next_to_last_digit
    values: [30, 31, 32, 33, 34, 35, 36, 37, 38, 39]
  L_n:
    quantity: length
    label: {uk: Довжина стояка, en: Length of the riser}
    symbol: {uk: L_н, en: L_n}
    by: next_to_last_digit
    values: [27, 28, 29, 30, 31, 32, 33, 34, 35, 35.5]

variants:
  practice:
    - {h_n: 33.5, L_n: 30.5, d: 74, Q: 6.1, lam: 0.0325}
    - {h_n: 30.4, L_n: 27.4, d: 115, Q: 14, lam: 0.0336}
    - {h_n: 36.7, L_n: 33.7, d: 60, Q: 3.8, lam: 0.0315}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  h_v: {quantity: velocity_head, formula: "velocity_head(v, g)"}
  h_w:
    quantity: head_loss
    label: {uk: Втрати напору за перерізом 1–1 разом із виходом, en: "Head lost past section 1–1, the exit included"}
    symbol: {uk: h_втр, en: h_w}
    formula: (zeta_bend + lam*L_n/d + zeta_out)*h_v
  p1:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у перерізі 1–1, en: Gauge pressure at section 1–1}
    unit: kPa
    formula: rho*g*(h_n + h_w - h_v)

figure:
  caption: {uk: Насос і нагнітальний трубопровід, en: The pump and its delivery line}
  parts:
    - {channel: -25 -20; -25 -85; 35 -85; 35 -20, level: -42, offset: 44}
    - {tank: 170 140 260 195, level: 180}
    - {pipe: 0 -72; 0 0; 215 0; 215 140, round: 16}
    - {pump: 70 0}
    - {flow: 105 16 145 16, label: Q}
    - {section: 185 -18 185 18, text: {uk: "1", en: "1"}}
    - {line: 222 0 325 0, stroke: thin}
    - {dim: 260 0 260 140, offset: 14, label: L_n}
    - {line: 260 180 325 180, stroke: thin}
    - {dim: 318 0 318 180, label: h_n}
    - {at: 211 85 180 95, label: d}

checks:
  - {variant: "00", values: {p1: 298.99}}
  - {variant: "47", values: {p1: 338.213}}
