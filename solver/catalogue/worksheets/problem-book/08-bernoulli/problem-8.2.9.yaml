format: 1
id: problem-8.2.9
subject: bernoulli
title:
  uk: Задача 8.2.9. Тиск у баку, потрібний для заданої витрати
  en: Problem 8.2.9. Tank pressure needed for a given flow
include: [bernoulli-exit, bernoulli-entry, friction-factor]
statement:
  uk: |
    Рідину подають із закритого бака A у відкритий бак B, рівень у якому на {H} вищий. Обидва кінці прямої труби
    діаметром {d} занурені. Посередині труби стоїть клапан з коефіцієнтом опору {zeta_valve}; кожна її половина має довжину
    {l}. Коефіцієнти опору входу й виходу: {zeta_in}, {zeta_out}.

    Рідина — {liquid}; при 20 °C {rho} і {nu}. Труба — {pipe}, {ke}.

    Який надлишковий тиск потрібен над рідиною в баку A, щоб витрата становила {Q}?
  en: |
    A liquid is driven from a closed tank A to an open tank B, whose level is higher by {H}. Both ends of the straight pipe,
    of diameter {d}, are submerged. Midway along it is a valve with a loss coefficient {zeta_valve}, and each half has a
    length {l}. The entry and the exit have {zeta_in} and {zeta_out}.

    The liquid is {liquid}; at 20 °C, {rho} and {nu}. The pipe is {pipe}, with {ke}.

    What gauge pressure is needed over the liquid in tank A to give a flow rate {Q}?
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.5 задачника. Де таблиці А.4, А.5 і Б.1
    дають діапазон, узято його середину; шорсткість труб, яких там немає, узято з довідника.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.5. Where tables A.4, A.5
    and B.1 give a range, its middle is taken; pipes that they lack have the usual handbook roughness.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      steel_new: {label: {uk: сталева нова, en: new steel}}
      steel_old: {label: {uk: сталева стара, en: old steel}}
      glass: {label: {uk: скляна, en: glass}}
      non_ferrous: {label: {uk: тягнена з кольорового металу, en: drawn non-ferrous metal}}
      galvanised_new: {label: {uk: оцинкована нова, en: new galvanised steel}}
      galvanised_used: {label: {uk: оцинкована після кількох років експлуатації, en: galvanised steel after some years of use}}
      cast_iron_new: {label: {uk: чавунна нова, en: new cast iron}}
      cast_iron_old: {label: {uk: чавунна стара, en: old cast iron}}
      cast_iron_very_old: {label: {uk: чавунна дуже стара, en: very old cast iron}}
      steel_very_rusty: {label: {uk: сталева дуже іржава, en: very rusty steel}}
    by: last_digit
    values: [
      steel_new, steel_old, glass, non_ferrous, galvanised_new, galvanised_used, cast_iron_new, cast_iron_old, cast_iron_very_old,
      steel_very_rusty]
  ke: {quantity: roughness, by: last_digit, values: [0.014, 1, 0.001, 0.001, 0.15, 0.5, 0.625, 1.15, 3, 3]}
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      petrol: {label: {uk: бензин, en: petrol}, fill: oil}
      water: {label: {uk: вода, en: water}}
    by: last_digit
    values: [kerosene, crude_oil, ethanol, petrol, water, water, water, water, water, water]
  nu:
    quantity: kinematic_viscosity
    by: last_digit
    values: [2.5e-6, 8.7e-6, 1.51e-6, 0.64e-6, 1.006e-6, 1.006e-6, 1.006e-6, 1.006e-6, 1.006e-6, 1.006e-6]
  rho: {quantity: density, by: last_digit, values: [816, 900, 790, 759.5, 998.2, 998.2, 998.2, 998.2, 998.2, 998.2]}
  Q: {quantity: flow, unit: L/s, by: last_digit, values: [0.3, 2.8, 0.35, 0.65, 0.7, 0.95, 1.1, 1.1, 0.25, 2.6]}
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [20, 60, 23, 28, 30, 33, 37, 35, 18, 51]
  l:
    quantity: length
    label: {uk: Довжина половини труби, en: Length of half the pipe}
    by: next_to_last_digit
    values: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  H:
    quantity: height
    label: {uk: Різниця рівнів у баках, en: Difference of the levels in the tanks}
    by: next_to_last_digit
    values: [3, 4, 5, 6, 7, 8, 6.5, 5.5, 6.3, 8.2]
  zeta_valve:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору клапана, en: Loss coefficient of the valve}
    symbol: {uk: ζ_кл, en: ζ_valve}
    by: next_to_last_digit
    values: [5.0, 5.2, 5.4, 5.6, 5.8, 6.0, 6.2, 6.4, 6.6, 6.8]

variants:
  practice:
    - {l: 9.4, H: 6.4, zeta_valve: 5.7, pipe: galvanised_used, ke: 0.5, liquid: water, nu: 1.006e-6, rho: 998.2, Q: 1, d: 31}
    - {l: 9.7, H: 6.7, zeta_valve: 5.74, pipe: steel_old, ke: 1, liquid: crude_oil, nu: 8.7e-6, rho: 900, Q: 2.9, d: 63}
    - {l: 8.5, H: 5.53, zeta_valve: 5.5, pipe: galvanised_new, ke: 0.15, liquid: water, nu: 1.006e-6, rho: 998.2, Q: 0.647, d: 27.96}

definitions:
  losses(lam, rho, v): (zeta_in + zeta_valve + zeta_out + lam*2*l/d)*dynamic_pressure(rho, v)
  round_density: if(liquid == "water", 1000[kg/m^3], rho)

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  dp:
    quantity: pressure_loss
    label: {uk: Повні втрати тиску, en: Whole pressure loss}
    symbol: Δp
    unit: kPa
    formula: losses(lam, rho, v)
    also: ["losses(lam, round_density, v)"]
  p_m:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у баку A, en: Gauge pressure in tank A}
    symbol: {uk: p_м, en: p_m}
    unit: kPa
    formula: rho*g*H + dp
    also: [round_density*g*H + dp]

figure:
  caption: {uk: Подача рідини із закритого бака у відкритий, en: Delivery from the closed tank to the open one}
  parts:
    - {tank: 0 0 75 100, level: 62, closed: true, fill: liquid}
    - {tank: 255 0 330 155, level: 138, fill: liquid}
    - {pipe: 75 22 255 22, fill: liquid}
    - {valve: 165 22, label: zeta_valve}
    - {gauge: 37 100 37 126, label: p_m}
    - {flow: 90 38 120 38, label: Q, side: right}
    - {line: 75 62 240 62, stroke: thin}
    - {line: 222 138 255 138, stroke: thin}
    - {dim: 230 62 230 138, label: H, side: left}
    - {dim: 75 14 165 14, offset: -34, label: l}
    - {dim: 165 14 255 14, offset: -34, label: l}
    - {at: 37 28, label: A}
    - {at: 292 28, label: B}

checks:
  - {variant: "00", values: {p_m: 34.12}}
  - {variant: "47", values: {p_m: 90.9913}}
