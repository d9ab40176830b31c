format: 1
id: problem-4.2.3
subject: hydrostatics
title:
  uk: Задача 4.2.3. Поршень із вантажем на воді
  en: Problem 4.2.3. Loaded piston on a full vessel
statement:
  uk: |
    Вертикальну посудину заповнено водою на висоту {h}. На воді лежить поршень діаметром {d} і масою {m1}, який рухається без
    тертя, а на ньому — вантаж масою {m2}. Знайдіть надлишковий та абсолютний тиски на дно.

    Вода нестислива, її густина {rho}. Над поршнем — атмосферний тиск {p_atm}. Прийміть {g}.
  en: |
    An upright vessel is filled with water to a height of {h}. A frictionless piston of diameter {d} and mass {m1} rests on
    the water and carries a load of mass {m2}. Find the gauge and the absolute pressure on the bottom.

    The water is incompressible, with a density of {rho}. Above the piston is the atmosphere, at {p_atm}. Take {g}.
note:
  uk: |
    Рисунок 4.4 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Атмосферний тиск
    узято з прикладу 4.1.3.
  en: |
    Figure 4.4 is reconstructed from the text of the problem; if your copy differs, follow the figure here. The atmospheric
    pressure is that of example 4.1.3.

constants:
  g: {quantity: gravity, value: 9.81}
  p_atm: {quantity: atmospheric_pressure, symbol: {uk: p_атм, en: p_atm}, value: 98100}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  h: {quantity: height, label: {uk: Висота стовпа води, en: Height of the water}, range: [0.6, 2.5], step: 0.1}
  d: {quantity: diameter, label: {uk: Діаметр поршня, en: Diameter of the piston}, range: [0.06, 0.2], step: 0.005}
  m1: {quantity: mass, label: {uk: Маса поршня, en: Mass of the piston}, range: [1, 4], step: 0.1}
  m2: {quantity: mass, label: {uk: Маса вантажу, en: Mass of the load}, range: [3, 20], step: 0.5}

variants:
  columns: [h, d, m1, m2]
  rows:
    1: [1.2, 0.1, 1.5, 5]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  A: {quantity: area, label: {uk: Площа поршня, en: Area of the piston}, formula: pipe_area(d)}
  p0:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск під поршнем, en: Gauge pressure under the piston}
    formula: (m1 + m2)*g/A
  p_gauge:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на дно, en: Gauge pressure on the bottom}
    symbol: {uk: p_надл, en: p_g}
    formula: p0 + column_pressure(rho, g, h)
  p_abs:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск на дно, en: Absolute pressure on the bottom}
    symbol: {uk: p_абс, en: p_abs}
    formula: p_atm + p_gauge

figure:
  caption: {uk: Посудина з поршнем і вантажем, en: The vessel with the piston and the load}
  parts:
    - {tank: 0 0 80 150}
    - {area: 0 0 80 120}
    - {polygon: 1 120 79 134, fill: hatch}
    - {polygon: 20 134 60 172, fill: solid}
    - {at: 40 153, label: m2}
    - {at: 70 127 112 140, label: m1}
    - {dim: 0 0 0 120, offset: -20, label: h}
    - {dim: 0 0 80 0, offset: -22, label: d}

checks:
  - variant: 1
    values: {p_gauge: 19891, p_abs: 1.1799e5}
