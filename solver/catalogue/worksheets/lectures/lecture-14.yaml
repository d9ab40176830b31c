format: 1
id: lecture-14
subject: friction
title:
  uk: "Лекція 14: втрати на тертя й місцеві втрати в турбулентному потоці"
  en: "Lecture 14: friction and local losses in turbulent flow"
statement:
  uk: |
    Вода ({rho}, {nu}) тече з витратою {Q} трубою діаметром {d} і довжиною {L} з еквівалентною шорсткістю {ke}. Сума
    коефіцієнтів місцевих опорів {zeta}. Знайдіть втрати напору на тертя, місцеві втрати напору та загальні втрати тиску; {g}.
    Коефіцієнт гідравлічного тертя визначайте за зоною опору:

    - гладкі труби, $Re < 10*d/ke$: $lam = blasius(Re)$;
    - перехідна зона, до $Re = 500*d/ke$: $lam = altshul(Re, ke/d)$;
    - далі шорсткі труби: $lam = shifrinson(ke/d)$.

    Формулою перехідної зони можна користуватися і в обох інших.
  en: |
    Water ({rho}, {nu}) flows at {Q} through a pipe of bore {d}, length {L} and equivalent roughness {ke}. The coefficients of
    its fittings add up to {zeta}. Find the head lost to friction, the head lost at the fittings and the whole loss of pressure,
    with {g}. Take the friction factor by zone:

    - smooth, for $Re < 10*d/ke$: $lam = blasius(Re)$;
    - transitional, up to $Re = 500*d/ke$: $lam = altshul(Re, ke/d)$;
    - rough, beyond that: $lam = shifrinson(ke/d)$.

    The formula of the transitional zone is accepted in the other two as well.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  nu: {label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}, unit: m^2/s, value: 1e-6}

givens:
  Q: {label: {uk: Витрата води, en: Flow of water}, unit: L/s, range: [5, 15], step: 0.5}
  d: {label: {uk: Діаметр труби, en: Bore of the pipe}, unit: mm, range: [80, 125], step: 5}
  L: {label: {uk: Довжина труби, en: Length of the pipe}, unit: m, range: [50, 400], step: 10}
  ke: {label: {uk: Еквівалентна шорсткість, en: Equivalent roughness}, symbol: k_e, unit: mm, range: [0.02, 1], step: 0.01}
  zeta:
    label: {uk: Сума коефіцієнтів місцевих опорів, en: Sum of the local loss coefficients}
    symbol: Σζ
    range: [3, 20]
    step: 0.5

variants:
  drawn: {count: 1000}
  columns: [Q, d, L, ke, zeta]
  rows:
    example: [10, 100, 150, 0.2, 8.5]

steps:
  w: {label: {uk: Середня швидкість, en: Mean velocity}, unit: m/s, formula: "mean_velocity(Q, d)"}
  Re: {label: {uk: Число Рейнольдса, en: Reynolds number}, formula: "reynolds(w, d, nu)"}
  lam:
    label: {uk: Коефіцієнт гідравлічного тертя, en: Friction factor}
    formula: friction_by_zone(Re, ke/d, 10)
    also: ["altshul(Re, ke/d)"]
  h_fr:
    label: {uk: Втрати напору на тертя, en: Head lost to friction}
    symbol: {uk: h_тер, en: h_fr}
    unit: m
    formula: friction_head_loss(lam, L, d, w, g)
  h_loc:
    label: {uk: Місцеві втрати напору, en: Head lost at the fittings}
    symbol: {uk: h_м, en: h_loc}
    unit: m
    formula: zeta*velocity_head(w, g)
  dp:
    label: {uk: Загальні втрати тиску, en: Whole loss of pressure}
    symbol: Δp
    unit: kPa
    formula: rho*g*(h_fr + h_loc)
    also: ["(lam*L/d + zeta)*dynamic_pressure(rho, w)"]

checks:
  - variant: example
    values: {w: 1.2732, Re: 1.2732e5, lam: 0.02468, h_fr: 3.0589, h_loc: 0.70233, dp: 36897 Pa}

questions:
  - uk: Покажіть у своєму розрахунку формулу Дарсі — Вейсбаха й поясніть кожен її множник.
    en: Point out the Darcy–Weisbach formula in your work, and explain each of its factors.
  - uk: Що треба виміряти, щоб дізнатися коефіцієнт опору вентиля, і де ще його можна взяти?
    en: What must be measured to learn the loss coefficient of a valve, and where else can it be found?
  - uk: У якій зоні опору працює ваша труба і що в цій зоні впливає на коефіцієнт гідравлічного тертя?
    en: In which zone does your pipe work, and what affects the friction factor there?
  - uk: Які елементи трубопроводу є місцевими опорами і що в них відбувається з потоком?
    en: Which parts of a pipeline are local resistances, and what happens to the stream in them?
