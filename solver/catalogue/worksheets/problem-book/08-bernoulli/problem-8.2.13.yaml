format: 1
id: problem-8.2.13
subject: bernoulli
title:
  uk: Задача 8.2.13. Сталий рівень над зливною трубою
  en: Problem 8.2.13. The steady level over an overflow pipe
include: [bernoulli-bend, bernoulli-entry]
statement:
  uk: |
    У відкритий бак надходить вода з витратою {Q}. Зливна труба діаметром {d} і загальною довжиною {L} виходить зі стінки
    бака, один раз плавно повертає вниз і закінчується в повітрі. Коефіцієнт гідравлічного тертя {lam}, коефіцієнти опору входу й повороту:
    {zeta_in}, {zeta_bend}. Коефіцієнт Коріоліса дорівнює одиниці.

    На якій висоті над вихідним перерізом труби встановиться рівень води в баку?
  en: |
    Water enters an open tank with a flow rate {Q}. An overflow pipe of diameter {d} and whole length {L} leaves the side of
    the tank, turns down through one smooth bend, and ends in the air. The friction factor is {lam}, and the entry and the
    bend have {zeta_in} and {zeta_bend}. Take the Coriolis coefficient as 1.

    At what height above the outlet of the pipe will the level in the tank settle?
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.9 задачника. Кількість поворотів —
    припущення.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.9. The number of bends is
    an assumption.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [150, 125, 100, 150, 125, 100, 150, 125, 100, 150]
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow rate of the water}
    unit: L/s
    by: last_digit
    values: [49, 37, 20, 52, 38, 23, 54, 34, 25, 46]
  L:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: next_to_last_digit
    values: [8.5, 9.0, 9.5, 10, 10.5, 11.0, 11.5, 12.0, 12.5, 14.0]
  lam:
    quantity: friction_factor
    by: next_to_last_digit
    values: [0.03, 0.029, 0.028, 0.027, 0.026, 0.025, 0.024, 0.023, 0.022, 0.021]

variants:
  practice:
    - {L: 11.7, lam: 0.0236, d: 135, Q: 44}
    - {L: 13.3, lam: 0.0215, d: 136, Q: 43}
    - {L: 10.3, lam: 0.0265, d: 135, Q: 40}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  h_v: {quantity: velocity_head, formula: "velocity_head(v, g)"}
  zeta_sys:
    quantity: loss_coefficient
    label:
      uk: Сума коефіцієнтів опору входу, повороту й тертя
      en: Sum of the loss coefficients of the entry, the bend and friction
    symbol: {uk: ζ_сист, en: ζ_sys}
    formula: zeta_in + zeta_bend + lam*L/d
  H:
    quantity: head
    label: {uk: Висота рівня над вихідним перерізом, en: Height of the level above the outlet}
    formula: (1 + zeta_sys)*h_v
    slips:
      - formula: zeta_sys*h_v
        hint:
          uk: "Струмина виносить із труби свій швидкісний напір: врахуйте його в рівнянні Бернуллі."
          en: "The jet carries its velocity head out of the pipe: allow for it in Bernoulli’s equation."

figure:
  caption: {uk: Бак зі зливною трубою, en: The tank and its overflow pipe}
  parts:
    - {tank: 0 40 110 160, level: 135, offset: 70}
    - {pipe: -40 190; 25 190; 25 168, round: 10}
    - {jet: 25 168 25 135}
    - {flow: -75 190 -45 190, label: Q}
    - {pipe: 110 100; 215 100; 215 10, round: 22, bore: 12}
    - {at: 160 80, label: L d}
    - {flow: 215 5 215 -25, label: Q, side: left}
    - {line: 110 135 270 135, stroke: thin}
    - {line: 224 10 270 10, stroke: thin}
    - {dim: 260 10 260 135, label: H}

checks:
  - {variant: "00", values: {H: 1.4303}}
  - {variant: "47", values: {H: 1.61737}}
