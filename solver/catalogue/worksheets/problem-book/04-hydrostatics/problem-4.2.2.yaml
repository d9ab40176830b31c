format: 1
id: problem-4.2.2
subject: hydrostatics
title:
  uk: Задача 4.2.2. Шар води над ртуттю
  en: Problem 4.2.2. Water over mercury
statement:
  uk: |
    У відкриту посудину налито шар ртуті висотою {h2}, а поверх нього — шар води висотою {h1}. Знайдіть надлишковий тиск на
    межі двох рідин і на дні посудини. Густини води та ртуті: {rho_w}, {rho_Hg}. Прийміть {g}.
  en: |
    An open vessel holds a layer of mercury of height {h2}, and on top of it a layer of water of height {h1}. Find the gauge
    pressure where the two liquids meet, and on the bottom. The densities of water and mercury are {rho_w} and {rho_Hg}. Take
    {g}.
note:
  uk: |
    Густин у задачнику не задано; тут узято ті, що відповідають його відповіді.
  en: |
    The book gives no densities; those taken here fit its answer.

constants:
  g: {quantity: gravity, value: 9.81}
  rho_w: {quantity: density, label: {uk: Густина води, en: Density of water}, symbol: {uk: ρ_в, en: ρ_w}, value: 1000}
  rho_Hg: {quantity: density, label: {uk: Густина ртуті, en: Density of mercury}, symbol: {uk: ρ_рт, en: ρ_Hg}, value: 13547}

givens:
  h1: {quantity: height, label: {uk: Висота шару води, en: Height of the water}, range: [1, 6], step: 0.1}
  h2: {quantity: height, label: {uk: Висота шару ртуті, en: Height of the mercury}, range: [0.2, 1.8], step: 0.05}

variants:
  columns: [h1, h2]
  rows:
    1: [5.6, 1.6]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  p_interface:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на межі рідин, en: Gauge pressure at the interface}
    symbol: p_1
    formula: column_pressure(rho_w, g, h1)
  p_Hg:
    quantity: pressure
    label: {uk: "Тиск, який створює шар ртуті", en: Pressure due to the layer of mercury}
    symbol: {uk: p_рт, en: p_Hg}
    formula: column_pressure(rho_Hg, g, h2)
  p_bottom:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на дні, en: Gauge pressure on the bottom}
    symbol: p_2
    formula: p_interface + p_Hg

figure:
  caption: {uk: Посудина з двома рідинами, en: The vessel with two liquids}
  parts:
    - {tank: 0 0 110 175, level: 155}
    - {area: 0 0 110 45, fill: mercury}
    - {dim: 0 45 0 155, offset: -20, label: h1}
    - {dim: 0 0 0 45, offset: -20, label: h2}
    - {at: 55 105, label: rho_w}
    - {at: 90 45 140 62, label: p_interface}
    - {at: 90 0 140 14, label: p_bottom}

checks:
  - variant: 1
    values: {p_interface: 54936, p_bottom: 2.6757e5}
