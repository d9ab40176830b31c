format: 1
id: waterworks-c
subject: waterworks
title:
  uk: "Завдання C: бетонний лоток, насос і два зрівняльні баки"
  en: "Assignment C: a concrete flume, a pump and two balancing tanks"
include: [waterworks-pipes, waterworks-low-velocity, waterworks-flume-ranges]
statement:
  uk: |
    Бетонний трапецеїдальний лоток подає у збірний басейн витрату {Q}. Насос забирає її короткою трубою 1, що має сітку зі зворотним
    клапаном ({zeta_foot}) і плавний поворот ({zeta_bend}), та нагнітає трубою 2 в бак A. Труба 3 сполучає бак A з пунктом водорозбору c,
    а труба 4 — цей пункт із баком B. Труби сталеві; труби 2–4 довгі. Рівень у баку A сталий, тож трубою 3 завжди тече вся витрата, а
    бак B приймає надлишок або покриває нестачу. Визначте:

    1. тип кривої вільної поверхні в лотку та саму криву, якщо на його початку глибина {h_start};
    2. висоту осі насоса над рівнем у басейні, за якої вакуум на вході в насос становить {h_vac} водяного стовпа;
    3. позначку рівня в баку A, якщо тиск на виході з насоса {p_man};
    4. позначку рівня в баку B, коли в пункті c забирають $0.6*Q$ і коли забирають $1.2*Q$;
    5. силу тиску на плоский затвор у кінці лотка і точку її прикладання;
    6. підвищення тиску, якщо засувку в кінці труби 2 закривають за {t_close}, і найкоротший час закриття, за якого воно не
       перевищить $p_man$.

    **Правило знаків.** Позначки відлічують угору від осі насоса, а висоту самої осі — угору від рівня в басейні. Будь-яка з цих
    величин може виявитися від’ємною; записуйте її зі знаком.
  en: |
    A trapezoidal concrete flume brings a flow of {Q} to a basin. A pump draws it through the short pipe 1, which has a strainer with a
    foot valve ({zeta_foot}) and a smooth bend ({zeta_bend}), and sends it through pipe 2 to the tank A. Pipe 3 joins A to the draw-off
    point c, and pipe 4 joins that point to the tank B. The pipes are of steel, and pipes 2–4 are long. The level in A is steady, so
    pipe 3 always carries the whole flow, while B takes the surplus or covers the shortfall. Find:

    1. the type of the surface curve in the flume, and the curve itself, for a depth of {h_start} at the inlet;
    2. the height of the pump axis above the basin level at which the vacuum at the pump inlet is {h_vac} of water;
    3. the level in the tank A, for a pressure of {p_man} at the pump outlet;
    4. the level in the tank B when $0.6*Q$ is drawn at c, and when $1.2*Q$ is;
    5. the force on the plane gate at the outlet of the flume, and where it acts;
    6. the rise of pressure when the valve at the end of pipe 2 is shut in {t_close}, and the shortest closing time that keeps the
       rise within $p_man$.

    **Sign rule.** Levels are measured upward from the pump axis, and the height of that axis upward from the basin level. Any of them
    may come out negative; give it with its sign.
