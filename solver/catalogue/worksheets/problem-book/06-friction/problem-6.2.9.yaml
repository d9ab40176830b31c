format: 1
id: problem-6.2.9
subject: friction
title:
  uk: Задача 6.2.9. Витрата за швидкістю на осі труби
  en: Problem 6.2.9. Flow rate from the velocity on the axis
include: [friction-water, friction-factor]
statement:
  uk: |
    Трубка Піто — Прандтля, встановлена на осі водогону діаметром {d}, показує швидкість {u_max}. Труба — {pipe}, {ke};
    температура води {t}. Знайдіть об’ємну й масову витрати.

    Середня швидкість пов’язана з осьовою залежністю $u_max/v = 1 + 1.35*sqrt(lam)$. Коефіцієнт гідравлічного тертя сам залежить від
    середньої швидкості, тому уточнюйте його, доки він не перестане змінюватися, і запишіть значення останнього наближення.
  en: |
    A Pitot-static tube on the axis of a water main of diameter {d} reads {u_max}. The pipe is {pipe}, with {ke}, and the
    water is at {t}. Find the volume and mass flow rates.

    The mean velocity is tied to that on the axis by $u_max/v = 1 + 1.35*sqrt(lam)$. The friction factor itself depends on the
    mean velocity, so refine it until it stops changing, and enter the values of the last approximation.
note:
  uk: |
    Задачник не називає матеріалу труби; наведені в ньому стани відповідають зварним сталевим трубам. Для дуже іржавих труб,
    яких немає в таблиці Б.1, шорсткість узято з довідника.
  en: |
    The book names no material; the states that it lists are those of welded steel. Table B.1 lacks very rusty pipes, so their
    roughness is the usual handbook one.

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      welded_new: {label: {uk: сталева зварна нова, en: new welded steel}}
      welded_old: {label: {uk: сталева зварна стара іржава, en: old rusty welded steel}}
      welded_rusty: {label: {uk: сталева зварна помірно іржава, en: moderately rusty welded steel}}
      welded_very_rusty: {label: {uk: сталева зварна дуже іржава, en: very rusty welded steel}}
    by: last_digit
    values: [
      welded_new, welded_old, welded_rusty, welded_very_rusty, welded_new, welded_old, welded_rusty, welded_very_rusty,
      welded_new, welded_old]
  ke: {quantity: roughness, by: last_digit, values: [0.06, 1, 0.5, 3, 0.06, 1, 0.5, 3, 0.06, 1]}
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [25, 20, 15, 10, 5, 10, 15, 20, 25, 30]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [280, 310, 320, 322, 330, 314, 290, 296, 286, 316]
  u_max:
    quantity: velocity
    label: {uk: Швидкість на осі труби, en: Velocity on the axis}
    by: next_to_last_digit
    values: [4.0, 4.2, 4.4, 4.5, 4.6, 4.7, 4.8, 4.25, 4.3, 3.9]

variants:
  practice:
    - {d: 304, u_max: 4.1, pipe: welded_rusty, ke: 0.5, t: 14}
    - {d: 300, u_max: 4.1, pipe: welded_new, ke: 0.06, t: 4.8}
    - {d: 300, u_max: 4.75, pipe: welded_old, ke: 1, t: 9.5}

definitions:
  velocity(lam): u_max/(1 + 1.35*sqrt(lam))

steps:
  lam:
    quantity: friction_factor
    formula: root(lam, lam == altshul(reynolds(velocity(lam), d, nu), ke/d), 0.001, 0.2)
    also: [shifrinson(ke/d), "root(lam, lam == by_colebrook(reynolds(velocity(lam), d, nu), ke/d), 0.001, 0.2)"]
    tolerance: 0.3%
  v: {quantity: mean_velocity, formula: velocity(lam)}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  Q:
    quantity: flow
    formula: v*pipe_area(d)
    tolerance: 0.3%
    slips:
      - formula: u_max*pipe_area(d)
        hint:
          uk: Витрату визначає середня швидкість, а не швидкість на осі.
          en: The flow rate takes the mean velocity, not the one on the axis.
  G: {quantity: mass_flow, formula: rho*Q, tolerance: 0.3%}

figure: pipe-velocity-profile

checks:
  - {variant: "00", values: {Q: 0.21215, G: 211.45}}
  - {variant: "47", values: {Q: 0.315003, G: 314.436}}
