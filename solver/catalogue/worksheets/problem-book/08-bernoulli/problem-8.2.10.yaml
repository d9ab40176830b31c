format: 1
id: problem-8.2.10
subject: bernoulli
title:
  uk: Задача 8.2.10. Три послідовні труби між двома баками
  en: Problem 8.2.10. Three pipes in series between two tanks
include: [bernoulli-exit, bernoulli-entry, bernoulli-joints]
statement:
  uk: |
    Вода з густиною {rho} перетікає із закритого бака A у відкритий бак B. Над водою в баку надлишковий тиск {P0}. Рівні
    сталі: у баку на {H1}, а в баку на {H2} вище за вісь горизонтального трубопроводу, що складається з трьох труб:

    - труба 1: {L1}, {d1}; на ній стоїть вентиль із {zeta_valve};
    - труба 2, найширша: {L2}, {d2};
    - труба 3: {L3}, {d3}.

    Коефіцієнт гідравлічного тертя всіх труб {lam}, коефіцієнти опору входу й виходу: {zeta_in}, {zeta_out}. Діаметр змінюється раптово.
    Зведіть усі втрати до швидкості в трубі 1 і знайдіть витрату.

    Для звуження зараховується також коефіцієнт $contraction_loss(eps)$, де $eps = jet_contraction(n)$ — коефіцієнт стиснення
    струмини.
  en: |
    Water of density {rho} flows from a closed tank A to an open tank B. The gauge pressure over the water in A is {P0}. The
    levels are constant, {H1} in A and {H2} in B above the axis of a horizontal line of three pipes:

    - pipe 1, with {L1} and {d1}, has a valve with {zeta_valve};
    - pipe 2, the widest, has {L2} and {d2};
    - pipe 3 has {L3} and {d3}.

    All three have a friction factor {lam}, and the entry and the exit have {zeta_in} and {zeta_out}. The diameter changes
    abruptly. Refer all the losses to the velocity in pipe 1, and find the flow rate.

    For the contraction, the coefficient $contraction_loss(eps)$ is accepted too, where $eps = jet_contraction(n)$ is the
    contraction of the jet.
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.6 задачника. Для звуження зараховується
    також формула прикладу 7.1.1.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.6. For the contraction,
    the formula of its example 7.1.1 is accepted too.

constants:
  zeta_valve:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору вентиля, en: Loss coefficient of the valve}
    symbol: {uk: ζ_в, en: ζ_valve}
    value: 5
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  L1:
    quantity: length
    label: {uk: Довжина труби 1, en: Length of pipe 1}
    by: last_digit
    values: [14, 16, 18, 20, 22, 24, 32, 36, 40, 42]
  d1:
    quantity: diameter
    label: {uk: Діаметр труби 1, en: Diameter of pipe 1}
    unit: mm
    by: last_digit
    values: [20, 32, 25, 40, 50, 70, 80, 90, 100, 125]
  L2:
    quantity: length
    label: {uk: Довжина труби 2, en: Length of pipe 2}
    by: last_digit
    values: [16, 18, 20, 22, 24, 32, 36, 40, 42, 47]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Diameter of pipe 2}
    unit: mm
    by: last_digit
    values: [32, 50, 40, 70, 70, 90, 125, 125, 150, 150]
  L3:
    quantity: length
    label: {uk: Довжина труби 3, en: Length of pipe 3}
    by: last_digit
    values: [15, 17, 19, 21, 23, 28, 34, 38, 41, 44]
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Diameter of pipe 3}
    unit: mm
    by: last_digit
    values: [25, 40, 20, 50, 40, 80, 90, 70, 125, 100]
  lam:
    quantity: friction_factor
    by: next_to_last_digit
    values: [0.026, 0.025, 0.024, 0.023, 0.022, 0.027, 0.028, 0.029, 0.03, 0.031]
  H1:
    quantity: height
    label: {uk: Висота рівня в баку A, en: Height of the level in tank A}
    by: next_to_last_digit
    values: [1.1, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0, 2.2]
  H2:
    quantity: height
    label: {uk: Висота рівня в баку B, en: Height of the level in tank B}
    by: next_to_last_digit
    values: [2.2, 1.9, 2.6, 2.8, 2.3, 3.1, 3.6, 4.0, 4.5, 4.8]
  P0:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у баку A, en: Gauge pressure in tank A}
    symbol: p_0
    unit: MPa
    by: next_to_last_digit
    values: [0.21, 0.19, 0.18, 0.22, 0.23, 0.24, 0.17, 0.16, 0.25, 0.27]