note:
  uk: |
    Рисунки до цього завдання втрачено, тому схему, місцеві опори та форму затвора відтворено за текстом. Шорсткість лотка й товщини
    стінок — прийняті довідкові значення; кроки кривої задано для однозначності. Допустимого підвищення тиску в друкованій таблиці
    немає, тож за нього взято тиск на виході з насоса, а наведений там час закриття править за пробний.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, so the layout, the fittings and the shape of the gate are reconstructed from the text. The
    roughness of the flume and the wall thicknesses are adopted handbook values, and the steps of the curve are prescribed to make the
    answers definite. The printed table has no limit on the rise of pressure, so the pressure at the pump outlet is taken for it, and
    the printed closing time serves as a trial.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  n: {label: {uk: Коефіцієнт шорсткості бетону, en: Roughness of concrete}, value: 0.014}
  zeta_foot:
    label: {uk: Коефіцієнт опору сітки з клапаном, en: Loss coefficient of the strainer and foot valve}
    symbol: {uk: ζ_кл, en: ζ_foot}
    value: 10
  zeta_bend: {label: {uk: Коефіцієнт опору повороту, en: Loss coefficient of the bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 0.45}

givens:
  Q: {quantity: flow, label: {uk: Витрата, en: Flow}, range: [0.14, 0.3], step: 0.005}
  h_vac:
    quantity: head
    label: {uk: Допустима вакуумметрична висота, en: Allowed vacuum head}
    symbol: {uk: h_вак, en: h_vac}
    range: [4, 5.5]
    step: 0.1
  p_man:
    label: {uk: Тиск на виході з насоса, en: Pressure at the pump outlet}
    symbol: {uk: p_ман, en: p_man}
    unit: MPa
    range: [0.3, 0.5]
    step: 0.01
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [10, 30], step: 1}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.35, 0.45], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [300, 600], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.3, 0.35], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [250, 500], step: 10}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.35, 0.4], step: 0.05}
  l4: {quantity: length, label: {uk: Довжина труби 4, en: Length of pipe 4}, range: [150, 350], step: 10}
  d4: {quantity: diameter, label: {uk: Діаметр труби 4, en: Bore of pipe 4}, range: [0.2, 0.25], step: 0.05}
  t_close:
    quantity: time
    label: {uk: Час закриття засувки, en: Closing time of the valve}
    symbol: {uk: t_з, en: t_close}
    range: [2, 5]
    step: 0.5
  h_start:
    quantity: depth
    label: {uk: Глибина на початку лотка, en: Depth at the inlet}
    symbol: {uk: h_поч, en: h_in}
    range: [0.5, 0.8]
    step: 0.05
  AB: {quantity: height, label: {uk: Висота затвора, en: Height of the gate}, symbol: AB, range: [1, 2], step: 0.05}

variants:
  columns: [Q, L, i, b, m, h_start, h_vac, l1, d1, p_man, l2, d2, l3, d3, l4, d4, AB, t_close]
  rows:
    1: [0.25, 150, 0.004, 0.4, 1, 0.5, 4, 30, 0.4, 0.3, 400, 0.3, 300, 0.4, 200, 0.3, 0.75, 1]
    2: [0.3, 180, 0.005, 0.5, 1.1, 0.5, 4.5, 35, 0.4, 0.3, 450, 0.3, 350, 0.4, 250, 0.3, 1, 2]
    3: [0.5, 200, 0.006, 0.6, 1.25, 0.6, 5, 20, 0.5, 0.4, 500, 0.4, 400, 0.5, 300, 0.4, 1.25, 3]
    4: [0.8, 250, 0.007, 0.7, 1.4, 0.6, 5, 25, 0.5, 0.5, 550, 0.4, 450, 0.5, 350, 0.4, 1.5, 4]
    5: [1, 300, 0.008, 0.8, 1.5, 0.8, 5.5, 10, 0.7, 0.5, 600, 0.5, 500, 0.6, 400, 0.5, 1.75, 5]
    6: [1.2, 400, 0.009, 1, 1.75, 0.8, 5.5, 15, 0.7, 0.6, 700, 0.6, 600, 0.6, 500, 0.5, 2, 6]
  drawn:
    first: 7
    count: 94
    require:
      - 1.25[m/s] < V1 < 3[m/s] and h_pump > 1[m]
      - 1.25[m/s] < mean_velocity(Q, d3) < 3[m/s]
      - 1.25[m/s] < mean_velocity(0.4*Q, d4) < 3[m/s]
      - V2 < 3[m/s] and z_B_low > 8[m]
      - dp > 1.1*p_man  # The trial closure is too quick.
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.
  notes:
    2:
      uk: >-
        Труба 2 втрачає більший напір, ніж створює насос: рівень у баку A виходить на 11 м, а в баку B — на 17–22 м нижчим за вісь
        насоса.
      en: >-
        Pipe 2 loses more head than the pump gives: the level in A comes out 11 m below the pump axis, and that in B 17 to 22 m
        below it.
    4:
      uk: >-
        Насос має стояти на 5,8 м нижче за рівень у басейні, а рівень у баку A виходить на 27 м, у баку B — на 45–55 м нижчим за
        вісь насоса.
      en: >-
        The pump must stand 5.8 m below the basin level. The level in A comes out 27 m below the pump axis, and that in B 45 to 55
        m below it.
    6:
      uk: >-
        Насос має стояти на 0,42 м нижче за рівень у басейні, а глибина в кінці лотка сягає 4,4 м за висоти затвора 2 м.
      en: >-
        The pump must stand 0.42 m below the basin level, and the depth at the outlet of the flume reaches 4.4 m, against a gate 2
        m high.

