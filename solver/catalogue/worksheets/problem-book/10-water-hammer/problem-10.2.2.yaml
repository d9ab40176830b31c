format: 1
id: problem-10.2.2
subject: water_hammer
title: {uk: Задача 10.2.2. Найменший безпечний час закриття засувки, en: Problem 10.2.2. Shortest safe closing time}
statement:
  uk: |
    У трубопроводі довжиною {L} вода рухається зі швидкістю {v}. За який найменший час можна закрити засувку в його кінці,
    щоб тиск зріс не більше ніж на {dp_max}? Удар вважайте непрямим: якщо засувку закривають за час $tau$, тиск зростає на
    $2*rho*L*v/tau$. Густина води {rho}.
  en: |
    Water moves at {v} in a pipeline of length {L}. What is the shortest time in which the valve at its end may be shut, if
    the pressure is to rise by no more than {dp_max}? Treat the hammer as indirect: a closure that takes the time $tau$
    raises the pressure by $2*rho*L*v/tau$. The density of water is {rho}.

constants:
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  L: {quantity: length, label: {uk: Довжина трубопроводу, en: Length of the pipeline}, range: [200, 1500], step: 10}
  v: {quantity: mean_velocity, label: {uk: Швидкість води, en: Speed of the water}, range: [1, 3], step: 0.05}
  dp_max:
    quantity: pressure_difference
    label: {uk: Допустиме підвищення тиску, en: Allowed pressure rise}
    symbol: Δp_max
    unit: MPa
    range: [0.3, 1]
    step: 0.05

variants:
  columns: [L, v, dp_max]
  rows:
    1: [500, 2, 0.5]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - tau_min > 1.3*2*L/1000[m/s]

steps:
  tau_min:
    quantity: time
    label: {uk: Найменший час закриття, en: Shortest closing time}
    formula: safe_closing_time(rho, L, v, dp_max)

figure:
  use: water-hammer-pipe
  parts:
    - {dim: 60 18 290 18, offset: -32, label: L}

checks:
  - {values: {tau_min: 4}}
