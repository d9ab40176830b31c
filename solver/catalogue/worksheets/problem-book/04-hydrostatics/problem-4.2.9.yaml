format: 1
id: problem-4.2.9
subject: hydrostatics
title:
  uk: Задача 4.2.9. Бак під вакуумом із двома приладами
  en: Problem 4.2.9. Tank under vacuum with two gauges
include: [hydrostatics_water_density]
statement:
  uk: |
    Закритий бак 3 частково заповнено рідиною ({liquid3}, {t3}) густиною {rho3}; над нею — розріджений газ. Трубку 1 з
    газового простору опущено у відкриту посудину 2 з рідиною ({liquid2}, {t2}) густиною {rho2}.

    Нижче поверхні до бака приєднано ртутний манометр. У ближньому коліні над ртуттю стоїть рідина з бака, і
    рівень ртуті тут на {h3} нижчий за поверхню в баку. У відкритому коліні ртуть стоїть **ще на** {h2} **нижче**.

    Знайдіть вакуумметричний та абсолютний тиски газу, а також висоту, на яку рідина підніметься в трубці 1 над рівнем у
    посудині 2. Прийміть {rho_Hg}, {p_atm} і {g}.
  en: |
    A closed tank 3 is partly filled with a liquid ({liquid3}, {t3}) of density {rho3}, under a rarefied gas. Tube 1 runs from
    the gas space down into an open vessel 2 of a liquid ({liquid2}, {t2}) of density {rho2}.

    A mercury manometer joins the tank below the surface. In its near leg the liquid of the tank lies on the mercury, whose
    level is {h3} below the surface in the tank. In the open leg the mercury stands **a further** {h2} **lower**.

    Find the vacuum and the absolute pressure of the gas, and the height to which the liquid rises in tube 1 above the level
    in vessel 2. Take {rho_Hg}, {p_atm} and {g}.
note:
  uk: |
    Рисунок 4.8 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Густини взято з
    таблиць додатка; де там наведено діапазон, узято його середину. Атмосферний тиск узято з прикладу 4.1.3.
  en: |
    Figure 4.8 is reconstructed from the text of the problem; if your copy differs, follow the figure here. Densities come
    from the tables of the appendix; where these give a range, its midpoint is taken. The atmospheric pressure is that of
    example 4.1.3.

constants:
  g: {quantity: gravity, value: 9.81}
  p_atm: {quantity: atmospheric_pressure, symbol: {uk: p_атм, en: p_atm}, value: 98100}
  rho_Hg: {quantity: density, label: {uk: Густина ртуті, en: Density of mercury}, symbol: {uk: ρ_рт, en: ρ_Hg}, value: 13547}

