format: 1
id: problem-7.2.3
subject: local_losses
title:
  uk: Задача 7.2.3. Труба гарячого водопостачання з поворотами і краном
  en: Problem 7.2.3. A hot-water pipe with bends and a plug cock
include: [friction-water, friction-factor]
statement:
  uk: |
    У сталевій трубі гарячого водопостачання діаметром {d} і довжиною {l} вода з температурою {t} рухається зі швидкістю {v}.
    Еквівалентна шорсткість {ke}. На трубі є пробковий кран і кілька однакових поворотів ({n}), кожен з яких відхиляє потік на
    кут {alpha}. Знайдіть повні втрати тиску.

    Коефіцієнт опору крана $zeta_cock = 150/Re + 0.4$, а одного повороту $zeta_bend = 400/Re + zeta_rough$, де
    $zeta_rough = 1.4*(1 - cos(alpha))$ — його значення у квадратичній зоні. Для $zeta_rough$ зараховуються також значення для
    різких і плавних поворотів з таблиці місцевих опорів; для різких — лише за наведених у ній кутів.
  en: |
    Water at {t} moves at {v} in a steel hot-water pipe of diameter {d}, length {l} and equivalent roughness {ke}. The pipe
    has a plug cock and several equal bends ({n}), each of which deflects the flow by {alpha}. Find the whole pressure loss.

    The loss coefficient of the cock is $zeta_cock = 150/Re + 0.4$. That of one bend is $zeta_bend = 400/Re + zeta_rough$,
    where $zeta_rough = 1.4*(1 - cos(alpha))$ is its value in fully rough flow. For $zeta_rough$, those of sharp and smooth
    bends in the table of local losses are accepted too, the sharp ones only at the angles that it lists.
note:
  uk: |
    Шорсткість і коефіцієнти опору взято з прикладу 7.1.2. Там розглянуто лише поворот на 90°, тому на інші кути коефіцієнт
    перераховано за правилом прикладу 7.1.4.
  en: |
    The roughness and the loss coefficients come from the book’s example 7.1.2. That covers only a bend of 90°, so other
    angles follow the rule of its example 7.1.4.

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [12.5, 13.0, 14.0, 15.0, 16.0, 17.0, 18.0, 19.0, 20.0, 16.0]
  l:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: last_digit
    values: [120, 110, 120, 130, 140, 150, 160, 170, 180, 200]
  v: {quantity: mean_velocity, by: next_to_last_digit, values: [0.8, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5]}
  alpha:
    quantity: angle
    label: {uk: Кут відхилення потоку на повороті, en: Deflection of the flow at a bend}
    by: next_to_last_digit
    values: [30, 60, 90, 100, 120, 40, 50, 70, 80, 60]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [40, 45, 50, 55, 60, 65, 70, 75, 65, 60]
  n: {label: {uk: Кількість поворотів, en: Number of bends}, by: next_to_last_digit, values: [2, 2, 3, 3, 4, 4, 5, 6, 5, 6]}
  ke: {quantity: roughness, value: 0.05}

variants:
  practice:
    - {v: 0.45, alpha: 85, t: 37, n: 3, d: 12, l: 190}
    - {v: 1.26, alpha: 63, t: 73, n: 6, d: 17.4, l: 154}
    - {v: 1.85, alpha: 74, t: 82, n: 5, d: 27, l: 175}

definitions:
  bend: 1.4*(1 - cos(alpha))
  tabulated(fitting): lookup(local_losses.zeta, fitting)

steps:
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  zeta_rough:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору повороту у квадратичній зоні, en: Loss coefficient of a bend in fully rough flow}
    symbol: {uk: ζ_кв, en: ζ_rough}
    formula: bend
    also:
      - tabulated("smooth_bend_1_5")*alpha/90[deg]
      - tabulated("smooth_bend_2_5")*alpha/90[deg]
      - >-
        if(alpha == 30[deg], tabulated("sharp_bend_30"), alpha == 60[deg], tabulated("sharp_bend_60"), alpha == 90[deg],
        tabulated("sharp_bend_90"), bend)
  zeta_bend:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору одного повороту, en: Loss coefficient of one bend}
    symbol: {uk: ζ_пов, en: ζ_bend}
    formula: 400/Re + zeta_rough
  zeta_cock:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору крана, en: Loss coefficient of the cock}
    symbol: {uk: ζ_кр, en: ζ_cock}
    formula: 150/Re + 0.4
  zeta_sum:
    quantity: loss_coefficient
    label: {uk: Сума коефіцієнтів місцевих опорів, en: Sum of the local loss coefficients}
    symbol: Σζ
    formula: n*zeta_bend + zeta_cock
  dp:
    quantity: pressure_loss
    label: {uk: Повні втрати тиску, en: Whole pressure loss}
    symbol: Δp
    unit: kPa
    formula: (lam*l/d + zeta_sum)*dynamic_pressure(rho, v)
    weight: 2

figure:
  caption: {uk: Кран і один із поворотів, en: The cock and one of the bends}
  parts:
    - {pipe: 0 0; 180 0; 260 80, bore: 12}
    - {valve: 80 0, bore: 12, label: zeta_cock}
    - {flow: -42 0 -6 0, label: v}
    - {line: 186 0 275 0, stroke: dashed}
    - {angle: 270 0; 180 0; 260 80, radius: 58, label: alpha}

checks:
  - {variant: "00", values: {dp: 102.01}}
  - {variant: "47", values: {dp: 105.211}}
