format: 1
id: problem-12.2.6
subject: gas_flow
title: {uk: Задача 12.2.6. Трубка Піто в надзвуковому польоті, en: Problem 12.2.6. Pitot tube in supersonic flight}
statement:
  uk: |
    Літак летить зі швидкістю {C} на висоті, де атмосферний тиск {p}, а швидкість звуку {a}. На крилі встановлено трубку
    Піто. Знайдіть число Маха та абсолютний тиск гальмування, який був би за ізоентропного гальмування повітря. Показник
    адіабати {k}.

    Насправді перед трубкою виникає прямий стрибок ущільнення. За ним тиск $p2 = pressure_behind_shock(p, M, k)$, а число
    Маха $M2 = mach_behind_shock(M, k)$; далі повітря гальмується ізоентропно. Знайдіть абсолютний тиск на носику трубки.
  en: |
    An aircraft flies at {C} at a height where the atmospheric pressure is {p} and the speed of sound {a}. A Pitot tube is
    fitted to its wing. Find the Mach number, and the absolute stagnation pressure that the air would reach if it came to
    rest isentropically. The ratio of specific heats is {k}.

    In fact a normal shock stands ahead of the tube. Behind it the pressure is $p2 = pressure_behind_shock(p, M, k)$ and the
    Mach number $M2 = mach_behind_shock(M, k)$; from there the air comes to rest isentropically. Find the absolute pressure
    at the nose of the tube.
note:
  uk: |
    Задачник не згадує про стрибок ущільнення, хоча політ надзвуковий. Тому тиск гальмування тут знаходять двічі: без
    стрибка і з ним.
  en: |
    The book does not mention the shock, although the flight is supersonic. So the stagnation pressure is found twice here:
    without the shock and with it.

constants:
  k: {quantity: adiabatic_index, label: {uk: Показник адіабати повітря, en: Ratio of specific heats of air}, value: 1.4}

givens:
  a: {quantity: sound_speed, by: last_digit, values: [329, 350, 410, 400, 420, 440, 422, 388, 340, 408]}
  C:
    quantity: velocity
    label: {uk: Швидкість літака, en: Speed of the aircraft}
    by: next_to_last_digit
    values: [1000, 1200, 1100, 950, 1150, 900, 1250, 1120, 1080, 980]
  p:
    quantity: absolute_pressure
    label: {uk: Атмосферний тиск на висоті польоту, en: Atmospheric pressure at the height of flight}
    unit: kPa
    value: 70

variants:
  practice:
    - {C: 1010, a: 430}
    - {C: 1076, a: 370}
    - {C: 1099, a: 380}

steps:
  M: {quantity: mach_number, formula: C/a}
  p0_free:
    quantity: absolute_pressure
    label: {uk: Тиск гальмування без стрибка, en: Stagnation pressure without a shock}
    symbol: {uk: "p_0,із", en: "p_0,is"}
    unit: kPa
    formula: isentropic_pressure(p, stagnation_temperature_ratio(M, k), k)
  p2:
    quantity: absolute_pressure
    label: {uk: Статичний тиск за стрибком, en: Static pressure behind the shock}
    unit: kPa
    formula: pressure_behind_shock(p, M, k)
  M2:
    quantity: mach_number
    label: {uk: Число Маха за стрибком, en: Mach number behind the shock}
    formula: mach_behind_shock(M, k)
  p0:
    quantity: absolute_pressure
    label: {uk: Тиск на носику трубки, en: Pressure at the nose of the tube}
    unit: kPa
    formula: isentropic_pressure(p2, stagnation_temperature_ratio(M2, k), k)

figure:
  caption: {uk: Стрибок ущільнення перед трубкою Піто, en: The shock ahead of a Pitot tube}
  parts:
    - {pipe: 170 0; 270 0; 270 -55, round: 14, fill: gas}
    - {wall: 225 -55 315 -55}
    - {curve: 150 70; 118 38; 105 0; 118 -38; 150 -70, stroke: bold}
    - {flow: 10 28 70 28, label: p M}
    - {flow: 10 0 70 0}
    - {flow: 10 -28 70 -28}
    - {at: 150 22, label: p2 M2}
    - {dot: 170 0, label: p0, side: below}
    - {at: 190 68, text: {uk: стрибок, en: shock}}

checks:
  - {variant: "00", values: {M: 3.0395, p0_free: 2728, p0: 865.75}}
  - {variant: "47", values: {M: 2.96392, p0_free: 2435.6, p0: 824.895}}
