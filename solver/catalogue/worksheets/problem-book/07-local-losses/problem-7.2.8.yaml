format: 1
id: problem-7.2.8
subject: local_losses
title:
  uk: Задача 7.2.8. Втрати тиску у вентилі
  en: Problem 7.2.8. Pressure lost in a valve
include: [local-losses-water]
statement:
  uk: |
    На прямому трубопроводі діаметром {d} стоїть вентиль з коефіцієнтом опору {zeta}. Крізь нього тече вода з температурою {t}
    і масовою витратою {G}. Знайдіть втрати тиску у вентилі.
  en: |
    A valve with a loss coefficient {zeta} is fitted in a straight pipeline of diameter {d}. Water at {t} passes through it
    with a mass flow rate {G}. Find the pressure lost in the valve.
note:
  uk: |
    Втрати тиску досить записати в одній одиниці замість п’яти, названих у задачнику.
  en: |
    Give the loss in one unit instead of the five that the book names.

givens:
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [5, 10, 15, 20, 25, 30, 5, 10, 15, 20]
  zeta:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору вентиля, en: Loss coefficient of the valve}
    by: last_digit
    values: [30, 3, 4, 5, 6, 7, 9, 14, 19, 26]
  G:
    quantity: mass_flow
    label: {uk: Масова витрата води, en: Mass flow rate of the water}
    by: next_to_last_digit
    values: [1.3, 0.21, 0.29, 0.41, 0.53, 0.62, 0.74, 0.79, 0.9, 1.1]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [45, 15, 18, 20, 25, 32, 40, 16, 22, 30]

variants:
  practice:
    - {G: 0.7, d: 37, t: 7.7, zeta: 14}
    - {G: 0.25, d: 16.4, t: 17, zeta: 9}
    - {G: 0.73, d: 29, t: 13, zeta: 4}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(G/rho, d)"}
  p_dyn:
    quantity: pressure
    label: {uk: Динамічний тиск, en: Dynamic pressure}
    symbol: {uk: p_д, en: p_d}
    formula: dynamic_pressure(rho, v)
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску у вентилі, en: Pressure lost in the valve}
    symbol: Δp
    formula: zeta*p_dyn

figure:
  use: pipe-fitting-between-gauges
  caption: {uk: Вентиль між двома манометрами, en: The valve between two gauges}
  parts:
    - {valve: 150 0, bore: 20, label: zeta}

checks:
  - {variant: "00", values: {dp: 10024}}
  - {variant: "47", values: {dp: 8162.82}}
