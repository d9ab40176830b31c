format: 1
id: problem-3.2.6
subject: properties
title:
  uk: Задача 3.2.6. Допустимий рівень мазуту в цистерні
  en: Problem 3.2.6. Safe filling level of a fuel-oil tank
statement:
  uk: |
    Рівень мазуту у вертикальній циліндричній цистерні не повинен перевищувати {h0}. Її заповнюють за температури {t1}, а
    згодом мазут може нагрітися до {t2}. До якого найвищого рівня можна налити холодний мазут?

    Коефіцієнт температурного розширення мазуту {beta_t}. Розміри цистерни вважайте незмінними.

    Приріст об’єму можна віднести до об’єму холодного або теплого мазуту: зараховуються обидва способи.
  en: |
    The level of fuel oil in an upright cylindrical tank must never exceed {h0}. The tank is filled at {t1}, and the oil may
    later warm to {t2}. What is the highest level to which the cold oil may be poured?

    The thermal expansion coefficient of the oil is {beta_t}. The tank itself does not expand.

    The growth may be referred to the volume of the cold oil or to that of the warm oil: both ways are accepted.
note:
  uk: |
    Відповідь задачника отримано наближено: приріст віднесено до об’єму нагрітого мазуту. Зараховуються обидва способи.
  en: |
    The book’s answer is an approximation, which refers the growth to the volume of the warm oil. Both ways are accepted.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення мазуту, en: Thermal expansion coefficient of the fuel oil}
    value: 0.001

givens:
  h0: {quantity: height, label: {uk: Гранично допустимий рівень, en: Highest level allowed}, range: [6, 16], step: 0.1}
  t1: {quantity: temperature, label: {uk: Початкова температура, en: Initial temperature}, range: [0, 15], step: 1}
  t2: {quantity: temperature, label: {uk: Кінцева температура, en: Final temperature}, range: [30, 50], step: 1}

variants:
  columns: [h0, t1, t2]
  rows:
    1: [10, 0, 35]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  dt:
    quantity: temperature_difference
    label: {uk: Підвищення температури, en: Rise in temperature}
    symbol: Δt
    formula: t2 - t1
  e: {label: {uk: Відносний приріст об’єму, en: Relative growth in volume}, symbol: ε, formula: beta_t*dt}
  h: {quantity: height, label: {uk: Рівень наливання, en: Filling level}, formula: h0/(1 + e), also: [h0*(1 - e)]}

figure:
  caption: {uk: Рівні холодного й нагрітого мазуту, en: The levels of the cold and the warm oil}
  parts:
    - {tank: 0 0 120 150, level: 110, fill: oil}
    - {line: 0 132 120 132, stroke: dashed}
    - {dim: 0 0 0 110, offset: -20, label: h}
    - {dim: 120 0 120 132, offset: 20, label: h0}
    - {at: 60 55, label: t1}

checks:
  - variant: 1
    values: {h: 9.6618}
