format: 1
id: problem-4.2.5
subject: hydrostatics
title:
  uk: Задача 4.2.5. П’єзометр на закритому баку
  en: Problem 4.2.5. Piezometer on a closed tank
statement:
  uk: |
    Закритий бак A частково заповнено рідиною ({liquid}, {t}) густиною {rho}. До бічної стінки нижче рівня рідини приєднано
    відкриту п’єзометричну трубку B. Рідина в трубці стоїть на {h} **вище за поверхню в баку**.

    Знайдіть надлишковий та абсолютний тиски на цій поверхні. Прийміть {p_atm} і {g}.
  en: |
    A closed tank A is partly filled with a liquid ({liquid}, {t}) of density {rho}. An open piezometer tube B leaves its side
    wall below the surface. The liquid in the tube stands {h} **above the surface in the tank**.

    Find the gauge and the absolute pressure on that surface. Take {p_atm} and {g}.
note:
  uk: |
    Рисунок 4.5 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Густини взято з
    таблиць додатка; де там наведено діапазон, узято його середину. Атмосферний тиск узято з прикладу 4.1.3.
  en: |
    Figure 4.5 is reconstructed from the text of the problem; if your copy differs, follow the figure here. Densities come
    from the tables of the appendix; where these give a range, its midpoint is taken. The atmospheric pressure is that of
    example 4.1.3.

constants:
  g: {quantity: gravity, value: 9.81}
  p_atm: {quantity: atmospheric_pressure, symbol: {uk: p_атм, en: p_atm}, value: 98100}

givens:
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      transformer_oil: {label: {uk: трансформаторна олива, en: transformer oil}, fill: oil}
      water: {label: {uk: вода, en: water}}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      brine: {label: {uk: розчин хлористого натрію, en: sodium chloride brine}, fill: brine}
    by: last_digit
    values: [aviation_petrol, crude_oil, ethanol, transformer_oil, water, kerosene, castor_oil, sea_water, transformer_oil, brine]
  t:
    quantity: temperature
    label: {uk: Температура рідини, en: Temperature of the liquid}
    by: last_digit
    values: [20, 20, 20, 70, 30, 20, 20, 20, 20, 20]
  rho:
    quantity: density
    label: {uk: Густина рідини, en: Density of the liquid}
    formula: >-
      if(liquid == "water", lookup(water.rho, t), liquid == "transformer_oil", lookup(transformer_oil.rho, t),
      lookup(liquids.rho, liquid))
  h:
    quantity: height
    label: {uk: Висота рівня в трубці над рівнем у баку, en: Height of the level in the tube above that in the tank}
    unit: cm
    by: next_to_last_digit
    values: [50, 60, 75, 100, 80, 65, 90, 55, 85, 70]

variants:
  practice:
    - {h: 87, liquid: brine, t: 20}
    - {h: 88, liquid: brine, t: 20}

steps:
  p_gauge:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на поверхні, en: Gauge pressure on the surface}
    symbol: {uk: p_надл, en: p_g}
    formula: column_pressure(rho, g, h)
  p1:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск на поверхні, en: Absolute pressure on the surface}
    formula: p_atm + p_gauge

figure:
  caption: {uk: Бак із п’єзометром, en: The tank with its piezometer}
  parts:
    - {tank: 0 0 120 115, level: 75, closed: true, fill: liquid}
    - {piezometer: 120 25; 160 25; 160 175, level: 145, fill: liquid}
    - {line: 120 75 170 75, stroke: thin}
    - {dim: 163 75 163 145, offset: 22, label: h}
    - {at: 40 96, label: p1}
    - {at: 60 35, label: A}
    - {at: 142 160, label: B}
    - {at: 165 190, label: p_atm}

checks:
  - variant: "00"
    values: {p_gauge: 3725.3, p1: 1.0183e5}
  - variant: "53"
    values: {p_gauge: 5420.02, p1: 103520}
