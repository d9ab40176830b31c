format: 1
id: waterworks-a
subject: waterworks
title:
  uk: "Завдання A: розгалужений водогін, бетонний лоток і дюкер"
  en: "Assignment A: a branching main, a concrete flume and an inverted siphon"
include: [waterworks-pipes, waterworks-flume-ranges]
statement:
  uk: |
    У точці A вода входить у горизонтальну трубу 1 під напором {H_A} над її віссю. У вузлі B водогін розгалужується: труба 2 веде до
    бака C, труба 3 — до точки D. Обидві гілки закінчуються засувками на {z.value} вище за вісь труби 1, і вода витікає з них в
    атмосферу. Труби 1–3 сталеві й довгі.

    Уся вода, що надходить у бак C, тече бетонним трапецеїдальним лотком у збірний басейн, а звідти — сталевим дюкером (труба 4).
    Дюкер — коротка труба із затопленими кінцями: у ньому є вхід ({zeta_in}), два різкі повороти на 30° (кожен {zeta_bend}) і вихід
    ({zeta_out}). Визначте:

    1. витрати, що надходять у C і D;
    2. тип кривої вільної поверхні в лотку та саму криву, якщо в його кінці глибина {h_end};
    3. різницю рівнів, потрібну для пропускання води дюкером;
    4. силу тиску на плоский затвор на початку лотка і точку її прикладання;
    5. підвищення тиску в кожній із гілок, якщо миттєво закрити тільки її засувку.
  en: |
    At A, water enters the horizontal pipe 1 under a head of {H_A} above its axis. The main forks at B: pipe 2 leads to the tank C and
    pipe 3 to the point D. Both branches end in valves {z.value} above the axis of pipe 1, and discharge into the air. Pipes 1–3 are
    long and of steel.

    All the water that reaches the tank C runs down a trapezoidal concrete flume into a basin, and leaves it through a steel inverted
    siphon (pipe 4). The siphon is a short pipe with both ends submerged. It has an entry ({zeta_in}), two sharp 30° bends
    ({zeta_bend} each) and an exit ({zeta_out}). Find:

    1. the flows that reach C and D;
    2. the type of the surface curve in the flume, and the curve itself, for a depth of {h_end} at the outlet;
    3. the difference of levels that drives the flow through the siphon;
    4. the force on the plane gate at the inlet of the flume, and where it acts;
    5. the rise of pressure in each branch when its valve alone is shut at once.
note:
  uk: |
    Рисунки до цього завдання втрачено, тому схему, місцеві опори дюкера та форму затвора відтворено за текстом. Шорсткість лотка й
    товщини стінок — прийняті довідкові значення; кроки кривої задано для однозначності. У варіанті 2 надруковану висоту затвора 2 м
    замінено на 1 м, як того вимагає ряд сусідніх значень.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, so the layout, the fittings of the siphon and the shape of the gate are reconstructed from
    the text. The roughness of the flume and the wall thicknesses are adopted handbook values, and the steps of the curve are prescribed
    to make the answers definite. In variant 2, the printed gate height of 2 m is replaced by 1 m, to fit the series of its neighbours.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  z: {quantity: height, label: {uk: Висота виходів C і D над трубою 1, en: Height of the outlets C and D above pipe 1}, value: 3}
  n: {label: {uk: Коефіцієнт шорсткості бетону, en: Roughness of concrete}, value: 0.014}
  zeta_in: {label: {uk: Коефіцієнт опору входу, en: Loss coefficient of the entry}, symbol: {uk: ζ_вх, en: ζ_in}, value: 0.5}
  zeta_bend: {label: {uk: Коефіцієнт опору повороту, en: Loss coefficient of a bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 0.155}
  zeta_out: {label: {uk: Коефіцієнт опору виходу, en: Loss coefficient of the exit}, symbol: {uk: ζ_вих, en: ζ_out}, value: 1}

givens:
  H_A: {quantity: head, label: {uk: Напір у точці A, en: Head at A}, range: [12, 20], step: 0.5}
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [400, 700], step: 10}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.35, 0.4], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [400, 700], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.3, 0.35], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [300, 600], step: 10}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.2, 0.25], step: 0.05}
  l4: {quantity: length, label: {uk: Довжина труби 4, en: Length of pipe 4}, range: [20, 60], step: 5}
  d4: {quantity: diameter, label: {uk: Діаметр труби 4, en: Bore of pipe 4}, range: [0.3, 0.4], step: 0.05}
  h_end:
    quantity: depth
    label: {uk: Глибина в кінці лотка, en: Depth at the outlet}
    symbol: {uk: h_кін, en: h_out}
    range: [0.6, 1]
    step: 0.05
  AB: {quantity: height, label: {uk: Висота затвора, en: Height of the gate}, symbol: AB, range: [1, 2], step: 0.05}

