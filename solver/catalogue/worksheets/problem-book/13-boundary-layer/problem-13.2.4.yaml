format: 1
id: problem-13.2.4
subject: boundary_layer
title: {uk: Задача 13.2.4. Поворот пластини на прямий кут, en: Problem 13.2.4. Turning the plate through a right angle}
include: [boundary-layer-friction]
statement:
  uk: |
    Потік газу ({gas}) з температурою {t} за атмосферного тиску набігає зі швидкістю {u} на ребро тонкої прямокутної
    пластини зі сторонами {L1} і {L2} та еквівалентною шорсткістю {ke}. Густина газу {rho}, кінематична в’язкість {nu}.

    У першому положенні потік набігає на ребро $L1$, у другому — на ребро $L2$. Знайдіть силу тертя в кожному положенні та
    відношення $F2/F1$.
  en: |
    A stream of gas ({gas}) at {t} and atmospheric pressure blows edge-on at {u} over a thin rectangular plate with sides
    {L1} and {L2} and an equivalent roughness of {ke}. The gas has a density of {rho} and a kinematic viscosity of {nu}.

    In the first position the stream meets the edge $L1$, and in the second the edge $L2$. Find the friction force in each
    position, and the ratio $F2/F1$.
note:
  uk: |
    У задачнику не задано швидкості потоку; її взято з прикладу 13.1.2. На відношення сил вона не впливає.
  en: |
    The book omits the speed of the stream; it is taken from example 13.1.2. The ratio of the forces does not depend on it.

givens:
  L1:
    quantity: length
    label: {uk: Перша сторона пластини, en: First side of the plate}
    by: next_to_last_digit
    values: [3.25, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3]
  L2:
    quantity: length
    label: {uk: Друга сторона пластини, en: Second side of the plate}
    by: next_to_last_digit
    values: [0.9, 3.8, 2.6, 2.4, 2.1, 1.6, 3.6, 1.8, 1.4, 1.1]
  gas:
    label: {uk: Газ, en: Gas}
    symbol: {uk: газ, en: gas}
    options:
      nitrogen: {label: {uk: азот, en: nitrogen}}
      argon: {label: {uk: аргон, en: argon}}
      steam: {label: {uk: насичена водяна пара, en: saturated steam}}
      air: {label: {uk: повітря, en: air}}
      methane: {label: {uk: метан, en: methane}}
      carbon_monoxide: {label: {uk: оксид вуглецю, en: carbon monoxide}}
      carbon_dioxide: {label: {uk: діоксид вуглецю, en: carbon dioxide}}
      propane: {label: {uk: пропан, en: propane}}
    by: last_digit
    values: [methane, nitrogen, argon, steam, air, methane, carbon_monoxide, carbon_dioxide, propane, carbon_dioxide]
  t:
    quantity: temperature
    label: {uk: Температура газу, en: Gas temperature}
    by: last_digit
    values: [0, 0, 0, 100, 30, 0, 0, 0, 0, 0]
  rho:
    quantity: density
    label: {uk: Густина газу, en: Density of the gas}
    formula: if(gas == "steam", lookup(steam.rho, t), gas == "air", lookup(air.rho, t), lookup(gases.rho, gas))
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість газу, en: Kinematic viscosity of the gas}
    formula: if(gas == "steam", lookup(steam.nu, t), gas == "air", lookup(air.nu, t), lookup(gases.nu, gas))
  u: {quantity: velocity, label: {uk: Швидкість набіжного потоку, en: Speed of the free stream}, symbol: u_∞, value: 70}
  ke: {quantity: roughness, label: {uk: Еквівалентна шорсткість пластини, en: Equivalent roughness of the plate}, value: 0.05}

variants:
  practice:
    - {L1: 2.9, L2: 1.2, gas: air, t: 27}
    - {L1: 1.4, L2: 2.5, gas: carbon_monoxide, t: 0}
    - {L1: 2.2, L2: 2.2, gas: propane, t: 0}

steps:
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в першому положенні, en: Reynolds number in the first position}
    formula: reynolds(u, L2, nu)
  C_F1:
    label: {uk: Коефіцієнт тертя в першому положенні, en: Friction coefficient in the first position}
    formula: turbulent_plate_friction(ke/L2, Re1)
  F1:
    quantity: force
    label: {uk: Сила тертя в першому положенні, en: Friction in the first position}
    formula: plate_drag(C_F1, rho, u, L2, L1)
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в другому положенні, en: Reynolds number in the second position}
    formula: reynolds(u, L1, nu)
  C_F2:
    label: {uk: Коефіцієнт тертя в другому положенні, en: Friction coefficient in the second position}
    formula: turbulent_plate_friction(ke/L1, Re2)
  F2:
    quantity: force
    label: {uk: Сила тертя в другому положенні, en: Friction in the second position}
    formula: plate_drag(C_F2, rho, u, L1, L2)
  ratio:
    quantity: ratio
    label: {uk: Відношення другої сили до першої, en: Ratio of the second force to the first}
    formula: F2/F1

figure:
  caption: {uk: "Два положення пластини, вигляд згори", en: "The two positions of the plate, seen from above"}
  parts:
    - {polygon: 0 20 110 85, fill: solid}
    - {flow: -45 35 -10 35}
    - {flow: -45 70 -10 70, label: u}
    - {at: 55 52, text: "1"}
    - {dim: 0 20 110 20, offset: -22, label: L2}
    - {dim: 110 20 110 85, offset: 14, label: L1}
    - {polygon: 225 0 290 110, fill: solid}
    - {flow: 180 35 215 35}
    - {flow: 180 70 215 70, label: u}
    - {at: 257 52, text: "2"}
    - {dim: 225 0 290 0, offset: -22, label: L1}
    - {dim: 290 0 290 110, offset: 14, label: L2}

checks:
  - {variant: "00", values: {F1: 46.198, F2: 35.735, ratio: 0.77352}}
  - {variant: "47", values: {F1: 131.199, F2: 136.071, ratio: 1.03714}}
