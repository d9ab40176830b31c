format: 1
id: problem-14.2.10
subject: jets
title:
  uk: Задача 14.2.10. Швидкість на осі плоскої струмини
  en: Problem 14.2.10. Axis speed of a plane jet
statement:
  uk: |
    Газ витікає зі швидкістю {u0} із плоского сопла півшириною {b0}. Знайдіть швидкість на осі струмини у двох перерізах,
    віддалених від зрізу сопла на {x1} і {x2}. Для кожного перерізу спершу обчисліть зведену відстань і з’ясуйте, на якій
    ділянці він лежить.
  en: |
    Gas leaves a slot of half-width {b0} at a speed of {u0}. Find the speed on the axis of the jet in two sections, at {x1}
    and {x2} from the exit. For each section, first find the reduced distance and decide in which region it lies.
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
    values: [0.035, 0.05, 0.1, 0.15, 0.08, 0.02, 0.04, 0.06, 0.08, 0.03]
  u0:
    quantity: velocity
    label: {uk: Швидкість витікання, en: Exit speed}
    by: last_digit
    values: [44, 34, 35, 36, 37, 38, 39, 40, 41, 42]
  x1:
    quantity: distance
    label: {uk: Відстань до першого перерізу, en: Distance to the first section}
    by: next_to_last_digit
    values: [0.23, 0.3, 0.32, 0.34, 0.28, 0.26, 0.24, 0.22, 0.18, 0.16]
  x2:
    quantity: distance
    label: {uk: Відстань до другого перерізу, en: Distance to the second section}
    by: next_to_last_digit
    values: [1.42, 0.7, 0.75, 0.8, 0.67, 0.7, 1.1, 1.15, 1.2, 1.22]

variants:
  practice:
    - {x1: 0.232, x2: 1.12, b0: 0.12, u0: 35.3}
    - {x1: 0.273, x2: 0.68, b0: 0.051, u0: 41.6}
    - {x1: 0.31, x2: 0.73, b0: 0.064, u0: 41.3}

steps:
  l0: {include: jets_plane}
  s1:
    label: {uk: Зведена відстань першого перерізу, en: Reduced distance of the first section}
    formula: plane_jet_distance(a, x1, b0)
  u1:
    quantity: velocity
    label: {uk: Швидкість на осі першого перерізу, en: Speed on the axis of the first section}
    formula: if(x1 <= l0, u0, u0*plane_jet_decay(s1))
  s2:
    label: {uk: Зведена відстань другого перерізу, en: Reduced distance of the second section}
    formula: plane_jet_distance(a, x2, b0)
  u2:
    quantity: velocity
    label: {uk: Швидкість на осі другого перерізу, en: Speed on the axis of the second section}
    formula: if(x2 <= l0, u0, u0*plane_jet_decay(s2))

figure:
  use: free_jet
  caption:
    uk: Плоска струмина; у вашому варіанті перерізи можуть лежати на інших ділянках
    en: A plane jet; in your variant the sections may lie in other regions
  parts:
    - {dim: -22 0 -22 16, offset: -44, label: b0}
    - {dim: 0 0 110 0, offset: 68, label: l_0}
    - {line: 70 -32 70 32}
    - {line: 230 -70 230 70}
    - {dim: 0 0 70 0, offset: -62, label: x1}
    - {dim: 0 0 230 0, offset: -98, label: x2}
    - {flow: 8 0 48 0}
    - {at: 20 -4 -22 -46, label: u0}

checks:
  - variant: "00"
    values: {l0: 0.36050, u1: 44.000, u2: 24.982}
  - variant: "25"
    values: {l0: 0.206, u1: 32.1638, u2: 22.3572}
