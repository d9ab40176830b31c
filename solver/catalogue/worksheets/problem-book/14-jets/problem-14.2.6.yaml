format: 1
id: problem-14.2.6
subject: jets
title:
  uk: Задача 14.2.6. Дві середні швидкості в перерізі струмини
  en: Problem 14.2.6. The two mean speeds in a section
include: [jets_round, jets_pitot_ranges]
statement:
  uk: |
    Газ витікає в камеру печі з круглого сопла діаметром {d0}. У точці A на відстані {y} від осі струмини трубка Піто показала
    швидкість {u}. Розгляньте чотири випадки, у яких точка A віддалена від зрізу сопла вздовж осі на {x_a}, {x_b}, {x_c},
    {x_d}. Стінки камери на струмину не впливають.

    Для кожного випадку знайдіть швидкість витікання, а тоді дві середні швидкості в перерізі, що проходить через точку A: за
    витратою $v_Q = k_Q*u_0/s$ і за площею $v_A = k_A*u_0/s$, де {k_Q}, {k_A}. Чому дорівнює їх відношення?

    Замість коефіцієнта 0,189 можна взяти 0,19.
  en: |
    Gas enters a furnace from a round nozzle of diameter {d0}. At a point A, {y} from the axis of the jet, a Pitot tube reads
    a speed of {u}. Consider four cases, in which the distance of A from the exit, along the axis, is {x_a}, {x_b}, {x_c},
    {x_d}. The walls of the furnace do not affect the jet.

    In each case, find the exit speed, and then two mean speeds in the section through A: the flow-weighted mean
    $v_Q = k_Q*u_0/s$ and the area mean $v_A = k_A*u_0/s$, where {k_Q} and {k_A}. What is their ratio?

    The factor 0.189 may be taken as 0.19.
note:
  uk: |
    Рисунок 14.1 відтворено за текстом задачі. Задачник відсилає по формули до іншої книжки; тут їх наведено в умові. Його
    відповідям відповідає a = 0,07, хоча в прикладах узято 0,066; зараховується будь-яке з двох значень, якщо дотримуватися
    його в усій задачі. Замість коефіцієнта 0,189 можна взяти 0,19.
  en: |
    Figure 14.1 is reconstructed from the text of the problem. The book leaves its formulas to another book; here the
    statement gives them. Its answers fit a = 0.07, though its examples take 0.066; either is accepted if it is used
    throughout. The factor 0.189 may be taken as 0.19.

constants:
  k_Q: {label: {uk: Коефіцієнт середньої за витратою швидкості, en: Factor of the flow-weighted mean speed}, value: 0.45}
  k_A:
    label: {uk: Коефіцієнт середньої за площею швидкості, en: Factor of the area mean speed}
    value: 0.189
    also: [0.19]
    consistent: true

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
  practice: [{k_Q: 0.48, k_A: 0.195}]

sections:
  - {first: s_a, title: {uk: Випадок (а), en: Case (a)}}
  - {first: s_b, title: {uk: Випадок (б), en: Case (b)}}
  - {first: s_c, title: {uk: Випадок (в), en: Case (c)}}
  - {first: s_d, title: {uk: Випадок (г), en: Case (d)}}
  - {first: vQ_a, title: {uk: Середні швидкості, en: The mean speeds}}

steps:
  cases: {include: jets_pitot_reading}
  vQ_a:
    quantity: velocity
    label: {uk: Середня за витратою швидкість (а), en: Flow-weighted mean speed (a)}
    symbol: {uk: "v_Q,а", en: "v_Q,a"}
    formula: k_Q*u0_a/s_a
  vA_a:
    quantity: velocity
    label: {uk: Середня за площею швидкість (а), en: Area mean speed (a)}
    symbol: {uk: "v_A,а", en: "v_A,a"}
    formula: k_A*u0_a/s_a
  vQ_b:
    quantity: velocity
    label: {uk: Середня за витратою швидкість (б), en: Flow-weighted mean speed (b)}
    symbol: {uk: "v_Q,б", en: "v_Q,b"}
    formula: k_Q*u0_b/s_b
  vA_b:
    quantity: velocity
    label: {uk: Середня за площею швидкість (б), en: Area mean speed (b)}
    symbol: {uk: "v_A,б", en: "v_A,b"}
    formula: k_A*u0_b/s_b
  vQ_c:
    quantity: velocity
    label: {uk: Середня за витратою швидкість (в), en: Flow-weighted mean speed (c)}
    symbol: {uk: "v_Q,в", en: "v_Q,c"}
    formula: k_Q*u0_c/s_c
  vA_c:
    quantity: velocity
    label: {uk: Середня за площею швидкість (в), en: Area mean speed (c)}
    symbol: {uk: "v_A,в", en: "v_A,c"}
    formula: k_A*u0_c/s_c
  vQ_d:
    quantity: velocity
    label: {uk: Середня за витратою швидкість (г), en: Flow-weighted mean speed (d)}
    symbol: {uk: "v_Q,г", en: "v_Q,d"}
    formula: k_Q*u0_d/s_d
  vA_d:
    quantity: velocity
    label: {uk: Середня за площею швидкість (г), en: Area mean speed (d)}
    symbol: {uk: "v_A,г", en: "v_A,d"}
    formula: k_A*u0_d/s_d
  ratio:
    label:
      uk: Відношення середніх швидкостей, однакове в усіх випадках
      en: Ratio of the mean speeds, the same in every case
    symbol: v_Q/v_A
    formula: vQ_a/vA_a
    also: [k_Q/k_A]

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
    values: {
      vQ_a: 23.396, vQ_b: 18.632, vQ_c: 17.376, vQ_d: 16.472, vA_a: 9.8263, vA_b: 7.8255, vA_c: 7.2981, vA_d: 6.9181,
      ratio: 2.3810}
