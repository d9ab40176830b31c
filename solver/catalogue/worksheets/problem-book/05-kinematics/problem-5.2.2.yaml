format: 1
id: problem-5.2.2
subject: kinematics
title:
  uk: Задача 5.2.2. Прискорення за законом руху
  en: Problem 5.2.2. Acceleration from a law of motion
include: [kinematics_units]
statement:
  uk: |
    Рідинна частинка рухається за законом $x = ln(sin(t))$, $y = sin(t)^2$, $z = 0$. Виведіть вирази для проєкцій її швидкості
    та прискорення й обчисліть їх у момент {t}. Аргумент синуса — у радіанах.
  en: |
    A fluid particle moves as $x = ln(sin(t))$, $y = sin(t)^2$, $z = 0$. Derive the components of its velocity and its
    acceleration, and evaluate them at {t}. The argument of the sine is in radians.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає. Час,
    позначений у задачнику τ, тут позначено t.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The
    book’s τ is written t here.

givens:
  t: {quantity: time, label: {uk: Момент часу, en: Time}, range: [0.3, 2.8], step: 0.01}

variants:
  columns: [t]
  rows:
    1: [1]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - abs(u) > 0.15[m/s]
      - abs(ay) > 0.2[m/s^2]
  practice: [{t: 0.2}, {t: 0.25}, {t: 2.9}]

steps:
  u:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь x, en: Velocity along the x axis}
    formula: cos(t)/sin(t)
    hide_formula: true
    empirical: true
    slips:
      - formula: cos(t*pi/180)/sin(t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  v:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y, en: Velocity along the y axis}
    formula: sin(2*t)
    hide_formula: true
    empirical: true
    slips:
      - formula: sin(2*t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  ax:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь x, en: Acceleration along the x axis}
    symbol: a_x
    formula: -1/sin(t)^2
    hide_formula: true
    empirical: true
    slips:
      - formula: -1/sin(t*pi/180)^2
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  ay:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь y, en: Acceleration along the y axis}
    symbol: a_y
    formula: 2*cos(2*t)
    hide_formula: true
    empirical: true
    slips:
      - formula: 2*cos(2*t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.

checks:
  - variant: 1
    values: {ax: -1.4123, ay: -0.83229}
