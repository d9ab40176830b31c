format: 1
id: problem-8.2.12
subject: bernoulli
title:
  uk: Задача 8.2.12. Дві послідовні труби з різними рідинами
  en: Problem 8.2.12. Two pipes in series, with various liquids
include: [bernoulli-exit, bernoulli-entry, bernoulli-joints, friction-factor]
statement:
  uk: |
    Рідина перетікає з відкритого бака A у відкритий бак B, рівень у якому на {H} нижчий; обидва рівні сталі.
    Спершу вона проходить трубу 1 ({l1}, {d1}), потім трубу 2 ({l2}, {d2}). Якщо діаметри різні, перехід між трубами раптовий.
    Коефіцієнти опору входу й виходу: {zeta_in}, {zeta_out}. Коефіцієнти місцевих опорів вважайте однаковими в обох режимах
    течії.

    Рідина — {liquid}; при 20 °C {nu}. Кожна труба — {pipe}, {ke}.

    Знайдіть витрату послідовними наближеннями з точністю 0,1 %. Для знайденої витрати обчисліть швидкість, число Рейнольдса й
    коефіцієнт гідравлічного тертя в кожній трубі.

    У формулах для коефіцієнта гідравлічного тертя $d$ — діаметр відповідної труби.
  en: |
    A liquid flows from an open tank A to an open tank B, whose level is lower by {H}; both levels are constant. It passes
    first through pipe 1 ({l1}, {d1}) and then through pipe 2 ({l2}, {d2}). Where the diameters differ, the change is abrupt.
    The entry and the exit have {zeta_in} and {zeta_out}. Take the local loss coefficients to be the same in both flow
    regimes.

    The liquid is {liquid}; at 20 °C, {nu}. Both pipes are {pipe}, with {ke}.

    Find the flow rate by successive approximation, to within 0.1%. For that flow, work out the velocity, the Reynolds number
    and the friction factor in each pipe.

    In the formulas for the friction factor, $d$ is the diameter of the pipe in question.
note:
  uk: |
    Схему взято з прикладу 8.1.8. Задачник згадує лише звуження, але в більшості варіантів труба розширюється. В’язкість узято
    з таблиці А.5, а не А.7; для діапазонів — середину. Шорсткість труб, яких немає в таблиці Б.1, узято з довідника.
  en: |
    The layout is that of the book’s example 8.1.8. The book speaks only of a contraction, but in most variants the pipe
    widens. The viscosity is from table A.5, not A.7, and is the middle of any range. Pipes that table B.1 lacks have the
    usual handbook roughness.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      seamless_new: {label: {uk: сталева безшовна нова, en: new seamless steel}}
      seamless_used: {label: {uk: сталева безшовна після кількох років експлуатації, en: seamless steel after some years of use}}
      welded_new: {label: {uk: сталева зварна нова, en: new welded steel}}
      welded_slightly_rusty: {label: {uk: сталева зварна з незначною корозією, en: slightly corroded welded steel}}
      welded_rusty: {label: {uk: сталева зварна помірно іржава, en: moderately rusty welded steel}}
      welded_old: {label: {uk: сталева зварна стара іржава, en: old rusty welded steel}}
      welded_very_rusty: {label: {uk: сталева зварна дуже іржава, en: very rusty welded steel}}
      glass: {label: {uk: скляна, en: glass}}
      non_ferrous: {label: {uk: тягнена з кольорового металу, en: drawn non-ferrous metal}}
    by: last_digit
    values: [
      seamless_new, seamless_used, welded_new, welded_slightly_rusty, welded_rusty, welded_old, welded_very_rusty, glass,
      non_ferrous, seamless_used]
  ke: {quantity: roughness, by: last_digit, values: [0.014, 0.2, 0.06, 0.15, 0.5, 1, 3, 0.001, 0.001, 0.2]}
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      water: {label: {uk: вода, en: water}}
      petrol: {label: {uk: бензин, en: petrol}, fill: oil}
      glycerine: {label: {uk: гліцерин, en: glycerine}, fill: oil}
      diesel: {label: {uk: дизельне паливо, en: diesel fuel}, fill: oil}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      castor_oil: {label: {uk: рицинова олія, en: castor oil}, fill: oil}
      linseed_oil: {label: {uk: лляна олія, en: linseed oil}, fill: oil}
      mineral_oil: {label: {uk: мінеральна олива, en: mineral oil}, fill: oil}
    by: last_digit
    values: [water, petrol, glycerine, diesel, kerosene, crude_oil, ethanol, castor_oil, linseed_oil, mineral_oil]
  nu:
    quantity: kinematic_viscosity
    by: last_digit
    values: [1.006e-6, 0.64e-6, 410e-6, 8e-6, 2.5e-6, 8.7e-6, 1.51e-6, 1002e-6, 55e-6, 881.5e-6]
  H:
    quantity: height
    label: {uk: Різниця рівнів у баках, en: Difference of the levels in the tanks}
    by: last_digit
    values: [9.5, 11, 14, 15, 16, 18, 20, 23, 24, 27]
  l1:
    quantity: length
    label: {uk: Довжина труби 1, en: Length of pipe 1}
    by: last_digit
    values: [12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
  d1:
    quantity: diameter
    label: {uk: Діаметр труби 1, en: Diameter of pipe 1}
    unit: mm
    by: last_digit
    values: [20, 23, 15, 25, 32, 40, 50, 20, 25, 22]
  l2:
    quantity: length
    label: {uk: Довжина труби 2, en: Length of pipe 2}
    by: next_to_last_digit
    values: [30, 32, 33, 34, 35, 36, 38, 40, 14.5, 10.5]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Diameter of pipe 2}
    unit: mm
    by: next_to_last_digit
    values: [38, 42, 20, 32, 50, 70, 80, 30, 32, 60]

