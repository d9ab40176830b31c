format: 1
id: lecture-18
subject: machines
title:
  uk: "Лекція 18: напір, потужність і момент насоса"
  en: "Lecture 18: head, power and torque of a pump"
statement:
  uk: |
    Насос подає {Q} води ({rho}) за частоти обертання {n}. Вакуумметр на всмоктувальній трубі діаметром {d1} показує {p_vac}, а
    манометр на напірній трубі діаметром {d2} — {p_man}. Точка вимірювання тиску лежить на {dz} вище за точку вимірювання
    вакууму. Об’ємний ККД насоса {eta_v}, гідравлічний {eta_h}, механічний {eta_m}.

    Знайдіть напір насоса з урахуванням швидкісних напорів, корисну потужність, повний ККД, потужність і крутний момент на валу;
    {g}.
  en: |
    A pump delivers {Q} of water ({rho}) at {n}. A vacuum gauge on its suction pipe, of bore {d1}, shows {p_vac}, and a pressure
    gauge on its delivery pipe, of bore {d2}, shows {p_man}. The pressure is measured {dz} higher than the vacuum. The
    volumetric efficiency of the pump is {eta_v}, the hydraulic {eta_h} and the mechanical {eta_m}.

    Find the head of the pump with the velocity heads allowed for, the useful power, the overall efficiency, and the power and
    torque at the shaft. Take {g}.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  Q: {label: {uk: Подача насоса, en: Flow of the pump}, unit: L/s, range: [10, 25], step: 0.5}
  p_man:
    label: {uk: Показ манометра, en: Reading of the pressure gauge}
    symbol: {uk: p_ман, en: p_man}
    unit: kPa
    range: [200, 600]
    step: 10
  p_vac:
    label: {uk: Показ вакуумметра, en: Reading of the vacuum gauge}
    symbol: {uk: p_вак, en: p_vac}
    unit: kPa
    range: [15, 55]
    step: 1
  dz:
    label: {uk: Різниця висот точок вимірювання, en: Height between the two gauges}
    symbol: Δz
    unit: m
    range: [0.2, 0.8]
    step: 0.05
  d1: {label: {uk: Діаметр всмоктувальної труби, en: Bore of the suction pipe}, unit: mm, range: [125, 150], step: 25}
  d2: {label: {uk: Діаметр напірної труби, en: Bore of the delivery pipe}, unit: mm, range: [80, 100], step: 10}
  eta_v: {label: {uk: Об’ємний ККД, en: Volumetric efficiency}, symbol: {uk: η_об, en: η_v}, range: [0.92, 0.98], step: 0.01}
  eta_h: {label: {uk: Гідравлічний ККД, en: Hydraulic efficiency}, symbol: {uk: η_г, en: η_h}, range: [0.8, 0.92], step: 0.01}
  eta_m: {label: {uk: Механічний ККД, en: Mechanical efficiency}, symbol: {uk: η_мех, en: η_m}, range: [0.92, 0.98], step: 0.01}
  n: {label: {uk: Частота обертання, en: Speed of rotation}, unit: rpm, range: [1400, 2950], step: 50}

variants:
  drawn: {count: 1000}
  columns: [Q, p_man, p_vac, dz, d1, d2, eta_v, eta_h, eta_m, n]
  rows:
    example: [18, 350, 35, 0.4, 125, 100, 0.95, 0.86, 0.96, 2900]

definitions:
  w1: {formula: "mean_velocity(Q, d1)", symbol: w_1, unit: m/s}
  w2: {formula: "mean_velocity(Q, d2)", symbol: w_2, unit: m/s}

steps:
  H: {label: {uk: Напір насоса, en: Head of the pump}, unit: m, formula: dz + (p_man + p_vac)/(rho*g) + (w2^2 - w1^2)/(2*g)}
  N_useful: {label: {uk: Корисна потужність, en: Useful power}, symbol: {uk: N_кор, en: N_u}, unit: kW, formula: rho*g*Q*H}
  eta: {label: {uk: Повний ККД, en: Overall efficiency}, formula: eta_v*eta_h*eta_m}
  N_shaft:
    label: {uk: Потужність на валу, en: Power at the shaft}
    symbol: {uk: N_в, en: N_shaft}
    unit: kW
    formula: N_useful/eta
  torque: {label: {uk: Крутний момент на валу, en: Torque at the shaft}, symbol: M, unit: N*m, formula: N_shaft/(2*pi*n)}

figure:
  caption: {uk: Насос і прилади, en: The pump and its gauges}
  parts:
    - {pipe: 0 0 150 0, bore: 16}
    - {pipe: 150 0 150 125, bore: 11}
    - {pump: 150 0, radius: 20, turn: 90}
    - {flow: -40 0 -6 0, label: Q}
    - {gauge: 70 8 70 40, label: p_vac}
    - {gauge: 145 85 112 85, label: p_man}
    - {at: 45 -22, label: d1}
    - {at: 172 112, label: d2}
    - {flow: 150 130 150 160}
    - {dim: 170 0 170 85, offset: 35, label: dz}

checks:
  - variant: example
    values: {H: 39.804, N_useful: 7028.5 W, eta: 0.78432, N_shaft: 8961.3 W, torque: 29.508}

questions:
  - uk: На які групи поділяють насоси за способом передавання енергії рідині? Наведіть приклади.
    en: Into which groups do pumps fall by the way they give energy to the liquid? Give examples.
  - uk: Що означає знайдений вами напір з погляду енергії і чому покази приладів додаються?
    en: What does the head that you found mean in terms of energy, and why do the two readings add?
  - uk: Чому двигун має віддавати більшу потужність, ніж отримує вода?
    en: Why must the motor give more power than the water receives?
  - uk: Які втрати враховує кожен із трьох ККД і чому їх перемножують?
    en: Which losses does each of the three efficiencies cover, and why are they multiplied?