variants:
  practice:
    - {lam: 0.0275, H1: 1.75, H2: 3.4, P0: 0.2, L1: 23, d1: 58, L2: 27, d2: 78, L3: 25, d3: 56}
    - {lam: 0.0305, H1: 2.1, H2: 4.6, P0: 0.26, L1: 15, d1: 26, L2: 17, d2: 41, L3: 16, d3: 33}
    - {lam: 0.0235, H1: 1.45, H2: 2.7, P0: 0.2, L1: 16.6, d1: 30, L2: 18.6, d2: 47, L3: 17.6, d3: 34}

steps:
  H: {quantity: head, label: {uk: Наявний напір, en: Available head}, formula: P0/(rho*g) + H1 - H2}
  zeta_exp:
    quantity: loss_coefficient
    label:
      uk: Коефіцієнт опору розширення за швидкістю в трубі 1
      en: Loss coefficient of the expansion, for the velocity in pipe 1
    symbol: {uk: ζ_розш, en: ζ_exp}
    formula: sudden_expansion((d1/d2)^2)
  zeta_con:
    quantity: loss_coefficient
    label:
      uk: Коефіцієнт опору звуження за швидкістю в трубі 3
      en: Loss coefficient of the contraction, for the velocity in pipe 3
    symbol: {uk: ζ_зв, en: ζ_con}
    formula: sudden_contraction((d3/d2)^2)
    also: [contraction_loss(jet_contraction((d3/d2)^2))]
  zeta_sys:
    quantity: loss_coefficient
    label:
      uk: Коефіцієнт опору всього трубопроводу за швидкістю в трубі 1
      en: Loss coefficient of the whole line, for the velocity in pipe 1
    symbol: {uk: ζ_сист, en: ζ_sys}
    formula: (zeta_in + zeta_valve + lam*L1/d1 + zeta_exp) + lam*L2/d2*(d1/d2)^4 + (zeta_con + lam*L3/d3 + zeta_out)*(d1/d3)^4
    weight: 2
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Velocity in pipe 1}, formula: sqrt(2*g*H/zeta_sys)}
  Q: {quantity: flow, formula: v1*pipe_area(d1)}

figure:
  caption: {uk: Два баки і три послідовні труби, en: The two tanks and the three pipes in series}
  parts:
    - {tank: 0 -28 60 95, level: 55, closed: true}
    - {tank: 310 -28 370 125, level: 105}
    - {pipe: 60 0; 150 0; 230 0; 310 0, bore: 12 30 16}
    - {valve: 122 0, bore: 12, label: zeta_valve}
    - {gauge: 30 95 30 120, label: P0}
    - {axis: -16 0 386 0}
    - {dim: 0 0 0 55, offset: -12, label: H1}
    - {dim: 370 0 370 105, offset: 12, label: H2}
    - {dim: 60 -8 150 -8, offset: -42, label: L1 d1}
    - {dim: 150 -8 230 -8, offset: -42, label: L2 d2}
    - {dim: 230 -8 310 -8, offset: -42, label: L3 d3}
    - {flow: 250 24 288 24, label: Q}
    - {at: 30 26, label: A}
    - {at: 340 26, label: B}

checks:
  - {variant: "00", values: {Q: 0.0010937}}
  - {variant: "47", values: {Q: 0.0185246}}
