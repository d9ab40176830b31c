format: 1
id: problem-3.2.11
subject: properties
title:
  uk: Задача 3.2.11. Опресування ручним насосом
  en: Problem 3.2.11. Pressure test with a hand pump
statement:
  uk: |
    Герметичність заповненого водою трубопроводу діаметром {d} і довжиною {L} перевіряють ручним поршневим насосом, підвищуючи
    надлишковий тиск від нуля до {p}. Модуль пружності води {K}.

    Діаметр поршня {d_p}. Важіль насоса шарнірно закріплено одним кінцем; шток поршня приєднано на відстані $b$ від шарніра, а
    рукоятка розташована на відстані $a$ **від шарніра**, причому {gain}.

    Знайдіть об’єм води, який треба докачати, і зусилля на рукоятці наприкінці опресування. Трубопровід вважайте жорстким;
    тертям знехтуйте.
  en: |
    A pipeline of bore {d} and length {L}, full of water, is tested for leaks with a hand piston pump, which raises the gauge
    pressure from zero to {p}. The bulk modulus of water is {K}.

    The piston has a diameter of {d_p}. The lever of the pump is hinged at one end; the piston rod joins it at a distance $b$
    from the hinge, and the handle is at a distance $a$ **from the hinge**, with {gain}.

    Find the volume of water to be pumped in, and the force on the handle at the end of the test. Take the pipeline to be
    rigid, and neglect friction.
note:
  uk: |
    Рисунок 3.2 відтворено за текстом задачі. Якщо у вашому примірнику плечі важеля позначено інакше, користуйтеся цим
    рисунком.
  en: |
    Figure 3.2 is reconstructed from the text of the problem. If your copy marks the arms of the lever differently, follow the
    figure here.

constants:
  K: {quantity: modulus, label: {uk: Модуль пружності води, en: Bulk modulus of water}, unit: MPa, value: 2000}

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    unit: mm
    by: last_digit
    values: [100, 200, 300, 400, 500, 600, 125, 80, 250, 150]
  L:
    quantity: length
    label: {uk: Довжина трубопроводу, en: Length of the pipeline}
    unit: km
    by: last_digit
    values: [0.47, 0.56, 0.63, 0.74, 0.87, 1.1, 1.2, 1.4, 1.6, 1.8]
  p:
    quantity: gauge_pressure
    label: {uk: Випробувальний надлишковий тиск, en: "Test pressure, gauge"}
    unit: MPa
    by: last_digit
    values: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]
  d_p:
    quantity: diameter
    label: {uk: Діаметр поршня, en: Diameter of the piston}
    symbol: {uk: d_п, en: d_p}
    unit: mm
    by: next_to_last_digit
    values: [40, 50, 60, 70, 80, 35, 45, 55, 65, 42]
  gain:
    label: {uk: Відношення плечей важеля, en: Ratio of the arms of the lever}
    symbol: a/b
    by: next_to_last_digit
    values: [4, 4.5, 4.6, 5, 7, 4.2, 4.8, 5.5, 6.5, 4.3]

variants:
  practice:
    - {d_p: 56, gain: 5.6, d: 550, L: 0.98, p: 1.55}
    - {d_p: 66, gain: 4.9, d: 190, L: 1.7, p: 1.96}
    - {d_p: 54.8, gain: 4.55, d: 260, L: 0.6, p: 1.26}

steps:
  V: {quantity: volume, label: {uk: Місткість трубопроводу, en: Capacity of the pipeline}, formula: pipe_area(d)*L}
  dV:
    quantity: volume
    label: {uk: "Об’єм води, який треба додати", en: Volume of water to add}
    symbol: ΔV
    formula: V*p/(K - p)
    also: [V*p/K]
  F_p:
    quantity: force
    label: {uk: Сила тиску води на поршень, en: Force of the water on the piston}
    symbol: {uk: F_п, en: F_p}
    formula: p*pipe_area(d_p)
  F:
    quantity: force
    label: {uk: Зусилля на рукоятці, en: Force on the handle}
    formula: F_p/gain
    slips:
      - formula: F_p/(gain + 1)
        hint:
          uk: Обидва плеча важеля відлічують від шарніра, а не від штока.
          en: Both arms of the lever are measured from the hinge, not from the rod.

figure:
  caption: {uk: Ручний насос і трубопровід, en: The hand pump and the pipeline}
  parts:
    - {tank: 45 40 85 115}
    - {area: 45 40 85 80}
    - {pipe: 65 40 65 11, bore: 8}
    - {tank: 30 -11 330 11, closed: true}
    - {area: 30 -11 330 11}
    - {piston: 65 80 65 150, bore: 38}
    - {line: 10 150 230 150, stroke: bold}
    - {wall: 10 170 10 130}
    - {dot: 10 150}
    - {dot: 65 150}
    - {force: 230 148 230 105, label: F, side: right}
    - {dim: 10 150 65 150, offset: 28, label: b}
    - {dim: 10 150 230 150, offset: 54, label: a}
    - {at: 85 85 120 100, label: d_p}
    - {at: 160 0, label: p}
    - {dim: 330 -11 330 11, offset: 18, label: d}
    - {dim: 30 -11 330 -11, offset: -24, label: L}

checks:
  - variant: "00"
    values: {dV: 2.0314e-3, F: 345.58}
  - variant: "47"
    values: {dV: 0.00633916, F: 1292.54}
