format: 1
id: problem-8.2.1
subject: bernoulli
title:
  uk: Задача 8.2.1. Витрата з бака через довгий трубопровід
  en: Problem 8.2.1. Flow from a tank through a long pipe
statement:
  uk: |
    Напірний бак живить споживача трубопроводом довжиною {L} і діаметром {d}. Рівень води в баку сталий і лежить на {H} вище
    за кінець трубопроводу. Яку витрату може отримати споживач?

    Трубопровід довгий, тож увесь напір витрачається на тертя і $Q = K*sqrt(i)$, де $i$ — гідравлічний похил. Квадрат модуля
    витрати цієї труби {K2}.

    Модуль витрати $K$ — це витрата, яку труба пропускає за одиничного гідравлічного похилу.
  en: |
    A header tank supplies a consumer through a pipeline of length {L} and diameter {d}. The level in the tank is constant,
    {H} above the end of the pipeline. What flow can the consumer draw?

    The pipeline is long, so the whole head goes on friction and $Q = K*sqrt(i)$, where $i$ is the hydraulic gradient. The
    square of the flow modulus of this pipe is {K2}.

    The flow modulus $K$ is the flow that the pipe carries at a hydraulic gradient of 1.
note:
  uk: |
    У задачнику немає таблиці модулів витрати; тут узято довідкове значення для ненових сталевих труб. Надруковану відповідь
    грубо округлено, але вона теж зараховується.
  en: |
    The book has no table of the flow modulus; the handbook value for used steel pipe is taken. Its printed answer is roughly
    rounded, but is accepted too.

givens:
  L: {quantity: length, label: {uk: Довжина труби, en: Length of the pipe}, range: [150, 600], step: 10}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}, unit: mm, value: 150}
  H: {quantity: head, range: [8, 30], step: 0.1}
  K2: {label: {uk: Квадрат модуля витрати, en: Square of the flow modulus}, symbol: K², unit: m^6/s^2, value: 0.02225}

variants:
  columns: [L, H]
  rows:
    1: [300, 18]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.02 < i and i < 0.09

definitions:
  # The book rounds its answer roughly, which is accepted for its own data alone.
  is_printed: abs(L - 300[m]) + abs(H - 18[m]) < 0.01[m]
  to_nearest(flow, step): if(is_printed, round(flow/step)*step, flow)

steps:
  i: {quantity: slope, label: {uk: Гідравлічний похил, en: Hydraulic gradient}, formula: H/L}
  Q:
    quantity: flow
    unit: m^3/h
    formula: sqrt(K2*i)
    also: ["to_nearest(sqrt(K2*i), 1[L/s])", "to_nearest(to_nearest(sqrt(K2*i), 1[L/s]), 1[m^3/h])"]

figure: tank-long-pipe

checks:
  - {values: {Q: 131.54}}
