format: 1
id: problem-8.2.14
subject: bernoulli
title:
  uk: Задача 8.2.14. Витікання з бака під тиском
  en: Problem 8.2.14. Outflow from a pressurised tank
include: [bernoulli-bend, bernoulli-entry]
statement:
  uk: |
    У закритому баку підтримують сталий рівень води і сталий надлишковий тиск {P_m} над нею. Вертикальна труба діаметром
    {d} починається на глибині {l1} під рівнем, піднімається на {l2} над ним, плавно повертає на 90° і далі йде горизонтально
    на довжину {l3}. З її кінця вода витікає в атмосферу.

    Густина води {rho}, коефіцієнт гідравлічного тертя {lam}, коефіцієнти опору входу й повороту: {zeta_in}, {zeta_bend}. Коефіцієнт
    Коріоліса дорівнює одиниці. Знайдіть витрату.
  en: |
    A closed tank keeps a constant level of water, under a constant gauge pressure {P_m}. A vertical pipe of diameter {d}
    starts {l1} below the surface, rises {l2} above it, turns through a smooth bend of 90°, and runs horizontally for {l3}.
    There it discharges into the air.

    The density of water is {rho} and the friction factor {lam}; the entry and the bend have {zeta_in} and {zeta_bend}. Take
    the Coriolis coefficient as 1. Find the flow rate.
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.10 задачника. Те, що труба йде вгору, —
    припущення.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.10. That the pipe goes
    upward is an assumption.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  P_m:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск над водою, en: Gauge pressure over the water}
    symbol: {uk: p_м, en: p_m}
    unit: kPa
    by: last_digit
    values: [78, 80, 82, 84, 86, 88, 90, 92, 94, 96]
  l1:
    quantity: length
    label: {uk: Довжина зануреної частини труби, en: Length of the submerged part of the pipe}
    by: next_to_last_digit
    values: [2.9, 2.8, 2.7, 2.6, 2.5, 3.1, 3.2, 3.3, 3.4, 3.5]
  l2:
    quantity: length
    label: {uk: Висота підйому труби над рівнем води, en: Rise of the pipe above the water}
    by: last_digit
    values: [2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5]
  l3:
    quantity: length
    label: {uk: Довжина горизонтальної частини труби, en: Length of the horizontal part of the pipe}
    by: next_to_last_digit
    values: [21, 22, 23, 24, 25, 26, 27, 28, 29, 30]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [25, 20, 33, 34, 39, 49, 39, 30, 40, 50]
  lam:
    quantity: friction_factor
    by: next_to_last_digit
    values: [0.033, 0.032, 0.031, 0.03, 0.029, 0.028, 0.027, 0.026, 0.025, 0.024]

variants:
  practice:
    - {l1: 2.87, l3: 21.3, d: 23, lam: 0.0327, P_m: 95.3, l2: 3.47}
    - {l1: 2.84, l3: 25.6, d: 45, lam: 0.0284, P_m: 79.4, l2: 2.67}
    - {l1: 2.65, l3: 23.5, d: 33.5, lam: 0.0305, P_m: 95, l2: 3.46}

steps:
  H:
    quantity: head
    label: {uk: Наявний напір відносно вихідного перерізу, en: Available head over the outlet}
    formula: P_m/(rho*g) - l2
  zeta_sys:
    quantity: loss_coefficient
    label:
      uk: Сума коефіцієнтів опору входу, повороту й тертя
      en: Sum of the loss coefficients of the entry, the bend and friction
    symbol: {uk: ζ_сист, en: ζ_sys}
    formula: zeta_in + zeta_bend + lam*(l1 + l2 + l3)/d
  v:
    quantity: mean_velocity
    formula: sqrt(2*g*H/(1 + zeta_sys))
    slips:
      - formula: sqrt(2*g*H/zeta_sys)
        hint:
          uk: "Струмина виносить із труби свій швидкісний напір: врахуйте його в рівнянні Бернуллі."
          en: "The jet carries its velocity head out of the pipe: allow for it in Bernoulli’s equation."
  Q: {quantity: flow, formula: v*pipe_area(d)}

figure:
  caption: {uk: Бак під тиском і відвідна труба, en: The pressurised tank and its pipe}
  parts:
    - {tank: 0 0 130 120, level: 85, closed: true}
    - {pipe: 90 25; 90 170; 290 170, round: 18, bore: 10}
    - {gauge: 35 120 35 146, label: P_m}
    - {flow: 295 170 330 170, label: Q}
    - {line: 95 25 160 25, stroke: thin}
    - {line: 130 85 160 85, stroke: thin}
    - {dim: 152 25 152 85, label: l1}
    - {dim: 152 85 152 170, label: l2}
    - {dim: 90 175 290 175, offset: 18, label: l3}
    - {at: 235 165 250 135, label: d}

checks:
  - {variant: "00", values: {Q: 0.00082876}}
  - {variant: "47", values: {Q: 0.00262043}}
