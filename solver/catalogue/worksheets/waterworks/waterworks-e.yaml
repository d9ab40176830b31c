format: 1
id: waterworks-e
subject: waterworks
title:
  uk: "Завдання E: дерев’яний лоток, насос і розгалужена мережа"
  en: "Assignment E: a wooden flume, a pump and a branching network"
include: [waterworks-pipes, waterworks-low-velocity, waterworks-flume-ranges]
statement:
  uk: |
    Дерев’яний трапецеїдальний лоток подає у збірний басейн витрату {Q}. Насос забирає її короткою трубою 1, що має вхід ({zeta_in}) і
    плавний поворот ({zeta_bend}), та нагнітає трубою 2 до вузла A з позначкою {z_A}, де відбирають {Q_p}. Від вузла паралельні труби
    3 і 4 ведуть у бак B з позначкою рівня {z_B}, а труба 5 — до відкритого виходу C з позначкою {z_C}. Труби сталеві; труби 2–5 довгі.
    Визначте:

    1. тип кривої вільної поверхні в лотку та саму криву, якщо в його кінці глибина {h_end};
    2. висоту осі насоса над рівнем у басейні, за якої вакуум на вході в насос становить {h_vac} водяного стовпа;
    3. п’єзометричну позначку й тиск у вузлі A та витрати, що надходять у B і C;
    4. силу тиску на циліндричний затвор на початку лотка і точку її прикладання;
    5. найкоротший час закриття засувки в кінці труби 2, за якого тиск зросте не більше ніж на {p_lim}.

    Позначку $H_A$ знайдіть підбором із похибкою до 0,2 % так, щоб справджувався баланс $Q3 + Q4 + Q_C = Q - Q_p$. Витрату в кожній із
    цих труб обчислюйте за її власним перепадом напору, а баланс використовуйте лише для перевірки.

    **Правило знаків.** Висота осі насоса від’ємна, якщо насос має стояти нижче за рівень у басейні.
  en: |
    A trapezoidal wooden flume brings a flow of {Q} to a basin. A pump draws it through the short pipe 1, which has an entry ({zeta_in})
    and a smooth bend ({zeta_bend}), and sends it through pipe 2 to the node A at {z_A}, where {Q_p} is drawn off. From the node, pipes 3
    and 4 run in parallel to the tank B, whose surface is at {z_B}, and pipe 5 runs to an open outlet C at {z_C}. The pipes are of steel,
    and pipes 2–5 are long. Find:

    1. the type of the surface curve in the flume, and the curve itself, for a depth of {h_end} at the outlet;
    2. the height of the pump axis above the basin level at which the vacuum at the pump inlet is {h_vac} of water;
    3. the piezometric level and the pressure at the node A, and the flows that reach B and C;
    4. the force on the curved gate at the inlet of the flume, and where it acts;
    5. the shortest closing time of the valve at the end of pipe 2 that keeps the rise of pressure within {p_lim}.

    Find the level $H_A$ by trial, to within 0.2%, so that the balance $Q3 + Q4 + Q_C = Q - Q_p$ holds. Compute the flow in each of these
    pipes from its own drop of head, and use the balance only as a check.

    **Sign rule.** The height of the pump axis is negative if the pump must stand below the basin level.
