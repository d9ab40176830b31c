format: 1
id: problem-14.2.8
subject: jets
title:
  uk: Задача 14.2.8. Середні швидкості у двох перерізах
  en: Problem 14.2.8. Mean speeds in two sections
statement:
  uk: |
    На основній ділянці круглої струмини середня за витратою швидкість дорівнює $v_Q = k_Q*u_0/s$, а середня за площею —
    $v_A = k_A*u_0/s$, де {k_Q}, {k_A}, а $u_0$ — швидкість витікання. Зведена відстань $s$ пропорційна відстані перерізу
    **від полюса струмини** — точки всередині сопла, де сходяться продовження її меж.

    Відношення швидкості $v_Q$ у перерізі на відстані $x_Q$ від полюса до швидкості $v_A$ у перерізі на відстані $x_A$ від
    нього дорівнює {n}.
    Знайдіть відношення $x_Q/x_A$.

    Замість коефіцієнта 0,189 можна взяти 0,19.
  en: |
    In the main region of a round jet, the flow-weighted mean speed is $v_Q = k_Q*u_0/s$ and the area mean is
    $v_A = k_A*u_0/s$, where {k_Q}, {k_A}, and $u_0$ is the exit speed. The reduced distance $s$ is proportional to the
    distance of the section **from the pole of the jet**, the point inside the nozzle where its edges, continued back, meet.

    The ratio of the speed $v_Q$ in the section at $x_Q$ from the pole to the speed $v_A$ in the section at $x_A$ from it is
    {n}. Find the ratio $x_Q/x_A$.

    The factor 0.189 may be taken as 0.19.
note:
  uk: |
    Задачник не каже, звідки відлічувати відстані; їх відношення стале лише за відліку від полюса. Діаметр сопла для
    розв’язання не потрібен. Замість коефіцієнта 0,189 можна взяти 0,19.
  en: |
    The book does not say where the distances start; their ratio is constant only from the pole. The diameter of the nozzle is
    not needed. The factor 0.189 may be taken as 0.19.

constants:
  k_Q: {label: {uk: Коефіцієнт середньої за витратою швидкості, en: Factor of the flow-weighted mean speed}, value: 0.45}
  k_A:
    label: {uk: Коефіцієнт середньої за площею швидкості, en: Factor of the area mean speed}
    value: 0.189
    also: [0.19]
    consistent: true

givens:
  n: {label: {uk: Відношення середніх швидкостей, en: Ratio of the mean speeds}, range: [0.4, 2.2], step: 0.01}

variants:
  columns: [n]
  rows:
    1: [1]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{n: 0.3}, {n: 0.35}, {n: 2.3}]

steps:
  ratio:
    label: {uk: Відношення відстаней від полюса, en: Ratio of the distances from the pole}
    symbol: x_Q/x_A
    formula: k_Q/(n*k_A)

figure:
  use: free_jet
  caption: {uk: Полюс струмини та два перерізи; не в масштабі, en: "The pole of the jet and the two sections, not to scale"}
  parts:
    - {line: 0 16; -68 0; 0 -16, stroke: dashed}
    - {dot: -68 0, text: {uk: полюс, en: pole}, side: above-left}
    - {line: 140 -49 140 49}
    - {line: 260 -77 260 77}
    - {dim: -68 0 140 0, offset: -76, label: x_A}
    - {dim: -68 0 260 0, offset: -104, label: x_Q}
    - {flow: 144 20 182 20, label: v_A}
    - {flow: 264 20 302 20, label: v_Q}

checks:
  - variant: 1
    values: {ratio: 2.3810}
