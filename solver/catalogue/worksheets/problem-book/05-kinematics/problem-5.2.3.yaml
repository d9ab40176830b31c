format: 1
id: problem-5.2.3
subject: kinematics
title:
  uk: Задача 5.2.3. Прискорення в однорідному потоці, що повертає
  en: Problem 5.2.3. Acceleration in a uniform turning stream
include: [kinematics_units]
statement:
  uk: |
    Поле швидкостей має проєкції $u = b*cos(b*t)$, $v = b*sin(b*t)$, $w = 0$, де {b}. Знайдіть проєкції прискорення рідинної
    частинки в момент {t} і його модуль. Аргументи синуса й косинуса — у радіанах.
  en: |
    A velocity field has the components $u = b*cos(b*t)$, $v = b*sin(b*t)$, $w = 0$, where {b}. Find the components of the
    acceleration of a fluid particle at {t}, and its magnitude. The arguments of the sine and the cosine are in radians.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає. Час,
    позначений у задачнику τ, тут позначено t.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The
    book’s τ is written t here.

givens:
  b: {label: {uk: Параметр поля, en: Parameter of the field}, range: [1.5, 5], step: 0.1}
  t: {quantity: time, label: {uk: Момент часу, en: Time}, range: [0.5, 2], step: 0.1}

variants:
  columns: [b, t]
  rows:
    1: [3, 1]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - min(abs(ax), abs(ay)) > 0.2*acc

steps:
  ax:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь x, en: Acceleration along the x axis}
    symbol: a_x
    formula: -b^2*sin(b*t)
    hide_formula: true
    empirical: true
    slips:
      - formula: -b^2*sin(b*t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  ay:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь y, en: Acceleration along the y axis}
    symbol: a_y
    formula: b^2*cos(b*t)
    hide_formula: true
    empirical: true
    slips:
      - formula: b^2*cos(b*t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  acc:
    quantity: acceleration
    label: {uk: Модуль прискорення, en: Magnitude of the acceleration}
    symbol: a
    formula: sqrt(ax^2 + ay^2)

checks:
  - variant: 1
    values: {acc: 9.0000}
