format: 1
id: problem-14.2.5
subject: jets
title:
  uk: Задача 14.2.5. Швидкість витікання за показом трубки Піто
  en: Problem 14.2.5. Nozzle speed from one Pitot reading
include: [jets_round, jets_pitot_ranges]
statement:
  uk: |
    Газ витікає в камеру печі з круглого сопла діаметром {d0}. У точці A на відстані {y} від осі струмини трубка Піто показала
    швидкість {u}. Розгляньте чотири випадки, у яких точка A віддалена від зрізу сопла вздовж осі на {x_a}, {x_b}, {x_c},
    {x_d}. Стінки камери на струмину не впливають.

    Для кожного випадку знайдіть швидкість витікання газу із сопла.
  en: |
    Gas enters a furnace from a round nozzle of diameter {d0}. At a point A, {y} from the axis of the jet, a Pitot tube reads
    a speed of {u}. Consider four cases, in which the distance of A from the exit, along the axis, is {x_a}, {x_b}, {x_c},
    {x_d}. The walls of the furnace do not affect the jet.

    In each case, find the speed at which the gas leaves the nozzle.
note:
  uk: |
    Рисунок 14.1 відтворено за текстом задачі. Задачник відсилає по формули до іншої книжки; тут їх наведено в умові. Його
    відповідям відповідає a = 0,07, хоча в прикладах узято 0,066; зараховується будь-яке з двох значень, якщо дотримуватися
    його в усій задачі.
  en: |
    Figure 14.1 is reconstructed from the text of the problem. The book leaves its formulas to another book; here the
    statement gives them. Its answers fit a = 0.07, though its examples take 0.066; either is accepted if it is used
    throughout.

variants:
  columns: [d0, u, y, x_a, x_b, x_c, x_d]
  rows:
    1: [40, 25.1, 0.04, 0.3, 0.4, 0.45, 0.5]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - s_a > 1.05
      - y < 0.5*R_a
      - max(u0_a, u0_d) < 100[m/s]

sections:
  - {first: s_a, title: {uk: Випадок (а), en: Case (a)}}
  - {first: s_b, title: {uk: Випадок (б), en: Case (b)}}
  - {first: s_c, title: {uk: Випадок (в), en: Case (c)}}
  - {first: s_d, title: {uk: Випадок (г), en: Case (d)}}

steps:
  cases: {include: jets_pitot_reading}

figure:
  use: free_jet
  caption: {uk: Точка A в перерізі струмини, en: The point A in a section of the jet}
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {line: 215 -66 215 66}
    - {dim: 0 0 215 0, offset: -100, label: x}
    - {dot: 215 36, label: A, side: above-left}
    - {flow: 215 36 258 36, label: u}
    - {dim: 215 0 215 36, offset: -36, label: y}
    - {dim: 215 -66 215 0, offset: 22, label: R}

checks:
  - variant: 1
    values: {u0_a: 69.668, u0_b: 69.974, u0_c: 72.015, u0_d: 74.671}
