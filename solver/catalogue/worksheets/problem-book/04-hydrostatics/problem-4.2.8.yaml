format: 1
id: problem-4.2.8
subject: hydrostatics
title:
  uk: Задача 4.2.8. Абсолютний тиск на глибині
  en: Problem 4.2.8. Absolute pressure at a depth
statement:
  uk: |
    У відкритий бак із рідиною ({liquid}, {t}) густиною {rho} занурено тонку горизонтальну пластину на глибину {h}.
    Барометр показує тиск {p_atm} над поверхнею. Знайдіть надлишковий та абсолютний тиски на глибині пластини.

    Прийміть {g}; 1 мм рт. ст. дорівнює 133,322 Па.
  en: |
    A thin horizontal plate lies at a depth of {h} in an open tank of a liquid ({liquid}, {t}) of density {rho}. A barometer
    above the surface reads {p_atm}. Find the gauge and the absolute pressure at the depth of the plate.

    Take {g}, and 1 mm Hg as 133.322 Pa.
note:
  uk: |
    Густини взято з таблиць додатка; де там наведено діапазон, узято його середину.
  en: |
    Densities come from the tables of the appendix; where these give a range, its midpoint is taken.
unit_factors: {mmHg: 133.322}

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      water: {label: {uk: вода, en: water}}
      transformer_oil: {label: {uk: трансформаторна олива, en: transformer oil}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      brine: {label: {uk: розчин хлористого натрію, en: sodium chloride brine}, fill: brine}
    by: last_digit
    values: [crude_oil, ethanol, aviation_petrol, castor_oil, kerosene, water, transformer_oil, sea_water, brine, transformer_oil]
  t:
    quantity: temperature
    label: {uk: Температура рідини, en: Temperature of the liquid}
    by: last_digit
    values: [20, 20, 20, 20, 20, 60, 50, 20, 20, 20]
  rho:
    quantity: density
    label: {uk: Густина рідини, en: Density of the liquid}
    formula: >-
      if(liquid == "water", lookup(water.rho, t), liquid == "transformer_oil", lookup(transformer_oil.rho, t),
      lookup(liquids.rho, liquid))
  h:
    quantity: depth
    label: {uk: Глибина занурення, en: Depth of the plate}
    unit: cm
    by: next_to_last_digit
    values: [80, 100, 125, 90, 110, 135, 115, 145, 105, 120]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск, en: Atmospheric pressure}
    symbol: B
    unit: mmHg
    by: next_to_last_digit
    values: [738, 760, 741, 750, 734, 745, 730, 756, 736, 740]

variants:
  practice:
    - {h: 87, p_atm: 724, liquid: transformer_oil, t: 35}
    - {h: 96, p_atm: 766, liquid: ethanol, t: 20}
    - {h: 152, p_atm: 769, liquid: castor_oil, t: 20}

steps:
  p0:
    quantity: absolute_pressure
    label: {uk: Тиск на поверхні в паскалях, en: "Pressure on the surface, in pascals"}
    formula: p_atm
    also: ["p_atm/1[mmHg]*133.3[Pa]", "p_atm/1[mmHg]*1[mm]*13600[kg/m^3]*g"]
  p_gauge:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на глибині, en: Gauge pressure at that depth}
    symbol: {uk: p_надл, en: p_g}
    formula: column_pressure(rho, g, h)
  p_abs:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск на глибині, en: Absolute pressure at that depth}
    symbol: {uk: p_абс, en: p_abs}
    formula: p0 + p_gauge

figure:
  caption: {uk: Пластина під поверхнею рідини, en: The plate below the surface}
  parts:
    - {tank: 0 0 160 125, level: 105, fill: liquid}
    - {line: 35 35 100 35, stroke: bold}
    - {dim: 100 35 100 105, offset: 18, label: h}
    - {at: 55 122, label: p_atm}

checks:
  - variant: "00"
    values: {p_gauge: 7063.2, p_abs: 1.0545e5}
  - variant: "36"
    values: {p_gauge: 7611.48, p_abs: 107603}
