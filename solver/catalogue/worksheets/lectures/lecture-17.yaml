format: 1
id: lecture-17
subject: particles
title:
  uk: "Лекція 17: псевдозріджений шар"
  en: "Lecture 17: a fluidised bed"
statement:
  uk: |
    Повітря ({rho}, {mu}) з фіктивною швидкістю {w} продувають крізь шар кульок діаметром {d} і густиною {rho_p}. Нерухомий шар
    має висоту {H0} і порізність {eps}; {g}.

    Знайдіть число Архімеда та швидкість початку псевдозрідження за формулою $Re_mf = fluidisation_reynolds(Ar, factor)$, де
    {factor}. Швидкість початку винесення дорівнює швидкості вільного осадження кульки, коефіцієнт опору якої
    $zeta = 18.5/Re^0.6$; знайдіть її з рівноваги сил $zeta*Re^2 = 4*Ar/3$, не округлюючи показника степеня. Визначте також
    число псевдозрідження та опір шару з урахуванням архімедової сили.

    Число Рейнольдса $Re$ обчислюють за діаметром частинки.
  en: |
    Air ({rho}, {mu}) is blown at a superficial velocity of {w} through a bed of spheres of diameter {d} and density {rho_p}. At
    rest the bed has a height of {H0} and a voidage of {eps}; {g}.

    Find the Archimedes number, and the velocity at which fluidisation starts, from $Re_mf = fluidisation_reynolds(Ar, factor)$
    with {factor}. Carry-over starts at the free settling velocity of a sphere, whose drag coefficient is $zeta = 18.5/Re^0.6$;
    find it from the balance of forces $zeta*Re^2 = 4*Ar/3$, without rounding the exponent. Find also the fluidisation number,
    and the drop of pressure across the bed with buoyancy allowed for.

    The Reynolds number $Re$ is formed with the diameter of a particle.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {label: {uk: Густина повітря, en: Density of air}, unit: kg/m^3, value: 1.2}
  mu: {label: {uk: Динамічна в’язкість повітря, en: Dynamic viscosity of air}, unit: Pa*s, value: 1.8e-5}
  eps: {label: {uk: Порізність нерухомого шару, en: Voidage of the bed at rest}, symbol: ε_0, value: 0.4}
  factor: {label: {uk: Коефіцієнт у формулі Тодеса, en: Coefficient in Todes’s formula}, symbol: a, value: 5.2, also: [5.22]}

givens:
  d: {label: {uk: Діаметр кульок, en: Diameter of the spheres}, unit: mm, range: [0.5, 0.9], step: 0.01}
  rho_p:
    label: {uk: Густина кульок, en: Density of the spheres}
    symbol: {uk: ρ_ч, en: ρ_p}
    unit: kg/m^3
    range: [1200, 2650]
    step: 10
  H0: {label: {uk: Висота нерухомого шару, en: Height of the bed at rest}, unit: m, range: [0.2, 0.8], step: 0.05}
  w: {label: {uk: Фіктивна швидкість повітря, en: Superficial velocity of the air}, unit: m/s, range: [0.6, 1.5], step: 0.05}

variants:
  drawn: {count: 1000}
  columns: [d, rho_p, H0, w]
  rows:
    example: [0.7, 2200, 0.4, 0.9]

definitions:
  Re_s: {formula: transitional_settling_reynolds(Ar), symbol: {uk: Re_ос, en: Re_s}}

steps:
  Ar: {label: {uk: Число Архімеда, en: Archimedes number}, formula: "archimedes_number(d, rho_p, rho, mu, g)"}
  Re_mf:
    label: {uk: Число Рейнольдса на початку псевдозрідження, en: Reynolds number at the onset of fluidisation}
    symbol: {uk: Re_кр, en: Re_mf}
    formula: fluidisation_reynolds(Ar, factor)
  w_mf:
    label: {uk: Швидкість початку псевдозрідження, en: Velocity at the onset of fluidisation}
    symbol: {uk: w_кр, en: w_mf}
    unit: m/s
    formula: Re_mf*mu/(rho*d)
  w_s: {label: {uk: Швидкість осадження, en: Settling velocity}, symbol: {uk: w_ос, en: w_s}, unit: m/s, formula: Re_s*mu/(rho*d)}
  Kw: {label: {uk: Число псевдозрідження, en: Fluidisation number}, symbol: K_w, formula: w/w_mf}
  dp: {label: {uk: Опір шару, en: Drop of pressure across the bed}, symbol: Δp, unit: Pa, formula: (rho_p - rho)*g*(1 - eps)*H0}

figure:
  caption: {uk: Шар на решітці до псевдозрідження, en: "The bed on its grid, before fluidisation"}
  parts:
    - {area: 0 0 90 70, fill: hatch}
    - {line: 0 -25 0 140}
    - {line: 90 -25 90 140}
    - {line: 0 0 90 0, stroke: dashed}
    - {line: 0 70 90 70, stroke: thin}
    - {flow: 45 -48 45 -8, label: w, side: right}
    - {flow: 45 92 45 132}
    - {dim: 90 0 90 70, offset: 22, label: H0}
    - {at: 22 38 -34 55, label: d rho_p}

checks:
  - variant: example
    values: {Ar: 27402, Re_mf: 12.121, w_mf: 0.25973, w_s: 4.8413, Kw: 3.4652, dp: 5176.9}

questions:
  - uk: Які сили зрівноважуються, коли кулька падає зі сталою швидкістю, і як звідси знайти цю швидкість?
    en: Which forces balance when a sphere falls at a steady speed, and how is that speed found from them?
  - uk: Для яких частинок справджується закон Стокса і чи придатний він для ваших?
    en: For which particles does Stokes’s law hold, and would it do for yours?
  - uk: Від чого залежить опір нерухомого шару зерен і що з ним відбувається після початку псевдозрідження?
    en: What does the resistance of a fixed bed of grains depend on, and what becomes of it once the bed is fluidised?
  - uk: Як висота шару пов’язана з його порізністю і як знайти її за вашої швидкості повітря?
    en: How is the height of a bed related to its voidage, and how would you find it at your air velocity?
