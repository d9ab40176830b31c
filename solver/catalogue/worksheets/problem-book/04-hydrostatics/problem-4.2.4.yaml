format: 1
id: problem-4.2.4
subject: hydrostatics
title:
  uk: Задача 4.2.4. Сила тиску на кришку люка
  en: Problem 4.2.4. Force on a bottom hatch under glycerine
statement:
  uk: |
    Вертикальну циліндричну посудину висотою {H} доверху заповнено гліцерином густиною {rho}. У її верхнє днище вставлено
    поршень діаметром {D} і масою {m}, який вільно лежить на рідині. У нижньому днищі є люк діаметром {d}. Знайдіть силу
    надлишкового тиску на кришку люка, узявши {g}.
  en: |
    An upright cylindrical vessel of height {H} is full of glycerine of density {rho}. A piston of diameter {D} and mass {m}
    is set in its top and rests freely on the liquid. Its bottom has a hatch of diameter {d}. Find the force of the gauge
    pressure on the cover of the hatch, taking {g}.
note:
  uk: |
    Густину гліцерину взято з таблиці А.4. Відповідь задачника округлено надто грубо.
  en: |
    The density of glycerine is that of table A.4. The book’s answer is rounded too roughly.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина гліцерину при 20 °C, en: Density of glycerine at 20 °C}, value: 1250}

givens:
  H: {quantity: height, label: {uk: Висота посудини, en: Height of the vessel}, range: [3, 10], step: 0.5}
  D: {quantity: diameter, label: {uk: Діаметр поршня, en: Diameter of the piston}, unit: mm, range: [400, 900], step: 50}
  m: {quantity: mass, label: {uk: Маса поршня, en: Mass of the piston}, range: [20, 80], step: 1}
  d: {quantity: diameter, label: {uk: Діаметр люка, en: Diameter of the hatch}, unit: mm, range: [300, 550], step: 10}

variants:
  columns: [H, D, m, d]
  rows:
    1: [9, 600, 35, 450]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - d < D

steps:
  p0:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск під поршнем, en: Gauge pressure under the piston}
    formula: m*g/pipe_area(D)
  p:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на дні, en: Gauge pressure on the bottom}
    formula: p0 + column_pressure(rho, g, H)
  A: {quantity: area, label: {uk: Площа люка, en: Area of the hatch}, formula: pipe_area(d)}
  F: {quantity: force, label: {uk: Сила тиску на кришку, en: Force on the cover}, formula: p*A}

figure:
  caption: {uk: Посудина з поршнем і люком, en: The vessel with the piston and the hatch}
  parts:
    - {tank: 35 178; 35 150; 0 150; 0 0; 130 0; 130 150; 95 150; 95 178}
    - {area: 0 0 130 150, fill: oil}
    - {polygon: 36 150 94 168, fill: hatch}
    - {at: 85 159 125 172, label: m}
    - {line: 43 -2 87 -2, stroke: bold}
    - {dim: 43 -2 87 -2, offset: -22, label: d}
    - {dim: 35 178 95 178, offset: 14, label: D}
    - {dim: 0 0 0 150, offset: -20, label: H}
    - {force: 65 48 65 4, label: F, side: right}

checks:
  - variant: 1
    values: {F: 17746}
