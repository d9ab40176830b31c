format: 1
id: problem-5.2.11
subject: kinematics
title:
  uk: Задача 5.2.11. Лінія течії і траєкторія в полі, що згасає
  en: Problem 5.2.11. Streamline and path in a decaying field
include: [kinematics_units]
statement:
  uk: |
    Поле швидкостей газу має проєкції $u = a*x/(1 + t)$, $v = b*y/(1 + t)$, $w = 0$, де {a}, {b}. У початковий момент частинка
    перебуває в точці з абсцисою {c} й ординатою {d}.

    Покажіть, що її траєкторія збігається з лінією течії через цю точку і має рівняння $y = C*x^n$. Знайдіть $n$, $C$ та
    координати частинки в момент {t}.
  en: |
    The velocity field of a gas has the components $u = a*x/(1 + t)$, $v = b*y/(1 + t)$, $w = 0$, where {a} and {b}. At time
    zero a particle is at the point with the abscissa {c} and the ordinate {d}.

    Show that its path is also the streamline through that point, with the equation $y = C*x^n$. Find $n$, $C$ and the
    coordinates of the particle at {t}.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає. Час,
    позначений у задачнику τ, тут позначено t.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The
    book’s τ is written t here.

givens:
  a:
    label: {uk: Коефіцієнт у проєкції u, en: Coefficient in the component u}
    by: last_digit
    values: [2, 3, 4, 5, 6, 7, 8, 9, 3, 4]
  b:
    label: {uk: Коефіцієнт у проєкції v, en: Coefficient in the component v}
    by: last_digit
    values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 2]
  c:
    quantity: distance
    label: {uk: Початкова координата x, en: Starting x coordinate}
    by: next_to_last_digit
    values: [3, 5, 7, 9, 8, 7, 6, 5, 4, 3]
  d:
    quantity: distance
    label: {uk: Початкова координата y, en: Starting y coordinate}
    by: next_to_last_digit
    values: [4, 6, 8, 8, 7, 6, 5, 4, 3, 2]
  t: {quantity: time, label: {uk: Момент часу, en: Time}, value: 1}

variants:
  practice:
    - {c: 3.5, d: 2.5, a: 2.6, b: 1.6}
    - {c: 4.4, d: 3.4, a: 8.6, b: 7.6}
    - {c: 8.4, d: 7.4, a: 4.5, b: 3.5}

steps:
  n: {label: {uk: Показник степеня, en: Exponent}, formula: b/a, hide_formula: true}
  C: {label: {uk: Коефіцієнт для x та y у метрах, en: Coefficient for x and y in metres}, formula: d/c^n, empirical: true}
  x1:
    quantity: distance
    label: {uk: Координата x частинки, en: The particle’s x coordinate}
    formula: c*(1 + t)^a
    hide_formula: true
    empirical: true
  y1:
    quantity: distance
    label: {uk: Координата y частинки, en: The particle’s y coordinate}
    formula: d*(1 + t)^b
    hide_formula: true
    empirical: true

checks:
  - variant: "00"
    values: {n: 0.50000, C: 2.3094, x1: 12.000, y1: 8.0000}
  - variant: "47"
    values: {n: 0.888889, C: 1.10243, x1: 4096, y1: 1792}
