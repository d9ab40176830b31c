format: 1
id: problem-8.2.6
subject: bernoulli
title:
  uk: Задача 8.2.6. Водомір Вентурі з ртутним манометром
  en: Problem 8.2.6. A Venturi meter with a mercury manometer
statement:
  uk: |
    Горизонтальний водомір Вентурі має діаметр {D} у широкому перерізі й {d} у вузькому. До цих перерізів приєднано U-подібний
    манометр, у якому над ртуттю стоїть вода. Рівні ртуті різняться на {h}; ртуть у {delta.value} раза густіша за воду.
    Знайдіть витрату води, нехтуючи втратами у водомірі.
  en: |
    A horizontal Venturi meter has a diameter {D} at its inlet and {d} at its throat. These two sections are joined to a
    U-tube in which water stands over mercury. The levels of the mercury differ by {h}, and mercury is {delta.value} times as
    dense as water. Find the flow rate, neglecting the losses in the meter.

constants:
  delta:
    quantity: ratio
    label: {uk: Відношення густин ртуті й води, en: Density of mercury over that of water}
    symbol: {uk: δ_рт, en: δ_Hg}
    value: 13.6

givens:
  D: {quantity: diameter, label: {uk: Діаметр труби, en: Diameter of the pipe}, unit: mm, range: [40, 100], step: 5}
  d: {quantity: diameter, label: {uk: Діаметр вузького перерізу, en: Diameter of the throat}, unit: mm, range: [20, 60], step: 1}
  h: {quantity: height, label: {uk: Різниця рівнів ртуті, en: Difference of the levels of mercury}, unit: mm, range: [100, 450], step: 10}

variants:
  columns: [D, d, h]
  rows:
    1: [50, 30, 400]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.45 <= d/D and d/D <= 0.7

steps:
  dh:
    quantity: head
    label: {uk: Різниця напорів у метрах водяного стовпа, en: "Difference of head, in metres of water"}
    symbol: Δh
    formula: h*(delta - 1)
    slips:
      - formula: h*delta
        hint:
          uk: "Над ртуттю в обох колінах стоїть вода: врахуйте її вагу."
          en: "Water stands over the mercury in both legs: allow for its weight."
  meter: {include: bernoulli-meter}
  Q: {quantity: flow, unit: L/s, formula: A*v}

figure:
  caption: {uk: Водомір Вентурі з ртутним манометром, en: The Venturi meter and its mercury manometer}
  parts:
    - {pipe: 0 0; 95 0; 150 0; 190 0; 275 0; 300 0, bore: 44 44 20 20 44 44}
    - {pipe: 70 -22 70 -43, bore: 7}
    - {pipe: 170 -10 170 -43, bore: 7}
    - {utube: 70 -40 170 -40, level: -105 -60, length: 125, above: [water, water]}
    - {line: 74 -105 170 -105, stroke: dashed}
    - {dim: 170 -105 170 -60, offset: 24, label: h}
    - {flow: -40 0 -6 0, label: Q}
    - {at: 170 10 170 42, label: d}
    - {dim: 300 -22 300 22, offset: 16, label: D}

checks:
  - {values: {Q: 7.5342}}