variants:
  columns: [H_A, l1, d1, l2, d2, l3, d3, L, i, b, m, l4, d4, h_end, AB]
  rows:
    1: [40, 200, 0.3, 100, 0.3, 150, 0.2, 120, 0.003, 0.4, 1, 20, 0.3, 0.6, 0.75]
    2: [50, 250, 0.4, 150, 0.2, 200, 0.3, 140, 0.003, 0.4, 1.25, 30, 0.4, 0.7, 1]
    3: [60, 400, 0.4, 200, 0.3, 150, 0.3, 160, 0.004, 0.5, 1.3, 40, 0.5, 0.8, 1.25]
    4: [70, 450, 0.5, 300, 0.5, 200, 0.4, 180, 0.004, 0.6, 1.5, 50, 0.6, 0.9, 1.5]
    5: [80, 500, 0.5, 200, 0.5, 200, 0.4, 200, 0.005, 0.8, 1.75, 60, 0.7, 1, 1.75]
    6: [100, 600, 0.6, 300, 0.6, 250, 0.5, 250, 0.005, 1, 2, 80, 0.8, 1.2, 2]
  drawn:
    first: 7
    count: 94
    require:
      - 1.25[m/s] < mean_velocity(Q1, d1) < 3[m/s]
      - 1.25[m/s] < mean_velocity(Q_C, d2) < 3[m/s]
      - 1.25[m/s] < mean_velocity(Q_D, d3) < 3[m/s]
      - V4 > 1.25[m/s]
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.

definitions:
  Q_flume: Q_C
  S23: {formula: 1/(1/sqrt(S2) + 1/sqrt(S3))^2, symbol: S_23, unit: s^2/m^5}
  zeta_sum: zeta_in + 2*zeta_bend + zeta_out

sections:
  - {first: S1, title: {uk: Розгалужений водогін, en: The branching main}}
  - {first: h0, title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: V4, title: {uk: Дюкер, en: The siphon}}
  - {first: y_c, title: {uk: Плоский затвор, en: The plane gate}}
  - {first: c2, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  S1: {label: {uk: Опір труби 1, en: Resistance of pipe 1}, unit: s^2/m^5, formula: "resistance(l1, d1)"}
  S2: {label: {uk: Опір труби 2, en: Resistance of pipe 2}, unit: s^2/m^5, formula: "resistance(l2, d2)"}
  S3: {label: {uk: Опір труби 3, en: Resistance of pipe 3}, unit: s^2/m^5, formula: "resistance(l3, d3)"}
  Q1: {quantity: flow, label: {uk: Витрата в трубі 1, en: Flow in pipe 1}, formula: sqrt((H_A - z)/(S1 + S23))}
  H_B: {quantity: head, label: {uk: Напір у вузлі B, en: Head at the fork B}, formula: H_A - S1*Q1^2, also: [z + S23*Q1^2]}
  Q_C:
    quantity: flow
    label: {uk: "Витрата, що надходить у C", en: Flow to C}
    formula: sqrt((H_B - z)/S2)
    also: [Q1/(1 + sqrt(S2/S3))]
  Q_D:
    quantity: flow
    label: {uk: "Витрата, що надходить у D", en: Flow to D}
    formula: sqrt((H_B - z)/S3)
    also: [Q1 - Q_C, Q_C*sqrt(S2/S3)]
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-upstream}
  surface: {include: waterworks-table-upstream}
  V4: {quantity: velocity, label: {uk: Швидкість у дюкері, en: Velocity in the siphon}, formula: "mean_velocity(Q_C, d4)"}
  H_siphon:
    quantity: head
    label: {uk: Різниця рівнів перед дюкером і за ним, en: Difference of levels across the siphon}
    symbol: {uk: H_д, en: H_s}
    formula: short_pipe_loss(Q_C, V4, l4, d4, zeta_sum)
    also: ["loss_by_velocity(V4, l4, d4, zeta_sum)"]
  gate: {include: waterworks-plane-gate}
  hammer: {include: waterworks-hammer}
  c2: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 2, en: Wave speed in pipe 2}, formula: wave_speed_in(d2)}
  dp_C:
    label: {uk: Підвищення тиску біля засувки C, en: Rise of pressure at the valve C}
    symbol: Δp_C
    unit: MPa
    formula: direct_surge(rho, mean_velocity(Q_C, d2), c2)
  c3: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 3, en: Wave speed in pipe 3}, formula: wave_speed_in(d3)}
  dp_D:
    label: {uk: Підвищення тиску біля засувки D, en: Rise of pressure at the valve D}
    symbol: Δp_D
    unit: MPa
    formula: direct_surge(rho, mean_velocity(Q_D, d3), c3)

