format: 1
id: lecture-19
subject: machines
title:
  uk: "Лекція 19: робоча точка та регулювання подачі"
  en: "Lecture 19: the operating point and flow control"
statement:
  uk: |
    Відцентровий насос із характеристикою $H = H0 - a*Q^2$ працює на мережу з характеристикою $H = Hg + k*Q^2$. Тут {H0}, {a},
    {Hg} і {k}. Розрахунком, а не за графіком, знайдіть:

    1. подачу й напір у робочій точці;
    2. подачу в ту саму мережу двох таких насосів, з’єднаних паралельно, і з’єднаних послідовно;
    3. втрати напору на засувці, яка зменшить подачу одного насоса до частки {r} від початкової;
    4. відношення нової частоти обертання до початкової, яке дасть таку саму подачу без засувки. Подача пропорційна частоті,
       а напір — її квадрату.
  en: |
    A centrifugal pump with the curve $H = H0 - a*Q^2$ feeds a network with the curve $H = Hg + k*Q^2$. Here {H0}, {a}, {Hg} and
    {k}. Find by calculation, not from a graph:

    1. the flow and head at the operating point;
    2. the flow into the same network from two such pumps in parallel, and from two in series;
    3. the head lost at a valve that cuts the flow of one pump to the fraction {r} of what it was;
    4. the ratio of the new speed to the old that gives the same flow with no valve. Flow is proportional to the speed, and head
       to its square.
note:
  uk: У лекції ці задачі розв’язано графічно; параболічну характеристику насоса прийнято, щоб їх можна було обчислити.
  en: The lecture solves these problems on graphs; the parabolic curve of the pump is assumed so that they can be computed.

givens:
  H0: {label: {uk: Напір насоса за нульової подачі, en: Head of the pump at zero flow}, unit: m, range: [35, 60], step: 1}
  a:
    label: {uk: Коефіцієнт характеристики насоса, en: Coefficient of the pump curve}
    unit: s^2/m^5
    range: [10000, 30000]
    step: 500
  Hg:
    label: {uk: Статичний напір мережі, en: Static head of the network}
    symbol: {uk: H_г, en: H_g}
    unit: m
    range: [8, 25]
    step: 0.5
  k: {label: {uk: Опір мережі, en: Resistance of the network}, unit: s^2/m^5, range: [8000, 40000], step: 1000}
  r: {label: {uk: Частка подачі після регулювання, en: Fraction of the flow that remains}, range: [0.5, 0.85], step: 0.05}

variants:
  drawn: {count: 1000}
  columns: [H0, a, Hg, k, r]
  rows:
    example: [45, 18000, 15, 22000, 0.7]

steps:
  Q: {label: {uk: Подача в робочій точці, en: Flow at the operating point}, unit: L/s, formula: sqrt((H0 - Hg)/(a + k))}
  H: {label: {uk: Напір у робочій точці, en: Head at the operating point}, unit: m, formula: Hg + k*Q^2, also: [H0 - a*Q^2]}
  Q_par:
    label: {uk: "Подача двох насосів, з’єднаних паралельно", en: Flow of two pumps in parallel}
    symbol: {uk: Q_пар, en: Q_par}
    unit: L/s
    formula: sqrt((H0 - Hg)/(a/4 + k))
  Q_ser:
    label: {uk: "Подача двох насосів, з’єднаних послідовно", en: Flow of two pumps in series}
    symbol: {uk: Q_посл, en: Q_ser}
    unit: L/s
    formula: sqrt((2*H0 - Hg)/(2*a + k))
  h_valve:
    label: {uk: Втрати напору на засувці, en: Head lost at the valve}
    symbol: {uk: h_з, en: h_valve}
    unit: m
    formula: H0 - Hg - (a + k)*(r*Q)^2
  n_ratio:
    label: {uk: Відношення частот обертання, en: Ratio of the speeds}
    symbol: n′/n
    formula: sqrt((Hg + (a + k)*(r*Q)^2)/H0)
    also: [sqrt(1 - h_valve/H0)]

plots:
  - title: {uk: Характеристики насосів і мережі, en: The curves of the pumps and the network}
    x: Q
    y: {of: H, min: 0}
    series:
      - {label: {uk: Мережа, en: Network}, over: q, unit: m^3/s, span: [0, "1.15*max(Q_par, Q_ser)"], x: q, y: Hg + k*q^2}
      - {label: {uk: Один насос, en: One pump}, over: q, unit: m^3/s, span: [0, 1.1*Q], x: q, y: H0 - a*q^2}
      - {label: {uk: Два паралельно, en: Two in parallel}, over: q, unit: m^3/s, span: [0, 1.1*Q_par], x: q, y: H0 - a*(q/2)^2}
      - {label: {uk: Два послідовно, en: Two in series}, over: q, unit: m^3/s, span: [0, 1.04*Q_ser], x: q, y: 2*(H0 - a*q^2)}
    marks:
      - {x: Q, y: H, label: Q H}

checks:
  - variant: example
    values: {Q: 0.027386 m^3/s, H: 31.5, Q_par: 0.033646 m^3/s, Q_ser: 0.03596 m^3/s, h_valve: 15.3, n_ratio: 0.8124}

questions:
  - uk: Як напір, потужність і ККД відцентрового насоса змінюються з подачею? Накресліть ці залежності.
    en: How do the head, power and efficiency of a centrifugal pump change with its flow? Sketch the curves.
  - uk: Чому насос у вашій мережі дає саме таку подачу, а не більшу чи меншу?
    en: Why does the pump give just this flow in your network, and no more or less?
  - uk: Порівняйте способи зміни подачі й напору зі своєї задачі. Котрий із них ощадливіший і чому?
    en: Compare the ways of changing the flow and head in your exercise. Which wastes less, and why?
  - uk: Простежте шлях рідини крізь відцентровий насос. Де вона отримує енергію і де зростає її тиск?
    en: Follow the liquid through a centrifugal pump. Where does it gain energy, and where does its pressure rise?
