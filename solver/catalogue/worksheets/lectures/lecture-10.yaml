format: 1
id: lecture-10
subject: bernoulli
title:
  uk: "Лекція 10: рівняння Бернуллі та три похили"
  en: "Lecture 10: Bernoulli’s equation and the three slopes"
statement:
  uk: |
    Вода ({rho}) з витратою {Q} тече вниз трубою завдовжки {l}, що звужується від {d1} до {d2}. Центр першого перерізу лежить на
    висоті {z1}, другого — на висоті {z2}. Надлишковий тиск у першому перерізі {p1}, втрати напору між перерізами {hw}.
    Коефіцієнт Коріоліса дорівнює 1; {g}.

    Знайдіть швидкості в обох перерізах, надлишковий тиск у другому та середні геометричний, п’єзометричний і гідравлічний
    похили. Похил — це спад відповідної висоти на одиницю довжини труби; він додатний, коли висота за течією зменшується.
  en: |
    Water ({rho}) runs at {Q} down a pipe of length {l}, which narrows from {d1} to {d2}. The centre of the first section is at
    the height {z1}, and that of the second at {z2}. The gauge pressure at the first is {p1}, and the head lost between them is
    {hw}. The kinetic-energy coefficient is 1, and {g}.

    Find the velocities at both sections, the gauge pressure at the second, and the mean geometric, piezometric and hydraulic
    slopes. A slope is the fall of its height over a unit length of the pipe, positive when that height drops along the flow.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  Q: {label: {uk: Витрата води, en: Flow of water}, unit: L/s, range: [8, 20], step: 0.5}
  d1: {label: {uk: Діаметр першого перерізу, en: Bore at the first section}, unit: mm, range: [125, 200], step: 5}
  d2: {label: {uk: Діаметр другого перерізу, en: Bore at the second section}, unit: mm, range: [80, 110], step: 5}
  z1: {label: {uk: Висота першого перерізу, en: Height of the first section}, unit: m, range: [4, 8], step: 0.1}
  z2: {label: {uk: Висота другого перерізу, en: Height of the second section}, unit: m, range: [1, 3], step: 0.1}
  p1:
    label: {uk: Надлишковий тиск у першому перерізі, en: Gauge pressure at the first section}
    unit: kPa
    range: [80, 250]
    step: 5
  hw: {label: {uk: Втрати напору, en: Head loss}, symbol: h_w, unit: m, range: [0.5, 2.5], step: 0.1}
  l: {label: {uk: Довжина труби, en: Length of the pipe}, unit: m, range: [30, 80], step: 1}

variants:
  drawn: {count: 1000}
  columns: [Q, d1, d2, z1, z2, p1, hw, l]
  rows:
    example: [15, 150, 100, 6, 2, 120, 1.2, 50]

steps:
  w1: {label: {uk: Швидкість у першому перерізі, en: Velocity at the first section}, unit: m/s, formula: "mean_velocity(Q, d1)"}
  w2:
    label: {uk: Швидкість у другому перерізі, en: Velocity at the second section}
    unit: m/s
    formula: mean_velocity(Q, d2)
    also: [w1*(d1/d2)^2]
  p2:
    label: {uk: Надлишковий тиск у другому перерізі, en: Gauge pressure at the second section}
    unit: kPa
    formula: p1 + rho*g*(z1 - z2 - hw) + rho*(w1^2 - w2^2)/2
  i_geom: {label: {uk: Геометричний похил, en: Geometric slope}, symbol: {uk: i_геом, en: i_geom}, formula: (z1 - z2)/l}
  i_piezo:
    label: {uk: П’єзометричний похил, en: Piezometric slope}
    symbol: {uk: i_п, en: i_piezo}
    formula: (z1 - z2 + (p1 - p2)/(rho*g))/l
    also: [(hw + (w2^2 - w1^2)/(2*g))/l]
  i_hydr: {label: {uk: Гідравлічний похил, en: Hydraulic slope}, symbol: {uk: i_гідр, en: i_hydr}, formula: hw/l}

figure:
  caption: {uk: "Труба, що звужується", en: The narrowing pipe}
  parts:
    - {pipe: 20 105; 300 45, bore: 36 18}
    - {flow: -22 114 14 106, label: Q}
    - {section: 42 65 58 138, text: "1"}
    - {section: 265 25 277 81, text: "2"}
    - {axis: -10 -10 340 -10}
    - {dim: 50 -10 50 98.6, offset: -38, label: z1}
    - {dim: 271 -10 271 51, offset: 50, label: z2}
    - {at: 100 124, label: d1 p1}
    - {at: 232 88, label: d2 p2}
    - {at: 155 45, label: l}

checks:
  - variant: example
    values: {w1: 0.84883, w2: 1.9099, p2: 1.46e5 Pa, i_geom: 0.08, i_piezo: 0.026984, i_hydr: 0.024}

questions:
  - uk: Кожен член рівняння Бернуллі вимірюють у метрах. Якій висоті на рисунку він відповідає?
    en: Each term of Bernoulli’s equation is in metres. Which height on the drawing does it stand for?
  - uk: Накресліть для своєї труби напірну та п’єзометричну лінії. Де на кресленні видно втрати?
    en: Sketch the energy line and the piezometric line of your pipe. Where does the sketch show the loss?
  - uk: Яку енергію виражає кожен доданок рівняння Бернуллі і як вони змінюються вздовж вашої труби?
    en: Which energy does each term of Bernoulli’s equation express, and how do they change along your pipe?
  - uk: Котрий із трьох похилів не може бути від’ємним і коли два з них збігаються?
    en: Which of the three slopes cannot be negative, and when do two of them coincide?
