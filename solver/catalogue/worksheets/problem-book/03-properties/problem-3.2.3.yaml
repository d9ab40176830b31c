format: 1
id: problem-3.2.3
subject: properties
title:
  uk: Задача 3.2.3. Розширювальна посудина за тепловою потужністю
  en: Problem 3.2.3. Expansion tank from the heat output
statement:
  uk: |
    Система водяного опалення має теплову потужність {P}. На кожні {P1.value} потужності в її котлах, батареях і трубах
    припадає {V1.value} води. Під час роботи температура води змінюється на {dt}; коефіцієнт температурного розширення
    {beta_t}.

    Знайдіть об’єм води в системі та об’єм розширювальної посудини, яка має бути в {k.value} рази більшою за температурний
    приріст цього об’єму.
  en: |
    A hot-water heating system has a heat output of {P}. Its boilers, radiators and pipes hold {V1.value} of water for every
    {P1.value} of output. In service the temperature of the water changes by {dt}; the thermal expansion coefficient is
    {beta_t}.

    Find the volume of water in the system, and the volume of an expansion tank that holds {k.value} times the growth of that
    water.
note:
  uk: |
    У задачнику не задано ні зміни температури, ні коефіцієнта розширення. Їх узято з прикладу 3.1.3.
  en: |
    The book gives neither the change of temperature nor the expansion coefficient. They are taken from its example 3.1.3.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 6e-4
  k: {label: {uk: Коефіцієнт запасу, en: Margin factor}, value: 3}

givens:
  P:
    quantity: power
    label: {uk: Теплова потужність системи, en: Heat output of the system}
    symbol: N
    unit: GJ/h
    range: [0.4, 4]
    step: 0.05
  P1:
    quantity: power
    label: {uk: "Потужність, на яку задано норму об’єму", en: Output for which the volume is quoted}
    symbol: N_1
    unit: MJ/h
    value: 4.19
  V1: {quantity: volume, label: {uk: Об’єм води на цю потужність, en: Volume of water for that output}, unit: L, range: [24, 36], step: 1}
  dt:
    quantity: temperature_difference
    label: {uk: Зміна температури води, en: Change in the temperature of the water}
    symbol: Δt
    range: [20, 45]
    step: 1

variants:
  columns: [P, V1, dt]
  rows:
    1: [1.047, 30, 25]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  V:
    quantity: volume
    label: {uk: Об’єм води в системі, en: Volume of water in the system}
    formula: V1*(P/P1)
    # The book's output is meant to be a whole number of portions. Drawn ones are not.
    also: ["V1*if(abs(P/P1 - 250) < 0.2, 250, P/P1)"]
  dV:
    quantity: volume
    label: {uk: Приріст об’єму води, en: Growth in the volume of the water}
    symbol: ΔV
    formula: expansion_volume(beta_t, dt, V)
    help:
      uk: Якщо шукаєте цей приріст як різницю двох об’ємів, збережіть у них на три цифри більше, ніж зазвичай.
      en: If you find this as the difference of two volumes, keep three more figures in them than usual.
  V_tank:
    quantity: volume
    label: {uk: Об’єм розширювальної посудини, en: Volume of the expansion tank}
    symbol: {uk: V_рп, en: V_tank}
    formula: k*dV

checks:
  - variant: 1
    values: {V: 7.4964, V_tank: 0.33734}