figures:
  - caption: {uk: Розгалужений водогін, en: The branching main}
    parts:
      - {pipe: 0 0; 215 0; 215 50; 300 50, round: 10}
      - {pipe: 150 0; 150 50; 95 50, round: 10}
      - {piezometer: 22 4 22 135, level: 120}
      - {dim: 22 0 22 120, offset: -32, label: H_A}
      - {at: 22 -17, text: A}
      - {at: 150 -17, text: B}
      - {at: 85 -18, label: l1 d1}
      - {at: 240 20, label: l2 d2}
      - {at: 124 22, label: l3 d3}
      - {valve: 280 50}
      - {valve: 115 50}
      - {flow: 90 50 62 50, label: Q_D}
      - {at: 115 72, text: D}
      - {flow: 305 50 335 50, label: Q_C}
      - {tank: 295 -30 365 25, level: 8}
      - {at: 330 -12, text: C}
      - {dim: 185 0 185 50, label: z}
      - {line: 150 50 215 50, stroke: axis}
  - caption: {uk: "Лоток, збірний басейн і дюкер", en: "The flume, the basin and the siphon"}
    parts:
      - {area: 0 100; 0 122; 30 118.5; 60 116; 120 114; 230 114; 230 40; 170 40; 170 78}
      - {line: 0 122; 30 118.5; 60 116; 120 114; 230 114, stroke: thin}
      - {wall: 0 100; 170 78; 170 40; 230 40}
      - {line: 230 40 230 130}
      - {tank: 335 40 385 105, level: 86}
      - {pipe: 230 55; 250 55; 270 20; 295 20; 315 55; 335 55}
      - {at: 283 2, label: l4 d4}
      - {flow: 10 140 50 136, label: Q_C}
      - {dim: 160 79 160 114, label: h_end, side: left}
      - {dim: 0 70 170 70, offset: -12, label: L i, side: below}
      - {line: 230 114 320 114, stroke: thin}
      - {line: 300 86 335 86, stroke: thin}
      - {dim: 310 86 310 114, label: H_siphon, side: left}
  - waterworks-plane-gate

plots:
  - title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}
    x: {symbol: x, unit: m}
    y: {symbol: z, unit: m}
    series:
      - {label: {uk: Поверхня води, en: Water surface}, over: x, span: [0, l_curve], x: L - x, y: bed(L - x) + depth_upstream(x)}
      - {label: {uk: Нормальна глибина, en: Normal depth}, over: x, span: [0, L], x: x, y: bed(x) + h0}
      - {label: {uk: Критична глибина, en: Critical depth}, over: x, span: [0, L], x: x, y: bed(x) + h_cr}
      - {label: {uk: Дно, en: Bed}, over: x, span: [0, L], x: x, y: bed(x)}
  - title: {uk: Вільна поверхня за таблицею кроків, en: The water surface from the table of steps}
    x: {symbol: x, unit: m, min: 0, max: L}
    y: {symbol: z, unit: m, min: 0}
    series:
      - {label: {uk: Поверхня води, en: Water surface}, table: surface, x: L - l, y: bed(L - l) + h, line: broken}
      - {label: {uk: Нормальна глибина, en: Normal depth}, points: [[0, i*L + h0], [L, h0]], line: broken}
      - {label: {uk: Критична глибина, en: Critical depth}, points: [[0, i*L + h_cr], [L, h_cr]], line: broken}
      - {label: {uk: Дно, en: Bed}, points: [[0, i*L], [L, 0]], line: broken}

questions:
  - uk: Як зміниться витрата в одній гілці, якщо закрити засувку іншої?
    en: How does the flow in one branch change if the valve of the other is shut?
  - uk: Що рухає воду в дюкері і чи залежить витрата від глибини його залягання?
    en: What drives the water through the siphon, and does the flow depend on how deep it dips?

hand_ins:
  surface:
    kind: files
    share: 15
    title: {uk: "Крива вільної поверхні", en: "The water-surface curve"}
    text:
      uk: "Накресліть у масштабі поздовжній профіль потоку, на міліметрівці або на комп’ютері, і назвіть тип кривої."
      en: "Draw the flow’s long section to scale, on graph paper or on a computer, and name the type of the curve."
    rubric:
      - {uk: "Профіль накреслено в зазначених масштабах", en: "The section is drawn to stated scales"}
      - {uk: "Показано дно та лінії нормальної й критичної глибин", en: "The bed and the lines of normal and critical depth are shown"}
      - {uk: "Крива проходить через обчислені точки, її тип названо", en: "The curve passes through the calculated points, and its type is named"}

checks:
  - variant: "1"
    values: {
      S1: 204.94, S2: 102.47, S3: 1318.2, Q1: 0.37184, H_B: 11.664, Q_C: 0.29077, Q_D: 0.081071, h0: 0.32719, h_cr: 0.29420,
      curve: mild, dl1: 18.278, l_curve: 111.12, h_far: 0.33374, V4: 4.1136, H_siphon: 3.2938, y_c: 0.29348, P: 2483.2 N,
      y_p: 0.43056, c2: 1215.2, dp_C: 4.9990e6 Pa, c3: 1234.1, dp_D: 3.1846e6 Pa}
  - variant: "2"
    values: {
      S1: 55.7651, S2: 1318.17, S3: 204.941, Q1: 0.539994, H_B: 33.7392, Q_C: 0.152707, Q_D: 0.387287, h0: 0.222652,
      h_cr: 0.198528, curve: mild, dl1: 31.5988, l_curve: 140, h_far: 0.300696, V4: 1.21521, H_siphon: 0.292282, y_c: 0.373737,
      P: 6049.5 N, y_p: 0.554054, c2: 1234.09, dp_C: 5.99868e6 Pa, c3: 1215.24, dp_D: 6.65831e6 Pa}
