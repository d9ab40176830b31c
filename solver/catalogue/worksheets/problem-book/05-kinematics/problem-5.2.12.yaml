format: 1
id: problem-5.2.12
subject: kinematics
title:
  uk: Задача 5.2.12. Прискорення в неусталеному полі
  en: Problem 5.2.12. Acceleration in an unsteady field
include: [kinematics_units]
statement:
  uk: |
    Поле швидкостей має проєкції $u = a*x/(1 + t)$, $v = b*y/(1 + t)$, $w = c*z/(1 + t)$, де {a}, {b}, {c}. Знайдіть
    прискорення рідинної частинки в точці {x}, {y}, {z} у момент {t}: локальну й конвективну складові вздовж кожної осі,
    проєкції повного прискорення та його модуль.
  en: |
    A velocity field has the components $u = a*x/(1 + t)$, $v = b*y/(1 + t)$, $w = c*z/(1 + t)$, where {a}, {b} and {c}. Find
    the acceleration of the fluid particle at the point {x}, {y}, {z} at {t}: its local and convective parts along each axis,
    the components of the whole, and its magnitude.
note:
  uk: |
    У таблиці задачника координати точки позначено d, e, g, а час — τ. У схожому прикладі 5.1.3 модуль прискорення обчислено з
    помилкою.
  en: |
    The book’s table calls the coordinates of the point d, e and g, and the time τ. Its similar example 5.1.3 gets the
    magnitude of the acceleration wrong.

givens:
  a:
    label: {uk: Коефіцієнт у проєкції u, en: Coefficient in the component u}
    by: last_digit
    values: [1, 2, 3, 4, 1, 2, 3, 4, 5, 6]
  b:
    label: {uk: Коефіцієнт у проєкції v, en: Coefficient in the component v}
    by: last_digit
    values: [3, 1, 2, 2, 4, 5, 4, 3, 2, 1]
  c:
    label: {uk: Коефіцієнт у проєкції w, en: Coefficient in the component w}
    by: last_digit
    values: [2, 3, 5, 6, 3, 3, 5, 2, 3, 4]
  x:
    quantity: distance
    label: {uk: Координата x точки, en: The point’s x coordinate}
    by: next_to_last_digit
    values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 1]
  y:
    quantity: distance
    label: {uk: Координата y точки, en: The point’s y coordinate}
    by: next_to_last_digit
    values: [8, 7, 6, 5, 4, 3, 2, 1, 2, 4]
  z:
    quantity: distance
    label: {uk: Координата z точки, en: The point’s z coordinate}
    by: next_to_last_digit
    values: [2, 3, 4, 6, 3, 4, 5, 4, 5, 7]
  t: {quantity: time, label: {uk: Момент часу, en: Time}, by: next_to_last_digit, values: [2, 3, 4, 5, 6, 7, 8, 9, 1, 2]}

variants:
  practice:
    - {x: 4.5, y: 4.5, z: 4.4, t: 5.5, a: 2, b: 5, c: 3}
    - {x: 7.4, y: 1.6, z: 4.6, t: 8.4, a: 5, b: 2, c: 3}
    - {x: 6.5, y: 2.5, z: 4.5, t: 7.5, a: 3, b: 2, c: 5}

steps:
  ax_local:
    quantity: acceleration
    label: {uk: Локальне прискорення вздовж осі x, en: Local acceleration along the x axis}
    symbol: {uk: "a_x,лок", en: "a_x,loc"}
    formula: -a*x/(1[s] + t)^2
    hide_formula: true
  ax_convective:
    quantity: acceleration
    label: {uk: Конвективне прискорення вздовж осі x, en: Convective acceleration along the x axis}
    symbol: {uk: "a_x,конв", en: "a_x,conv"}
    formula: a^2*x/(1[s] + t)^2
    hide_formula: true
  ax:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь x, en: Acceleration along the x axis}
    symbol: a_x
    formula: ax_local + ax_convective
  ay_local:
    quantity: acceleration
    label: {uk: Локальне прискорення вздовж осі y, en: Local acceleration along the y axis}
    symbol: {uk: "a_y,лок", en: "a_y,loc"}
    formula: -b*y/(1[s] + t)^2
    hide_formula: true
  ay_convective:
    quantity: acceleration
    label: {uk: Конвективне прискорення вздовж осі y, en: Convective acceleration along the y axis}
    symbol: {uk: "a_y,конв", en: "a_y,conv"}
    formula: b^2*y/(1[s] + t)^2
    hide_formula: true
  ay:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь y, en: Acceleration along the y axis}
    symbol: a_y
    formula: ay_local + ay_convective
  az_local:
    quantity: acceleration
    label: {uk: Локальне прискорення вздовж осі z, en: Local acceleration along the z axis}
    symbol: {uk: "a_z,лок", en: "a_z,loc"}
    formula: -c*z/(1[s] + t)^2
    hide_formula: true
  az_convective:
    quantity: acceleration
    label: {uk: Конвективне прискорення вздовж осі z, en: Convective acceleration along the z axis}
    symbol: {uk: "a_z,конв", en: "a_z,conv"}
    formula: c^2*z/(1[s] + t)^2
    hide_formula: true
  az:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь z, en: Acceleration along the z axis}
    symbol: a_z
    formula: az_local + az_convective
  acc:
    quantity: acceleration
    label: {uk: Модуль прискорення, en: Magnitude of the acceleration}
    symbol: {uk: a_повн, en: a_total}
    formula: total_acceleration(ax, ay, az)
    slips:
      - formula: total_acceleration(ax, ay, az)*(1 + t)
        hint:
          uk: Схоже, модуль поділено на (1 + t) замість квадрата цієї суми. Обчисліть його з проєкцій.
          en: The magnitude seems to be divided by (1 + t) in place of its square. Compute it from the components.

checks:
  - variant: "00"
    values: {ax: 0, ay: 5.3333, az: 0.44444, acc: 5.3518}
  - variant: "79"
    values: {ax: 2.4, ay: 0, az: 0.48, acc: 2.44753}
