format: 1
id: problem-3.2.2
subject: properties
title:
  uk: Задача 3.2.2. Гідравлічне випробування барабана
  en: Problem 3.2.2. Pressure test of a steel drum
statement:
  uk: |
    Сталевий барабан місткістю {V} повністю заповнено водою за атмосферного тиску. Для випробування надлишковий тиск у ньому
    піднімають до {p}. Скільки води має для цього докачати насос?

    Стінки барабана вважайте жорсткими. Коефіцієнт об’ємного стиснення води {beta_w}.
  en: |
    A steel drum of capacity {V} is full of water at atmospheric pressure. For a test, the gauge pressure in it is raised to
    {p}. How much more water must the pump deliver?

    Take the drum to be rigid. The compressibility of water is {beta_w}.

constants:
  beta_w:
    quantity: compressibility
    label: {uk: Коефіцієнт об’ємного стиснення води, en: Compressibility of water}
    symbol: β_w
    value: 0.5e-9

givens:
  V: {quantity: volume, label: {uk: Місткість барабана, en: Capacity of the drum}, range: [2, 25], step: 0.5}
  p:
    quantity: gauge_pressure
    label: {uk: Випробувальний надлишковий тиск, en: "Test pressure, gauge"}
    unit: MPa
    range: [0.8, 6]
    step: 0.1

variants:
  columns: [V, p]
  rows:
    1: [10, 2]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  dV:
    quantity: volume
    label: {uk: "Об’єм води, який треба додати", en: Volume of water to add}
    symbol: ΔV
    formula: pressure_test_volume(beta_w, p, V)
    also: [beta_w*p*V]

checks:
  - variant: 1
    values: {dV: 0.010010}
