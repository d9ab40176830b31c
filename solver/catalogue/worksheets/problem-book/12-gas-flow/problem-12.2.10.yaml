format: 1
id: problem-12.2.10
subject: gas_flow
title: {uk: Задача 12.2.10. Висота димової труби, en: Problem 12.2.10. Chimney height}
statement:
  uk: |
    Димова труба з внутрішнім діаметром {d} має відводити гази з температурою {t1} і масовою витратою {G}. Біля основи труби
    гази нерухомі, а їхній абсолютний тиск {p1}. Зовнішнє повітря має температуру {t_a}, атмосферний тиск біля землі
    {p_atm}. Якої висоти має бути труба? Результат формальний: у більшості варіантів він набагато перевищує висоту справжніх
    труб.
  en: |
    A chimney of bore {d} has to carry away {G} of flue gas at {t1}. At its base the gas is at rest, at an absolute pressure
    of {p1}. The outside air is at {t_a}, and the atmospheric pressure at the ground is {p_atm}. How tall must the chimney
    be? The result is a formal one: in most variants it is far beyond any real chimney.
note:
  uk: |
    У задачнику бракує температури повітря, густини газів і шорсткості; їх узято з прикладу 12.1.1. Тиск газів у таблиці
    подано в 10⁵ Па, хоча підписано кілопаскалі. Для передостанньої цифри 0 надруковане 1,04 виправлено на 1,004, бо інакше
    висота від’ємна.
  en: |
    The book omits the air temperature, the density of the gas and the roughness; they are taken from example 12.1.1. The
    gas pressure in its table is in 10⁵ Pa, although labelled as kilopascals. For the next-to-last digit 0, the printed 1.04
    is corrected to 1.004, since the height would be negative.

givens:
  G:
    quantity: mass_flow
    label: {uk: Масова витрата газів, en: Mass flow of the gas}
    by: last_digit
    values: [95, 55, 50, 60, 65, 70, 75, 80, 85, 90]
  t1:
    quantity: temperature
    label: {uk: Температура газів, en: Temperature of the gas}
    by: last_digit
    values: [195, 150, 160, 165, 170, 175, 180, 190, 200, 185]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the chimney}
    by: last_digit
    values: [3.5, 1.9, 1.8, 2, 2.1, 2, 2.2, 2.4, 2.8, 3]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск біля землі, en: Atmospheric pressure at the ground}
    symbol: {uk: p_атм, en: p_atm}
    unit: kPa
    by: next_to_last_digit
    values: [101.2, 98.7, 99, 99.5, 99.7, 99.9, 101, 102, 105, 107]
  p1:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск газів біля основи, en: Absolute pressure of the gas at the base}
    unit: kPa
    by: next_to_last_digit
    values: [100.4, 98.1, 98.2, 99, 99.2, 99.4, 99.6, 99.7, 99.8, 102]
  t_a:
    quantity: temperature
    label: {uk: Температура зовнішнього повітря, en: Temperature of the outside air}
    symbol: {uk: t_пов, en: t_a}
    value: 20

variants:
  practice:
    - {p_atm: 99.49, p1: 98.9, G: 72, t1: 177, d: 2.09}
    - {p_atm: 99.4, p1: 98, G: 70.2, t1: 167, d: 2.5}
    - {p_atm: 103.5, p1: 101.6, G: 78, t1: 208, d: 2.3}
    - {p_atm: 97.6, p1: 97.1, G: 62, t1: 142, d: 2.7}
    - {p_atm: 106, p1: 101, G: 83, t1: 195.5, d: 2.6}

steps:
  gases: {include: gas-flow-chimney}
  flow: {include: gas-flow-chimney-friction}
  q:
    quantity: pressure
    label: {uk: Динамічний тиск газів, en: Dynamic pressure of the gas}
    formula: dynamic_pressure(rho_1, C)
  H:
    quantity: height
    label: {uk: Висота труби, en: Height of the chimney}
    formula: (p_atm - p1 + q)/((rho_a - rho_1)*g - lambda*q/d)

figure: gas-flow-chimney

checks:
  - {variant: "00", values: {H: 205.77}}
  - {variant: "47", values: {H: 259.153}}
