format: 1
id: problem-4.2.6
subject: hydrostatics
title:
  uk: Задача 4.2.6. Диференціальний манометр на трубопроводі
  en: Problem 4.2.6. Differential manometer on a pipe
statement:
  uk: |
    Горизонтальним трубопроводом від перерізу 1 до перерізу 2 тече рідина ({liquid1}, {t1}) густиною {rho1}. До цих перерізів
    приєднано диференціальний манометр. Вигин його трубки займає інша рідина ({liquid2}, {t2}) густиною {rho2}, а решту обох
    колін — рідина з трубопроводу. Рідини не змішуються.

    Межі рідин у двох колінах різняться за висотою на {h}, як показано на рисунку. Знайдіть різницю тисків $p_1 - p_2$ на осі
    трубопроводу, узявши {g}.

    Тут $p_1$ і $p_2$ — тиски в перерізах 1 і 2.
  en: |
    A liquid ({liquid1}, {t1}) of density {rho1} flows along a horizontal pipe from section 1 to section 2. A differential
    manometer joins these sections. The bend of its tube holds another liquid ({liquid2}, {t2}) of density {rho2}, and the
    liquid from the pipe fills the rest of both legs. The liquids do not mix.

    The interfaces in the two legs differ in height by {h}, as the figure shows. Find the pressure difference $p_1 - p_2$ on
    the axis of the pipe, taking {g}.

    Here $p_1$ and $p_2$ are the pressures at the sections 1 and 2.
note:
  uk: |
    Рисунок 4.6 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Для останньої
    цифри 7 манометр перевернуто, бо анілін із табличною густиною легший за морську воду. Густини взято з таблиць додатка; де
    там наведено діапазон, узято його середину.
  en: |
    Figure 4.6 is reconstructed from the text of the problem; if your copy differs, follow the figure here. For last digit 7
    the manometer is inverted, since aniline at the tabulated density is lighter than sea water. Densities come from the
    tables of the appendix; where these give a range, its midpoint is taken.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  liquid1:
    label: {uk: Рідина в трубопроводі, en: Liquid in the pipe}
    symbol: {uk: рідина 1, en: liquid 1}
    options:
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      aviation_petrol: {label: {uk: авіаційний бензин, en: aviation petrol}, fill: oil}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      transformer_oil: {label: {uk: трансформаторна олива, en: transformer oil}, fill: oil}
      water: {label: {uk: вода, en: water}}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      sea_water: {label: {uk: морська вода, en: sea water}}
      brine: {label: {uk: розчин хлористого натрію, en: sodium chloride brine}, fill: brine}
    by: last_digit
    values: [ethanol, aviation_petrol, crude_oil, transformer_oil, water, kerosene, castor_oil, sea_water, transformer_oil, brine]
  t1:
    quantity: temperature
    label: {uk: Температура рідини в трубопроводі, en: Temperature of the liquid in the pipe}
    by: last_digit
    values: [20, 20, 20, 90, 50, 20, 20, 20, 60, 20]
  rho1:
    quantity: density
    label: {uk: Густина рідини в трубопроводі, en: Density of the liquid in the pipe}
    formula: >-
      if(liquid1 == "water", lookup(water.rho, t1), liquid1 == "transformer_oil", lookup(transformer_oil.rho, t1),
      lookup(liquids.rho, liquid1))
  liquid2:
    label: {uk: Рідина в манометрі, en: Liquid in the manometer}
    symbol: {uk: рідина 2, en: liquid 2}
    options:
      sea_water: {label: {uk: морська вода, en: sea water}}
      brine: {label: {uk: розчин хлористого натрію, en: sodium chloride brine}, fill: brine}
      aniline: {label: {uk: анілін, en: aniline}, fill: brine}
      water: {label: {uk: вода, en: water}}
      mercury: {label: {uk: ртуть, en: mercury}, fill: mercury}
    by: last_digit
    values: [sea_water, brine, aniline, water, mercury, sea_water, brine, aniline, water, mercury]
  t2:
    quantity: temperature
    label: {uk: Температура рідини в манометрі, en: Temperature of the liquid in the manometer}
    by: last_digit
    values: [20, 20, 20, 20, 20, 20, 20, 20, 20, 20]
  rho2:
    quantity: density
    label: {uk: Густина рідини в манометрі, en: Density of the liquid in the manometer}
    formula: if(liquid2 == "water", lookup(water.rho, t2), lookup(liquids.rho, liquid2))
  h:
    quantity: height
    label: {uk: Різниця рівнів у колінах, en: Difference of the levels in the legs}
    unit: mm
    by: next_to_last_digit
    values: [5000, 6000, 7050, 5000, 1200, 6050, 4900, 5500, 8500, 1700]

variants:
  practice:
    - {h: 6300, liquid1: transformer_oil, t1: 65, liquid2: water, t2: 18}
    - {h: 5200, liquid1: transformer_oil, t1: 86, liquid2: water, t2: 21}
    - {h: 6900, liquid1: transformer_oil, t1: 99, liquid2: water, t2: 19}

steps:
  drho:
    quantity: density
    label: {uk: Різниця густин важчої та легшої рідин, en: Density of the heavier liquid less that of the lighter}
    symbol: Δρ
    formula: abs(rho2 - rho1)
  dp:
    quantity: pressure_difference
    label: {uk: Різниця тисків у перерізах 1 і 2, en: Pressure difference between sections 1 and 2}
    symbol: Δp
    formula: drho*g*h
    slips:
      - formula: rho2*g*h
        hint:
          uk: Стовп рідини манометра частково врівноважує такий самий стовп рідини з трубопроводу в іншому коліні.
          en: The column of the manometer’s liquid is partly balanced by an equal column of the pipe’s liquid in the other leg.

figures:
  - caption: {uk: Манометр під трубопроводом, en: The manometer below the pipe}
    if: rho2 > rho1
    parts:
      - {pipe: 0 0 240 0, bore: 26, fill: liquid1}
      - {utube: 80 -13 160 -13, level: -110 -55, length: 135, fill: liquid2, above: [liquid1, liquid1]}
      - {flow: 5 0 45 0}
      - {at: 80 26, text: 1}
      - {at: 160 26, text: 2}
      - {line: 80 -110 170 -110, stroke: thin}
      - {dim: 164 -110 164 -55, offset: 22, label: h}
      - {at: 205 0, label: rho1}
      - {at: 82 -125 45 -135, label: rho2}
  - caption: {uk: Перевернутий манометр над трубопроводом, en: The inverted manometer above the pipe}
    if: rho2 < rho1
    parts:
      - {pipe: 0 0 240 0, bore: 26, fill: liquid1}
      - {pipe: 80 13; 80 150; 160 150; 160 13, round: 30, fill: liquid2}
      - {area: 76 12 84 105, fill: liquid1}
      - {area: 156 12 164 50, fill: liquid1}
      - {flow: 5 0 45 0}
      - {at: 80 -26, text: 1}
      - {at: 160 -26, text: 2}
      - {line: 76 105 170 105, stroke: thin}
      - {dim: 164 50 164 105, offset: 22, label: h}
      - {at: 205 0, label: rho1}
      - {at: 82 125 45 138, label: rho2}

checks:
  - variant: "00"
    values: {dp: 11085}
  - variant: "47"
    values: {dp: 835.812}
