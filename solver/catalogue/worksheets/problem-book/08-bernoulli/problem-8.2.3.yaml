format: 1
id: problem-8.2.3
subject: bernoulli
title:
  uk: Задача 8.2.3. Трубка Піто з ртутним манометром
  en: Problem 8.2.3. A Pitot tube with a mercury manometer
statement:
  uk: |
    На осі водогону встановлено напірну трубку з коефіцієнтом {phi}. Різницю повного і статичного тисків вимірює U-подібний
    манометр, у якому над ртуттю стоїть вода. Рівні ртуті різняться на {h}; ртуть у {delta.value} раза густіша за воду.

    Знайдіть швидкість води на осі труби.

    Розв’язок без коефіцієнта трубки теж зараховується.
  en: |
    A Pitot tube with a coefficient {phi} is set on the axis of a water main. The total and static pressures are led to a
    U-tube in which water stands over mercury. The levels of the mercury differ by {h}, and mercury is {delta.value} times as
    dense as water.

    Find the velocity of the water on the axis.

    A solution without the coefficient of the tube is accepted too.
note:
  uk: |
    У задачнику пропущено коефіцієнт трубки; його взято з прикладу 8.1.1. Розв’язок без нього теж зараховується.
  en: |
    The book omits the coefficient of the tube; that of its example 8.1.1 is taken. A solution without it is accepted too.

constants:
  g: {quantity: gravity, value: 9.81}
  delta:
    quantity: ratio
    label: {uk: Відношення густин ртуті й води, en: Density of mercury over that of water}
    symbol: {uk: δ_рт, en: δ_Hg}
    value: 13.6
  phi:
    quantity: velocity_coefficient
    label: {uk: Коефіцієнт напірної трубки, en: Coefficient of the Pitot tube}
    value: 0.98
    also: [1]

givens:
  h: {quantity: height, label: {uk: Різниця рівнів ртуті, en: Difference of the levels of mercury}, unit: mm, range: [8, 100], step: 0.5}

variants:
  columns: [h]
  rows:
    1: [10]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{h: 5}, {h: 6.5}, {h: 110}]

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
  v: {quantity: velocity, label: {uk: Швидкість на осі труби, en: Velocity on the axis}, formula: phi*sqrt(2*g*dh)}

figure:
  caption: {uk: Напірна трубка з ртутним манометром, en: The Pitot tube and its mercury manometer}
  parts:
    - {area: 0 -28 300 28}
    - {line: 0 28 300 28}
    - {line: 0 -28 300 -28}
    - {flow: 20 0 75 0, label: v}
    - {pipe: 110 -28 110 -53, bore: 7}
    - {pipe: 125 0; 170 0; 170 -53, bore: 7, round: 10}
    - {utube: 110 -50 170 -50, level: -72 -108, length: 95, above: [water, water]}
    - {line: 114 -72 170 -72, stroke: dashed}
    - {dim: 170 -108 170 -72, offset: 24, label: h}

checks:
  - {values: {v: 1.5409}}
