format: 1
id: problem-13.2.5
subject: boundary_layer
title: {uk: Задача 13.2.5. Де змикаються шари двох пластин, en: Problem 13.2.5. Where the layers of two plates meet}
statement:
  uk: |
    Дві однакові паралельні пластини з еквівалентною шорсткістю {ke} розташовані на відстані {H} одна від одної. Уздовж них
    зі швидкістю {u} набігає повітря з температурою {t} за атмосферного тиску. На якій відстані від передніх кромок
    примежові шари пластин зімкнуться?

    Швидкість у ядрі потоку вважайте сталою, а шари — турбулентними від передніх кромок: $delta = B*x^0.8$, де
    $B = turbulent_layer_growth(ke, nu, u)$, а всі довжини взято в метрах. В’язкість повітря знайдіть за таблицею лінійною
    інтерполяцією. Якщо знайдена відстань менша за відстань до точки переходу, у якій $u*x/nu$ досягає {Re_cr},
    зараховується будь-яка з цих двох.
  en: |
    Two like parallel plates of equivalent roughness {ke} stand {H} apart. Air at {t} and atmospheric pressure flows along
    them at {u}. At what distance from the leading edges do their boundary layers meet?

    Take the speed in the core as constant, and the layers as turbulent from the leading edges: $delta = B*x^0.8$, where
    $B = turbulent_layer_growth(ke, nu, u)$ and all lengths are in metres. Interpolate the viscosity of the air linearly in
    the table. If the distance found falls short of the point of transition, where $u*x/nu$ reaches {Re_cr}, either of the
    two is accepted.
note:
  uk: |
    Слово «зникаються» в задачнику слід читати як «змикаються». Таблиця А.13 там починається з 10 °C; тут її продовжено до
    0 °C.
  en: |
    Where the book says that the layers vanish, read that they meet. Its table A.13 starts at 10 °C, and is extended here to
    0 °C.

constants:
  Re_cr:
    quantity: reynolds_number
    label: {uk: Критичне число Рейнольдса, en: Critical Reynolds number}
    symbol: {uk: Re_кр, en: Re_cr}
    value: 485000
    also: [500000]
    consistent: true

givens:
  H:
    quantity: distance
    label: {uk: Відстань між пластинами, en: Gap between the plates}
    by: next_to_last_digit
    values: [0.24, 0.05, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.22]
  ke:
    quantity: roughness
    label: {uk: Еквівалентна шорсткість пластини, en: Equivalent roughness of the plate}
    by: next_to_last_digit
    values: [0.3, 0.01, 0.02, 0.03, 0.04, 0.05, 0.15, 0.16, 0.2, 0.25]
  u:
    quantity: velocity
    label: {uk: Швидкість набіжного потоку, en: Speed of the free stream}
    symbol: u_∞
    by: last_digit
    values: [7, 10, 11, 12, 13, 14, 15, 16, 9, 8]
  t:
    quantity: temperature
    label: {uk: Температура повітря, en: Air temperature}
    by: last_digit
    values: [27, 5, 10, 15, 20, 25, 30, 7, 12, 23]

variants:
  practice:
    - {H: 0.19, ke: 0.2, u: 8.97, t: 13}
    - {H: 0.213, ke: 0.25, u: 8.4, t: 19}
    - {H: 0.093, ke: 0.03, u: 13.5, t: 22}

steps:
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість повітря, en: Kinematic viscosity of the air}
    formula: lookup(air.nu, t)
  B:
    label: {uk: Коефіцієнт у формулі товщини турбулентного шару, en: Factor in the thickness of a turbulent layer}
    unit: m^0.2
    formula: turbulent_layer_growth(ke, nu, u)
  delta:
    quantity: thickness
    label: {uk: Товщина шару в місці змикання, en: Thickness of a layer where they meet}
    unit: mm
    formula: H/2
  x:
    quantity: distance
    label: {uk: Відстань до місця змикання, en: Distance at which the layers meet}
    formula: (delta/B)^1.25
    also: ["max((delta/B)^1.25, Re_cr*nu/u)"]

figure:
  caption: {uk: Примежові шари між двома пластинами, en: The boundary layers between two plates}
  parts:
    - {area: 0 0; 30 8; 120 23; 240 40; 120 57; 30 72; 0 80; 290 80; 290 0, fill: gas}
    - {curve: 0 0; 30 8; 120 23; 240 40, stroke: dashed}
    - {curve: 0 80; 30 72; 120 57; 240 40, stroke: dashed}
    - {wall: 0 0 290 0}
    - {wall: 290 80 0 80}
    - {flow: -55 18 -15 18}
    - {flow: -55 40 -15 40}
    - {flow: -55 62 -15 62, label: u}
    - {dot: 240 40}
    - {line: 240 40 240 0, stroke: thin}
    - {dim: 0 0 240 0, offset: -28, label: x}
    - {dim: 290 0 290 80, offset: 16, label: H}

checks:
  - {variant: "00", values: {x: 4.9702}}
  - {variant: "47", values: {x: 3.01625}}