note:
  uk: |
    Рисунки до цього завдання втрачено, а текст не пояснює ні відбору у вузлі, ні труб 3–5, тому схему мережі, місцеві опори та форму
    затвора відтворено здогадно. Шорсткість лотка й товщини стінок — прийняті довідкові значення; кроки кривої задано для однозначності.
    Граничний тиск прочитано як межу його підвищення; у варіанті 1 його пропущено, і значення 0,05 МПа продовжує ряд інших варіантів.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, and its text explains neither the draw-off at the node nor pipes 3–5, so the network, the
    fittings and the shape of the gate are reconstructed by conjecture. The roughness of the flume and the wall thicknesses are adopted
    handbook values, and the steps of the curve are prescribed to make the answers definite. The limit of pressure is read as a limit on
    its rise. Variant 1 has none in print, and 0.05 MPa continues the series of the others.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  h_vac:
    quantity: head
    label: {uk: Допустима вакуумметрична висота, en: Allowed vacuum head}
    symbol: {uk: h_вак, en: h_vac}
    value: 4.5
  n: {label: {uk: Коефіцієнт шорсткості дерева, en: Roughness of wood}, value: 0.012}
  zeta_in: {label: {uk: Коефіцієнт опору входу, en: Loss coefficient of the entry}, symbol: {uk: ζ_вх, en: ζ_in}, value: 0.5}
  zeta_bend: {label: {uk: Коефіцієнт опору повороту, en: Loss coefficient of the bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 0.45}

givens:
  Q: {quantity: flow, label: {uk: Витрата, en: Flow}, range: [0.15, 0.3], step: 0.005}
  Q_p: {quantity: flow, label: {uk: Відбір у вузлі A, en: Draw-off at the node A}, range: [0.02, 0.06], step: 0.005}
  z_A: {quantity: height, label: {uk: Позначка вузла A, en: Level of the node A}, range: [2, 5], step: 0.5}
  z_B: {quantity: height, label: {uk: Позначка рівня в баку B, en: Level in the tank B}, range: [10, 18], step: 0.5}
  z_C: {quantity: height, label: {uk: Позначка виходу C, en: Level of the outlet C}, range: [6, 10], step: 0.5}
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [15, 40], step: 1}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.3, 0.4], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [300, 600], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.3, 0.35], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [300, 500], step: 10}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.25, 0.3], step: 0.05}
  l4: {quantity: length, label: {uk: Довжина труби 4, en: Length of pipe 4}, range: [300, 500], step: 10}
  d4: {quantity: diameter, label: {uk: Діаметр труби 4, en: Bore of pipe 4}, range: [0.15, 0.2], step: 0.05}
  l5: {quantity: length, label: {uk: Довжина труби 5, en: Length of pipe 5}, range: [150, 300], step: 10}
  d5: {quantity: diameter, label: {uk: Діаметр труби 5, en: Bore of pipe 5}, range: [0.1, 0.15], step: 0.05}
  p_lim:
    label: {uk: Допустиме підвищення тиску, en: Allowed rise of pressure}
    symbol: {uk: Δp_доп, en: Δp_lim}
    unit: MPa
    range: [0.1, 0.35]
    step: 0.01
  h_end:
    quantity: depth
    label: {uk: Глибина в кінці лотка, en: Depth at the outlet}
    symbol: {uk: h_кін, en: h_out}
    range: [0.6, 1]
    step: 0.05
  AB: {quantity: radius, label: {uk: Радіус затвора AB, en: Radius of the gate AB}, symbol: r, range: [1, 2], step: 0.05}

