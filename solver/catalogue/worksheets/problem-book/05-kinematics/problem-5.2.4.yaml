format: 1
id: problem-5.2.4
subject: kinematics
title:
  uk: Задача 5.2.4. Конвективне прискорення в точці
  en: Problem 5.2.4. Convective acceleration at a point
include: [kinematics_units]
statement:
  uk: |
    Усталений рух задано проєкціями швидкості $u = 2*x$, $v = y^2 + 2$, $w = z^3 + 1$. Знайдіть швидкість і прискорення
    рідинної частинки, яка проходить через точку {x}, {y}, {z}.
  en: |
    A steady flow has the velocity components $u = 2*x$, $v = y^2 + 2$, $w = z^3 + 1$. Find the velocity and the acceleration
    of the fluid particle that passes through the point {x}, {y}, {z}.

givens:
  x: {quantity: distance, label: {uk: Координата x точки, en: The point’s x coordinate}, range: [1, 6], step: 0.5}
  y: {quantity: distance, label: {uk: Координата y точки, en: The point’s y coordinate}, range: [1, 4], step: 0.1}
  z: {quantity: distance, label: {uk: Координата z точки, en: The point’s z coordinate}, range: [0.5, 2.5], step: 0.1}

variants:
  columns: [x, y, z]
  rows:
    1: [3, 2, 1]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  u: {quantity: velocity, label: {uk: Проєкція швидкості на вісь x, en: Velocity along the x axis}, formula: 2*x, empirical: true}
  v:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y, en: Velocity along the y axis}
    formula: y^2 + 2
    empirical: true
  w:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь z, en: Velocity along the z axis}
    formula: z^3 + 1
    empirical: true
  ax:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь x, en: Acceleration along the x axis}
    symbol: a_x
    formula: u*2
    hide_formula: true
    empirical: true
  ay:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь y, en: Acceleration along the y axis}
    symbol: a_y
    formula: v*(2*y)
    hide_formula: true
    empirical: true
  az:
    quantity: acceleration
    label: {uk: Проєкція прискорення на вісь z, en: Acceleration along the z axis}
    symbol: a_z
    formula: w*(3*z^2)
    hide_formula: true
    empirical: true
  acc:
    quantity: acceleration
    label: {uk: Модуль прискорення, en: Magnitude of the acceleration}
    symbol: a
    formula: total_acceleration(ax, ay, az)

checks:
  - variant: 1
    values: {ax: 12.000, ay: 24.000, az: 6.0000, acc: 27.495}
