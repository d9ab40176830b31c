format: 1
id: problem-7.2.2
subject: local_losses
title:
  uk: Задача 7.2.2. Втрати у зварних стиках
  en: Problem 7.2.2. Losses at welded joints
include: [friction-water, friction-factor]
statement:
  uk: |
    Сталевий трубопровід діаметром {d} і довжиною {L} зварено із секцій довжиною {l}; його еквівалентна шорсткість {ke}. Кожен
    шов виступає всередину труби на {s}. Трубопроводом тече вода з температурою {t} і витратою {Q}.

    Знайдіть втрати тиску без урахування стиків і з ними, а також у скільки разів стики збільшують втрати. Вважайте, що на
    кожну секцію припадає один стик із коефіцієнтом опору $zeta_joint = 14*(s/d)^1.5$.
  en: |
    A steel pipeline of diameter {d} and length {L} is welded from sections of length {l}; its equivalent roughness is {ke}.
    Each weld projects into the pipe by {s}. The pipeline carries water at {t} with a flow rate {Q}.

    Find the pressure loss without the joints and with them, and the factor by which the joints raise it. Count one joint for
    each section, with a loss coefficient $zeta_joint = 14*(s/d)^1.5$.
note:
  uk: |
    У таблиці задачника діаметр підписано міліметрами, але наведено в метрах. Шорсткість і формулу для стику взято з прикладу
    7.1.3.
  en: |
    The book’s table heads the diameter mm, but gives it in metres. The roughness and the formula for a joint come from its
    example 7.1.3.

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    by: last_digit
    values: [0.06, 0.07, 0.09, 0.2, 0.11, 0.125, 0.15, 0.16, 0.17, 0.18]
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow rate of the water}
    by: last_digit
    values: [0.015, 0.024, 0.039, 0.2, 0.052, 0.08, 0.11, 0.135, 0.14, 0.18]
  s:
    quantity: height
    label: {uk: Висота виступу шва, en: Height of the weld bead}
    symbol: δ
    unit: mm
    by: last_digit
    values: [2, 2.5, 3, 3.5, 4, 2, 2.5, 3, 3.5, 4]
  L:
    quantity: length
    label: {uk: Довжина трубопроводу, en: Length of the pipeline}
    by: next_to_last_digit
    values: [250, 180, 240, 245, 90, 110, 210, 207, 152, 119]
  l:
    quantity: length
    label: {uk: Довжина секції, en: Length of a section}
    by: next_to_last_digit
    values: [10, 9, 8, 7, 6, 5, 10, 9, 8, 7]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
  ke: {quantity: roughness, value: 0.05, also: [0.06]}

variants:
  practice:
    - {L: 215, l: 8.4, t: 18, d: 0.14, Q: 0.098, s: 2.3}
    - {L: 160, l: 6.5, t: 28, d: 0.14, Q: 0.12, s: 3.2}
    - {L: 190, l: 8.7, t: 46.5, d: 0.167, Q: 0.138, s: 3.3}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  dp_plain:
    quantity: pressure_loss
    label: {uk: Втрати тиску без урахування стиків, en: Pressure loss without the joints}
    symbol: Δp_l
    unit: kPa
    formula: friction_pressure_loss(lam, L, d, rho, v)
  n: {label: {uk: Кількість стиків, en: Number of joints}, formula: round(L/l), also: [round(L/l) - 1], discrete: true}
  zeta_joint:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору одного стику, en: Loss coefficient of one joint}
    symbol: {uk: ζ_ст, en: ζ_joint}
    formula: 14*(s/d)^1.5
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску з урахуванням стиків, en: Pressure loss with the joints}
    symbol: Δp
    unit: kPa
    formula: dp_plain + n*zeta_joint*dynamic_pressure(rho, v)
  ratio:
    quantity: ratio
    label: {uk: Відношення втрат зі стиками і без них, en: Loss with the joints over that without them}
    symbol: k
    formula: dp/dp_plain

figure:
  caption: {uk: Ділянка трубопроводу зі зварними швами, en: A stretch of the pipeline with its welds}
  parts:
    - {area: 0 -35 300 35}
    - {line: 0 35 300 35}
    - {line: 0 -35 300 -35}
    - {polygon: 62 35; 70 23; 78 35, fill: solid}
    - {polygon: 62 -35; 70 -23; 78 -35, fill: solid}
    - {polygon: 222 35; 230 23; 238 35, fill: solid}
    - {polygon: 222 -35; 230 -23; 238 -35, fill: solid}
    - {flow: 120 0 175 0, label: Q}
    - {dim: 70 -35 230 -35, offset: -22, label: l}
    - {dim: 230 23 230 35, offset: 26}
    - {at: 270 48, label: s}
    - {dim: 0 -35 0 35, offset: -18, label: d}

checks:
  - {variant: "00", values: {dp: 1207.5, dp_plain: 1177.5, ratio: 1.0254}}
  - {variant: "47", values: {dp: 203.977, dp_plain: 191.882, ratio: 1.06303}}
