format: 1
id: problem-8.2.11
subject: bernoulli
title:
  uk: Задача 8.2.11. Самопливна труба від річки до колодязя
  en: Problem 8.2.11. A gravity pipe from a river to a well
include: [bernoulli-exit, bernoulli-entry]
statement:
  uk: |
    Вода самопливом надходить із річки в береговий колодязь прямою трубою довжиною {L}, обидва кінці якої занурені. За витрати
    {Q} рівень у колодязі має бути на {H} нижчий, ніж у річці. Коефіцієнт гідравлічного тертя {lam}, коефіцієнти опору входу й виходу:
    {zeta_in}, {zeta_out}; інших опорів немає. Швидкостями в річці й колодязі знехтуйте.

    Знайдіть потрібний діаметр труби послідовними наближеннями з точністю 0,1 % і швидкість у такій трубі. Потім виберіть за
    таблицею найближчий більший стандартний діаметр.
  en: |
    Water runs by gravity from a river to a well on its bank, through a straight pipe of length {L} with both ends submerged.
    At a flow rate {Q}, the level in the well is to be {H} below the river. The friction factor is {lam}, the entry and the
    exit have {zeta_in} and {zeta_out}, and there are no other fittings. Neglect the velocities in the river and the well.

    Find the diameter needed by successive approximation, to within 0.1%, and the velocity in such a pipe. Then pick the next
    larger standard size from the table.
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.7 задачника. Ряд стандартних діаметрів
    додано.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.7. The list of standard
    sizes is added.

tables:
  sizes:
    title: {uk: Стандартні діаметри труб, en: Standard pipe sizes}
    columns: {d: {label: {uk: Діаметр, en: Diameter}, symbol: d, unit: mm}}
    rows: [[125], [150], [175], [200], [250], [300]]

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow rate of the water}
    unit: L/s
    by: last_digit
    values: [60, 59, 58, 57, 56, 55, 54, 53, 52, 51]
  lam: {quantity: friction_factor, by: last_digit, values: [0.022, 0.023, 0.024, 0.025, 0.026, 0.027, 0.028, 0.029, 0.030, 0.031]}
  L:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: next_to_last_digit
    values: [120, 125, 130, 140, 145, 150, 155, 160, 165, 170]
  H:
    quantity: height
    label: {uk: Різниця рівнів у річці й колодязі, en: Difference of the levels in the river and the well}
    by: next_to_last_digit
    values: [1.5, 1.6, 1.7, 1.8, 1.9, 2.0, 2.1, 2.2, 2.3, 2.4]

variants:
  practice:
    - {Q: 32, lam: 0.0255, L: 135, H: 2.15}
    - {Q: 85, lam: 0.0235, L: 110, H: 1.65}
    - {Q: 110, lam: 0.0245, L: 148, H: 1.25}

steps:
  d_calc:
    quantity: diameter
    label: {uk: Розрахунковий діаметр, en: Diameter needed}
    symbol: {uk: d_розр, en: d_calc}
    unit: mm
    formula: root(d, (zeta_in + zeta_out + lam*L/d)*velocity_head(mean_velocity(Q, d), g) == H, 0.02[m], 2[m])
    tolerance: 0.3%
    weight: 3
  v:
    quantity: mean_velocity
    label: {uk: Швидкість за розрахункового діаметра, en: Velocity at that diameter}
    formula: mean_velocity(Q, d_calc)
  d_std:
    quantity: diameter
    label: {uk: Стандартний діаметр, en: Standard diameter}
    symbol: {uk: d_ст, en: d_std}
    unit: mm
    formula: first(d, sizes.d, d >= d_calc)
    discrete: true

figure:
  caption: {uk: "Річка, самопливна труба і колодязь", en: "The river, the gravity pipe and the well"}
  parts:
    - {area: 0 0; 85 0; 85 115; 0 115}
    - {wall: 0 0; 85 0; 85 135; 255 135}
    - {surface: 30 115}
    - {channel: 255 135; 255 -15; 325 -15; 325 135, level: 72, offset: 50}
    - {pipe: 85 28 255 28, bore: 12}
    - {flow: 145 48 190 48, label: Q}
    - {line: 85 115 310 115, stroke: dashed}
    - {dim: 272 72 272 115, label: H}
    - {dim: 85 22 255 22, offset: -26, label: L d}
    - {at: 40 60, text: {uk: річка, en: river}}
    - {at: 290 152, text: {uk: колодязь, en: well}}

checks:
  - {variant: "00", values: {d_calc: 226.09, d_std: 250}}
  - {variant: "47", values: {d_calc: 223.251, d_std: 250}}
