format: 1
id: problem-4.2.11
subject: hydrostatics
title:
  uk: Задача 4.2.11. Відкрита посудина і посудина з тонкою трубкою
  en: Problem 4.2.11. Open vessel and vessel with a thin tube
statement:
  uk: |
    Дві вертикальні циліндричні посудини однакового діаметра {D} й однакової висоти {H_A} стоять на підставках. Обидві доверху
    заповнено водою з температурою {t} і густиною {rho}. Посудина A відкрита. Посудину B закрито плоскою кришкою з відкритою
    трубкою діаметром {d}, у якій вода стоїть на висоті {H_B} **над дном посудини**.

    Знайдіть сили надлишкового тиску на дно кожної посудини та сили, з якими посудини тиснуть на підставки. Власною вагою
    посудин знехтуйте; прийміть {g}.
  en: |
    Two upright cylindrical vessels of the same diameter {D} and the same height {H_A} rest on stands. Both are full of water
    at {t}, of density {rho}. Vessel A is open. Vessel B has a flat lid with an open tube of bore {d}, in which the water
    stands {H_B} **above the bottom of the vessel**.

    Find the force of the gauge pressure on the bottom of each vessel, and the force of each vessel on its stand. Neglect the
    weight of the vessels themselves, and take {g}.
note:
  uk: |
    Рисунок 4.10 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут.
  en: |
    Figure 4.10 is reconstructed from the text of the problem; if your copy differs, follow the figure here.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  D:
    quantity: diameter
    label: {uk: Діаметр посудин, en: Diameter of the vessels}
    by: last_digit
    values: [2.6, 2.5, 2.4, 2.3, 2.2, 2.1, 2, 1.9, 1.8, 1.7]
  H_A:
    quantity: height
    label: {uk: Висота посудин, en: Height of the vessels}
    by: last_digit
    values: [3, 2.9, 2.8, 2.7, 2.6, 2.5, 2.55, 2.65, 2.75, 2.85]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр трубки, en: Bore of the tube}
    unit: mm
    by: next_to_last_digit
    values: [10, 12, 14, 15, 16, 18, 20, 19, 17, 15]
  H_B:
    quantity: height
    label: {uk: Висота рівня в трубці над дном, en: Height of the level in the tube above the bottom}
    by: next_to_last_digit
    values: [12, 11.5, 11, 10.5, 10, 9.5, 9, 8.5, 8, 9.7]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Temperature of the water}
    by: last_digit
    values: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}

variants:
  practice:
    - {d: 15.9, H_B: 8.9, D: 2.57, H_A: 2.97, t: 12}
    - {d: 19.6, H_B: 8.8, D: 2.24, H_A: 2.64, t: 28}
    - {d: 18.8, H_B: 9.3, D: 1.76, H_A: 2.79, t: 52}

steps:
  S: {quantity: area, label: {uk: Площа дна, en: Area of the bottom}, formula: pipe_area(D)}
  F_A:
    quantity: force
    label: {uk: Сила тиску на дно посудини A, en: Force on the bottom of vessel A}
    formula: column_pressure(rho, g, H_A)*S
  F_B:
    quantity: force
    label: {uk: Сила тиску на дно посудини B, en: Force on the bottom of vessel B}
    formula: column_pressure(rho, g, H_B)*S
  R_A:
    quantity: force
    label: {uk: Сила тиску посудини A на підставку, en: Force of vessel A on its stand}
    formula: rho*g*(S*H_A)
  G:
    quantity: force
    label: {uk: Вага води в трубці над кришкою, en: Weight of the water in the tube above the lid}
    formula: rho*g*pipe_area(d)*(H_B - H_A)
  R_B:
    quantity: force
    label: {uk: Сила тиску посудини B на підставку, en: Force of vessel B on its stand}
    formula: R_A + G
    slips:
      - formula: F_B
        hint:
          uk: "Підставка сприймає вагу води, а не силу тиску на дно: на кришку вода тисне вгору."
          en: "The stand carries the weight of the water, not the force on the bottom: the water also pushes the lid upward."

figure:
  caption: {uk: Посудини A і B на підставках, en: Vessels A and B on their stands}
  parts:
    - {tank: 0 0 100 85, level: 84}
    - {tank: 160 0 260 85, closed: true}
    - {area: 160 0 260 85}
    - {piezometer: 210 85 210 205, level: 185}
    - {polygon: -8 -12 108 0, fill: hatch}
    - {polygon: 152 -12 268 0, fill: hatch}
    - {dim: 0 0 0 85, offset: -24, label: H_A}
    - {line: 213 185 260 185, stroke: thin}
    - {dim: 260 0 260 185, offset: 26, label: H_B}
    - {dim: 0 -12 100 -12, offset: -22, label: D}
    - {dim: 160 -12 260 -12, offset: -22, label: D}
    - {at: 207 135 178 148, label: d}
    - {at: 50 40, label: A}
    - {at: 210 40, label: B}

checks:
  - variant: "00"
    values: {F_A: 1.5621e5, F_B: 6.2482e5, R_A: 1.5621e5, R_B: 1.5621e5}
  - variant: "47"
    values: {F_A: 72966.8, F_B: 275346, R_A: 72966.8, R_B: 72981.1}