variants:
  columns: [Q, L, i, b, m, h_end, AB, l1, l2, l3, l4, l5, d1, d2, d3, d4, d5, z_A, z_B, z_C, Q_p, p_lim]
  rows:
    1: [0.25, 40, 0.002, 0.3, 1.5, 0.5, 1, 20, 300, 400, 500, 100, 0.3, 0.2, 0.25, 0.15, 0.1, 2, 12, 6, 0.1, 0.05]
    2: [0.35, 50, 0.002, 0.3, 1.5, 0.5, 1.25, 30, 300, 400, 500, 120, 0.3, 0.2, 0.25, 0.15, 0.1, 3, 10, 7, 0.15, 0.1]
    3: [0.4, 60, 0.003, 0.5, 1.25, 0.7, 1.5, 35, 400, 300, 500, 140, 0.4, 0.3, 0.3, 0.2, 0.15, 4, 10, 7, 0.25, 0.15]
    4: [0.6, 80, 0.003, 0.5, 1.25, 0.7, 1.75, 40, 400, 300, 500, 160, 0.4, 0.3, 0.3, 0.2, 0.15, 4, 18, 8, 0.3, 0.25]
    5: [0.8, 100, 0.004, 0.8, 1, 0.9, 2, 40, 500, 400, 300, 180, 0.5, 0.4, 0.25, 0.25, 0.2, 4.5, 18, 8, 0.35, 0.3]
    6: [1, 120, 0.005, 0.8, 1, 0.9, 2.5, 40, 500, 400, 300, 200, 0.6, 0.4, 0.25, 0.25, 0.2, 4.5, 20, 10, 0.4, 0.35]
  drawn:
    first: 7
    count: 94
    require:
      - 1.25[m/s] < V1 < 3[m/s] and h_pump > 1[m]
      - 1.25[m/s] < V2 < 3[m/s]
      - H_A - z_B > 2[m]
      - 1[m/s] < mean_velocity(Q_C, d5) < 3[m/s]
      - 1[m/s] < mean_velocity(Q3, d3) < 3[m/s]
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.
  notes:
    2:
      uk: >-
        Насос має стояти на 1,7 м нижче за рівень у басейні, а швидкість у трубі 2 сягає 11 м/с.
      en: >-
        The pump must stand 1.7 m below the basin level, and the velocity in pipe 2 reaches 11 m/s.
    4:
      uk: >-
        Насос має стояти на 0,98 м нижче за рівень у басейні, а швидкість у трубі 2 сягає 8,5 м/с.
      en: >-
        The pump must stand 0.98 m below the basin level, and the velocity in pipe 2 reaches 8.5 m/s.

definitions:
  Q_flume: Q
  zeta_suction: zeta_in + zeta_bend
  branch(H, l, d): {formula: "flow_under(H, pipe_S(l, d), d)", symbol: q, unit: m^3/s}
  # For the drawing, which may use the givens alone. Each shifts a part of it up or down.
  suction_velocity: mean_velocity(Q, d1)
  basin: if(velocity_head(suction_velocity, g) + loss_by_velocity(suction_velocity, l1, d1, zeta_suction) > h_vac, 82, 0)
  foot: if(basin > 0, 6, -62)

