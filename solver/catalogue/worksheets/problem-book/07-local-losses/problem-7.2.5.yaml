format: 1
id: problem-7.2.5
subject: local_losses
title:
  uk: Задача 7.2.5. Звуження і зворотний клапан у тепловій мережі
  en: Problem 7.2.5. A contraction and a check valve in a heating main
include: [friction-water, local-losses-contraction, friction-factor]
statement:
  uk: |
    Горизонтальною ділянкою теплової мережі тече вода з температурою {t}. На її початку, де діаметр {D}, швидкість становить
    {v1}, а манометр показує {P_m1}. Далі труба раптово звужується до діаметра {d}, і вже у вузькій трубі стоять зворотний
    клапан з коефіцієнтом опору {zeta_valve} та другий манометр.

    Знайдіть надлишковий тиск біля другого манометра зі знаком: мінус означає вакуум. Тертям по довжині знехтуйте; коефіцієнт
    Коріоліса дорівнює одиниці.

    Знайдіть також найменшу відстань, за якої звуження і клапан не впливають одне на одного: $l_min = d*(12/sqrt(lam) - 50)$,
    де $lam$ — коефіцієнт гідравлічного тертя вузької труби з шорсткістю {ke}.
  en: |
    Water at {t} flows along a horizontal stretch of a heating main. At its start the diameter is {D}, the velocity is {v1},
    and a gauge reads {P_m1}. The pipe then narrows abruptly to {d}. The narrow pipe has a check valve with a loss coefficient
    {zeta_valve}, and then a second gauge.

    Find the gauge pressure at the second gauge, with its sign: a minus means a vacuum. Neglect friction along the pipes, and
    take the Coriolis coefficient as 1.

    Find also the least distance at which the contraction and the valve do not affect each other:
    $l_min = d*(12/sqrt(lam) - 50)$, where $lam$ is the friction factor of the narrow pipe, whose roughness is {ke}.
note:
  uk: |
    Схему відновлено за текстом, тому вона може відрізнятися від рисунка 7.2. Коефіцієнт опору клапана додано: значення 10 у
    таблиці Б.2 стосується приймального клапана із сіткою. Для непарних останніх цифр шифру початковий тиск збільшено на 500
    кПа, бо за надрукованого вода закипала б.
  en: |
    The layout is reconstructed from the text, and may differ from the book’s figure 7.2. The coefficient of the valve is
    added: the 10 of table B.2 is for a foot valve with a strainer. For odd last digits the first pressure is raised by 500
    kPa, since the water would boil at the printed one.

constants:
  zeta_valve:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору зворотного клапана, en: Loss coefficient of the check valve}
    symbol: {uk: ζ_кл, en: ζ_valve}
    value: 1.5

givens:
  v1:
    quantity: mean_velocity
    label: {uk: Швидкість у широкій трубі, en: Velocity in the wide pipe}
    by: last_digit
    values: [1.1, 1.2, 1.3, 1.4, 1.0, 1.1, 1.5, 1.4, 1.2, 1.3]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [70, 130, 90, 150, 80, 110, 60, 140, 50, 100]
  P_m1:
    quantity: gauge_pressure
    label: {uk: Показ першого манометра, en: Reading of the first gauge}
    symbol: {uk: p_м1, en: p_m1}
    unit: kPa
    by: last_digit
    values: [63.7, 550.3, 87.2, 523.1, 32.5, 548.3, 57.1, 537.2, 41.1, 559.1]
  d:
    quantity: diameter
    label: {uk: Діаметр вузької труби, en: Diameter of the narrow pipe}
    by: next_to_last_digit
    values: [0.015, 0.032, 0.065, 0.025, 0.08, 0.02, 0.1, 0.05, 0.125, 0.04]
  D:
    quantity: diameter
    label: {uk: Діаметр широкої труби, en: Diameter of the wide pipe}
    by: next_to_last_digit
    values: [0.032, 0.08, 0.10, 0.040, 0.15, 0.05, 0.15, 0.125, 0.25, 0.065]
  ke: {quantity: roughness, value: 0.5}

variants:
  practice:
    - {d: 0.097, D: 0.19, v1: 1.26, t: 81, P_m1: 360}
    - {d: 0.048, D: 0.074, v1: 1.45, t: 97, P_m1: 280}
    - {d: 0.0255, D: 0.062, v1: 1.36, t: 128, P_m1: 360}

steps:
  n:
    quantity: ratio
    label: {uk: Відношення площ вузької і широкої труб, en: Area of the narrow pipe over that of the wide one}
    formula: (d/D)^2
  v2: {quantity: mean_velocity, label: {uk: Швидкість у вузькій трубі, en: Velocity in the narrow pipe}, formula: v1/n}
  zeta_con:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору раптового звуження, en: Loss coefficient of the sudden contraction}
    symbol: {uk: ζ_зв, en: ζ_con}
    formula: contraction_loss(jet_contraction(n))
    also: [sudden_contraction(n)]
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску у звуженні й клапані, en: Pressure lost at the contraction and the valve}
    symbol: Δp
    unit: kPa
    formula: (zeta_con + zeta_valve)*dynamic_pressure(rho, v2)
  p_m2:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск біля другого манометра, en: Gauge pressure at the second gauge}
    symbol: {uk: p_м2, en: p_m2}
    unit: kPa
    formula: P_m1 - rho*(v2^2 - v1^2)/2 - dp
    tolerance: 100 Pa
    weight: 2
    slips:
      - formula: P_m1 - dp
        hint:
          uk: "Тиск спадає не лише через втрати: у вузькій трубі вода рухається швидше."
          en: "The pressure falls not only by the losses: the water also speeds up in the narrow pipe."
  Re:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса у вузькій трубі, en: Reynolds number in the narrow pipe}
    formula: reynolds(v2, d, nu)
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  l_min:
    quantity: length
    label: {uk: Найменша відстань між опорами, en: Least distance between the fittings}
    help:
      uk: Від’ємний результат означає, що годиться будь-яка відстань; тоді можна записати 0.
      en: A negative result means that any distance will do; you may then write 0.
    formula: d*(12/sqrt(lam) - 50)
    also: ["max(d*(12/sqrt(lam) - 50), 0)"]

figure:
  caption: {uk: Ділянка теплової мережі, en: The stretch of the heating main}
  parts:
    - {pipe: 0 0; 110 0; 320 0, bore: 56 20}
    - {flow: 15 0 60 0, label: v1, side: right}
    - {valve: 215 0, bore: 20, label: zeta_valve}
    - {gauge: 50 28 50 62, label: P_m1}
    - {gauge: 285 10 285 62, label: p_m2}
    - {dim: 0 -28 0 28, offset: -16, label: D}
    - {dim: 320 -10 320 10, offset: 16, label: d}
    - {dim: 110 -14 215 -14, offset: -32, label: l_min}

checks:
  - {variant: "00", values: {p_m2: 29.022, l_min: 0.079083}}
  - {variant: "47", values: {p_m2: 505.947, l_min: 1.45463}}
