format: 1
id: lecture-8
subject: friction
title:
  uk: "Лекція 8: течія в кільцевому каналі"
  en: "Lecture 8: flow in an annulus"
statement:
  uk: |
    Рідина густиною {rho} і в’язкістю {mu} заповнює зазор між трубою з внутрішнім діаметром {D} і вставленою в неї трубкою із
    зовнішнім діаметром {d}. Її витрата {Q}.

    Знайдіть площу живого перерізу, еквівалентний діаметр, середню швидкість, масову витрату та число Рейнольдса. Визначте режим
    течії: він ламінарний за $Re < 2320$, турбулентний за $Re > 10000$ і перехідний між цими межами.
  en: |
    A liquid of density {rho} and viscosity {mu} fills the gap between a pipe of bore {D} and an inner tube of outer diameter
    {d}. Its flow is {Q}.

    Find the flow area, the equivalent diameter, the mean velocity, the mass flow and the Reynolds number. Name the regime: it
    is laminar for $Re < 2320$, turbulent for $Re > 10000$, and transitional in between.

givens:
  D: {label: {uk: Внутрішній діаметр зовнішньої труби, en: Bore of the outer pipe}, unit: mm, range: [60, 100], step: 1}
  d: {label: {uk: Зовнішній діаметр внутрішньої трубки, en: Outer diameter of the inner tube}, unit: mm, range: [25, 45], step: 1}
  Q: {label: {uk: Об’ємна витрата, en: Volume flow rate}, unit: L/s, range: [0.8, 4], step: 0.1}
  rho: {label: {uk: Густина рідини, en: Density of the liquid}, unit: kg/m^3, range: [800, 1200], step: 10}
  mu: {label: {uk: Динамічна в’язкість рідини, en: Dynamic viscosity of the liquid}, unit: mPa*s, range: [0.5, 20], step: 0.1}

variants:
  drawn: {count: 1000}
  columns: [D, d, Q, rho, mu]
  rows:
    example: [80, 38, 3, 1050, 2.5]

definitions:
  perimeter: {formula: pi*(D + d), symbol: {uk: П, en: P}, unit: m}

steps:
  S: {label: {uk: Площа живого перерізу, en: Flow area}, unit: m^2, formula: pi*(D^2 - d^2)/4}
  de: {label: {uk: Еквівалентний діаметр, en: Equivalent diameter}, symbol: {uk: d_е, en: d_e}, unit: m, formula: 4*S/perimeter}
  w: {label: {uk: Середня швидкість, en: Mean velocity}, unit: m/s, formula: Q/S}
  M: {label: {uk: Масова витрата, en: Mass flow rate}, unit: kg/s, formula: rho*Q, also: [rho*w*S]}
  Re: {label: {uk: Число Рейнольдса, en: Reynolds number}, formula: w*de*rho/mu}
  regime:
    label: {uk: Режим течії, en: Flow regime}
    symbol: {uk: режим, en: regime}
    options:
      laminar: {label: {uk: ламінарний, en: laminar}}
      transitional: {label: {uk: перехідний, en: transitional}}
      turbulent: {label: {uk: турбулентний, en: turbulent}}
    formula: if(Re < 2320, "laminar", Re > 10000, "turbulent", "transitional")

figure:
  caption: {uk: Переріз каналу, en: The section of the channel}
  parts:
    - {circle: 0 0, radius: 65, fill: water}
    - {circle: 0 0, radius: 30, fill: solid}
    - {dim: -65 0 65 0, offset: -88, label: D}
    - {dim: -30 0 30 0, offset: 84, label: d}

checks:
  - variant: example
    values: {S: 0.0038924, de: 0.042, w: 0.77073, M: 3.15, Re: 13596, regime: turbulent}

questions:
  - uk: Якими величинами описують потік у каналі і навіщо потрібен еквівалентний діаметр?
    en: Which quantities describe the flow in a channel, and what is the equivalent diameter for?
  - uk: Які бувають види руху рідини і до яких із них належить течія у вашій задачі?
    en: What kinds of motion can a liquid have, and to which does the flow in your exercise belong?
  - uk: Що відбувається зі швидкістю в одній точці турбулентного потоку з плином часу?
    en: What does the velocity at one point of a turbulent flow do as time goes by?
  - uk: Чим ядро турбулентного потоку відрізняється від шару біля стінки і як це видно з профілю швидкості?
    en: How does the core of a turbulent flow differ from the layer at the wall, and how does the velocity profile show it?