sections:
  - {first: h0, title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: V1, title: {uk: Висота встановлення насоса, en: The height of the pump}}
  - {first: H_A, title: {uk: Мережа, en: The network}}
  - {first: P_x, title: {uk: Циліндричний затвор, en: The curved gate}}
  - {first: V2, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-upstream}
  surface: {include: waterworks-table-upstream}
  suction: {include: waterworks-suction}
  H_A:
    quantity: head
    label: {uk: П’єзометрична позначка у вузлі A, en: Piezometric level at the node A}
    formula: root(H, branch(H - z_B, l3, d3) + branch(H - z_B, l4, d4) + branch(H - z_C, l5, d5) == Q - Q_p, z_B, 1000[m])
    tolerance: 0.2%
  p_A: {quantity: gauge_pressure, label: {uk: Тиск у вузлі A, en: Pressure at the node A}, unit: kPa, formula: rho*g*(H_A - z_A)}
  Q3: {quantity: flow, label: {uk: Витрата в трубі 3, en: Flow in pipe 3}, formula: "flow_under(H_A - z_B, pipe_S(l3, d3), d3)"}
  Q4:
    quantity: flow
    label: {uk: Витрата в трубі 4, en: Flow in pipe 4}
    formula: flow_under(H_A - z_B, pipe_S(l4, d4), d4)
    slips:
      - formula: sqrt((H_A - z_B)/pipe_S(l4, d4))
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
  Q_B: {quantity: flow, label: {uk: "Витрата, що надходить у бак B", en: Flow to the tank B}, formula: Q3 + Q4}
  Q_C: {quantity: flow, label: {uk: Витрата на виході C, en: Flow at the outlet C}, formula: "flow_under(H_A - z_C, pipe_S(l5, d5), d5)"}
  gate: {include: waterworks-curved-gate}
  hammer: {include: waterworks-hammer}
  V2: {quantity: velocity, label: {uk: Швидкість у трубі 2, en: Velocity in pipe 2}, formula: "mean_velocity(Q, d2)"}
  c: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 2, en: Wave speed in pipe 2}, formula: wave_speed_in(d2)}
  T: {quantity: time, label: {uk: Фаза удару, en: Phase of the hammer}, formula: "hammer_phase(l2, c)"}
  t_min:
    quantity: time
    label: {uk: Найкоротший допустимий час закриття, en: Shortest safe closing time}
    formula: safe_closing_time(rho, l2, V2, p_lim)
    also: [rho*V2*c*T/p_lim]

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {area: 0 basin-35; 0 basin-18; 115 basin-18; 115 basin-85; 70 basin-85; 70 basin-47}
      - {line: 0 basin-18 115 basin-18, stroke: thin}
      - {wall: 0 basin-35; 70 basin-47; 70 basin-85; 115 basin-85; 115 basin-8}
      - {flow: 8 basin-5 42 basin-5, label: Q}
      - {dim: 0 basin-55 62 basin-55, offset: -12, label: L i, side: below}
      - {pipe: 92 foot; 92 25; 360 25, round: 10}
      - {pump: 150 25}
      - {at: 62 8, label: l1 d1, if: basin == 0}
      - {at: 94 43, label: l1 d1, if: basin > 0}
      - {at: 186 43, label: l2 d2}
      - {valve: 218 25}
      - {line: 115 basin-18 136 basin-18, stroke: thin}
      - {dim: 128 basin-18 128 25}
      - {at: 140 78, label: h_pump, if: basin > 0}
      - {at: 152 -6, label: h_pump, if: basin == 0}
      - {tank: 325 65 385 155, level: 140, offset: 8}
      - {pipe: 245 25; 245 122; 325 122, round: 10}
      - {pipe: 245 25; 285 80; 325 80, round: 10}
      - {pipe: 245 25 245 -5}
      - {flow: 245 -9 245 -38, label: Q_p, side: right}
      - {at: 275 8, text: A, label: z_A}
      - {at: 280 139, label: l3 d3}
      - {at: 292 97, label: l4 d4}
      - {at: 318 42, label: l5 d5}
      - {at: 355 100, text: B}
      - {at: 400 141, label: z_B}
      - {flow: 364 25 394 25}
      - {at: 365 6, text: C, label: z_C}
  - waterworks-curved-gate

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
  - uk: Що спільного в паралельних труб 3 і 4 і як між ними ділиться витрата?
    en: What do the parallel pipes 3 and 4 have in common, and how is the flow shared between them?
  - uk: Чому позначку у вузлі A доводиться шукати підбором?
    en: Why must the level at the node A be found by trial?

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
      h0: 0.29937, h_cr: 0.27170, curve: mild, dl1: 20.167, l_curve: 40.000, h_far: 0.42369, V1: 3.5368, h_w1: 1.8866,
      h_pump: 1.9759, H_A: 23.553, p_A: 2.1144e5 Pa, Q3: 0.10356, Q4: 0.023924, Q_B: 0.12748, Q_C: 0.022517, P_x: 1471.5 N,
      P_z: 2311.4 N, P: 2740.1 N, phi: 1.0039 rad, y_p: 0.84356, V2: 7.9577, c: 1234.1, T: 0.48619, t_min: 95.493}
  - variant: "3"
    values: {
      h0: 0.306723, h_cr: 0.309879, curve: steep, dl1: 25.7816, l_curve: 60, h_far: 0.517926, V1: 3.1831, h_w1: 1.73974,
      h_pump: 2.24385, H_A: 12.7221, p_A: 85563.8 Pa, Q3: 0.0941006, Q4: 0.0240805, Q_B: 0.118181, Q_C: 0.0318189,
      P_x: 5518.12 N, P_z: 8667.85 N, P: 10275.3 N, phi: 1.00388 rad, y_p: 1.26535, V2: 5.65884, c: 1215.24, T: 0.658304,
      t_min: 30.1805}
