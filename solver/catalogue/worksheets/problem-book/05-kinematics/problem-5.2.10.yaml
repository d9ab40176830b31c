format: 1
id: problem-5.2.10
subject: kinematics
title:
  uk: Задача 5.2.10. Три можливі потенціали швидкості
  en: Problem 5.2.10. Three candidate potentials
include: [kinematics_units]
statement:
  uk: |
    Чи може кожна з цих функцій бути потенціалом швидкості плоского потоку нестисливої рідини (поза початком координат)?

    - а) $phi = 2*x/(x^2 + y^2)$;
    - б) $phi = 2*x*y$;
    - в) $phi = atan(y/x)$.

    Проєкції швидкості дорівнюють u = ∂φ/∂x і v = ∂φ/∂y. Для кожної функції обчисліть їх та похідні ∂u/∂x і ∂v/∂y у точці {x},
    {y}, а тоді зробіть висновок.
  en: |
    Can each of these functions be the velocity potential of a plane incompressible flow, away from the origin?

    - (a) $phi = 2*x/(x^2 + y^2)$;
    - (b) $phi = 2*x*y$;
    - (c) $phi = atan(y/x)$.

    The components of the velocity are u = ∂φ/∂x and v = ∂φ/∂y. For each function, evaluate them and the derivatives ∂u/∂x and
    ∂v/∂y at the point {x}, {y}, and then give your verdict.
note:
  uk: |
    Задачник просить відповідь у загальному вигляді; тут її перевіряють за числовими значеннями, яких у задачнику немає.
    Відповідь задачника стосується лише першої функції, а кола, про які в ній ідеться, не концентричні.
  en: |
    The book asks for an answer in symbols; here it is checked through numerical values that the book does not have. The
    book’s answer covers only the first function, and the circles that it speaks of are not concentric.

givens:
  x: {quantity: distance, label: {uk: Координата x точки, en: The point’s x coordinate}, range: [0.5, 3], step: 0.1}
  y: {quantity: distance, label: {uk: Координата y точки, en: The point’s y coordinate}, range: [0.5, 3], step: 0.1}

variants:
  columns: [x, y]
  rows:
    1: [1, 2]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - abs(x^2 - y^2) > 0.2*(x^2 + y^2)
      - abs(x^2 - 3*y^2) > 0.3*(x^2 + y^2)

sections:
  - {first: u_a, title: {uk: Функція (а), en: Function (a)}}
  - {first: u_b, title: {uk: Функція (б), en: Function (b)}}
  - {first: u_c, title: {uk: Функція (в), en: Function (c)}}

steps:
  u_a:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь x (а), en: Velocity along the x axis (a)}
    symbol: {uk: u_а, en: u_a}
    formula: 2*(y^2 - x^2)/(x^2 + y^2)^2
    hide_formula: true
    empirical: true
  v_a:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y (а), en: Velocity along the y axis (a)}
    symbol: {uk: v_а, en: v_a}
    formula: -4*x*y/(x^2 + y^2)^2
    hide_formula: true
    empirical: true
  du_dx_a:
    label: {uk: Похідна u за x (а), en: Derivative of u with respect to x (a)}
    symbol: ∂u/∂x
    unit: 1/s
    formula: 4*x*(x^2 - 3*y^2)/(x^2 + y^2)^3
    hide_formula: true
    empirical: true
  dv_dy_a:
    label: {uk: Похідна v за y (а), en: Derivative of v with respect to y (a)}
    symbol: ∂v/∂y
    unit: 1/s
    formula: 4*x*(3*y^2 - x^2)/(x^2 + y^2)^3
    hide_formula: true
    empirical: true
  possible_a:
    quantity: yes_or_no
    label: {uk: Чи може функція (а) бути потенціалом?, en: Can function (a) be a potential?}
    formula: if(abs(du_dx_a + dv_dy_a) < 0.01[1/s], "yes", "no")
  u_b:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь x (б), en: Velocity along the x axis (b)}
    symbol: {uk: u_б, en: u_b}
    formula: 2*y
    hide_formula: true
    empirical: true
  v_b:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y (б), en: Velocity along the y axis (b)}
    symbol: {uk: v_б, en: v_b}
    formula: 2*x
    hide_formula: true
    empirical: true
  du_dx_b: {label: {uk: Похідна u за x (б), en: Derivative of u with respect to x (b)}, symbol: ∂u/∂x, unit: 1/s, formula: 0, hide_formula: true}
  dv_dy_b: {label: {uk: Похідна v за y (б), en: Derivative of v with respect to y (b)}, symbol: ∂v/∂y, unit: 1/s, formula: 0, hide_formula: true}
  possible_b:
    quantity: yes_or_no
    label: {uk: Чи може функція (б) бути потенціалом?, en: Can function (b) be a potential?}
    formula: if(abs(du_dx_b + dv_dy_b) < 0.01[1/s], "yes", "no")
  u_c:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь x (в), en: Velocity along the x axis (c)}
    symbol: {uk: u_в, en: u_c}
    formula: -y/(x^2 + y^2)
    hide_formula: true
    empirical: true
  v_c:
    quantity: velocity
    label: {uk: Проєкція швидкості на вісь y (в), en: Velocity along the y axis (c)}
    symbol: {uk: v_в, en: v_c}
    formula: x/(x^2 + y^2)
    hide_formula: true
    empirical: true
  du_dx_c:
    label: {uk: Похідна u за x (в), en: Derivative of u with respect to x (c)}
    symbol: ∂u/∂x
    unit: 1/s
    formula: 2*x*y/(x^2 + y^2)^2
    hide_formula: true
    empirical: true
  dv_dy_c:
    label: {uk: Похідна v за y (в), en: Derivative of v with respect to y (c)}
    symbol: ∂v/∂y
    unit: 1/s
    formula: -2*x*y/(x^2 + y^2)^2
    hide_formula: true
    empirical: true
  possible_c:
    quantity: yes_or_no
    label: {uk: Чи може функція (в) бути потенціалом?, en: Can function (c) be a potential?}
    formula: if(abs(du_dx_c + dv_dy_c) < 0.01[1/s], "yes", "no")

checks:
  - variant: 1
    values: {possible_a: "yes", possible_b: "yes", possible_c: "yes", u_a: 0.24, v_a: -0.32, u_b: 4, v_b: 2, u_c: -0.4, v_c: 0.2}
