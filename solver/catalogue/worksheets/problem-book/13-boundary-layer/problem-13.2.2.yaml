format: 1
id: problem-13.2.2
subject: boundary_layer
title: {uk: Задача 13.2.2. Сила тертя на пластині, en: Problem 13.2.2. Friction force on a plate}
include: [boundary-layer-friction]
statement:
  uk: |
    Тонку плоску пластину з еквівалентною шорсткістю {ke} обдуває з ребра повітря з температурою {t} і швидкістю {u}. Розмір
    пластини вздовж потоку {L}, упоперек — {l}. Знайдіть силу тертя повітря об обидва її боки. Густину та в’язкість повітря
    знайдіть за таблицею лінійною інтерполяцією.
  en: |
    Air at {t} blows edge-on at {u} over a thin flat plate of equivalent roughness {ke}. The plate measures {L} along the
    stream and {l} across it. Find the friction force on both its faces. Interpolate the density and viscosity of the air
    linearly in the table.

givens:
  L:
    quantity: length
    label: {uk: Довжина пластини вздовж потоку, en: Length of the plate along the stream}
    by: last_digit
    values: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]
  l:
    quantity: width
    label: {uk: Ширина пластини, en: Width of the plate}
    by: last_digit
    values: [3.9, 3.8, 3.7, 3.6, 3.5, 3.4, 3.3, 3.2, 3.1, 2.9]
  ke:
    quantity: roughness
    label: {uk: Еквівалентна шорсткість пластини, en: Equivalent roughness of the plate}
    by: last_digit
    values: [0.05, 0.06, 0.07, 0.08, 0.09, 0.11, 0.12, 0.13, 0.14, 0.15]
  u:
    quantity: velocity
    label: {uk: Швидкість набіжного потоку, en: Speed of the free stream}
    symbol: u_∞
    by: next_to_last_digit
    values: [70, 69, 68, 67, 66, 65, 64, 63, 62, 61]
  t:
    quantity: temperature
    label: {uk: Температура повітря, en: Air temperature}
    by: next_to_last_digit
    values: [10, 12, 14, 16, 20, 25, 30, 35, 40, 45]

variants:
  practice:
    - {u: 62.6, t: 37, L: 1.45, l: 3.55, ke: 0.09}
    - {u: 61.7, t: 42, L: 1.15, l: 3.85, ke: 0.05}
    - {u: 65.5, t: 22, L: 1.25, l: 3.75, ke: 0.06}

steps:
  rho: {quantity: density, label: {uk: Густина повітря, en: Density of the air}, formula: "lookup(air.rho, t)"}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість повітря, en: Kinematic viscosity of the air}
    formula: lookup(air.nu, t)
  Re:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса на задній кромці, en: Reynolds number at the trailing edge}
    formula: reynolds(u, L, nu)
  C_F: {label: {uk: Середній коефіцієнт тертя, en: Mean friction coefficient}, formula: "turbulent_plate_friction(ke/L, Re)"}
  F:
    quantity: force
    label: {uk: Сила тертя на обох боках, en: Friction on both faces}
    formula: plate_drag(C_F, rho, u, L, l)

figure:
  caption: {uk: "Пластина в потоці, вигляд згори", en: "The plate in the stream, seen from above"}
  parts:
    - {polygon: 0 0 90 130, fill: solid}
    - {flow: -60 25 -15 25}
    - {flow: -60 65 -15 65}
    - {flow: -60 105 -15 105, label: u}
    - {dim: 0 0 90 0, offset: -22, label: L}
    - {dim: 90 0 90 130, offset: 18, label: l}

checks:
  - {variant: "00", values: {F: 112.8}}
  - {variant: "47", values: {F: 138.409}}
