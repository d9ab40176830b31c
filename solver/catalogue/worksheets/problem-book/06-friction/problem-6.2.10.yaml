format: 1
id: problem-6.2.10
subject: friction
title:
  uk: Задача 6.2.10. Прямокутна і кругла труби за однакових втрат тиску
  en: Problem 6.2.10. Rectangular and round pipes under the same pressure loss
include: [friction-water, friction-regime-trial]
statement:
  uk: |
    Дві гідравлічно гладкі труби, прямокутна з відношенням сторін {k} і кругла, мають однакові площу перерізу {w} і довжину
    {L}. Вода з температурою {t} втрачає на тертя в кожній із них {dp}. Знайдіть витрату в кожній трубі.

    За діаметр беріть еквівалентний: $d = 4*w/chi$, де $chi$ — змочений периметр. У ламінарній течії $lambda = 64/Re$ для
    круглої труби і $lambda = A/Re$ для прямокутної, де за таблицею {A}. У турбулентній течії для обох труб
    $lambda = blasius(Re)$; зараховується також рівняння Колбрука.

    Число Рейнольдса $Re$ обчислюйте за еквівалентним діаметром.
  en: |
    Two hydraulically smooth pipes, one rectangular with sides in the ratio {k} and one round, have the same flow area {w} and
    length {L}. Water at {t} loses {dp} to friction in each. Find the flow rate in each pipe.

    Use the equivalent diameter, $d = 4*w/chi$, where $chi$ is the wetted perimeter. In laminar flow $lambda = 64/Re$ for the
    round pipe, and $lambda = A/Re$ for the rectangular one, where the table gives {A}. In turbulent flow
    $lambda = blasius(Re)$ for both; Colebrook’s equation is accepted too.

    Form the Reynolds number $Re$ with the equivalent diameter.
note:
  uk: |
    Задачник не називає матеріалу труб, тому стінки прийнято гладкими. Сталу A для прямокутного перерізу додано з довідника.
  en: |
    The book names no material, so the walls are taken as smooth. The constant A of a rectangle is added from a handbook.

tables:
  rectangle:
    title: {uk: Стала ламінарного тертя прямокутної труби, en: Laminar friction constant of a rectangular pipe}
    columns:
      k: {label: {uk: Відношення сторін, en: Ratio of the sides}, symbol: a/b}
      A: {label: {uk: Стала тертя, en: Friction constant}, symbol: A}
    rows: [[0.1, 85], [0.2, 76], [0.25, 73], [0.5, 62]]

givens:
  w:
    quantity: area
    label: {uk: Площа живого перерізу, en: Flow area}
    symbol: ω
    unit: cm^2
    by: last_digit
    values: [2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0]
  L:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: last_digit
    values: [21, 20, 19, 18, 17, 16, 15, 14, 13, 12]
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску на тертя, en: Pressure lost to friction}
    symbol: Δp
    by: last_digit
    values: [190, 210, 185, 240, 260, 230, 145, 138, 132, 110]
  k:
    quantity: ratio
    label: {uk: Відношення сторін прямокутника, en: Ratio of the sides of the rectangle}
    symbol: a/b
    by: next_to_last_digit
    values: [0.25, 0.20, 0.15, 0.18, 0.22, 0.24, 0.26, 0.17, 0.16, 0.14]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [55, 50, 45, 40, 35, 30, 25, 20, 15, 10]
  A:
    label: {uk: Стала ламінарного тертя прямокутної труби, en: Laminar friction constant of the rectangle}
    formula: lookup(rectangle.A, k)

variants:
  practice:
    - {k: 0.2, t: 51.5, w: 2.35, L: 18.5, dp: 215}
    - {k: 0.16, t: 18, w: 2.45, L: 17.5, dp: 250}
    - {k: 0.24, t: 33, w: 2.64, L: 15.6, dp: 200}