variants:
  practice:
    - {l2: 34.6, d2: 43, pipe: glass, ke: 0.001, liquid: castor_oil, nu: 0.001002, H: 21, l1: 27.5, d1: 18}
    - {l2: 31, d2: 40, pipe: welded_very_rusty, ke: 3, liquid: ethanol, nu: 1.51e-6, H: 21.5, l1: 21.8, d1: 46}
    - {l2: 31, d2: 40, pipe: seamless_used, ke: 0.2, liquid: mineral_oil, nu: 0.0008815, H: 25, l1: 31, d1: 21}

definitions:
  Re_at(Q, d): {formula: "reynolds(mean_velocity(Q, d), d, nu)", symbol: Re}
  friction(Re, r): {formula: "standard_friction(Re, r)", symbol: λ}
  h_v(Q, d): {formula: "velocity_head(mean_velocity(Q, d), g)", symbol: h_v, unit: m}
  head(Q, lam1, lam2):
    formula: (zeta_in + lam1*l1/d1)*h_v(Q, d1) + zeta_joint*h_v(Q, min(d1, d2)) + (lam2*l2/d2 + zeta_out)*h_v(Q, d2)
    symbol: {uk: h_втр, en: h_w}
    unit: m

steps:
  zeta_joint:
    quantity: loss_coefficient
    label:
      uk: Коефіцієнт опору переходу за швидкістю у вужчій трубі
      en: Loss coefficient of the joint, for the velocity in the narrower pipe
    symbol: {uk: ζ_пер, en: ζ_joint}
    formula: if(d1 <= d2, sudden_expansion((d1/d2)^2), sudden_contraction((d2/d1)^2))
    help: {uk: "Якщо діаметри однакові, запишіть 0.", en: "If the diameters are equal, enter 0."}
  Q:
    quantity: flow
    formula: root(Q, head(Q, friction(Re_at(Q, d1), ke/d1), friction(Re_at(Q, d2), ke/d2)) == H, 1e-9[m^3/s], 0.1[m^3/s])
    also:
      - root(Q, head(Q, by_zones(Re_at(Q, d1), ke/d1), by_zones(Re_at(Q, d2), ke/d2)) == H, 1e-9[m^3/s], 0.1[m^3/s])
      - root(Q, head(Q, by_colebrook(Re_at(Q, d1), ke/d1), by_colebrook(Re_at(Q, d2), ke/d2)) == H, 1e-9[m^3/s], 0.1[m^3/s])
    tolerance: 0.5%
    weight: 4
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Velocity in pipe 1}, formula: "mean_velocity(Q, d1)"}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 1, en: Reynolds number in pipe 1}
    formula: reynolds(v1, d1, nu)
  lam1:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 1, en: Friction factor of pipe 1}
    formula: standard_friction(Re1, ke/d1)
    also: ["by_zones(Re1, ke/d1)", "by_colebrook(Re1, ke/d1)"]
  v2: {quantity: mean_velocity, label: {uk: Швидкість у трубі 2, en: Velocity in pipe 2}, formula: "mean_velocity(Q, d2)"}
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в трубі 2, en: Reynolds number in pipe 2}
    formula: reynolds(v2, d2, nu)
  lam2:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя труби 2, en: Friction factor of pipe 2}
    formula: standard_friction(Re2, ke/d2)
    also: ["by_zones(Re2, ke/d2)", "by_colebrook(Re2, ke/d2)"]

figure:
  caption: {uk: Два баки і дві послідовні труби, en: The two tanks and the two pipes in series}
  parts:
    - {tank: 0 0 70 155, level: 138, fill: liquid}
    - {tank: 270 0 340 90, level: 68, fill: liquid}
    - {pipe: 70 22; 170 22; 270 22, bore: 12 26, fill: liquid, if: d1 < d2}
    - {pipe: 70 22; 170 22; 270 22, bore: 26 12, fill: liquid, if: d1 > d2}
    - {pipe: 70 22; 170 22; 270 22, bore: 18, fill: liquid, if: d1 == d2}
    - {line: 70 138 260 138, stroke: thin}
    - {line: 240 68 270 68, stroke: thin}
    - {dim: 250 68 250 138, label: H, side: left}
    - {flow: 100 50 140 50, label: Q}
    - {dim: 70 9 170 9, offset: -32, label: l1 d1}
    - {dim: 170 9 270 9, offset: -32, label: l2 d2}
    - {at: 35 40, label: A}
    - {at: 305 36, label: B}

checks:
  - {variant: "00", values: {Q: 0.0010737}}
  - {variant: "25", values: {Q: 0.000608502}}
