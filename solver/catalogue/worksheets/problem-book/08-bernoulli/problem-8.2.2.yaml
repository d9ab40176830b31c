format: 1
id: problem-8.2.2
subject: bernoulli
title:
  uk: Задача 8.2.2. Вибір діаметра труби
  en: Problem 8.2.2. Choosing a pipe size
statement:
  uk: |
    З напірного бака на відстань {L} треба подавати {Q} води. Рівень у баку на {H} вищий за місце водозабору. Трубопровід
    довгий, тож увесь напір витрачається на тертя і $Q = K*sqrt(i)$, де $i$ — гідравлічний похил.

    Знайдіть потрібний квадрат модуля витрати $K^2$ і виберіть за таблицею найменшу трубу, яка пропустить цю витрату.

    Модуль витрати $K$ — це витрата, яку труба пропускає за одиничного гідравлічного похилу.
  en: |
    A header tank must deliver {Q} of water over a distance {L}. Its level is {H} above the point of use. The pipeline is
    long, so the whole head goes on friction and $Q = K*sqrt(i)$, where $i$ is the hydraulic gradient.

    Find the square of the flow modulus that is needed, $K^2$, and pick from the table the smallest pipe that will carry this
    flow.

    The flow modulus $K$ is the flow that the pipe carries at a hydraulic gradient of 1.
note:
  uk: |
    У задачнику немає таблиці модулів витрати; її додано з довідника.
  en: |
    The book has no table of the flow modulus; a handbook one is added.

tables:
  sizes:
    title: {uk: Модулі витрати ненових сталевих труб, en: Flow moduli of used steel pipes}
    columns:
      d: {label: {uk: Діаметр, en: Diameter}, symbol: d, unit: mm}
      K2: {label: {uk: Квадрат модуля витрати, en: Square of the flow modulus}, symbol: K², unit: m^6/s^2}
    rows: [[125, 0.009416], [150, 0.02225], [175, 0.05274], [200, 0.1078]]

givens:
  Q: {quantity: flow, label: {uk: Витрата води, en: Flow rate of the water}, unit: m^3/h, range: [70, 300], step: 5}
  L: {quantity: length, label: {uk: Довжина труби, en: Length of the pipe}, range: [150, 600], step: 10}
  H: {quantity: head, range: [8, 30], step: 0.5}

variants:
  columns: [Q, L, H]
  rows:
    1: [180, 300, 15]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - K2 > 0.006[m^6/s^2] and i < 0.09
      - lookup(sizes.K2, d) > 1.02*K2

steps:
  i: {quantity: slope, label: {uk: Гідравлічний похил, en: Hydraulic gradient}, formula: H/L}
  K2:
    label: {uk: Потрібний квадрат модуля витрати, en: Square of the flow modulus needed}
    symbol: K²
    unit: m^6/s^2
    formula: Q^2/i
  d:
    quantity: diameter
    label: {uk: Діаметр вибраної труби, en: Diameter of the pipe chosen}
    unit: mm
    formula: first(d, sizes.d, lookup(sizes.K2, d) >= K2)
    discrete: true

figure: tank-long-pipe

checks:
  - {values: {K2: 0.05, d: 175}}
