format: 1
id: problem-5.2.6
subject: kinematics
title:
  uk: Задача 5.2.6. Траєкторія і лінія течії в неусталеному потоці
  en: Problem 5.2.6. Path and streamline in an unsteady stream
include: [kinematics_units]
statement:
  uk: |
    Плоский рух задано проєкціями швидкості $u = -a*sin(t)$, $v = b*cos(t)$, де {a}, {b}; аргументи — у радіанах. У початковий
    момент частинка перебуває в точці $x = a$, $y = 0$.

    Виведіть рівняння її траєкторії та рівняння ліній течії. Для моменту {t} знайдіть координати частинки, проєкції швидкості
    й кутовий коефіцієнт dy/dx ліній течії.
  en: |
    A plane flow has the velocity components $u = -a*sin(t)$, $v = b*cos(t)$, where {a} and {b}; the arguments are in radians.
    At time zero a particle is at the point $x = a$, $y = 0$.

    Derive the equations of its path and of the streamlines. At {t}, find the coordinates of the particle, the components of
    the velocity, and the slope dy/dx of the streamlines.
note:
  uk: |
    У задачнику початкову точку надруковано як (a, b), але його відповідь стосується точки (a, 0), яку тут і взято. Рівняння
    лінії течії у відповіді спотворене. Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими
    значеннями, яких у задачнику немає. Час, позначений у задачнику τ, тут позначено t.
  en: |
    The book prints the starting point as (a, b), but its answer belongs to (a, 0), which is used here. The streamline in its
    answer is garbled. The book asks for an answer in symbols; here it is checked through numerical values that the book does
    not have. The book’s τ is written t here.

givens:
  a: {label: {uk: Коефіцієнт у проєкції u, en: Coefficient in the component u}, range: [2, 6], step: 0.5}
  b: {label: {uk: Коефіцієнт у проєкції v, en: Coefficient in the component v}, range: [1, 5], step: 0.5}
  t: {quantity: time, label: {uk: Момент часу, en: Time}, range: [0.3, 2.8], step: 0.1}

variants:
  columns: [a, b, t]
  rows:
    1: [3, 2, 1]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - a != b
      - abs(x) > a*0.15[m]

steps:
  x:
    quantity: distance
    label: {uk: Координата x частинки, en: The particle’s x coordinate}
    formula: a*cos(t)
    hide_formula: true
    empirical: true
    slips:
      - formula: a*cos(t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  y:
    quantity: distance
    label: {uk: Координата y частинки, en: The particle’s y coordinate}
    formula: b*sin(t)
    hide_formula: true
    empirical: true
    slips:
      - formula: b*sin(t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
      - formula: b + b*sin(t)
        hint:
          uk: Схоже, взято іншу початкову точку. Візьміть ту, що задана в умові.
          en: Another starting point seems to be used. Take the one in the statement.
  u:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь x, en: Velocity along the x axis}
    formula: -a*sin(t)
    empirical: true
    slips:
      - formula: -a*sin(t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  v:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y, en: Velocity along the y axis}
    formula: b*cos(t)
    empirical: true
    slips:
      - formula: b*cos(t*pi/180)
        hint:
          uk: Аргумент тригонометричної функції тут виражено в радіанах. Перевірте режим калькулятора.
          en: The argument of the trigonometric function is in radians here. Check the mode of your calculator.
  slope:
    label: {uk: Кутовий коефіцієнт ліній течії, en: Slope of the streamlines}
    symbol: dy/dx
    formula: streamline_slope(u, v)

checks:
  - variant: 1
    values: {x: 1.6209, y: 1.6829, slope: -0.42806}
