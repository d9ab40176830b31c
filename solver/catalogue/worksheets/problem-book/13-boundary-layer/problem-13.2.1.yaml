format: 1
id: problem-13.2.1
subject: boundary_layer
title: {uk: Задача 13.2.1. Стан і товщина шару у двох точках, en: Problem 13.2.1. Regime and thickness at two points}
statement:
  uk: |
    Повітря з температурою {t} набігає зі швидкістю {u} уздовж плоскої пластини з еквівалентною шорсткістю {ke}. Визначте,
    ламінарний чи турбулентний примежовий шар на відстанях {x1} і {x2} від передньої кромки, та знайдіть його товщину в цих
    точках. В’язкість повітря візьміть із таблиці.
  en: |
    Air at {t} flows at {u} along a flat plate of equivalent roughness {ke}. Decide whether the boundary layer is laminar or
    turbulent at {x1} and {x2} from the leading edge, and find its thickness at these points. Take the viscosity of the air
    from the table.
note:
  uk: |
    У задачнику не задано шорсткості пластини; її взято з прикладу 13.1.1. У самому прикладі товщину турбулентного шару
    надруковано з помилкою, а у формулі ламінарного шару переставлено швидкість і в’язкість.
  en: |
    The book omits the roughness of the plate; it is taken from example 13.1.1. That example misprints the turbulent
    thickness, and swaps the speed and the viscosity in the laminar formula.

givens:
  u:
    quantity: velocity
    label: {uk: Швидкість набіжного потоку, en: Speed of the free stream}
    symbol: u_∞
    by: last_digit
    values: [30, 32, 34, 36, 38, 40, 45, 50, 55, 60]
  t:
    quantity: temperature
    label: {uk: Температура повітря, en: Air temperature}
    by: last_digit
    values: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
  x1:
    quantity: distance
    label: {uk: Відстань до точки 1, en: Distance to point 1}
    by: next_to_last_digit
    values: [1, 2, 3, 1.4, 2.5, 1.6, 1.7, 1.8, 0.3, 0.4]
  x2:
    quantity: distance
    label: {uk: Відстань до точки 2, en: Distance to point 2}
    by: next_to_last_digit
    values: [0.1, 0.2, 0.3, 0.14, 0.25, 0.16, 0.17, 0.18, 0.03, 0.04]
  ke: {quantity: roughness, label: {uk: Еквівалентна шорсткість пластини, en: Equivalent roughness of the plate}, value: 0.03}

variants:
  practice:
    - {x1: 0.35, x2: 0.035, u: 52, t: 84}
    - {x1: 0.36, x2: 0.036, u: 31, t: 15}
    - {x1: 1.2, x2: 0.12, u: 66, t: 55}
    - {x1: 1.65, x2: 0.165, u: 31.3, t: 17}

steps:
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість повітря, en: Kinematic viscosity of the air}
    formula: lookup(air.nu, t)
  layer: {include: boundary-layer-thickness}
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в точці 1, en: Reynolds number at point 1}
    formula: reynolds(u, x1, nu)
  regime1:
    label: {uk: Стан шару в точці 1, en: State of the layer at point 1}
    symbol: {uk: шар_1, en: layer_1}
    options:
      laminar: {label: {uk: ламінарний, en: laminar}, value: 1}
      turbulent: {label: {uk: турбулентний, en: turbulent}, value: 2}
    formula: if(Re1 < Re_cr, "laminar", "turbulent")
  delta1:
    quantity: thickness
    label: {uk: Товщина шару в точці 1, en: Thickness of the layer at point 1}
    unit: mm
    formula: if(regime1 == "laminar", laminar_layer_thickness(K, nu, x1, u), B*x1^0.8)
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса в точці 2, en: Reynolds number at point 2}
    formula: reynolds(u, x2, nu)
  regime2:
    label: {uk: Стан шару в точці 2, en: State of the layer at point 2}
    symbol: {uk: шар_2, en: layer_2}
    options:
      laminar: {label: {uk: ламінарний, en: laminar}, value: 1}
      turbulent: {label: {uk: турбулентний, en: turbulent}, value: 2}
    formula: if(Re2 < Re_cr, "laminar", "turbulent")
  delta2:
    quantity: thickness
    label: {uk: Товщина шару в точці 2, en: Thickness of the layer at point 2}
    unit: mm
    formula: if(regime2 == "laminar", laminar_layer_thickness(K, nu, x2, u), B*x2^0.8)

figure: boundary-layer-plate

checks:
  - {variant: "00", values: {regime1: turbulent, delta1: 22.526, regime2: laminar, delta2: 0.7517}}
  - {variant: "47", values: {regime1: turbulent, delta1: 46.3061, regime2: turbulent, delta2: 7.33903}}
