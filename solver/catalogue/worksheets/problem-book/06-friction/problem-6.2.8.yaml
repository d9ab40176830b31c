format: 1
id: problem-6.2.8
subject: friction
title:
  uk: Задача 6.2.8. Діаметр труби за заданими втратами тиску
  en: Problem 6.2.8. Diameter for a given pressure loss
include: [friction-water, friction-factor]
statement:
  uk: |
    Горизонтальним трубопроводом довжиною {l} треба подавати воду з температурою {t} і витратою {Q} так, щоб втрати тиску на
    тертя становили {dp}. Труба — {pipe}, {ke}.

    Знайдіть її внутрішній діаметр послідовними наближеннями з точністю 0,1 %; до стандартного розміру не округлюйте. Для
    знайденого діаметра обчисліть швидкість, число Рейнольдса й коефіцієнт гідравлічного тертя.
  en: |
    A horizontal pipeline of length {l} must deliver water at {t} with a flow rate {Q}, and lose {dp} to friction. The pipe is
    {pipe}, with {ke}.

    Find its inner diameter by successive approximation, to within 0.1%; do not round it to a standard size. For that
    diameter, work out the velocity, the Reynolds number and the friction factor.
note:
  uk: |
    У задачнику Q помилково названо «втратою» води: це витрата. Для дуже іржавих труб, яких немає в таблиці Б.1, шорсткість
    узято з довідника.
  en: |
    The book calls Q a “loss” of water, a misprint for the flow rate. Table B.1 lacks very rusty pipes, so their roughness is
    the usual handbook one.

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      seamless_new: {label: {uk: сталева безшовна нова, en: new seamless steel}}
      seamless_used: {label: {uk: сталева безшовна після кількох років експлуатації, en: seamless steel after some years of use}}
      welded_new: {label: {uk: сталева зварна нова, en: new welded steel}}
      welded_old: {label: {uk: сталева зварна стара іржава, en: old rusty welded steel}}
      welded_rusty: {label: {uk: сталева зварна помірно іржава, en: moderately rusty welded steel}}
      welded_very_rusty: {label: {uk: сталева зварна дуже іржава, en: very rusty welded steel}}
    by: last_digit
    values: [
      seamless_new, seamless_used, welded_new, welded_old, welded_rusty, welded_very_rusty, seamless_new, seamless_used,
      welded_rusty, welded_very_rusty]
  ke: {quantity: roughness, by: last_digit, values: [0.014, 0.2, 0.06, 1, 0.5, 3, 0.014, 0.2, 0.5, 3]}
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
  l:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: next_to_last_digit
    values: [900, 920, 940, 960, 980, 1020, 1040, 1060, 1080, 1100]
  Q: {quantity: flow, by: next_to_last_digit, values: [0.019, 0.021, 0.022, 0.024, 0.026, 0.028, 0.023, 0.025, 0.018, 0.027]}
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску на тертя, en: Pressure lost to friction}
    symbol: Δp
    unit: kPa
    by: next_to_last_digit
    values: [210, 220, 230, 240, 250, 260, 270, 225, 235, 245]

variants:
  practice:
    - {l: 1092, Q: 0.0236, dp: 241, pipe: welded_very_rusty, ke: 3, t: 48}
    - {l: 1050, Q: 0.0242, dp: 243, pipe: seamless_used, ke: 0.2, t: 37}
    - {l: 910, Q: 0.02, dp: 216, pipe: welded_old, ke: 1, t: 21}

definitions:
  Re_at(d): {formula: "reynolds(mean_velocity(Q, d), d, nu)", symbol: Re}
  loss(lam, d): friction_pressure_loss(lam, l, d, rho, mean_velocity(Q, d))
  d_altshul: root(d, loss(altshul(Re_at(d), ke/d), d) == dp, 0.02[m], 1[m])
  d_shifrinson: root(d, loss(shifrinson(ke/d), d) == dp, 0.02[m], 1[m])

steps:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    formula: d_altshul
    also:
      - if(Re_at(d_shifrinson) > 500*d_shifrinson/ke, d_shifrinson, d_altshul)
      - root(d, loss(by_colebrook(Re_at(d), ke/d), d) == dp, 0.02[m], 1[m])
    tolerance: 0.3%
    weight: 3
  v:
    quantity: mean_velocity
    label: {uk: Середня швидкість за знайденого діаметра, en: Mean velocity at that diameter}
    formula: mean_velocity(Q, d)
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}

figure: pipe-between-gauges

checks:
  - {variant: "00", values: {d: 116.9}}
  - {variant: "47", values: {d: 136.423}}