definitions:
  turbulent(d):
    formula: root(v, friction_pressure_loss(blasius(reynolds(v, d, nu)), L, d, rho, v) == dp, 0.001[m/s], 100[m/s])
    symbol: {uk: v_т, en: v_turb}
    unit: m/s
  turbulent_by_colebrook(d): >-
    root(v, friction_pressure_loss(colebrook(reynolds(v, d, nu), 0), L, d, rho, v) == dp, 0.001[m/s], 100[m/s])

steps:
  d_rect:
    quantity: diameter
    label: {uk: Еквівалентний діаметр прямокутної труби, en: Equivalent diameter of the rectangular pipe}
    symbol: {uk: d_пр, en: d_rect}
    unit: mm
    formula: 2*sqrt(w*k)/(1 + k)
  v_rect:
    quantity: mean_velocity
    label: {uk: Пробна ламінарна швидкість для прямокутної труби, en: Trial laminar velocity in the rectangular pipe}
    symbol: {uk: v_пр, en: v_rect}
    formula: 2*dp*d_rect^2/(A*rho*nu*L)
  Re_rect:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса за цієї пробної швидкості, en: Reynolds number at that trial velocity}
    symbol: {uk: Re_пр, en: Re_rect}
    formula: reynolds(v_rect, d_rect, nu)
  Q_rect:
    quantity: flow
    label: {uk: Витрата для прямокутної труби, en: Flow rate in the rectangular pipe}
    symbol: {uk: Q_пр, en: Q_rect}
    formula: w*if(Re_rect < 2300, v_rect, turbulent(d_rect))
    also:
      - w*if(Re_rect < 2300 or reynolds(turbulent(d_rect), d_rect, nu) < 2300, v_rect, turbulent(d_rect))
      - w*if(Re_rect < 2300, v_rect, turbulent_by_colebrook(d_rect))
      - w*if(Re_rect < 2300 or reynolds(turbulent_by_colebrook(d_rect), d_rect, nu) < 2300, v_rect, turbulent_by_colebrook(d_rect))
    tolerance: 0.5%
    weight: 2
  d_round:
    quantity: diameter
    label: {uk: Еквівалентний діаметр круглої труби, en: Equivalent diameter of the round pipe}
    symbol: {uk: d_кр, en: d_round}
    unit: mm
    formula: sqrt(4*w/pi)
  v_round:
    quantity: mean_velocity
    label: {uk: Пробна ламінарна швидкість для круглої труби, en: Trial laminar velocity in the round pipe}
    symbol: {uk: v_кр, en: v_round}
    formula: 2*dp*d_round^2/(64*rho*nu*L)
  Re_round:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса за цієї пробної швидкості, en: Reynolds number at that trial velocity}
    symbol: {uk: Re_кр, en: Re_round}
    formula: reynolds(v_round, d_round, nu)
  Q_round:
    quantity: flow
    label: {uk: Витрата для круглої труби, en: Flow rate in the round pipe}
    symbol: {uk: Q_кр, en: Q_round}
    formula: w*if(Re_round < 2300, v_round, turbulent(d_round))
    also:
      - w*if(Re_round < 2300 or reynolds(turbulent(d_round), d_round, nu) < 2300, v_round, turbulent(d_round))
      - w*if(Re_round < 2300, v_round, turbulent_by_colebrook(d_round))
      - w*if(Re_round < 2300 or reynolds(turbulent_by_colebrook(d_round), d_round, nu) < 2300, v_round, turbulent_by_colebrook(d_round))
    tolerance: 0.5%
    weight: 2

figure:
  caption: {uk: Перерізи двох труб, en: The sections of the two pipes}
  parts:
    - {polygon: 0 0 170 38, fill: water, label: w}
    - {dim: 0 0 170 0, offset: -22, label: b}
    - {dim: 0 0 0 38, offset: -20, label: a}
    - {circle: 260 19, radius: 45, fill: water, label: w, side: centre}
    - {dim: 215 19 305 19, offset: -70, label: d_round}

checks:
  - {variant: "00", values: {Q_rect: 1.3568e-5, Q_round: 1.7261e-5}}
  - {variant: "74", values: {Q_rect: 1.20166e-5, Q_round: 2.66906e-5}}
