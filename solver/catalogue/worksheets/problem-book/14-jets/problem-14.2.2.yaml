format: 1
id: problem-14.2.2
subject: jets
title:
  uk: Задача 14.2.2. Поле швидкостей круглої струмини
  en: Problem 14.2.2. Velocity profile across a round jet
include: [jets_round]
statement:
  uk: |
    Із сопла діаметром {d0} витікає газ густиною {rho} з масовою витратою {G}. Побудуйте поле швидкостей у перерізі на
    відстані {x} від зрізу: знайдіть радіус струмини, швидкість на осі та швидкості на відстанях від осі, що дорівнюють
    чверті, половині й трьом чвертям цього радіуса.
  en: |
    Gas of density {rho} leaves a nozzle of diameter {d0} at a mass flow of {G}. Plot the velocity profile in the section at
    {x} from the exit: find the radius of the jet, the speed on the axis, and the speeds at a quarter, a half and three
    quarters of that radius from the axis.
note:
  uk: |
    Задачник відсилає по формули до іншої книжки; тут їх наведено в умові. Його відповідям відповідає a = 0,07, хоча в
    прикладах узято 0,066; зараховується будь-яке з двох значень, якщо дотримуватися його в усій задачі.
  en: |
    The book leaves its formulas to another book; here the statement gives them. Its answers fit a = 0.07, though its examples
    take 0.066; either is accepted if it is used throughout.

givens:
  G: {quantity: mass_flow, label: {uk: Масова витрата газу, en: Mass flow of the gas}, range: [0.1, 0.5], step: 0.01}
  rho: {quantity: density, label: {uk: Густина газу, en: Density of the gas}, range: [1.1, 1.3], step: 0.01}
  d0: {quantity: diameter, label: {uk: Діаметр сопла, en: Diameter of the nozzle}, unit: mm, range: [50, 100], step: 5}
  x: {quantity: distance, label: {uk: Відстань від зрізу сопла, en: Distance from the exit}, range: [0.6, 1.5], step: 0.05}

variants:
  columns: [G, rho, d0, x]
  rows:
    1: [0.23, 1.19, 70, 0.8]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 25[m/s] < u0 and u0 < 90[m/s]
      - s > 1.3

steps:
  u0: {quantity: velocity, label: {uk: Швидкість витікання, en: Exit speed}, formula: G/(rho*pipe_area(d0))}
  s: {label: {uk: Зведена відстань, en: Reduced distance}, formula: "round_jet_distance(a, x, d0/2)"}
  R: {quantity: radius, label: {uk: Радіус струмини, en: Radius of the jet}, formula: "round_jet_radius(d0/2, s)"}
  u_max: {quantity: velocity, label: {uk: Швидкість на осі, en: Speed on the axis}, formula: u0*round_jet_decay(s)}
  u_25: {quantity: velocity, label: {uk: "Швидкість при y/R = 0,25", en: Speed at y/R = 0.25}, formula: u_max*jet_profile(0.25)}
  u_50: {quantity: velocity, label: {uk: "Швидкість при y/R = 0,5", en: Speed at y/R = 0.5}, formula: u_max*jet_profile(0.5)}
  u_75: {quantity: velocity, label: {uk: "Швидкість при y/R = 0,75", en: Speed at y/R = 0.75}, formula: u_max*jet_profile(0.75)}

figure:
  use: free_jet
  caption: {uk: Кругла струмина та поле швидкостей у перерізі, en: A round jet and the velocity profile in a section}
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {dim: 0 0 110 0, offset: 68, label: l_0}
    - {line: 215 -66 215 66}
    - {dim: 0 0 215 0, offset: -100, label: x}
    - {curve: 215 66; 220 49; 238 33; 258 16; 268 0; 258 -16; 238 -33; 220 -49; 215 -66}
    - {flow: 215 0 268 0}
    - {dim: 215 0 215 66, offset: -20, label: R}
    - {at: 262 2 312 26, label: u_max}

plots:
  - title: {uk: Поле швидкостей, en: Velocity profile}
    x: {of: R, symbol: y}
    y: {of: u_max, symbol: u}
    series: [{points: [[0, u_max], [0.25*R, u_25], [0.5*R, u_50], [0.75*R, u_75], [R, 0]], line: smooth}]

checks:
  - variant: 1
    values: {u0: 50.222, R: 0.22491, u_max: 25.510, u_25: 19.531, u_50: 10.660, u_75: 3.1335}
