format: 1
id: problem-5.2.9
subject: kinematics
title:
  uk: Задача 5.2.9. Лінія течії через точку простору
  en: Problem 5.2.9. Streamline through a point in space
include: [kinematics_units]
statement:
  uk: |
    Усталений рух задано проєкціями швидкості $u = x$, $v = -y$, $w = -2*z$. Виведіть рівняння лінії течії, яка проходить
    через точку {x0}, {y0}, {z0}. Знайдіть координати $y$ і $z$ тієї її точки, де {x}.
  en: |
    A steady flow has the velocity components $u = x$, $v = -y$, $w = -2*z$. Derive the equations of the streamline through
    the point {x0}, {y0}, {z0}. Find the coordinates $y$ and $z$ of its point where {x}.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає. Кома
    у відповіді задачника розділяє два рівняння; це не десятковий дріб.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The comma
    in the book’s answer parts two equations; it is not a decimal comma.

givens:
  x0: {quantity: distance, label: {uk: Координата x заданої точки, en: The given point’s x coordinate}, range: [1, 3], step: 0.1}
  y0: {quantity: distance, label: {uk: Координата y заданої точки, en: The given point’s y coordinate}, range: [-4, -1], step: 0.5}
  z0: {quantity: distance, label: {uk: Координата z заданої точки, en: The given point’s z coordinate}, range: [1, 5], step: 0.5}
  x: {quantity: distance, label: {uk: Координата x шуканої точки, en: The x coordinate of the point sought}, range: [3.5, 8], step: 0.5}

variants:
  columns: [x0, y0, z0, x]
  rows:
    1: [1, -1, 2, 4]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  y: {quantity: distance, label: {uk: Координата y шуканої точки, en: The y coordinate of the point sought}, formula: x0*y0/x, hide_formula: true}
  z: {quantity: distance, label: {uk: Координата z шуканої точки, en: The z coordinate of the point sought}, formula: z0*(y/y0)^2, hide_formula: true}

checks:
  - variant: 1
    values: {y: -0.25000, z: 0.12500}
