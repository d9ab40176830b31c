format: 1
id: problem-12.2.1
subject: gas_flow
title: {uk: Задача 12.2.1. Витрата пари та число Рейнольдса, en: Problem 12.2.1. Steam flow rate and Reynolds number}
statement:
  uk: |
    Паропроводом із внутрішнім діаметром {d} зі швидкістю {C} рухається перегріта пара, абсолютний тиск якої {p}, а
    температура {t}. За цих умов її густина {rho}, а динамічна в’язкість {mu}. Знайдіть масову витрату пари за секунду й за
    годину та число Рейнольдса.
  en: |
    Superheated steam at an absolute pressure of {p} and {t} moves at {C} through a line of bore {d}. In this state its
    density is {rho} and its dynamic viscosity {mu}. Find the mass flow per second and per hour, and the Reynolds number.
note:
  uk: |
    У додатках задачника немає властивостей перегрітої пари, тому густину та в’язкість додано до умови. Їх відновлено за
    надрукованою відповіддю.
  en: |
    The book’s appendix has no superheated steam, so the density and viscosity are added to the statement. They are worked
    back from the printed answer.

givens:
  d: {quantity: diameter, label: {uk: Внутрішній діаметр паропроводу, en: Bore of the steam line}, unit: mm, range: [80, 300], step: 5}
  p:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск пари, en: Absolute pressure of the steam}
    unit: kgf/cm^2
    value: 100
  t: {quantity: temperature, label: {uk: Температура пари, en: Steam temperature}, value: 500}
  C: {quantity: velocity, label: {uk: Швидкість пари, en: Speed of the steam}, range: [25, 60], step: 0.5}
  rho: {quantity: density, label: {uk: Густина пари, en: Density of the steam}, value: 29.84}
  mu: {quantity: dynamic_viscosity, label: {uk: Динамічна в’язкість пари, en: Dynamic viscosity of the steam}, value: 29e-6}

variants:
  columns: [d, C]
  rows:
    1: [150, 40]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  A: {quantity: area, label: {uk: Площа перерізу паропроводу, en: Section of the line}, formula: pipe_area(d)}
  G: {quantity: mass_flow, label: {uk: Масова витрата пари, en: Mass flow of the steam}, formula: rho*C*A}
  G_hour:
    quantity: mass_flow
    label: {uk: Годинна витрата пари, en: Hourly flow of the steam}
    symbol: {uk: G_год, en: G_h}
    unit: t/h
    formula: G
  Re: {quantity: reynolds_number, formula: rho*C*d/mu}

checks:
  - {values: {G: 21.093, Re: 6173800}}
