format: 1
id: problem-14.2.9
subject: jets
title:
  uk: Задача 14.2.9. Траєкторія струмини в поперечному потоці
  en: Problem 14.2.9. Path of a jet in a cross-stream
statement:
  uk: |
    Газ густиною {rho_jet} витікає із сопла діаметром {d0} зі швидкістю {u_jet} під прямим кутом у потік повітря, що має
    густину {rho_air} і швидкість {u_air}. Побудуйте вісь струмини за емпіричною формулою Іванова

    $$x/d0 = (y/d0)^3/q_ratio^1.3$$

    Тут $y$ — відстань від зрізу вздовж осі сопла, $x$ — знесення осі струмини за потоком, а $q_ratio$ — відношення
    динамічного тиску струмини до динамічного тиску потоку. Знайдіть знесення на відстанях $y$, що дорівнюють 2, 4, 6 і 8
    діаметрам сопла.
  en: |
    Gas of density {rho_jet} leaves a nozzle of diameter {d0} at {u_jet}, at right angles into a stream of air of density
    {rho_air} and speed {u_air}. Plot the axis of the jet by Ivanov’s empirical formula

    $$x/d0 = (y/d0)^3/q_ratio^1.3$$

    Here $y$ is the distance from the exit along the axis of the nozzle, $x$ the drift of the jet’s axis downstream, and
    $q_ratio$ the dynamic pressure of the jet over that of the stream. Find the drift where $y$ is 2, 4, 6 and 8 diameters of
    the nozzle.
note:
  uk: |
    У задачнику немає ні формули, ні відповіді. Формулу Іванова взято із загальної літератури; з книжкою, на яку посилається
    задачник, її не звірено.
  en: |
    The book has neither a formula nor an answer. Ivanov’s formula comes from the general literature, and has not been checked
    against the work that the book cites.

givens:
  d0: {quantity: diameter, label: {uk: Діаметр сопла, en: Diameter of the nozzle}, unit: mm, range: [30, 80], step: 5}
  u_jet:
    quantity: velocity
    label: {uk: Швидкість витікання газу, en: Exit speed of the gas}
    symbol: {uk: u_г, en: u_jet}
    range: [50, 110]
    step: 1
  rho_jet:
    quantity: density
    label: {uk: Густина газу, en: Density of the gas}
    symbol: {uk: ρ_г, en: ρ_jet}
    range: [0.9, 1.5]
    step: 0.01
  u_air:
    quantity: velocity
    label: {uk: Швидкість повітря, en: Speed of the air}
    symbol: {uk: u_п, en: u_air}
    range: [10, 25]
    step: 0.5
  rho_air:
    quantity: density
    label: {uk: Густина повітря, en: Density of the air}
    symbol: {uk: ρ_п, en: ρ_air}
    range: [1.15, 1.29]
    step: 0.01

variants:
  columns: [d0, u_jet, rho_jet, u_air, rho_air]
  rows:
    1: [50, 90, 1.45, 20, 1.29]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 8 < q_ratio and q_ratio < 23

steps:
  q_ratio:
    label: {uk: Відношення динамічних тисків, en: Ratio of the dynamic pressures}
    symbol: q
    formula: rho_jet*u_jet^2/(rho_air*u_air^2)
  x_2:
    quantity: distance
    label: {uk: Знесення осі при y = 2d₀, en: Drift of the axis at y = 2d₀}
    formula: d0*cross_stream_drift(2, q_ratio)
  x_4:
    quantity: distance
    label: {uk: Знесення осі при y = 4d₀, en: Drift of the axis at y = 4d₀}
    formula: d0*cross_stream_drift(4, q_ratio)
  x_6:
    quantity: distance
    label: {uk: Знесення осі при y = 6d₀, en: Drift of the axis at y = 6d₀}
    formula: d0*cross_stream_drift(6, q_ratio)
  x_8:
    quantity: distance
    label: {uk: Знесення осі при y = 8d₀, en: Drift of the axis at y = 8d₀}
    formula: d0*cross_stream_drift(8, q_ratio)

figure:
  caption: {uk: "Струмина, яку зносить поперечний потік", en: A jet bent by a cross-stream}
  parts:
    - {area: -9 0; -11 55 ~-78 168 208; 186 142 ~70 13 30; 9 0, fill: gas}
    - {wall: -110 0 -9 0}
    - {wall: 9 0 190 0}
    - {pipe: 0 -36 0 0, bore: 18, fill: gas}
    - {curve: 0 0; 3 44; 14 86; 47 126; 104 157; 178 175, stroke: axis}
    - {line: 0 0 0 190, stroke: thin}
    - {flow: 0 -70 0 -40, label: u_jet, side: right}
    - {flow: -110 50 -62 50}
    - {flow: -110 95 -62 95}
    - {flow: -110 140 -62 140, label: u_air}
    - {dot: 104 157}
    - {dim: 0 157 104 157, label: x}
    - {dim: 104 0 104 157, label: y}
    - {at: -9 -24 -42 -36, label: d0}

plots:
  - title: {uk: Вісь струмини, en: The axis of the jet}
    x: {of: x_8, symbol: x}
    y: {of: d0, symbol: y, unit: m}
    series: [{points: [[0, 0], [x_2, 2*d0], [x_4, 4*d0], [x_6, 6*d0], [x_8, 8*d0]], line: smooth}]

checks:
  - variant: 1
    values: {q_ratio: 22.762, x_2: 6.8817e-3, x_4: 5.5054e-2, x_6: 0.18581, x_8: 0.44043}
