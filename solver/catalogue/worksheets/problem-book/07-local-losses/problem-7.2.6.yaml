format: 1
id: problem-7.2.6
subject: local_losses
title:
  uk: Задача 7.2.6. Коефіцієнт опору фільтра
  en: Problem 7.2.6. Loss coefficient of a filter
include: [local-losses-water]
statement:
  uk: |
    На горизонтальному трубопроводі діаметром {d} стоїть фільтр. Коли крізь нього тече вода з температурою {t} і масовою
    витратою {G}, покази манометрів перед ним і за ним різняться на {dP}.

    Знайдіть коефіцієнт опору фільтра, віднесений до швидкості в трубі. Тертям між манометрами знехтуйте.
  en: |
    A filter is fitted in a horizontal pipeline of diameter {d}. When water at {t} passes through it with a mass flow rate
    {G}, the gauges before and behind it differ by {dP}.

    Find the loss coefficient of the filter, for the velocity in the pipe. Neglect friction between the gauges.

givens:
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [5, 10, 15, 20, 25, 30, 5, 10, 15, 20]
  G:
    quantity: mass_flow
    label: {uk: Масова витрата води, en: Mass flow rate of the water}
    by: next_to_last_digit
    values: [1.23, 3.0, 7.0, 0.5, 1.0, 2.6, 2.5, 2.0, 1.0, 1.4]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [25, 18, 16, 32, 30, 15, 16, 28, 20, 22]
  dP:
    quantity: pressure_difference
    label: {uk: Перепад тиску на фільтрі, en: Pressure drop across the filter}
    symbol: Δp
    unit: bar
    by: next_to_last_digit
    values: [3.45, 2.19, 1.8, 3.2, 3.95, 3.05, 2.51, 2.10, 1.53, 1.02]

variants:
  practice:
    - {G: 1.1, d: 20.7, dP: 1.4, t: 17}
    - {G: 1.2, d: 21, dP: 1.3, t: 7.9}
    - {G: 0.77, d: 31, dP: 3.6, t: 23}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(G/rho, d)"}
  p_dyn:
    quantity: pressure
    label: {uk: Динамічний тиск, en: Dynamic pressure}
    symbol: {uk: p_д, en: p_d}
    formula: dynamic_pressure(rho, v)
  zeta: {quantity: loss_coefficient, label: {uk: Коефіцієнт опору фільтра, en: Loss coefficient of the filter}, formula: dP/p_dyn}

figure:
  use: pipe-fitting-between-gauges
  caption: {uk: Фільтр між двома манометрами, en: The filter between two gauges}
  parts:
    - {pipe: 110 0; 128 0; 172 0; 190 0, bore: 20 52 20}
    - {area: 142 -26 158 26, fill: hatch}
    - {at: 150 -42, text: {uk: фільтр, en: filter}}

checks:
  - {variant: "00", values: {zeta: 109.87}}
  - {variant: "47", values: {zeta: 394.604}}
