format: 1
id: problem-13.2.3
subject: boundary_layer
title: {uk: Задача 13.2.3. Де шар досягає заданої товщини, en: Problem 13.2.3. Where the layer reaches a given thickness}
statement:
  uk: |
    Димові гази з температурою {t} набігають зі швидкістю {u} уздовж плоскої пластини з еквівалентною шорсткістю {ke}. На
    яких відстанях від передньої кромки примежовий шар має товщину {delta1} і {delta2}? Ламінарний він там чи турбулентний?
    В’язкість газів знайдіть за таблицею лінійною інтерполяцією.

    Якщо ламінарний шар не досягає заданої товщини до точки переходу, вважайте шар турбулентним від передньої кромки.
    Знайдена так відстань може виявитися меншою за відстань до точки переходу; тоді зараховується будь-яка з цих двох.
  en: |
    Flue gas at {t} flows at {u} along a flat plate of equivalent roughness {ke}. At what distances from the leading edge is
    the boundary layer {delta1} and {delta2} thick? Is it laminar or turbulent there? Interpolate the viscosity of the gas
    linearly in the table.

    If the laminar layer does not reach a given thickness before the point of transition, take the layer as turbulent from
    the leading edge. The distance so found may fall short of the point of transition; either of the two distances is then
    accepted.
note:
  uk: |
    У задачнику не задано шорсткості пластини; її взято з прикладу 13.1.1. Задачу розв’язують для обох товщин із таблиці.
  en: |
    The book omits the roughness of the plate; it is taken from example 13.1.1. The problem is solved for both thicknesses
    of the table.

givens:
  delta1:
    quantity: thickness
    label: {uk: Перша товщина шару, en: First thickness of the layer}
    unit: mm
    by: last_digit
    values: [1, 1.5, 2, 2.5, 3, 3.5, 4, 1.2, 1.6, 2.3]
  delta2:
    quantity: thickness
    label: {uk: Друга товщина шару, en: Second thickness of the layer}
    unit: mm
    by: last_digit
    values: [21, 24, 30, 36, 42, 48, 57, 80, 75, 68]
  t:
    quantity: temperature
    label: {uk: Температура димових газів, en: Temperature of the flue gas}
    by: next_to_last_digit
    values: [100, 150, 200, 250, 300, 350, 400, 450, 500, 550]
  u:
    quantity: velocity
    label: {uk: Швидкість набіжного потоку, en: Speed of the free stream}
    symbol: u_∞
    by: next_to_last_digit
    values: [8, 9, 10, 11, 8.5, 9.5, 10.5, 11.5, 12, 14]
  ke: {quantity: roughness, label: {uk: Еквівалентна шорсткість пластини, en: Equivalent roughness of the plate}, value: 0.03}

variants:
  practice:
    - {t: 130, u: 8.51, delta1: 1.8, delta2: 28}
    - {t: 130, u: 8.6, delta1: 1.8, delta2: 28}
    - {t: 270, u: 9.9, delta1: 2.4, delta2: 70}

steps:
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість димових газів, en: Kinematic viscosity of the flue gas}
    formula: lookup(flue_gas.nu, t)
  layer: {include: boundary-layer-thickness}
  x_cr:
    quantity: distance
    label: {uk: Відстань до точки переходу, en: Distance to the point of transition}
    symbol: {uk: x_кр, en: x_cr}
    formula: Re_cr*nu/u
  delta_cr:
    quantity: thickness
    label: {uk: Найбільша товщина ламінарного шару, en: Greatest thickness of the laminar layer}
    symbol: {uk: δ_кр, en: δ_cr}
    unit: mm
    formula: laminar_layer_thickness(K, nu, x_cr, u)
  regime1:
    label: {uk: Стан шару першої товщини, en: State of the layer at the first thickness}
    symbol: {uk: шар_1, en: layer_1}
    options:
      laminar: {label: {uk: ламінарний, en: laminar}, value: 1}
      turbulent: {label: {uk: турбулентний, en: turbulent}, value: 2}
    formula: if(delta1 < delta_cr, "laminar", "turbulent")
  x1:
    quantity: distance
    label: {uk: "Відстань, на якій шар досягає першої товщини", en: Distance at which the layer has the first thickness}
    formula: if(regime1 == "laminar", laminar_layer_distance(K, nu, delta1, u), (delta1/B)^1.25)
  regime2:
    label: {uk: Стан шару другої товщини, en: State of the layer at the second thickness}
    symbol: {uk: шар_2, en: layer_2}
    options:
      laminar: {label: {uk: ламінарний, en: laminar}, value: 1}
      turbulent: {label: {uk: турбулентний, en: turbulent}, value: 2}
    formula: if(delta2 < delta_cr, "laminar", "turbulent")
  x2:
    quantity: distance
    label: {uk: "Відстань, на якій шар досягає другої товщини", en: Distance at which the layer has the second thickness}
    formula: if(regime2 == "laminar", laminar_layer_distance(K, nu, delta2, u), (delta2/B)^1.25)
    also: ['if(regime2 == "laminar", laminar_layer_distance(K, nu, delta2, u), max((delta2/B)^1.25, x_cr))']

figure: boundary-layer-plate

checks:
  - {variant: "00", values: {x1: 0.031024, regime1: laminar, x2: 0.6621, regime2: turbulent}}
  - {variant: "47", values: {regime1: laminar, x1: 0.0223187, regime2: turbulent, x2: 3.00812}}
