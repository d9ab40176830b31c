format: 1
id: problem-6.2.12
subject: friction
title:
  uk: Задача 6.2.12. Труба трикутного перерізу
  en: Problem 6.2.12. A pipe of triangular section
include: [friction-water, friction-factor]
statement:
  uk: |
    Переріз труби довжиною {L} — рівносторонній трикутник площею {w}. Труба — {pipe}, {ke}. Нею повним перерізом тече вода з
    температурою {t} і витратою {Q}.

    Знайдіть втрати тиску на тертя. За діаметр беріть еквівалентний: $d = 4*w/chi$, де $chi$ — змочений периметр.
  en: |
    The section of a pipe of length {L} is an equilateral triangle of area {w}. The pipe is {pipe}, with {ke}. It runs full of
    water at {t}, with a flow rate {Q}.

    Find the pressure lost to friction. Use the equivalent diameter, $d = 4*w/chi$, where $chi$ is the wetted perimeter.
note:
  uk: |
    Задачник не уточнює виду сталевих труб, а оцинкованих немає в таблиці Б.1, тому шорсткість задано в умові.
  en: |
    The book does not say which kind of steel pipe is meant, and table B.1 lacks galvanised pipes, so the statement gives the
    roughness.

givens:
  Q: {quantity: flow, by: last_digit, values: [0.29, 0.43, 0.32, 0.38, 0.47, 0.42, 0.36, 0.48, 0.62, 0.043]}
  L:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: last_digit
    values: [190, 180, 210, 220, 215, 185, 192, 207, 202, 187]
  w:
    quantity: area
    label: {uk: Площа живого перерізу, en: Flow area}
    symbol: ω
    by: last_digit
    values: [0.04, 0.05, 0.06, 0.042, 0.053, 0.066, 0.038, 0.052, 0.064, 0.047]
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      steel_new: {label: {uk: сталева нова, en: new steel}}
      steel_old: {label: {uk: сталева стара, en: old steel}}
      galvanised_new: {label: {uk: оцинкована нова, en: new galvanised steel}}
      galvanised_used: {label: {uk: оцинкована після кількох років експлуатації, en: galvanised steel after some years of use}}
    by: next_to_last_digit
    values: [
      steel_new, steel_old, galvanised_new, galvanised_used, steel_new, steel_old, galvanised_new, galvanised_used, steel_new,
      steel_old]
  ke: {quantity: roughness, by: next_to_last_digit, values: [0.014, 1, 0.15, 0.5, 0.014, 1, 0.15, 0.5, 0.014, 1]}
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [45, 40, 35, 30, 25, 20, 15, 10, 5, 30]

variants:
  practice:
    - {pipe: steel_new, ke: 0.014, t: 42, Q: 0.35, L: 215.4, w: 0.0503}
    - {pipe: galvanised_new, ke: 0.15, t: 15.7, Q: 0.41, L: 218, w: 0.046}
    - {pipe: steel_old, ke: 1, t: 32, Q: 0.52, L: 205, w: 0.056}

steps:
  a: {quantity: length, label: {uk: Сторона трикутника, en: Side of the triangle}, formula: sqrt(4*w/sqrt(3))}
  d: {quantity: diameter, label: {uk: Еквівалентний діаметр, en: Equivalent diameter}, formula: 4*w/(3*a)}
  v:
    quantity: mean_velocity
    formula: Q/w
    slips:
      - formula: mean_velocity(Q, d)
        hint:
          uk: Швидкість знаходять за справжньою площею перерізу, а не за еквівалентним діаметром.
          en: The velocity comes from the true flow area, not from the equivalent diameter.
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску на тертя, en: Pressure lost to friction}
    symbol: Δp
    unit: kPa
    formula: friction_pressure_loss(lam, L, d, rho, v)

figure:
  caption: {uk: Переріз труби, en: The section of the pipe}
  parts:
    - {polygon: 0 0; 140 0; 70 121, fill: water}
    - {at: 70 42, label: w}
    - {dim: 0 0 140 0, offset: -22, label: a}
    - {at: 22 68, label: a}
    - {at: 118 68, label: a}

checks:
  - {variant: "00", values: {dp: 319.2}}
  - {variant: "39", values: {dp: 10.5007}}
