format: 1
id: problem-14.2.1
subject: jets
title:
  uk: Задача 14.2.1. Довжина початкової ділянки
  en: Problem 14.2.1. Length of the core
include: [jets_round]
statement:
  uk: |
    Із круглого сопла витікає газ густиною {rho} з масовою витратою {G}. Знайдіть радіус сопла та відстань від його зрізу до
    перехідного перерізу, де закінчується початкова ділянка, для шести швидкостей витікання: {u0_a}, {u0_b}, {u0_c}, {u0_d},
    {u0_e}, {u0_f}.
  en: |
    Gas of density {rho} leaves a round nozzle at a mass flow of {G}. Find the radius of the nozzle, and the distance from its
    exit to the transition section where the initial region ends, for six exit speeds: {u0_a}, {u0_b}, {u0_c}, {u0_d}, {u0_e},
    {u0_f}.
note:
  uk: |
    Задачник відсилає по формули до іншої книжки; тут їх наведено в умові. Його відповідям відповідає a = 0,07, хоча в
    прикладах узято 0,066; зараховується будь-яке з двох значень, якщо дотримуватися його в усій задачі.
  en: |
    The book leaves its formulas to another book; here the statement gives them. Its answers fit a = 0.07, though its examples
    take 0.066; either is accepted if it is used throughout.

givens:
  G: {quantity: mass_flow, label: {uk: Масова витрата газу, en: Mass flow of the gas}, range: [0.03, 0.2], step: 0.001}
  rho: {quantity: density, label: {uk: Густина газу, en: Density of the gas}, range: [0.9, 1.5], step: 0.01}
  u0_a:
    quantity: velocity
    label: {uk: Швидкість витікання (а), en: Exit speed (a)}
    symbol: {uk: "u_0,а", en: "u_0,a"}
    value: 25
  u0_b:
    quantity: velocity
    label: {uk: Швидкість витікання (б), en: Exit speed (b)}
    symbol: {uk: "u_0,б", en: "u_0,b"}
    value: 30
  u0_c:
    quantity: velocity
    label: {uk: Швидкість витікання (в), en: Exit speed (c)}
    symbol: {uk: "u_0,в", en: "u_0,c"}
    value: 35
  u0_d:
    quantity: velocity
    label: {uk: Швидкість витікання (г), en: Exit speed (d)}
    symbol: {uk: "u_0,г", en: "u_0,d"}
    value: 40
  u0_e:
    quantity: velocity
    label: {uk: Швидкість витікання (д), en: Exit speed (e)}
    symbol: {uk: "u_0,д", en: "u_0,e"}
    value: 45
  u0_f:
    quantity: velocity
    label: {uk: Швидкість витікання (е), en: Exit speed (f)}
    symbol: {uk: "u_0,е", en: "u_0,f"}
    value: 50

variants:
  columns: [G, rho]
  rows:
    1: [0.0635, 1.3]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{G: 0.018}, {G: 0.35}, {G: 0.4}]

steps:
  r0_a:
    quantity: radius
    label: {uk: Радіус сопла (а), en: Radius of the nozzle (a)}
    symbol: {uk: "r_0,а", en: "r_0,a"}
    formula: sqrt(G/(pi*rho*u0_a))
  x_a:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (а), en: Distance to the transition section (a)}
    symbol: {uk: x_а, en: x_a}
    formula: round_jet_core_length(a, r0_a)
  r0_b:
    quantity: radius
    label: {uk: Радіус сопла (б), en: Radius of the nozzle (b)}
    symbol: {uk: "r_0,б", en: "r_0,b"}
    formula: sqrt(G/(pi*rho*u0_b))
  x_b:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (б), en: Distance to the transition section (b)}
    symbol: {uk: x_б, en: x_b}
    formula: round_jet_core_length(a, r0_b)
  r0_c:
    quantity: radius
    label: {uk: Радіус сопла (в), en: Radius of the nozzle (c)}
    symbol: {uk: "r_0,в", en: "r_0,c"}
    formula: sqrt(G/(pi*rho*u0_c))
  x_c:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (в), en: Distance to the transition section (c)}
    symbol: {uk: x_в, en: x_c}
    formula: round_jet_core_length(a, r0_c)
  r0_d:
    quantity: radius
    label: {uk: Радіус сопла (г), en: Radius of the nozzle (d)}
    symbol: {uk: "r_0,г", en: "r_0,d"}
    formula: sqrt(G/(pi*rho*u0_d))
  x_d:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (г), en: Distance to the transition section (d)}
    symbol: {uk: x_г, en: x_d}
    formula: round_jet_core_length(a, r0_d)
  r0_e:
    quantity: radius
    label: {uk: Радіус сопла (д), en: Radius of the nozzle (e)}
    symbol: {uk: "r_0,д", en: "r_0,e"}
    formula: sqrt(G/(pi*rho*u0_e))
  x_e:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (д), en: Distance to the transition section (e)}
    symbol: {uk: x_д, en: x_e}
    formula: round_jet_core_length(a, r0_e)
  r0_f:
    quantity: radius
    label: {uk: Радіус сопла (е), en: Radius of the nozzle (f)}
    symbol: {uk: "r_0,е", en: "r_0,f"}
    formula: sqrt(G/(pi*rho*u0_f))
  x_f:
    quantity: distance
    label: {uk: Відстань до перехідного перерізу (е), en: Distance to the transition section (f)}
    symbol: {uk: x_е, en: x_f}
    formula: round_jet_core_length(a, r0_f)

figure:
  use: free_jet
  caption: {uk: Кругла струмина та її перехідний переріз, en: A round jet and its transition section}
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {line: 110 -42 110 42}
    - {dim: 0 0 110 0, offset: -70, label: x}
    - {flow: 8 0 48 0}
    - {at: 20 4 10 44, label: u_0}

checks:
  - variant: 1
    values: {x_a: 0.23870, x_b: 0.21790, x_c: 0.20174, x_d: 0.18871, x_e: 0.17791, x_f: 0.16878}
