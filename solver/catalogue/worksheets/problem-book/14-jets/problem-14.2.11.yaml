format: 1
id: problem-14.2.11
subject: jets
title:
  uk: Задача 14.2.11. Межовий шар плоскої струмини
  en: Problem 14.2.11. Mixing layer of a plane jet
statement:
  uk: |
    Газ витікає з плоского сопла півшириною {b0}. Переріз струмини віддалений від сопла на {x}. Яка в ньому товщина межового
    шару? Її вимірюють **з одного боку від осі**: від межі ядра сталих швидкостей до зовнішньої межі струмини.

    Півширина ядра лінійно зменшується від $b0$ на зрізі до нуля в кінці початкової ділянки. Далі ядра немає, і межовий шар
    сягає осі.
  en: |
    Gas leaves a slot of half-width {b0}. Find the thickness of the jet’s mixing layer at {x} from the exit. It is measured
    **on one side of the axis**, from the edge of the core of constant speed to the outer edge of the jet.

    The half-width of the core falls linearly from $b0$ at the exit to zero at the end of the initial region. Beyond that
    there is no core, and the mixing layer reaches the axis.
note:
  uk: |
    Задачник не наводить ні формул плоскої струмини, ні коефіцієнта турбулентності. Тут узято формули Абрамовича і a = 0,1;
    довідники дають від 0,09 до 0,12.
  en: |
    The book gives neither the formulas of a plane jet nor its turbulence coefficient. Abramovich’s formulas are used here,
    with a = 0.1; handbooks give 0.09 to 0.12.

givens:
  b0:
    quantity: width
    label: {uk: Півширина сопла, en: Half-width of the nozzle}
    by: last_digit
    values: [0.036, 0.02, 0.022, 0.024, 0.026, 0.028, 0.03, 0.035, 0.032, 0.034]
  x:
    quantity: distance
    label: {uk: Відстань від зрізу сопла, en: Distance from the exit}
    by: next_to_last_digit
    values: [0.08, 0.15, 0.17, 0.11, 0.21, 0.16, 0.18, 0.13, 0.07, 0.1]

variants:
  practice:
    - {x: 0.172, b0: 0.033}
    - {x: 0.164, b0: 0.025}
    - {x: 0.088, b0: 0.023}

steps:
  l0: {include: jets_plane}
  s: {label: {uk: Зведена відстань, en: Reduced distance}, formula: "plane_jet_distance(a, x, b0)"}
  b:
    quantity: width
    label: {uk: Півширина струмини, en: Half-width of the jet}
    formula: plane_jet_half_width(b0, s)
    also: [b0 + 2.4*a*x]
  b_core:
    quantity: width
    label: {uk: "Півширина ядра (нуль, якщо його вже немає)", en: Half-width of the core (zero if it has ended)}
    symbol: {uk: b_я, en: b_core}
    formula: if(x <= l0, b0*(1 - x/l0), 0)
  delta: {quantity: thickness, label: {uk: Товщина межового шару, en: Thickness of the mixing layer}, formula: b - b_core}

figure:
  caption: {uk: Межовий шар на початковій ділянці плоскої струмини, en: The mixing layer in the initial region of a plane jet}
  parts:
    - {area: 0 34; 270 96; 270 -96; 0 -34, fill: gas}
    - {polygon: 0 34; 240 0; 0 -34, fill: solid, stroke: dashed}
    - {line: 0 34 270 96, stroke: thin}
    - {line: 0 -34 270 -96, stroke: thin}
    - {line: -44 46; -20 34; 0 34, stroke: bold}
    - {line: -44 -46; -20 -34; 0 -34, stroke: bold}
    - {axis: -48 0 285 0}
    - {dim: -20 0 -20 34, offset: -38, label: b0}
    - {dim: 110 18 110 59, label: delta}
    - {dim: 110 -59 110 0, label: b}
    - {line: 110 0 110 18, stroke: thin}
    - {at: 110 9 68 10, label: b_core}
    - {dim: 0 0 110 0, offset: -96, label: x}
    - {dim: 0 0 240 0, offset: 112, label: l0}

checks:
  - variant: "00"
    values: {l0: 0.37080, b: 5.4624e-2, delta: 2.6391e-2}
  - variant: "41"
    values: {l0: 0.206, b: 0.07008, delta: 0.07008}
