format: 1
id: problem-3.2.8
subject: properties
title:
  uk: Задача 3.2.8. Розширювальна посудина системи опалення
  en: Problem 3.2.8. Expansion tank of a heating system
statement:
  uk: |
    Система водяного опалення вміщує {V} води, температура якої змінюється щонайбільше на {dt}. Знайдіть об’єм розширювальної
    посудини, яка має бути в {k.value} рази більшою за температурний приріст об’єму води. Коефіцієнт температурного розширення
    води {beta_t}.
  en: |
    A hot-water heating system holds {V} of water, whose temperature changes by at most {dt}. How large must an expansion tank
    be to hold {k.value} times the growth of that water? The thermal expansion coefficient of water is {beta_t}.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 6e-4
  k: {label: {uk: Коефіцієнт запасу, en: Margin factor}, value: 3}

givens:
  V:
    quantity: volume
    label: {uk: Об’єм води в системі, en: Volume of water in the system}
    unit: L
    by: last_digit
    values: [250, 280, 300, 350, 400, 450, 500, 550, 600, 650]
  dt:
    quantity: temperature_difference
    label: {uk: Найбільша різниця температур, en: Greatest difference in temperature}
    symbol: Δt
    by: next_to_last_digit
    values: [20, 21, 22, 23, 24, 25, 26, 27, 22, 24]

variants:
  practice:
    - {dt: 22.9, V: 520}
    - {dt: 22.8, V: 380}
    - {dt: 25.5, V: 420}

steps:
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
  - variant: "00"
    values: {V_tank: 9.0000e-3}
  - variant: "47"
    values: {V_tank: 0.02376}
