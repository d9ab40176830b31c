format: 1
id: problem-4.2.7
subject: hydrostatics
title:
  uk: Задача 4.2.7. Рідинний вакуумметр
  en: Problem 4.2.7. Liquid vacuum gauge
statement:
  uk: |
    Трубку від посудини з газом опущено у відкриту чашку з рідиною ({liquid}, {t}) густиною {rho}. Рідина піднялася в трубці
    на {h} над рівнем у чашці. Знайдіть вакуумметричний тиск у посудині, тобто на скільки тиск у ній менший за атмосферний.
    Вагою газу знехтуйте; прийміть {g}.
  en: |
    A tube from a vessel of gas dips into an open cup of a liquid ({liquid}, {t}) of density {rho}. The liquid has risen in
    the tube to {h} above the level in the cup. Find the vacuum in the vessel, that is, how far its pressure is below
    atmospheric. Neglect the weight of the gas, and take {g}.
note:
  uk: |
    Рисунок 4.7 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Густини взято з
    таблиць додатка; де там наведено діапазон, узято його середину.
  en: |
    Figure 4.7 is reconstructed from the text of the problem; if your copy differs, follow the figure here. Densities come
    from the tables of the appendix; where these give a range, its midpoint is taken.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      transformer_oil: {label: {uk: трансформаторна олива, en: transformer oil}, fill: oil}
      water: {label: {uk: вода, en: water}}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      mercury: {label: {uk: ртуть, en: mercury}, fill: mercury}
      brine: {label: {uk: розчин хлористого натрію, en: sodium chloride brine}, fill: brine}
    by: last_digit
    values: [ethanol, aviation_petrol, crude_oil, transformer_oil, water, kerosene, castor_oil, sea_water, mercury, brine]
  t:
    quantity: temperature
    label: {uk: Температура рідини, en: Temperature of the liquid}
    by: last_digit
    values: [20, 20, 20, 90, 50, 20, 20, 20, 20, 20]
  rho:
    quantity: density
    label: {uk: Густина рідини, en: Density of the liquid}
    formula: >-
      if(liquid == "water", lookup(water.rho, t), liquid == "transformer_oil", lookup(transformer_oil.rho, t),
      lookup(liquids.rho, liquid))
  h:
    quantity: height
    label: {uk: Висота підняття рідини в трубці, en: Rise of the liquid in the tube}
    unit: mm
    by: next_to_last_digit
    values: [300, 450, 550, 500, 700, 650, 400, 350, 450, 700]

variants:
  practice:
    - {h: 390, liquid: ethanol, t: 20}
    - {h: 510, liquid: brine, t: 20}
    - {h: 540, liquid: transformer_oil, t: 86}

steps:
  p_vac: {quantity: vacuum, symbol: {uk: p_вак, en: p_vac}, formula: "column_pressure(rho, g, h)"}

figure:
  caption: {uk: Посудина з вакуумметром, en: The vessel with its vacuum gauge}
  parts:
    - {tank: 0 95 100 175, closed: true}
    - {area: 0 95 100 175, fill: gas}
    - {tank: 125 0 215 55, level: 38, fill: liquid}
    - {pipe: 100 150; 170 150; 170 14, round: 14, level: 112, fill: liquid}
    - {at: 50 135, label: p_vac}
    - {dim: 175 38 175 112, offset: 58, label: h}

checks:
  - variant: "00"
    values: {p_vac: 2325.0}
  - variant: "48"
    values: {p_vac: 93027.2}