definitions:
  Q_flume: Q
  zeta_suction: zeta_foot + zeta_bend
  # For the drawing, which may use the givens alone. Each shifts a part of it up or down.
  suction_velocity: mean_velocity(Q, d1)
  basin: if(velocity_head(suction_velocity, g) + loss_by_velocity(suction_velocity, l1, d1, zeta_suction) > h_vac, 82, 0)
  foot: if(basin > 0, 6, -65)
  level_in_A: p_man/(rho*g) - resistance(l2, d2)*Q^2
  A_at: if(level_in_A < 0, -75, 115)
  B_at: if(level_in_A < 0, -85, level_in_A < (resistance(l3, d3) + 0.16*resistance(l4, d4))*Q^2, -15, 120)
  main_at: min(A_at - 60, B_at - 65)

sections:
  - {first: h0, title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: V1, title: {uk: Висота встановлення насоса, en: The height of the pump}}
  - {first: h_w2, title: {uk: Рівні в баках, en: The levels in the tanks}}
  - {first: y_c, title: {uk: Плоский затвор, en: The plane gate}}
  - {first: V2, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-downstream}
  surface: {include: waterworks-table-downstream}
  suction: {include: waterworks-suction}
  h_w2: {quantity: head_loss, label: {uk: Втрати напору в трубі 2, en: Head loss in pipe 2}, formula: "pipe_S(l2, d2)*Q^2"}
  z_A:
    quantity: height
    label: {uk: Позначка рівня в баку A, en: Level in the tank A}
    formula: p_man/(rho*g) - h_w2
    also: ["p_man/(rho*g) + velocity_head(mean_velocity(Q, d2), g) - h_w2"]
  H_c:
    quantity: head
    label: {uk: П’єзометрична позначка в пункті c, en: Piezometric level at c}
    formula: z_A - pipe_S(l3, d3)*Q^2
  z_B_low:
    quantity: height
    label: {uk: "Позначка рівня в баку B за водорозбору 0,6Q", en: Level in the tank B at a demand of 0.6Q}
    symbol: z_B1
    formula: H_c - pipe_S(l4, d4)*(0.4*Q)^2
  z_B_high:
    quantity: height
    label: {uk: "Позначка рівня в баку B за водорозбору 1,2Q", en: Level in the tank B at a demand of 1.2Q}
    symbol: z_B2
    formula: H_c + correction(0.2*Q, d4)*pipe_S(l4, d4)*(0.2*Q)^2
    slips:
      - formula: H_c + pipe_S(l4, d4)*(0.2*Q)^2
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
  gate: {include: waterworks-plane-gate}
  hammer: {include: waterworks-hammer}
  V2: {quantity: velocity, label: {uk: Швидкість у трубі 2, en: Velocity in pipe 2}, formula: "mean_velocity(Q, d2)"}
  c: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 2, en: Wave speed in pipe 2}, formula: wave_speed_in(d2)}
  T: {quantity: time, label: {uk: Фаза удару, en: Phase of the hammer}, formula: "hammer_phase(l2, c)"}
  dp:
    label: {uk: Підвищення тиску за заданого часу закриття, en: Rise of pressure at the given closing time}
    symbol: Δp
    unit: MPa
    formula: if(t_close > T, indirect_surge(rho, l2, V2, t_close), direct_surge(rho, V2, c))
    also: ["direct_surge(rho, V2, c)*min(T/t_close, 1)"]
  t_min:
    quantity: time
    label: {uk: Найкоротший допустимий час закриття, en: Shortest safe closing time}
    formula: safe_closing_time(rho, l2, V2, p_man)
    also: [t_close*dp/p_man, rho*V2*c*T/p_man]

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {area: 0 basin-35; 0 basin-18; 115 basin-18; 115 basin-85; 70 basin-85; 70 basin-47}
      - {line: 0 basin-18 115 basin-18, stroke: thin}
      - {wall: 0 basin-35; 70 basin-47; 70 basin-85; 115 basin-85; 115 basin-8}
      - {flow: 8 basin-5 42 basin-5, label: Q}
      - {dim: 0 basin-55 62 basin-55, offset: -12, label: L i, side: below}
      - {pipe: 92 foot; 92 25; 205 25; 205 A_at; 240 A_at, round: 10}
      - {valve: 92 -62, turn: 90, if: basin == 0}
      - {pump: 150 25}
      - {at: 62 8, label: l1 d1, if: basin == 0}
      - {at: 94 43, label: l1 d1, if: basin > 0}
      - {gauge: 182 29 182 56, label: p_man, side: above}
      - {at: 178 A_at, label: l2 d2}
      - {valve: 225 A_at}
      - {tank: 240 A_at-15 285 A_at+45, level: A_at+30}
      - {at: 262 A_at+7, text: A}
      - {tank: 350 B_at-40 395 B_at+20, level: B_at}
      - {at: 372 B_at-22, text: B}
      - {pipe: 262 A_at-15; 262 main_at; 372 main_at; 372 B_at-40, round: 10}
      - {pipe: 317 main_at 317 main_at-45}
      - {flow: 317 main_at-49 317 main_at-75}
      - {at: 317 main_at+15, text: c}
      - {at: 274 main_at-17, label: l3 d3}
      - {at: 355 main_at-17, label: l4 d4}
      - {line: 122 25 415 25, stroke: axis}
      - {dim: 285 25 285 A_at+30, offset: 12, label: z_A}
      - {dim: 395 25 395 B_at, offset: 14, label: z_B}
      - {line: 115 basin-18 136 basin-18, stroke: thin}
      - {dim: 128 basin-18 128 25, if: basin > 0}
      - {at: 140 78, label: h_pump, if: basin > 0}
      - {dim: 130 -18 130 25, if: basin == 0}
      - {at: 152 -6, label: h_pump, if: basin == 0}
  - waterworks-plane-gate