givens:
  liquid3:
    label: {uk: Рідина в баку 3, en: Liquid in tank 3}
    symbol: {uk: рідина 3, en: liquid 3}
    options:
      water: {label: {uk: вода, en: water}}
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      glycerine: {label: {uk: безводний гліцерин, en: anhydrous glycerine}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      mineral_oil: {label: {uk: мінеральна олива, en: mineral oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
    by: last_digit
    values: [water, aviation_petrol, sea_water, glycerine, castor_oil, mineral_oil, ethanol, water, water, water]
  t3:
    quantity: temperature
    label: {uk: Температура рідини в баку 3, en: Temperature of the liquid in tank 3}
    by: last_digit
    values: [20, 20, 20, 20, 20, 20, 20, 30, 40, 4]
  rho3:
    quantity: density
    label: {uk: Густина рідини в баку 3, en: Density of the liquid in tank 3}
    formula: if(liquid3 == "water", water_rho(t3), lookup(liquids.rho, liquid3))
  liquid2:
    label: {uk: Рідина в посудині 2, en: Liquid in vessel 2}
    symbol: {uk: рідина 2, en: liquid 2}
    options:
      water: {label: {uk: вода, en: water}}
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      glycerine: {label: {uk: безводний гліцерин, en: anhydrous glycerine}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      mineral_oil: {label: {uk: мінеральна олива, en: mineral oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
    by: next_to_last_digit
    values: [water, water, aviation_petrol, sea_water, glycerine, castor_oil, mineral_oil, ethanol, water, water]
  t2:
    quantity: temperature
    label: {uk: Температура рідини в посудині 2, en: Temperature of the liquid in vessel 2}
    by: next_to_last_digit
    values: [4, 20, 20, 20, 20, 20, 20, 20, 30, 40]
  rho2:
    quantity: density
    label: {uk: Густина рідини в посудині 2, en: Density of the liquid in vessel 2}
    formula: if(liquid2 == "water", water_rho(t2), lookup(liquids.rho, liquid2))
  h2:
    quantity: height
    label: {uk: Різниця рівнів ртуті, en: Difference of the mercury levels}
    unit: mm
    by: last_digit
    values: [20, 30, 25, 35, 40, 45, 48, 54, 63, 68]
  h3:
    quantity: depth
    label: {uk: Глибина рівня ртуті під поверхнею в баку, en: Depth of the mercury below the surface in the tank}
    by: next_to_last_digit
    values: [0.7, 0.6, 0.65, 1.2, 1.4, 1.35, 1.45, 1.52, 1.58, 1.67]

variants:
  practice:
    - {liquid2: water, t2: 34, h3: 1.62, liquid3: glycerine, t3: 20, h2: 38}
    - {liquid2: aviation_petrol, t2: 20, h3: 0.59, liquid3: castor_oil, t3: 20, h2: 37}
    - {liquid2: glycerine, t2: 20, h3: 1.5, liquid3: aviation_petrol, t3: 20, h2: 29}

steps:
  p_Hg:
    quantity: pressure
    label: {uk: Тиск стовпа ртуті, en: Pressure of the column of mercury}
    symbol: {uk: p_рт, en: p_Hg}
    formula: column_pressure(rho_Hg, g, h2)
  p3:
    quantity: pressure
    label: {uk: Тиск стовпа рідини з бака, en: Pressure of the column of the tank’s liquid}
    formula: column_pressure(rho3, g, h3)
  p_vac:
    quantity: vacuum
    label: {uk: Вакуумметричний тиск газу, en: Vacuum of the gas}
    symbol: {uk: p_вак, en: p_vac}
    formula: p_Hg + p3
  p0: {quantity: absolute_pressure, label: {uk: Абсолютний тиск газу, en: Absolute pressure of the gas}, formula: p_atm - p_vac}
  h1:
    quantity: height
    label: {uk: Висота підняття рідини в трубці 1, en: Rise of the liquid in tube 1}
    formula: column_height(p_vac, rho2, g)

figure:
  caption: {uk: Бак із трубкою та ртутним манометром, en: The tank with the tube and the mercury manometer}
  parts:
    - {tank: 110 95 220 215, level: 170, closed: true, fill: liquid3}
    - {tank: 0 0 80 55, level: 38, fill: liquid2}
    - {pipe: 110 196; 45 196; 45 14, round: 14, level: 140, fill: liquid2}
    - {pipe: 220 118 268 118, bore: 8, closed: true, fill: liquid3}
    - {utube: 255 114 300 135, level: 75 35, length: 114, above: [liquid3, none]}
    - {line: 220 170 310 170, stroke: thin}
    - {line: 255 75 310 75, stroke: thin}
    - {dim: 304 75 304 170, offset: 22, label: h3}
    - {dim: 304 35 304 75, offset: 22, label: h2}
    - {dim: 40 38 40 140, offset: -58, label: h1}
    - {at: 150 194, label: p0}
    - {at: 62 165, text: 1}
    - {at: 65 18, text: 2}
    - {at: 165 130, text: 3}

checks:
  - variant: "00"
    values: {p_vac: 9512.6, p0: 88587, h1: 0.96968}
  - variant: "83"
    values: {p_vac: 24026.1, p0: 74073.9, h1: 2.46096}
