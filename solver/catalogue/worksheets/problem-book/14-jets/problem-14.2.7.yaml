format: 1
id: problem-14.2.7
subject: jets
title:
  uk: Задача 14.2.7. Швидкість витікання для заданої середньої швидкості
  en: Problem 14.2.7. Nozzle speed for a required mean speed
include: [jets_round]
statement:
  uk: |
    З якою швидкістю газ має витікати із сопла діаметром {d0}, щоб у заданому перерізі **середня за витратою** швидкість
    струмини становила {vQ}? Вона дорівнює $vQ = k_Q*u_0/s$, де {k_Q}. Розв’яжіть задачу для шести відстаней перерізу від
    зрізу сопла: {x_a}, {x_b}, {x_c}, {x_d}, {x_e}, {x_f}.
  en: |
    At what speed must gas leave a nozzle of diameter {d0} for the **flow-weighted mean** speed of the jet in a given section
    to be {vQ}? That mean is $vQ = k_Q*u_0/s$, where {k_Q}. Solve the problem for six distances of the section from the exit:
    {x_a}, {x_b}, {x_c}, {x_d}, {x_e}, {x_f}.
note:
  uk: |
    Задачник не уточнює, про яку середню швидкість ідеться; його відповідь отримано для середньої за витратою. Задачник
    відсилає по формули до іншої книжки; тут їх наведено в умові. Його відповідям відповідає a = 0,07, хоча в прикладах узято
    0,066; зараховується будь-яке з двох значень, якщо дотримуватися його в усій задачі.
  en: |
    The book does not say which mean speed it has in mind; its answer is for the flow-weighted one. The book leaves its
    formulas to another book; here the statement gives them. Its answers fit a = 0.07, though its examples take 0.066; either
    is accepted if it is used throughout.

constants:
  k_Q: {label: {uk: Коефіцієнт середньої за витратою швидкості, en: Factor of the flow-weighted mean speed}, value: 0.45}

givens:
  d0: {quantity: diameter, label: {uk: Діаметр сопла, en: Diameter of the nozzle}, unit: mm, range: [50, 120], step: 5}
  vQ:
    quantity: velocity
    label: {uk: Середня за витратою швидкість, en: Flow-weighted mean speed}
    symbol: v_Q
    range: [10, 32]
    step: 0.5
  x_a:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (а), en: Distance from the exit (a)}
    symbol: {uk: x_а, en: x_a}
    value: 0.6
  x_b:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (б), en: Distance from the exit (b)}
    symbol: {uk: x_б, en: x_b}
    value: 0.65
  x_c:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (в), en: Distance from the exit (c)}
    symbol: {uk: x_в, en: x_c}
    value: 0.7
  x_d:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (г), en: Distance from the exit (d)}
    symbol: {uk: x_г, en: x_d}
    value: 0.75
  x_e:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (д), en: Distance from the exit (e)}
    symbol: {uk: x_д, en: x_e}
    value: 0.8
  x_f:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (е), en: Distance from the exit (f)}
    symbol: {uk: x_е, en: x_f}
    value: 0.85

variants:
  columns: [d0, vQ]
  rows:
    1: [100, 30]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - s_a > 1.05
      - u0_f < 100[m/s]

steps:
  s_a:
    label: {uk: Зведена відстань (а), en: Reduced distance (a)}
    symbol: {uk: s_а, en: s_a}
    formula: round_jet_distance(a, x_a, d0/2)
  u0_a:
    quantity: velocity
    label: {uk: Швидкість витікання (а), en: Exit speed (a)}
    symbol: {uk: "u_0,а", en: "u_0,a"}
    formula: vQ*s_a/k_Q
  s_b:
    label: {uk: Зведена відстань (б), en: Reduced distance (b)}
    symbol: {uk: s_б, en: s_b}
    formula: round_jet_distance(a, x_b, d0/2)
  u0_b:
    quantity: velocity
    label: {uk: Швидкість витікання (б), en: Exit speed (b)}
    symbol: {uk: "u_0,б", en: "u_0,b"}
    formula: vQ*s_b/k_Q
  s_c:
    label: {uk: Зведена відстань (в), en: Reduced distance (c)}
    symbol: {uk: s_в, en: s_c}
    formula: round_jet_distance(a, x_c, d0/2)
  u0_c:
    quantity: velocity
    label: {uk: Швидкість витікання (в), en: Exit speed (c)}
    symbol: {uk: "u_0,в", en: "u_0,c"}
    formula: vQ*s_c/k_Q
  s_d:
    label: {uk: Зведена відстань (г), en: Reduced distance (d)}
    symbol: {uk: s_г, en: s_d}
    formula: round_jet_distance(a, x_d, d0/2)
  u0_d:
    quantity: velocity
    label: {uk: Швидкість витікання (г), en: Exit speed (d)}
    symbol: {uk: "u_0,г", en: "u_0,d"}
    formula: vQ*s_d/k_Q
  s_e:
    label: {uk: Зведена відстань (д), en: Reduced distance (e)}
    symbol: {uk: s_д, en: s_e}
    formula: round_jet_distance(a, x_e, d0/2)
  u0_e:
    quantity: velocity
    label: {uk: Швидкість витікання (д), en: Exit speed (e)}
    symbol: {uk: "u_0,д", en: "u_0,e"}
    formula: vQ*s_e/k_Q
  s_f:
    label: {uk: Зведена відстань (е), en: Reduced distance (f)}
    symbol: {uk: s_е, en: s_f}
    formula: round_jet_distance(a, x_f, d0/2)
  u0_f:
    quantity: velocity
    label: {uk: Швидкість витікання (е), en: Exit speed (f)}
    symbol: {uk: "u_0,е", en: "u_0,f"}
    formula: vQ*s_f/k_Q

figure:
  use: free_jet
  caption: {uk: Кругла струмина та заданий переріз, en: A round jet and the given section}
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {line: 215 -66 215 66}
    - {dim: 0 0 215 0, offset: -100, label: x}
    - {flow: 8 0 48 0}
    - {at: 20 4 10 44, label: u_0}
    - {flow: 220 24 262 24, label: vQ}

checks:
  - variant: 1
    values: {u0_a: 75.333, u0_b: 80.000, u0_c: 84.667, u0_d: 89.333, u0_e: 94.000, u0_f: 98.667}
