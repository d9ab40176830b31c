format: 1
id: problem-3.2.5
subject: properties
title:
  uk: Задача 3.2.5. Нагрівання нафтопродукту у сховищі
  en: Problem 3.2.5. Oil product warming in storage
statement:
  uk: |
    У сховищі зберігають нафтопродукт масою {m}. За температури {t1} його густина становить {rho}. На скільки збільшиться
    об’єм нафтопродукту, коли він нагріється до {t2}? Коефіцієнт температурного розширення {beta_t}.
  en: |
    A store holds {m} of an oil product, whose density at {t1} is {rho}. By how much does its volume grow when it warms to
    {t2}? The thermal expansion coefficient is {beta_t}.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення нафтопродукту, en: Thermal expansion coefficient of the oil product}
    value: 0.001

givens:
  m: {quantity: mass, label: {uk: Маса нафтопродукту, en: Mass of the oil product}, unit: t, range: [12, 90], step: 1}
  rho:
    quantity: density
    label: {uk: Густина за початкової температури, en: Density at the initial temperature}
    range: [820, 950]
    step: 5
  t1: {quantity: temperature, label: {uk: Початкова температура, en: Initial temperature}, range: [5, 20], step: 1}
  t2: {quantity: temperature, label: {uk: Кінцева температура, en: Final temperature}, range: [30, 60], step: 1}

variants:
  columns: [m, rho, t1, t2]
  rows:
    1: [27, 900, 20, 50]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  V: {quantity: volume, label: {uk: Початковий об’єм, en: Initial volume}, formula: m/rho}
  dt:
    quantity: temperature_difference
    label: {uk: Підвищення температури, en: Rise in temperature}
    symbol: Δt
    formula: t2 - t1
  dV:
    quantity: volume
    label: {uk: Приріст об’єму, en: Growth in volume}
    symbol: ΔV
    formula: expansion_volume(beta_t, dt, V)
    help:
      uk: Якщо шукаєте цей приріст як різницю двох об’ємів, збережіть у них на три цифри більше, ніж зазвичай.
      en: If you find this as the difference of two volumes, keep three more figures in them than usual.

checks:
  - variant: 1
    values: {dV: 0.90000}
