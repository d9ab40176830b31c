format: 1
id: problem-5.2.13
subject: kinematics
title:
  uk: Задача 5.2.13. Додавання двох однорідних потоків
  en: Problem 5.2.13. Sum of two uniform streams
statement:
  uk: |
    Плоский потік утворено накладанням двох течій із потенціалами швидкості $phi_1 = a*x$ і $phi_2 = b*y$, де {a}, {b}.
    Швидкість дорівнює градієнту потенціалу.

    Для довільної точки M знайдіть проєкції та модуль швидкості, кут між нею і віссю $x$ (проти годинникової стрілки), а також
    кутовий коефіцієнт dy/dx траєкторій частинок.

    Коефіцієнти потенціалів виражено в метрах за секунду; $x$ і $y$ — координати.
  en: |
    A plane flow is the sum of two flows with the velocity potentials $phi_1 = a*x$ and $phi_2 = b*y$, where {a} and {b}. The
    velocity is the gradient of the potential.

    At any point M, find the components and the magnitude of the velocity, its angle to the $x$ axis (anticlockwise), and the
    slope dy/dx of the paths of the particles.

    The coefficients of the potentials are in metres per second, and $x$ and $y$ are the coordinates.
note:
  uk: |
    Задачник не задає ні координат точки M, ні одиниць. Координати не потрібні, а коефіцієнти виражено в метрах за секунду.
  en: |
    The book gives neither the coordinates of M nor any units. The coordinates are not needed, and the coefficients are in
    metres per second.

givens:
  a:
    quantity: velocity
    label: {uk: Коефіцієнт першого потенціалу, en: Coefficient of the first potential}
    by: last_digit
    values: [1.5, 2.5, 3.5, 4.5, 5, 5.5, 6, 6.5, 7, 8]
  b:
    quantity: velocity
    label: {uk: Коефіцієнт другого потенціалу, en: Coefficient of the second potential}
    by: next_to_last_digit
    values: [1, 2, 3, 4, 5.2, 6.2, 7.2, 1.6, 1.8, 2.9]

variants:
  practice:
    - {b: 2.2, a: 5.8}
    - {b: 1.61, a: 5.7}
    - {b: 3.4, a: 1.9}

steps:
  u: {quantity: velocity, label: {uk: Проєкція швидкості на вісь x, en: Velocity along the x axis}, formula: a, hide_formula: true}
  v: {quantity: velocity, label: {uk: Проєкція швидкості на вісь y, en: Velocity along the y axis}, formula: b, hide_formula: true}
  speed: {quantity: velocity, label: {uk: Модуль швидкості, en: Speed}, symbol: V, formula: "plane_flow_speed(u, v)"}
  alpha:
    quantity: angle
    label: {uk: Кут між швидкістю та віссю x, en: Angle between the velocity and the x axis}
    formula: atan(v/u)
  slope: {label: {uk: Кутовий коефіцієнт траєкторій, en: Slope of the paths}, symbol: dy/dx, formula: "streamline_slope(u, v)"}

figure:
  caption: {uk: Швидкість у точці M та її проєкції, en: The velocity at M and its components}
  parts:
    - {flow: 0 0 220 0, stroke: thin}
    - {flow: 0 0 0 150, stroke: thin}
    - {at: 230 0, label: x}
    - {at: -12 146, label: y}
    - {flow: 50 40 175 40, label: u, side: below}
    - {flow: 50 40 50 122, label: v, side: left}
    - {force: 50 40 175 122}
    - {at: 186 130, label: speed}
    - {line: 50 122; 175 122; 175 40, stroke: dashed}
    - {angle: 175 40; 50 40; 175 122, radius: 44, label: alpha}
    - {dot: 50 40, label: M, side: below-left}

checks:
  - variant: "00"
    values: {speed: 1.8028, alpha: 0.58800 rad, slope: 0.66667}
  - variant: "47"
    values: {speed: 8.32406, alpha: 0.674741 rad, slope: 0.8}
