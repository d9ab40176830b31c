format: 1
id: problem-6.2.2
subject: friction
title:
  uk: Задача 6.2.2. Димові гази в каналі, який зменшують
  en: Problem 6.2.2. Flue gas in a duct that is made smaller
statement:
  uk: |
    Каналом квадратного перерізу зі стороною {a} зі швидкістю {v} рухаються димові гази. Їхня температура {t}, тиск
    атмосферний; густину й в’язкість візьміть із таблиці властивостей димових газів.

    Знайдіть об’ємну й масову витрати та число Рейнольдса за еквівалентним діаметром каналу. Потім повторіть розрахунок для
    квадратного каналу, кожна сторона якого коротша на {b}, за тих самих швидкості й температури.
  en: |
    Flue gas moves at {v} along a square duct of side {a}. It is at {t} and at atmospheric pressure; take its density and
    viscosity from the table of flue gas.

    Find the volume and mass flow rates, and the Reynolds number on the equivalent diameter of the duct. Then do the same for
    a square duct with each side shorter by {b}, at the same velocity and temperature.
note:
  uk: |
    У задачнику канал прямокутний, але літера b означає і другу сторону, і відсоток зменшення, а в таблиці є лише відсоток.
    Тут канал квадратний і квадратним залишається. Густину газів при 900 °C у таблиці А.15 виправлено.
  en: |
    The book’s duct is rectangular, but its letter b stands for both the second side and the percentage, and only the
    percentage is tabulated. Here the duct is square and stays so. The density at 900 °C in table A.15 is corrected.

givens:
  a:
    quantity: length
    label: {uk: Сторона каналу, en: Side of the duct}
    unit: mm
    by: last_digit
    values: [245, 100, 120, 140, 160, 150, 180, 170, 230, 260]
  v: {quantity: mean_velocity, by: last_digit, values: [1.5, 3.0, 2.9, 3.1, 3.2, 2.8, 2.7, 2.6, 2.5, 2.0]}
  t:
    quantity: temperature
    label: {uk: Температура газів, en: Temperature of the gas}
    by: next_to_last_digit
    values: [1000, 100, 200, 300, 400, 500, 600, 700, 800, 900]
  b:
    label: {uk: Зменшення сторони, en: Shortening of the side}
    unit: "%"
    by: next_to_last_digit
    values: [48, 20, 25, 30, 23, 27, 29, 31, 33, 51]

variants:
  practice:
    - {t: 450, b: 24.9, a: 250, v: 2.2}
    - {t: 690, b: 38, a: 155, v: 2.99}
    - {t: 870, b: 45, a: 159, v: 2.77}

steps:
  rho: {quantity: density, label: {uk: Густина газів, en: Density of the gas}, formula: "lookup(flue_gas.rho, t)"}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість газів, en: Kinematic viscosity of the gas}
    formula: lookup(flue_gas.nu, t)
  Q1:
    quantity: flow
    label: {uk: Об’ємна витрата в початковому каналі, en: Volume flow rate in the original duct}
    formula: v*a^2
  G1:
    quantity: mass_flow
    label: {uk: Масова витрата в початковому каналі, en: Mass flow rate in the original duct}
    formula: rho*Q1
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в початковому каналі, en: Reynolds number in the original duct}
    formula: reynolds(v, a, nu)
  a2: {quantity: length, label: {uk: Сторона зменшеного каналу, en: Side of the smaller duct}, unit: mm, formula: a*(1 - b)}
  Q2:
    quantity: flow
    label: {uk: Об’ємна витрата у зменшеному каналі, en: Volume flow rate in the smaller duct}
    formula: v*a2^2
  G2:
    quantity: mass_flow
    label: {uk: Масова витрата у зменшеному каналі, en: Mass flow rate in the smaller duct}
    formula: rho*Q2
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса у зменшеному каналі, en: Reynolds number in the smaller duct}
    formula: reynolds(v, a2, nu)

figure:
  caption: {uk: Переріз каналу до і після зменшення, en: The section of the duct before and after the change}
  parts:
    - {polygon: 0 0 110 110, fill: gas, text: {uk: "1", en: "1"}}
    - {dim: 0 0 110 0, offset: -22, label: a}
    - {dim: 0 0 0 110, offset: -20, label: a}
    - {flow: 130 45 175 45, stroke: thin}
    - {polygon: 195 0 270 75, fill: gas, text: {uk: "2", en: "2"}}
    - {dim: 195 0 270 0, offset: -22, label: a_2}
    - {dim: 270 0 270 75, offset: 20, label: a_2}

checks:
  - {variant: "00", values: {G1: 0.02476, Q1: 0.090037, Re1: 2108.4, G2: 0.0066952, Q2: 0.024346, Re2: 1096.4}}
  - {variant: "47", values: {G1: 0.0394485, Q1: 0.07514, Re1: 7320.3, G2: 0.023389, Q2: 0.0445505, Re2: 5636.63}}