plots:
  - title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}
    x: {symbol: x, unit: m}
    y: {symbol: z, unit: m}
    series:
      - {label: {uk: Поверхня води, en: Water surface}, over: x, span: [0, L], x: x, y: "bed(x) + depth_from(h_start, x)"}
      - {label: {uk: Нормальна глибина, en: Normal depth}, over: x, span: [0, L], x: x, y: bed(x) + h0}
      - {label: {uk: Критична глибина, en: Critical depth}, over: x, span: [0, L], x: x, y: bed(x) + h_cr}
      - {label: {uk: Дно, en: Bed}, over: x, span: [0, L], x: x, y: bed(x)}
  - title: {uk: Вільна поверхня за таблицею кроків, en: The water surface from the table of steps}
    x: {symbol: x, unit: m, min: 0, max: L}
    y: {symbol: z, unit: m, min: 0}
    series:
      - {label: {uk: Поверхня води, en: Water surface}, table: surface, x: l, y: bed(l) + h, line: broken}
      - {label: {uk: Нормальна глибина, en: Normal depth}, points: [[0, i*L + h0], [L, h0]], line: broken}
      - {label: {uk: Критична глибина, en: Critical depth}, points: [[0, i*L + h_cr], [L, h_cr]], line: broken}
      - {label: {uk: Дно, en: Bed}, points: [[0, i*L], [L, 0]], line: broken}

questions:
  - uk: Для чого потрібен бак B і коли він наповнюється?
    en: What is the tank B for, and when does it fill?
  - uk: Що треба змінити в системі, щоб підняти рівень у баку A?
    en: What must be changed in the system to raise the level in the tank A?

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
      h0: 0.28103, h_cr: 0.27086, curve: mild, dl1: 37.788, h_far: 1.0989, V1: 1.9894, h_w1: 2.5263, h_pump: 1.2720,
      h_w2: 25.618, z_A: 4.9635, H_c: 0.78109, z_B_low: -1.2683, z_B_high: 1.3360, y_c: 0.29348, P: 2483.2 N, y_p: 0.43056,
      V2: 3.5368, c: 1215.2, T: 0.65830, dp: 2.8294e6 Pa, t_min: 9.4314}
  - variant: "6"
    values: {
      h0: 0.319265, h_cr: 0.412623, curve: steep, dl1: 99.2371, h_far: 4.40792, V1: 3.11814, h_w1: 5.42673, h_pump: -0.422285,
      h_w2: 26.218, z_A: 34.9441, H_c: 12.4715, z_B_low: 4.5965, z_B_high: 14.4403, y_c: 0.740741, P: 65400 N, y_p: 1.1,
      V2: 4.24413, c: 1126.56, T: 1.24272, dp: 990297 Pa, t_min: 9.90297}
