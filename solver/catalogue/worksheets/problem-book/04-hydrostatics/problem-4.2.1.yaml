format: 1
id: problem-4.2.1
subject: hydrostatics
title:
  uk: Задача 4.2.1. Стовп води до і після нагрівання
  en: Problem 4.2.1. Water column before and after heating
statement:
  uk: |
    У відкритій посудині з вертикальними стінками стоїть вода з температурою 4 °C і густиною {rho}. Надлишковий тиск на дно
    дорівнює {p}. Знайдіть висоту стовпа води. Потім вода стає теплішою на {dt}. На скільки підніметься її рівень?

    Коефіцієнт температурного розширення води {beta_t}; розміри посудини не змінюються. Прийміть {g}.
  en: |
    An open vessel with upright walls holds water at 4 °C, of density {rho}. The gauge pressure on its bottom is {p}. Find the
    height of the water. How far does the level rise if the water is warmed by {dt}?

    The thermal expansion coefficient of water is {beta_t}; the vessel does not expand. Take {g}.
note:
  uk: |
    «Напір» у кілопаскалях із задачника — це надлишковий тиск на дно. Обидві надруковані відповіді помилкові.
  en: |
    The book’s “head” in kilopascals is the gauge pressure on the bottom. Both printed answers are wrong.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 0.00015

givens:
  p:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на дно, en: Gauge pressure on the bottom}
    unit: kPa
    range: [30, 150]
    step: 1
  dt: {quantity: temperature_difference, label: {uk: Підвищення температури, en: Rise in temperature}, symbol: Δt, range: [10, 30], step: 1}

variants:
  columns: [p, dt]
  rows:
    1: [104, 25]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  h: {quantity: height, label: {uk: Висота стовпа води, en: Height of the water}, formula: "column_height(p, rho, g)"}
  dh:
    quantity: height
    label: {uk: Підвищення рівня, en: Rise of the level}
    symbol: Δh
    formula: beta_t*dt*h
    slips:
      - formula: beta_t*(dt - 4[dK])*h
        hint:
          uk: Воду нагрівають на задану кількість градусів, а не до цієї температури.
          en: The water is warmed by the given number of degrees, not to that temperature.

figure:
  caption: {uk: Рівні води до і після нагрівання, en: The level of the water before and after heating}
  parts:
    - {tank: 0 0 100 165, level: 115}
    - {line: 0 145 100 145, stroke: dashed}
    - {dim: 0 0 0 115, offset: -20, label: h}
    - {dim: 100 115 100 145, offset: 20, label: dh}
    - {at: 50 14, label: p}

checks:
  - variant: 1
    values: {h: 10.601, dh: 0.039755}
