format: 1
id: problem-3.2.10
subject: properties
title:
  uk: Задача 3.2.10. Тиск у перекритому водогоні після нагрівання
  en: Problem 3.2.10. Pressure in a closed main that warms up
statement:
  uk: |
    Сталевий водогін діаметром {d} і довжиною {L} прокладено просто неба. Він повністю заповнений водою і перекритий з обох
    кінців. За температури {t1} тиск у ньому дорівнює {p1}. Яким стане тиск, коли вода прогріється до {t2}?

    Труби вважайте жорсткими, а коефіцієнти температурного розширення й об’ємного стиснення води — сталими: {beta_t},
    {beta_w}. Обидва тиски відлічуйте від того самого нуля.
  en: |
    A steel main of bore {d} and length {L} lies in the open. It is full of water and shut at both ends. At {t1} the pressure
    in it is {p1}. What does the pressure become when the water warms to {t2}?

    Take the pipes to be rigid, and the thermal expansion coefficient and the compressibility of water to be constant:
    {beta_t}, {beta_w}. Count both pressures from the same zero.
note:
  uk: |
    Задачник не задає коефіцієнтів. Стисливість узято з прикладу 3.1.2, а розширення — з таблиці А.3 для 10–20 °C, з
    виправленим множником. Нижче 10 °C справжня вода розширюється менше.
  en: |
    The book gives no coefficients. The compressibility is that of example 3.1.2, and the expansion that of table A.3 for
    10–20 °C, with its multiplier corrected. Below 10 °C real water expands less.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 150e-6
  beta_w:
    quantity: compressibility
    label: {uk: Коефіцієнт об’ємного стиснення води, en: Compressibility of water}
    symbol: β_w
    value: 0.5e-9

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    unit: mm
    by: last_digit
    values: [200, 300, 400, 600, 700, 800, 900, 1000, 1100, 1200]
  L:
    quantity: length
    label: {uk: Довжина трубопроводу, en: Length of the pipeline}
    unit: km
    by: last_digit
    values: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]
  p1:
    quantity: pressure
    label: {uk: Початковий тиск, en: Initial pressure}
    unit: bar
    by: last_digit
    values: [21, 22, 23, 24, 25, 26, 27, 28, 29, 30]
  t1:
    quantity: temperature
    label: {uk: Початкова температура, en: Initial temperature}
    by: next_to_last_digit
    values: [9, 11, 10, 9, 8, 7, 6, 5, 4, 3]
  t2:
    quantity: temperature
    label: {uk: Кінцева температура, en: Final temperature}
    by: next_to_last_digit
    values: [14, 17, 18, 13, 17, 18, 19, 20, 21, 22]

variants:
  practice:
    - {t1: 10.4, t2: 17.6, d: 800, L: 1.6, p1: 25.6}
    - {t1: 3.5, t2: 21.5, d: 300, L: 1.2, p1: 22.3}
    - {t1: 9.8, t2: 15, d: 1100, L: 1.9, p1: 29.5}

steps:
  dt:
    quantity: temperature_difference
    label: {uk: Підвищення температури, en: Rise in temperature}
    symbol: Δt
    formula: t2 - t1
  e:
    label:
      uk: Відносний приріст об’єму, якби вода розширювалася вільно
      en: Relative growth of the water, were it free to expand
    symbol: ε
    formula: beta_t*dt
  dp:
    quantity: pressure_difference
    label: {uk: Підвищення тиску, en: Rise in pressure}
    symbol: Δp
    unit: MPa
    formula: confined_pressure_rise(e, beta_w)
    also: [e/beta_w]
  p2: {quantity: pressure, label: {uk: Тиск після нагрівання, en: Pressure after warming}, unit: MPa, formula: p1 + dp}

checks:
  - variant: "00"
    values: {dp: 1.4989e6 Pa, p2: 3.5989e6 Pa}
  - variant: "47"
    values: {dp: 2.69636e6 Pa, p2: 5.49636e6 Pa}
