format: 1
id: lecture-5
subject: similarity
title:
  uk: "Лекція 5: критерії подібності та модель"
  en: "Lecture 5: similarity numbers and a scale model"
statement:
  uk: |
    Олива густиною {rho} і в’язкістю {mu} тече зі швидкістю {w} трубою діаметром {l} і втрачає тиск {dp}. Узявши діаметр за
    визначальний розмір і {g}, знайдіть числа Рейнольдса, Фруда $Fr = froude_number(w, l, g)$, Ейлера
    $Eu = euler_number(dp, rho, w)$ і Галілея.

    Модель труби виконано в масштабі 1 : {k.value}, і нею тече вода ({rho_w}, {nu_w}). Якими мають бути швидкість і втрати тиску
    в моделі, щоб числа Рейнольдса та Ейлера в ній були такими самими?
  en: |
    Oil of density {rho} and viscosity {mu} flows at {w} in a pipe of bore {l}, and loses {dp}. With the bore as the
    characteristic length and {g}, find the numbers of Reynolds, Froude $Fr = froude_number(w, l, g)$, Euler
    $Eu = euler_number(dp, rho, w)$ and Galileo.

    A model of the pipe is built to a scale of 1 : {k.value} and runs on water ({rho_w}, {nu_w}). What velocity and loss of
    pressure give it the same Reynolds and Euler numbers?

constants:
  g: {quantity: gravity, value: 9.81}
  rho_w: {label: {uk: Густина води, en: Density of water}, symbol: {uk: ρ_в, en: ρ_w}, unit: kg/m^3, value: 1000}
  nu_w:
    label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}
    symbol: {uk: ν_в, en: ν_w}
    unit: m^2/s
    value: 1e-6

givens:
  w: {label: {uk: Швидкість оливи, en: Velocity of the oil}, unit: m/s, range: [0.5, 2.5], step: 0.1}
  l: {label: {uk: Діаметр труби, en: Bore of the pipe}, unit: mm, range: [100, 400], step: 10}
  rho: {label: {uk: Густина оливи, en: Density of the oil}, unit: kg/m^3, range: [850, 920], step: 5}
  mu: {label: {uk: Динамічна в’язкість оливи, en: Dynamic viscosity of the oil}, unit: mPa*s, range: [30, 100], step: 1}
  dp: {label: {uk: Втрати тиску, en: Pressure loss}, symbol: Δp, unit: kPa, range: [5, 50], step: 1}
  k: {label: {uk: У скільки разів модель менша, en: How many times smaller the model is}, range: [2, 10], step: 1}

variants:
  drawn: {count: 1000}
  columns: [w, l, rho, mu, dp, k]
  rows:
    example: [1.5, 200, 880, 40, 12, 5]

definitions:
  nu: {formula: mu/rho, symbol: ν, unit: m^2/s}

steps:
  Re: {label: {uk: Число Рейнольдса, en: Reynolds number}, formula: "reynolds(w, l, nu)"}
  Fr: {label: {uk: Число Фруда, en: Froude number}, formula: "froude_number(w, l, g)"}
  Eu: {label: {uk: Число Ейлера, en: Euler number}, formula: "euler_number(dp, rho, w)"}
  Ga: {label: {uk: Число Галілея, en: Galileo number}, formula: Re^2/Fr}
  w_m: {label: {uk: Швидкість у моделі, en: Velocity in the model}, symbol: {uk: w_м, en: w_m}, unit: m/s, formula: Re*nu_w/(l/k)}
  dp_m:
    label: {uk: Втрати тиску в моделі, en: Pressure loss in the model}
    symbol: {uk: Δp_м, en: Δp_m}
    unit: Pa
    formula: Eu*rho_w*w_m^2

checks:
  - variant: example
    values: {Re: 6600, Fr: 1.1468, Eu: 6.0606, Ga: 3.7984e7, w_m: 0.165, dp_m: 165}

questions:
  - uk: Що стверджує кожна з теорем подібності і котрою з них ви скористалися для моделі?
    en: What does each theorem of similarity state, and which did you rely on for the model?
  - uk: Виведіть один зі своїх критеріїв як відношення двох сил.
    en: Derive one of your numbers as the ratio of two forces.
  - uk: Котрі з ваших критеріїв відомі ще до досліду, а котрий є його результатом? Як називають ті й інші?
    en: Which of your numbers are known before an experiment, and which is its outcome? What is each kind called?
  - uk: У чому, крім форми, модель має бути подібною до натури?
    en: In what, besides shape, must a model be similar to the real thing?
