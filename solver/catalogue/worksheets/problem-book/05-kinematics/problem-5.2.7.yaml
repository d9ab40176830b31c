format: 1
id: problem-5.2.7
subject: kinematics
title:
  uk: Задача 5.2.7. Чи можливий такий рух нестисливої рідини?
  en: Problem 5.2.7. Is the field incompressible?
include: [kinematics_units]
statement:
  uk: |
    Поле швидкостей має проєкції $u = a*(x + y^2)$, $v = b*y + z^3$, $w = x^2 + y^2 + c*z$, де {a}, {b}, {c}. Знайдіть
    похідні, що входять у рівняння нерозривності, і з’ясуйте, чи може так рухатися нестислива рідина.
  en: |
    A velocity field has the components $u = a*(x + y^2)$, $v = b*y + z^3$, $w = x^2 + y^2 + c*z$, where {a}, {b} and {c}.
    Find the derivatives that enter the continuity equation, and decide whether an incompressible fluid can move in this way.
note:
  uk: |
    У задачнику надруковано u = −6(x + y)²: показник степеня стоїть не на своєму місці. Тут його виправлено.
  en: |
    The book prints u = −6(x + y)², with the exponent out of place. It is corrected here.

givens:
  a: {label: {uk: Коефіцієнт у проєкції u, en: Coefficient in the component u}, range: [-9, -1], step: 0.5}
  b: {label: {uk: Коефіцієнт у проєкції v, en: Coefficient in the component v}, range: [1, 6], step: 0.5}
  c: {label: {uk: Коефіцієнт у проєкції w, en: Coefficient in the component w}, range: [-4, 6], step: 0.5}

variants:
  columns: [a, b, c]
  rows:
    1: [-6, 2, 4]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - abs(c) > 0.4
      - abs(a + b + c) < 0.6

steps:
  du_dx:
    label: {uk: Похідна u за x, en: Derivative of u with respect to x}
    symbol: ∂u/∂x
    unit: 1/s
    formula: a
    hide_formula: true
    empirical: true
  dv_dy:
    label: {uk: Похідна v за y, en: Derivative of v with respect to y}
    symbol: ∂v/∂y
    unit: 1/s
    formula: b
    hide_formula: true
    empirical: true
  dw_dz:
    label: {uk: Похідна w за z, en: Derivative of w with respect to z}
    symbol: ∂w/∂z
    unit: 1/s
    formula: c
    hide_formula: true
    empirical: true
  possible:
    quantity: yes_or_no
    label: {uk: Чи можливий такий рух?, en: Is this flow possible?}
    formula: if(abs(velocity_divergence(du_dx, dv_dy, dw_dz)) < 0.01[1/s], "yes", "no")

checks:
  - variant: 1
    values: {du_dx: -6, dv_dy: 2, dw_dz: 4, possible: "yes"}
