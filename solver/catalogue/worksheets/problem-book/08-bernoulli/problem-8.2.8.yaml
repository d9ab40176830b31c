format: 1
id: problem-8.2.8
subject: bernoulli
title:
  uk: Задача 8.2.8. Витікання без втрат через трубу змінного перерізу
  en: Problem 8.2.8. Loss-free outflow through a stepped pipe
statement:
  uk: |
    З відкритого бака вода витікає в атмосферу горизонтальним трубопроводом із трьох послідовних труб діаметрами {d1}, {d2} і
    {d3}. Рівень у баку сталий і лежить на {H} вище за вісь трубопроводу. Густина води {rho}.

    Нехтуючи всіма втратами, знайдіть витрату, швидкість у кожній трубі та надлишкові тиски на осі перших двох труб.
    Коефіцієнт Коріоліса дорівнює одиниці.
  en: |
    Water leaves an open tank for the atmosphere through a horizontal line of three pipes in series, of diameters {d1}, {d2}
    and {d3}. The level in the tank is constant, {H} above the axis of the line. The density of water is {rho}.

    Neglecting all losses, find the flow rate, the velocity in each pipe, and the gauge pressures on the axis of the first
    two. Take the Coriolis coefficient as 1.
note:
  uk: |
    Схему відновлено за текстом і даними, тому вона може відрізнятися від рисунка 8.4 задачника. Переріз 3 — вихідний, тому
    тиск у ньому шукати не треба.
  en: |
    The layout is reconstructed from the text and the data, and may differ from the book’s figure 8.4. Section 3 is the
    outlet, so its pressure is not asked.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 998.2, also: [1000]}

givens:
  H:
    quantity: head
    label: {uk: Висота рівня води над віссю, en: Height of the water level above the axis}
    by: last_digit
    values: [1.8, 2.0, 2.5, 3.0, 2.3, 2.7, 1.9, 1.1, 1.3, 1.5]
  d1:
    quantity: diameter
    label: {uk: Діаметр труби 1, en: Diameter of pipe 1}
    unit: mm
    by: next_to_last_digit
    values: [40, 32, 25, 50, 70, 100, 80, 125, 250, 200]
  d2:
    quantity: diameter
    label: {uk: Діаметр труби 2, en: Diameter of pipe 2}
    unit: mm
    by: next_to_last_digit
    values: [80, 100, 70, 125, 150, 225, 250, 300, 350, 400]
  d3:
    quantity: diameter
    label: {uk: Діаметр труби 3, en: Diameter of pipe 3}
    unit: mm
    by: next_to_last_digit
    values: [15, 20, 20, 32, 40, 50, 70, 80, 100, 125]

variants:
  practice:
    - {d1: 230, d2: 370, d3: 110, H: 1.6}
    - {d1: 61, d2: 140, d3: 36, H: 2.49}
    - {d1: 88, d2: 240, d3: 62, H: 1.4}

steps:
  v3: {quantity: mean_velocity, label: {uk: Швидкість у трубі 3, en: Velocity in pipe 3}, formula: sqrt(2*g*H)}
  Q: {quantity: flow, formula: v3*pipe_area(d3)}
  v1: {quantity: mean_velocity, label: {uk: Швидкість у трубі 1, en: Velocity in pipe 1}, formula: "mean_velocity(Q, d1)"}
  v2: {quantity: mean_velocity, label: {uk: Швидкість у трубі 2, en: Velocity in pipe 2}, formula: "mean_velocity(Q, d2)"}
  p1:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у трубі 1, en: Gauge pressure in pipe 1}
    unit: kPa
    formula: rho*g*H - dynamic_pressure(rho, v1)
  p2:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск у трубі 2, en: Gauge pressure in pipe 2}
    unit: kPa
    formula: rho*g*H - dynamic_pressure(rho, v2)

figure:
  caption: {uk: Бак і трубопровід змінного перерізу, en: The tank and the stepped pipe}
  parts:
    - {tank: 0 -40 80 125, level: 108, offset: 56}
    - {pipe: 80 0; 150 0; 230 0; 300 0, bore: 26 48 12}
    - {axis: 20 0 305 0}
    - {flow: 308 0 340 0, label: Q}
    - {dim: 24 0 24 108, label: H}
    - {at: 115 30, label: d1}
    - {at: 190 41, label: d2}
    - {at: 265 23, label: d3}

checks:
  - {variant: "00", values: {Q: 0.0010502, v1: 0.8357, v2: 0.20892, v3: 5.9427, p1: 17.278, p2: 17.604}}
  - {variant: "47", values: {Q: 0.00583789, v1: 1.51694, v2: 0.330357, v3: 4.64564, p1: 9.62309, p2: 10.7171}}
