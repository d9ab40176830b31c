format: 1
id: problem-5.2.5
subject: kinematics
title:
  uk: Задача 5.2.5. Проєкція швидкості з рівняння нерозривності
  en: Problem 5.2.5. Missing velocity component from continuity
include: [kinematics_units]
statement:
  uk: |
    У потоці нестисливої рідини відомі дві проєкції швидкості: $v = b*y + 2$ і $w = c*z + 1$, де {b}, {c}. Третя проєкція $u$
    залежить лише від $x$ і на початку координат дорівнює {u0}.

    Знайдіть із рівняння нерозривності похідну ∂u/∂x, запишіть вираз для $u$ й обчисліть його при {x}.
  en: |
    Two velocity components of an incompressible flow are known: $v = b*y + 2$ and $w = c*z + 1$, where {b} and {c}. The third
    component $u$ depends on $x$ alone, and at the origin it is {u0}.

    Find the derivative ∂u/∂x from the continuity equation, write down $u$, and evaluate it at {x}.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає.
    Додано умову, що u залежить лише від x: без неї розв’язок не єдиний.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The
    condition that u depends on x alone is added: without it the solution is not unique.

givens:
  b: {label: {uk: Коефіцієнт у проєкції v, en: Coefficient in the component v}, unit: 1/s, range: [-6, -1], step: 0.5}
  c: {label: {uk: Коефіцієнт у проєкції w, en: Coefficient in the component w}, unit: 1/s, range: [0.5, 5], step: 0.5}
  u0: {quantity: velocity, label: {uk: Проєкція u на початку координат, en: The component u at the origin}, range: [1, 6], step: 0.5}
  x: {quantity: distance, label: {uk: Координата x точки, en: The point’s x coordinate}, range: [1, 6], step: 0.5}

variants:
  columns: [b, c, u0, x]
  rows:
    1: [-3, 2, 2, 3]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - abs(du_dx) > 0.4[1/s]
      - abs(u) > 0.9[m/s]

steps:
  dv_dy: {label: {uk: Похідна v за y, en: Derivative of v with respect to y}, symbol: ∂v/∂y, unit: 1/s, formula: b, hide_formula: true}
  dw_dz: {label: {uk: Похідна w за z, en: Derivative of w with respect to z}, symbol: ∂w/∂z, unit: 1/s, formula: c, hide_formula: true}
  du_dx: {label: {uk: Похідна u за x, en: Derivative of u with respect to x}, symbol: ∂u/∂x, unit: 1/s, formula: -(dv_dy + dw_dz)}
  u: {quantity: velocity, label: {uk: Проєкція швидкості на вісь x, en: Velocity along the x axis}, formula: u0 + du_dx*x, hide_formula: true}

checks:
  - variant: 1
    values: {du_dx: 1.0000, u: 5.0000}
