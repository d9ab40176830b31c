format: 1
id: lecture-13
subject: friction
title:
  uk: "Лекція 13: втрати на тертя в ламінарному потоці"
  en: "Lecture 13: friction loss in laminar flow"
statement:
  uk: |
    Олива густиною {rho} і в’язкістю {nu} тече з витратою {Q} прямою горизонтальною трубою діаметром {d} і довжиною {L}.
    Знайдіть середню швидкість і число Рейнольдса та переконайтеся, що течія ламінарна. Потім визначте коефіцієнт гідравлічного тертя
    $lam = laminar_friction(Re)$, втрати напору й тиску. Початковою ділянкою знехтуйте; {g}.
  en: |
    Oil of density {rho} and viscosity {nu} flows at {Q} through a straight level pipe of bore {d} and length {L}. Find the mean
    velocity and the Reynolds number, and make sure that the flow is laminar. Then find the friction factor
    $lam = laminar_friction(Re)$ and the losses of head and pressure. Neglect the entrance length, and take {g}.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  d: {label: {uk: Діаметр труби, en: Bore of the pipe}, unit: mm, range: [20, 50], step: 1}
  L: {label: {uk: Довжина труби, en: Length of the pipe}, unit: m, range: [10, 60], step: 1}
  Q: {label: {uk: Витрата оливи, en: Flow of oil}, unit: L/s, range: [0.2, 1], step: 0.05}
  nu: {label: {uk: Кінематична в’язкість оливи, en: Kinematic viscosity of the oil}, unit: cSt, range: [50, 150], step: 5}
  rho: {label: {uk: Густина оливи, en: Density of the oil}, unit: kg/m^3, range: [860, 920], step: 5}

variants:
  drawn: {count: 1000}
  columns: [d, L, Q, nu, rho]
  rows:
    example: [32, 40, 0.6, 80, 890]

steps:
  w: {label: {uk: Середня швидкість, en: Mean velocity}, unit: m/s, formula: "mean_velocity(Q, d)"}
  Re: {label: {uk: Число Рейнольдса, en: Reynolds number}, formula: "reynolds(w, d, nu)"}
  lam: {label: {uk: Коефіцієнт гідравлічного тертя, en: Friction factor}, formula: laminar_friction(Re)}
  h: {label: {uk: Втрати напору, en: Head loss}, unit: m, formula: "friction_head_loss(lam, L, d, w, g)"}
  dp:
    label: {uk: Втрати тиску, en: Pressure loss}
    symbol: Δp
    unit: kPa
    formula: rho*g*h
    also: ["friction_pressure_loss(lam, L, d, rho, w)", 32*rho*nu*L*w/d^2]

checks:
  - variant: example
    values: {w: 0.74604, Re: 298.42, lam: 0.21447, h: 7.6049, dp: 66397 Pa}

questions:
  - uk: З чого складається трубопровід і за якими ознаками трубопроводи розрізняють?
    en: What is a pipeline made up of, and by what features are pipelines told apart?
  - uk: Якби олива витікала з бака не вашою трубою, а просто через отвір у дні, як би ви знайшли її витрату?
    en: If the oil left a tank through a plain hole in the bottom instead of your pipe, how would you find its flow?
  - uk: За яких умов справджується закон Пуазейля і чи виконано їх у вашому варіанті?
    en: Under what conditions does Poiseuille’s law hold, and does your variant meet them?
  - uk: Чому напір спадає вздовж прямої труби і як ці втрати залежать від швидкості?
    en: Why does the head fall along a straight pipe, and how does that loss depend on the velocity?
