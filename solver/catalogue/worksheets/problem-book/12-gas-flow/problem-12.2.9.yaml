format: 1
id: problem-12.2.9
subject: gas_flow
title: {uk: Задача 12.2.9. Діаметр димової труби, en: Problem 12.2.9. Chimney diameter}
statement:
  uk: |
    Димова труба висотою {H} має відводити гази з температурою {t1} і масовою витратою {G}. Біля основи труби гази нерухомі,
    а їхній абсолютний тиск {p1}. Зовнішнє повітря має температуру {t_a}, атмосферний тиск біля землі {p_atm}. Знайдіть
    потрібний внутрішній діаметр труби послідовними наближеннями з точністю до 0,3 %.
  en: |
    A chimney of height {H} has to carry away {G} of flue gas at {t1}. At its base the gas is at rest, at an absolute
    pressure of {p1}. The outside air is at {t_a}, and the atmospheric pressure at the ground is {p_atm}. Find the bore that
    the chimney needs, iterating to within 0.3%.
note:
  uk: |
    У таблиці задачника тиск газів помилково підписано в кілопаскалях: числа там, як і для атмосферного тиску, подано в 10⁵
    Па. У кінцевій формулі прикладу 12.1.1 густина газів помилково стоїть у квадраті.
  en: |
    The book’s table labels the gas pressure as kilopascals by mistake: its cells are in 10⁵ Pa, like those of the
    atmospheric pressure. The final formula of example 12.1.1 wrongly squares the density of the gas.

givens:
  H:
    quantity: height
    label: {uk: Висота труби, en: Height of the chimney}
    by: last_digit
    values: [127, 110, 115, 125, 130, 135, 140, 145, 150, 132]
  G:
    quantity: mass_flow
    label: {uk: Масова витрата газів, en: Mass flow of the gas}
    by: last_digit
    values: [83, 80, 85, 90, 95, 103, 110, 87, 92, 97]
  t_a:
    quantity: temperature
    label: {uk: Температура зовнішнього повітря, en: Temperature of the outside air}
    symbol: {uk: t_пов, en: t_a}
    by: last_digit
    values: [15, 20, 0, 5, 10, 15, 20, 0, 5, 10]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск біля землі, en: Atmospheric pressure at the ground}
    symbol: {uk: p_атм, en: p_atm}
    unit: kPa
    by: next_to_last_digit
    values: [102.6, 102.5, 102.2, 102.1, 101.9, 102.7, 102, 101.8, 101.7, 102.4]
  t1:
    quantity: temperature
    label: {uk: Температура газів, en: Temperature of the gas}
    by: next_to_last_digit
    values: [250, 160, 170, 180, 190, 200, 210, 220, 280, 240]
  p1:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск газів біля основи, en: Absolute pressure of the gas at the base}
    unit: kPa
    by: next_to_last_digit
    values: [102.3, 102.2, 102, 101.7, 101.6, 102.4, 101.7, 101.5, 101.4, 102.1]

variants:
  practice:
    - {p_atm: 101.9, t1: 194, p1: 101.9, H: 142, G: 100, t_a: 11}
    - {p_atm: 103, t1: 207, p1: 102.5, H: 148, G: 89.9, t_a: 0}
    - {p_atm: 102.3, t1: 216, p1: 101.7, H: 142, G: 94, t_a: 7.2}

definitions:
  speed(D): {formula: G/(rho_1*pipe_area(D)), symbol: C, unit: m/s}
  friction(D): {formula: "altshul(reynolds(speed(D), D, nu), ke/D)", symbol: λ}

steps:
  gases: {include: gas-flow-chimney}
  dp:
    quantity: pressure_difference
    label:
      uk: "Наявний тиск: тяга мінус розрідження біля основи"
      en: "Available pressure: the draught less the suction at the base"
    symbol: Δp
    formula: (rho_a - rho_1)*g*H - (p_atm - p1)
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the chimney}
    formula: root(D, (1 + friction(D)*H/D)*dynamic_pressure(rho_1, speed(D)) == dp, 0.1[m], 50[m])
    tolerance: 0.3%
    weight: 3
  flow: {include: gas-flow-chimney-friction}

figure: gas-flow-chimney

checks:
  - {variant: "00", values: {d: 2.498}}
  - {variant: "47", values: {d: 2.44235}}
