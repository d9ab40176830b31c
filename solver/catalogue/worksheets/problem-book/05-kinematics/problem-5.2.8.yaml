format: 1
id: problem-5.2.8
subject: kinematics
title:
  uk: Задача 5.2.8. Еліптичні лінії течії
  en: Problem 5.2.8. Elliptic streamlines
include: [kinematics_units]
statement:
  uk: |
    Плоский усталений рух задано проєкціями швидкості $u = x*y$, $v = -2*x*(x - 1)$. Проінтегруйте рівняння ліній течії та
    зведіть його до вигляду $(x - x_c)^2 + k*y^2 = C$.

    Для кривої цієї сім’ї, що проходить через точку {x0}, {y0}, знайдіть сталу $C$ та найбільші значення $x$ і $y$.

    Сталі $x_c$ і $k$ визначаються під час інтегрування.
  en: |
    A steady plane flow has the velocity components $u = x*y$, $v = -2*x*(x - 1)$. Integrate the equation of its streamlines
    and bring it to the form $(x - x_c)^2 + k*y^2 = C$.

    For the curve of this family that passes through the point {x0}, {y0}, find the constant $C$ and the greatest values of
    $x$ and $y$.

    The constants $x_c$ and $k$ follow from the integration.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have.

givens:
  x0: {quantity: distance, label: {uk: Координата x точки, en: The point’s x coordinate}, range: [1.5, 5], step: 0.1}
  y0: {quantity: distance, label: {uk: Координата y точки, en: The point’s y coordinate}, range: [1, 5], step: 0.1}

variants:
  columns: [x0, y0]
  rows:
    1: [2, 2]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  C:
    label: {uk: Стала в рівнянні лінії течії, en: Constant in the equation of the streamline}
    unit: m^2
    formula: (x0 - 1[m])^2 + y0^2/2
    hide_formula: true
  x_max: {quantity: distance, label: {uk: Найбільше значення x, en: Greatest x}, formula: "1[m] + sqrt(C)", hide_formula: true}
  y_max: {quantity: distance, label: {uk: Найбільше значення y, en: Greatest y}, formula: sqrt(2*C), hide_formula: true}

checks:
  - variant: 1
    values: {x_max: 2.7321, y_max: 2.4495}
