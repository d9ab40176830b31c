format: 1
id: problem-11.2.9
subject: orifices
title: {uk: Задача 11.2.9. Спорожнення циліндричного бака, en: Problem 11.2.9. Emptying a cylindrical tank}
statement:
  uk: |
    Відкритий вертикальний циліндричний бак діаметром {D} заповнено рідиною до рівня {H}. Вона витікає в атмосферу
    крізь зовнішній циліндричний насадок діаметром {d}, розташований на рівні дна. За який час бак спорожніє?
    Коефіцієнт витрати {mu} вважайте сталим, а довжиною насадка знехтуйте.
  en: |
    An open upright cylindrical tank of diameter {D} is filled with a liquid to the level {H}. It drains to the atmosphere
    through an external cylindrical nozzle of diameter {d} at floor level. How long does it take to empty? Take the
    discharge coefficient {mu} as constant, and neglect the length of the nozzle.

constants:
  g: {quantity: gravity, value: 9.81}
  mu:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати насадка, en: Discharge coefficient of the nozzle}
    value: 0.82

givens:
  H:
    quantity: head
    label: {uk: Початковий рівень рідини, en: Initial level of the liquid}
    by: last_digit
    values: [2.9, 1.1, 1.2, 1.3, 1.5, 1.7, 2, 2.2, 2.45, 2.55]
  D:
    quantity: diameter
    label: {uk: Діаметр бака, en: Diameter of the tank}
    by: next_to_last_digit
    values: [1.75, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.45, 1.5]
  d:
    quantity: diameter
    label: {uk: Діаметр насадка, en: Diameter of the nozzle}
    unit: mm
    by: next_to_last_digit
    values: [45, 30, 27, 34, 22, 20, 40, 18, 42, 16]

variants:
  practice:
    - {D: 1.3, d: 29.9, H: 1.15}
    - {D: 1.3, d: 39.96, H: 1.23}
    - {D: 0.75, d: 28, H: 1.8}

steps:
  S: {quantity: area, label: {uk: Площа перерізу бака, en: Section of the tank}, formula: pipe_area(D)}
  A: {quantity: area, label: {uk: Площа перерізу насадка, en: Section of the nozzle}, unit: cm^2, formula: pipe_area(d)}
  tau:
    quantity: time
    label: {uk: Час спорожнення, en: Time to empty}
    formula: emptying_time(S, H, mu, A, g)
    slips:
      - formula: S*H/orifice_flow(mu, A, H, g)
        hint:
          uk: Напір спадає, тож витрата не залишається такою, як на початку.
          en: The head falls, so the flow does not keep its initial value.

figure:
  caption: {uk: Бак із насадком у дні, en: A tank with a nozzle in its floor}
  parts:
    - {tank: 0 0 120 130, level: 110}
    - {pipe: 60 0 60 -24, label: d, side: right}
    - {flow: 60 -28 60 -50}
    - {dim: 0 0 0 110, offset: -18, label: H}
    - {dim: 0 130 120 130, offset: 14, label: D}

checks:
  - {variant: "00", values: {tau: 1418.1}}
  - {variant: "47", values: {tau: 1079.97}}
