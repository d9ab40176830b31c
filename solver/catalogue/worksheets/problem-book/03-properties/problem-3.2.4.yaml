format: 1
id: problem-3.2.4
subject: properties
title:
  uk: Задача 3.2.4. Нагрівання води в системі опалення
  en: Problem 3.2.4. Warming the water of a heating system
statement:
  uk: |
    У системі опалення міститься {V1} води з температурою {t1}. Воду нагрівають до {t2}. На скільки зросте її об’єм і яким він
    стане? Коефіцієнт температурного розширення води вважайте сталим: {beta_t}.
  en: |
    A heating system holds {V1} of water at {t1}. The water is warmed to {t2}. By how much does its volume grow, and what does
    it become? Take the thermal expansion coefficient as constant: {beta_t}.
note:
  uk: |
    Задачник запитує про зміну об’єму, а у відповіді наводить кінцевий об’єм; тут потрібні обидва. Надрукована відповідь не
    відповідає заданому коефіцієнту розширення.
  en: |
    The book asks for the change of volume but prints the final volume; both are asked here. The printed answer does not fit
    the given expansion coefficient.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 6e-4

givens:
  V1: {quantity: volume, label: {uk: Початковий об’єм води, en: Initial volume of the water}, range: [20, 250], step: 5}
  t1: {quantity: temperature, label: {uk: Початкова температура, en: Initial temperature}, range: [8, 25], step: 1}
  t2: {quantity: temperature, label: {uk: Кінцева температура, en: Final temperature}, range: [70, 95], step: 1}

variants:
  columns: [V1, t1, t2]
  rows:
    1: [100, 15, 95]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  dt:
    quantity: temperature_difference
    label: {uk: Підвищення температури, en: Rise in temperature}
    symbol: Δt
    formula: t2 - t1
  dV:
    quantity: volume
    label: {uk: Приріст об’єму, en: Growth in volume}
    symbol: ΔV
    formula: expansion_volume(beta_t, dt, V1)
    help:
      uk: Якщо шукаєте цей приріст як різницю двох об’ємів, збережіть у них на три цифри більше, ніж зазвичай.
      en: If you find this as the difference of two volumes, keep three more figures in them than usual.
  V2: {quantity: volume, label: {uk: Об’єм нагрітої води, en: Volume of the warm water}, formula: V1 + dV}

checks:
  - variant: 1
    values: {dV: 4.8000, V2: 104.80}
