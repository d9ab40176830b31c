format: 1
id: problem-7.2.7
subject: local_losses
title:
  uk: Задача 7.2.7. Коефіцієнт опору за двома п’єзометрами
  en: Problem 7.2.7. Loss coefficient from two piezometers
include: [friction-water, friction-factor]
statement:
  uk: |
    На прямій скляній трубі діаметром {d} з еквівалентною шорсткістю {ke} на відстані {L} один від одного стоять два
    п’єзометри, а між ними — місцевий опір. Коли трубою тече вода з температурою {t} і масовою витратою {G}, рівні в
    п’єзометрах різняться на {h}.

    Знайдіть коефіцієнт місцевого опору, врахувавши тертя на всій ділянці між п’єзометрами.
  en: |
    A straight glass pipe of diameter {d} and equivalent roughness {ke} has two piezometers {L} apart, with a fitting between
    them. When water at {t} flows with a mass flow rate {G}, the levels in the piezometers differ by {h}.

    Find the loss coefficient of the fitting, allowing for friction over the whole stretch between the piezometers.
note:
  uk: |
    Для передостанніх цифр шифру 1, 2, 3, 4, 7 і 8 діаметр замінено на 30 мм: за надрукованого самі лише втрати на тертя
    перевищували б різницю рівнів.
  en: |
    For next-to-last digits 1, 2, 3, 4, 7 and 8 the diameter is changed to 30 mm: with the printed one, friction alone would
    exceed the difference of the levels.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [5, 7, 10, 12, 15, 5, 10, 15, 7, 12]
  G:
    quantity: mass_flow
    label: {uk: Масова витрата води, en: Mass flow rate of the water}
    by: last_digit
    values: [0.38, 0.39, 0.40, 0.41, 0.42, 0.43, 0.38, 0.39, 0.40, 0.42]
  L:
    quantity: length
    label: {uk: Відстань між п’єзометрами, en: Distance between the piezometers}
    by: next_to_last_digit
    values: [12.2, 2.0, 3.1, 4.0, 4.95, 6.3, 7.1, 8.4, 9.2, 10.6]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [30, 30, 30, 30, 30, 22, 24, 30, 30, 28]
  h:
    quantity: height
    label: {uk: Різниця рівнів у п’єзометрах, en: Difference of the levels in the piezometers}
    unit: mm
    by: next_to_last_digit
    values: [790, 310, 355, 397, 460, 530, 565, 637, 705, 825]
  ke: {quantity: roughness, value: 0.001}

variants:
  practice:
    - {L: 10, d: 29, h: 770, t: 11.8, G: 0.384}
    - {L: 3.4, d: 33, h: 370, t: 9.9, G: 0.411}
    - {L: 8.8, d: 32, h: 670, t: 6.2, G: 0.386}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(G/rho, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  h_l:
    quantity: head_loss
    label: {uk: Втрати напору на тертя, en: Head lost to friction}
    formula: friction_head_loss(lam, L, d, v, g)
  zeta:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт місцевого опору, en: Loss coefficient of the fitting}
    formula: (h - h_l)/velocity_head(v, g)
    tolerance: 0.02
    weight: 2
    slips:
      - formula: h/velocity_head(v, g)
        hint:
          uk: Частина різниці рівнів припадає на тертя по довжині.
          en: Part of the difference of the levels is lost to friction.

figure:
  caption: {uk: Місцевий опір між двома п’єзометрами, en: The fitting between two piezometers}
  parts:
    - {pipe: 0 0 300 0, bore: 18}
    - {flow: -44 0 -6 0, label: G}
    - {valve: 150 0, bore: 18, label: zeta}
    - {piezometer: 50 0 50 135, level: 118}
    - {piezometer: 250 0 250 135, level: 62}
    - {line: 54 118 250 118, stroke: dashed}
    - {dim: 250 62 250 118, offset: 24, label: h}
    - {dim: 50 -9 250 -9, offset: -26, label: L}
    - {dim: 300 -9 300 9, offset: 16, label: d}

checks:
  - {variant: "00", values: {zeta: 40.881}}
  - {variant: "47", values: {zeta: 24.8138}}
