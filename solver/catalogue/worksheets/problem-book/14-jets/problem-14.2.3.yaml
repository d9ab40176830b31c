format: 1
id: problem-14.2.3
subject: jets
title:
  uk: Задача 14.2.3. Переріз із заданою витратою
  en: Problem 14.2.3. The section with a given flow
include: [jets_round]
statement:
  uk: |
    Кругла струмина захоплює навколишній газ, тому її витрата зростає. На якій відстані від зрізу сопла відношення цієї
    витрати до початкової досягає {n}? Розв’яжіть задачу для шести діаметрів сопла: {d0_a}, {d0_b}, {d0_c}, {d0_d}, {d0_e},
    {d0_f}.

    Застосуйте закон витрати для основної ділянки, хоч би де опинився переріз. Якщо переріз лежить на початковій
    ділянці, зараховується також її закон $Q/Q_0 = 1 + 0.76*z + 1.32*z^2$, де $z = a*x/r_0$.
  en: |
    A round jet draws in the gas around it, so its flow grows. How far from the exit does the ratio of that flow to the
    initial one reach {n}? Solve the problem for six diameters of the nozzle: {d0_a}, {d0_b}, {d0_c}, {d0_d}, {d0_e}, {d0_f}.

    Apply the flow law of the main region, wherever the section turns out to be. If it lies in the initial region, the
    law of that region, $Q/Q_0 = 1 + 0.76*z + 1.32*z^2$ with $z = a*x/r_0$, is also accepted.
note:
  uk: |
    Задачник відсилає по формули до іншої книжки; тут їх наведено в умові. Його відповідям відповідає a = 0,07, хоча в
    прикладах узято 0,066; зараховується будь-яке з двох значень, якщо дотримуватися його в усій задачі.
  en: |
    The book leaves its formulas to another book; here the statement gives them. Its answers fit a = 0.07, though its examples
    take 0.066; either is accepted if it is used throughout.

givens:
  n:
    label: {uk: Відношення витрати струмини до витрати сопла, en: Flow of the jet over that of the nozzle}
    symbol: Q/Q_0
    range: [2.5, 8]
    step: 0.02
  d0_a:
    quantity: diameter
    label: {uk: Діаметр сопла (а), en: Diameter of the nozzle (a)}
    symbol: {uk: "d_0,а", en: "d_0,a"}
    unit: mm
    value: 75
  d0_b:
    quantity: diameter
    label: {uk: Діаметр сопла (б), en: Diameter of the nozzle (b)}
    symbol: {uk: "d_0,б", en: "d_0,b"}
    unit: mm
    value: 60
  d0_c:
    quantity: diameter
    label: {uk: Діаметр сопла (в), en: Diameter of the nozzle (c)}
    symbol: {uk: "d_0,в", en: "d_0,c"}
    unit: mm
    value: 70
  d0_d:
    quantity: diameter
    label: {uk: Діаметр сопла (г), en: Diameter of the nozzle (d)}
    symbol: {uk: "d_0,г", en: "d_0,d"}
    unit: mm
    value: 80
  d0_e:
    quantity: diameter
    label: {uk: Діаметр сопла (д), en: Diameter of the nozzle (e)}
    symbol: {uk: "d_0,д", en: "d_0,e"}
    unit: mm
    value: 90
  d0_f:
    quantity: diameter
    label: {uk: Діаметр сопла (е), en: Diameter of the nozzle (f)}
    symbol: {uk: "d_0,е", en: "d_0,f"}
    unit: mm
    value: 100

variants:
  columns: [n]
  rows:
    1: [2]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{n: 2.35}, {n: 8.5}, {n: 9}]

steps:
  z:
    label: {uk: "Відносна відстань перерізу від зрізу, ax/r₀", en: "Relative distance of the section from the exit, ax/r₀"}
    formula: n/2.2 - 0.29
    also: ["if(n < 2.2, (sqrt(0.76^2 + 4*1.32*(n - 1)) - 0.76)/(2*1.32), n/2.2 - 0.29)"]
  x_a:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (а), en: Distance from the exit (a)}
    symbol: {uk: x_а, en: x_a}
    formula: z*(d0_a/2)/a
  x_b:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (б), en: Distance from the exit (b)}
    symbol: {uk: x_б, en: x_b}
    formula: z*(d0_b/2)/a
  x_c:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (в), en: Distance from the exit (c)}
    symbol: {uk: x_в, en: x_c}
    formula: z*(d0_c/2)/a
  x_d:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (г), en: Distance from the exit (d)}
    symbol: {uk: x_г, en: x_d}
    formula: z*(d0_d/2)/a
  x_e:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (д), en: Distance from the exit (e)}
    symbol: {uk: x_д, en: x_e}
    formula: z*(d0_e/2)/a
  x_f:
    quantity: distance
    label: {uk: Відстань від зрізу сопла (е), en: Distance from the exit (f)}
    symbol: {uk: x_е, en: x_f}
    formula: z*(d0_f/2)/a

figure:
  use: free_jet
  caption: {uk: Кругла струмина та шуканий переріз, en: A round jet and the section sought}
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {line: 94 -38 94 38, if: n < 2.2}
    - {dim: 0 0 94 0, offset: -70, label: x, if: n < 2.2}
    - {line: 190 -61 190 61, if: n >= 2.2}
    - {dim: 0 0 190 0, offset: -90, label: x, if: n >= 2.2}
    - {flow: 8 0 48 0}
    - {at: 20 4 10 44, label: Q_0}
    - {flow: 105 18 150 18, label: Q, side: right, if: n < 2.2}
    - {flow: 201 18 246 18, label: Q, side: right, if: n >= 2.2}

checks:
  - variant: 1
    values: {x_a: 0.33166, x_b: 0.26532, x_c: 0.30955, x_d: 0.35377, x_e: 0.39799, x_f: 0.44221}
