format: 1
id: problem-9.2.3
subject: pipe_systems
title: {uk: "Задача 9.2.3. Дросель, що вирівнює витрати у двох гілках", en: Problem 9.2.3. Throttle that equalises two branches}
statement:
  uk: |
    Рідина ({liquid}) з температурою {t}, густиною {rho} і кінематичною в’язкістю {nu} тече із загальною масовою витратою
    {G} двома паралельними гідравлічно гладкими трубами однакового діаметра {d}. Їхні довжини {L1} і {L2}. У коротшій трубі
    стоїть дросель із коефіцієнтом витрати {mu}. За якого діаметра його отвору витрати в трубах будуть однакові?

    Іншими місцевими втратами та швидкістю підходу до дроселя знехтуйте. За $Re < 2300$ беріть
    $lambda = laminar_friction(Re)$, інакше $lambda = blasius(Re)$. Зараховуються також формула Альтшуля з нульовою
    шорсткістю, а за $Re > 10^5$ — формула Конакова.
  en: |
    A liquid ({liquid}) at {t}, of density {rho} and kinematic viscosity {nu}, flows at a total of {G} through two parallel,
    hydraulically smooth pipes of the same bore {d}. Their lengths are {L1} and {L2}. The shorter one has a throttle with a
    discharge coefficient of {mu}. What diameter of its opening makes the two flows equal?

    Neglect other local losses and the speed of approach to the throttle. Take $lambda = laminar_friction(Re)$ for
    $Re < 2300$, and $lambda = blasius(Re)$ otherwise. Altshul’s formula with no roughness is also accepted, and so is
    Konakov’s for $Re > 10^5$.
note:
  uk: |
    У додатках задачника немає властивостей більшості цих рідин за заданих температур, тому їх додано до умови. Для води це
    табличні дані, для решти — округлені типові значення.
  en: |
    The book’s appendix lacks most of these liquids at these temperatures, so their properties are added to the statement.
    Those of water come from its table; the rest are rounded typical values.

givens:
  L1:
    quantity: length
    label: {uk: Довжина труби з дроселем, en: Length of the pipe with the throttle}
    by: last_digit
    values: [50, 50, 10, 15, 20, 25, 30, 35, 40, 45]
  L2:
    quantity: length
    label: {uk: Довжина другої труби, en: Length of the other pipe}
    by: last_digit
    values: [800, 200, 250, 300, 350, 400, 450, 500, 550, 600]
  d:
    quantity: diameter
    label: {uk: Діаметр обох труб, en: Bore of both pipes}
    unit: mm
    by: next_to_last_digit
    values: [100, 20, 25, 30, 32, 40, 50, 65, 75, 90]
  liquid:
    label: {uk: Рідина, en: Liquid}
    symbol: {uk: рідина, en: liquid}
    options:
      oil_ms20: {label: {uk: олива МС-20, en: oil MS-20}, fill: oil}
      petrol: {label: {uk: бензин, en: petrol}, fill: oil}
      water: {label: {uk: вода, en: water}}
      crude_oil: {label: {uk: нафта, en: crude oil}, fill: oil}
      kerosene: {label: {uk: гас, en: kerosene}, fill: oil}
      ethanol: {label: {uk: етиловий спирт, en: ethanol}, fill: oil}
      ammonia: {label: {uk: рідкий аміак, en: liquid ammonia}, fill: oil}
      oil_i20: {label: {uk: олива І-20, en: oil I-20}, fill: oil}
      oil_i50: {label: {uk: олива І-50, en: oil I-50}, fill: oil}
    by: next_to_last_digit
    values: [oil_ms20, petrol, water, crude_oil, kerosene, ethanol, ammonia, oil_i20, oil_i50, water]
  t:
    quantity: temperature
    label: {uk: Температура рідини, en: Temperature of the liquid}
    by: next_to_last_digit
    values: [80, 20, 25, 30, 35, 40, 45, 50, 60, 70]
  rho:
    quantity: density
    label: {uk: Густина рідини, en: Density of the liquid}
    by: next_to_last_digit
    values: [860, 750, 996.7, 900, 800, 772, 570, 870, 890, 977.5]
  nu:
    quantity: kinematic_viscosity
    unit: mm^2/s
    by: next_to_last_digit
    values: [38, 0.64, 0.91925, 8.7, 2.0, 1.07, 0.19, 20, 32, 0.4215]
  G:
    quantity: mass_flow
    label: {uk: Загальна масова витрата, en: Total mass flow}
    by: next_to_last_digit
    values: [4, 2.4, 2.5, 2.6, 2.8, 3, 3.2, 3.4, 3.6, 3.8]
  mu:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати дроселя, en: Discharge coefficient of the throttle}
    value: 0.7

variants:
  practice:
    - {d: 19, liquid: petrol, t: 20, rho: 750, nu: 0.64, G: 2.58, L1: 32, L2: 470}
    - {d: 105, liquid: oil_ms20, t: 80, rho: 860, nu: 38, G: 4.2, L1: 53, L2: 451}
    - {d: 62, liquid: oil_i20, t: 50, rho: 870, nu: 20, G: 3.5, L1: 26, L2: 230}

steps:
  Q: {quantity: flow, label: {uk: Витрата в кожній трубі, en: Flow in each pipe}, unit: L/s, formula: G/(2*rho)}
  v: {quantity: mean_velocity, formula: "mean_velocity(Q, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lambda:
    quantity: friction_factor
    formula: if(Re < 2300, laminar_friction(Re), blasius(Re))
    also:
      - if(Re < 2300, laminar_friction(Re), altshul(Re, 0))
      - if(Re < 2300, laminar_friction(Re), Re <= 1e5, blasius(Re), konakov(Re))
      - if(Re < 2300, laminar_friction(Re), Re <= 1e5, blasius(Re), 1/(1.8*lg(Re) - 1.5)^2)
  dp:
    quantity: pressure_loss
    label: {uk: Перепад тиску на дроселі, en: Pressure drop across the throttle}
    unit: kPa
    formula: friction_pressure_loss(lambda, L2 - L1, d, rho, v)
  A0:
    quantity: area
    label: {uk: Площа отвору дроселя, en: Area of the throttle’s opening}
    unit: mm^2
    formula: Q/(mu*ideal_outflow_speed(dp, rho))
  d0:
    quantity: diameter
    label: {uk: Діаметр отвору дроселя, en: Diameter of the throttle’s opening}
    unit: mm
    formula: sqrt(4*A0/pi)

figure:
  caption: {uk: "Дві паралельні труби, у коротшій — дросель", en: "Two pipes in parallel, with a throttle in the shorter"}
  parts:
    - {pipe: 0 0 320 0, fill: liquid}
    - {pipe: 60 0; 60 -70; 260 -70; 260 0, round: 14, label: L2 d, side: below, fill: liquid}
    - {valve: 205 0, label: d0 mu}
    - {at: 115 18, label: L1 d}
    - {flow: -38 0 -6 0, label: G}

checks:
  - {variant: "00", values: {Re: 779.22, dp: 23.224, d0: 23.991}}
  - {variant: "47", values: {Re: 34815.1, dp: 637.461, d0: 8.92949}}
