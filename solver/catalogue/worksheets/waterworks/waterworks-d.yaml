format: 1
id: waterworks-d
subject: waterworks
title:
  uk: "Завдання D: дві водонапірні башти та земляний канал"
  en: "Assignment D: two water towers and an earth canal"
include: [waterworks-pipes, waterworks-low-velocity, waterworks-flume-ranges]
statement:
  uk: |
    Водонапірні башти A і B живлять пункт C довгими чавунними трубами 1 і 2. Напори {H_A}, {H_B} і {H_C} відлічено від землі, тож
    п’єзометрична позначка дорівнює сумі позначки землі $z$ і напору $H$. Напір у пункті C не може бути меншим за заданий; швидкісним напором там нехтують.

    Від C коротка сталева труба 3 веде під рівень води в бак D. Вона має три різкі повороти на 90° (кожен {zeta_bend}), засувку в кінці
    зі ступенем відкриття {opening} і вихід ({zeta_out}). З бака вода тече земляним трапецеїдальним каналом (лотком); дно бака і дно
    каналу на його початку мають позначку {z_D}. Визначте:

    1. найбільший водорозбір у пункті C і водорозбір, за якого башта B перестає подавати воду;
    2. позначку рівня в баку D за найбільшого водорозбору;
    3. найменший стандартний діаметр труби 3, за якого цей рівень не нижчий за $z_D + h_start$, і рівень за вибраного діаметра
       (можна взяти й наступний більший діаметр);
    4. тип кривої вільної поверхні в каналі та саму криву за найбільшого водорозбору, якщо на початку каналу глибина {h_start};
    5. силу тиску на плоский затвор на початку каналу і точку її прикладання;
    6. підвищення тиску в трубі 3 **заданого** діаметра, якщо за найбільшого водорозбору миттєво закрити засувку.

    **Правило знаків.** Усі позначки відлічують угору від спільного нуля. Рівень, про який ідеться в п. 2 завдання, записуйте зі
    знаком, навіть якщо він виявиться нижчим за дно бака: це означатиме, що труба завузька.
  en: |
    The water towers A and B feed the point C through the long cast-iron pipes 1 and 2. The heads {H_A}, {H_B} and {H_C} are above the
    ground, so a piezometric level is the ground level $z$ plus the head $H$. The head at C may not fall below the given one; the velocity head there is neglected.

    From C, the short steel pipe 3 runs into the tank D below its surface. It has three sharp 90° bends ({zeta_bend} each), a gate valve
    at its end, opened to {opening}, and an exit ({zeta_out}). The water leaves the tank by a trapezoidal earth canal (the flume). The
    floor of the tank and the bed at the inlet of the canal are at {z_D}. Find:

    1. the greatest demand that can be met at C, and the demand at which the tower B stops supplying;
    2. the level in the tank D at the greatest demand;
    3. the smallest standard bore of pipe 3 that keeps this level at $z_D + h_start$ or above, and the level with the bore you choose
       (the next size up is accepted too);
    4. the type of the surface curve in the canal at the greatest demand, and the curve itself, for a depth of {h_start} at the inlet;
    5. the force on the plane gate at the inlet of the canal, and where it acts;
    6. the rise of pressure in pipe 3, with its **given** bore, when the valve is shut at once at the greatest demand.

    **Sign rule.** All levels are measured upward from one datum. Give the level in item 2 with its sign, even if it comes out below
    the floor of the tank: that would mean that the pipe is too narrow.
note:
  uk: |
    Рисунки до цього завдання втрачено, тому схему, відлік напорів, форму поворотів і затвора відтворено за текстом. Опір засувки,
    шорсткість каналу й товщини стінок — прийняті довідкові значення; кроки кривої задано для однозначності. Ширину каналу, надруковану
    як 30, 40 і 60 м, прочитано в сантиметрах. Вибір нового діаметра додано: у друкованому завданні його немає.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, so the layout, the datum of the heads and the shapes of the bends and the gate are
    reconstructed from the text. The loss of the valve, the roughness of the canal and the wall thicknesses are adopted handbook values,
    and the steps of the curve are prescribed to make the answers definite. The widths of the canal, printed as 30, 40 and 60 m, are read
    as centimetres. The choice of a new bore is an addition to the printed assignment.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  n: {label: {uk: Коефіцієнт шорсткості земляного русла, en: Roughness of an earth bed}, value: 0.025}
  zeta_bend: {label: {uk: Коефіцієнт опору повороту, en: Loss coefficient of a bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 1.19}
  zeta_out: {label: {uk: Коефіцієнт опору виходу, en: Loss coefficient of the exit}, symbol: {uk: ζ_вих, en: ζ_out}, value: 1}

givens:
  H_A: {quantity: head, label: {uk: Напір у башті A, en: Head in the tower A}, range: [20, 27], step: 0.5}
  H_B: {quantity: head, label: {uk: Напір у башті B, en: Head in the tower B}, range: [16, 22], step: 0.5}
  H_C: {quantity: head, label: {uk: Найменший допустимий напір у пункті C, en: Least allowed head at C}, range: [9, 13], step: 0.5}
  z_A: {quantity: height, label: {uk: Позначка землі біля башти A, en: Ground level at the tower A}, range: [2, 4], step: 0.5}
  z_B: {quantity: height, label: {uk: Позначка землі біля башти B, en: Ground level at the tower B}, range: [2, 3], step: 0.5}
  z_C: {quantity: height, label: {uk: Позначка землі в пункті C, en: Ground level at C}, range: [2, 3], step: 0.5}
  z_D: {quantity: height, label: {uk: Позначка дна бака D, en: Level of the floor of the tank D}, range: [3, 6], step: 0.1}
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [500, 900], step: 10}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.25, 0.3], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [400, 800], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.2, 0.25], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [20, 50], step: 5}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.25, 0.3], step: 0.05}
  opening: {label: {uk: Ступінь відкриття засувки, en: Opening of the valve}, symbol: a/d, range: [0.6, 0.9], step: 0.1}
  h_start:
    quantity: depth
    label: {uk: Глибина на початку лотка, en: Depth at the inlet}
    symbol: {uk: h_поч, en: h_in}
    range: [0.5, 0.8]
    step: 0.05
  AB: {quantity: height, label: {uk: Висота затвора, en: Height of the gate}, symbol: AB, range: [1, 2], step: 0.05}

variants:
  columns: [H_A, H_B, H_C, opening, L, i, b, m, h_start, AB, l1, l2, l3, d1, d2, d3, z_A, z_B, z_C, z_D]
  rows:
    1: [15, 11, 8, 0.7, 80, 0.003, 0.3, 1, 0.8, 1, 200, 400, 20, 0.25, 0.2, 0.15, 2, 3, 2, 0.8]
    2: [18, 14, 11, 0.7, 80, 0.003, 0.3, 1, 0.8, 1.2, 600, 300, 20, 0.25, 0.2, 0.15, 3, 3, 2, 0.8]
    3: [20, 15, 12, 0.8, 100, 0.004, 0.4, 1.5, 0.9, 1.5, 300, 500, 30, 0.4, 0.3, 0.2, 4, 2, 2, 2]
    4: [23, 18, 15, 0.8, 100, 0.004, 0.4, 1.5, 0.9, 1.7, 300, 500, 30, 0.4, 0.3, 0.2, 2, 3, 3, 1]
    5: [25, 21, 18, 0.9, 120, 0.005, 0.6, 1.75, 1, 2, 400, 600, 40, 0.5, 0.4, 0.3, 2, 3, 3, 1]
    6: [27, 24, 21, 0.9, 120, 0.005, 0.6, 1.75, 1, 2.2, 500, 400, 50, 0.5, 0.4, 0.3, 2, 3, 3, 1]
  drawn:
    first: 7
    count: 94
    require:
      - z_A + H_A - (z_B + H_B) > 2[m]
      - V3 < 3.5[m/s]
      - z_tank > z_D + h_start  # The given pipe can pass the flow.
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.
  notes:
    1:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 8,3 м/с, а рівень у баку D виходить −25 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 8.3 m/s, and the level in the tank D comes out at −25 m, below its
        floor.
    2:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 6,2 м/с, а рівень у баку D виходить −6,4 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 6.2 m/s, and the level in the tank D comes out at −6.4 m, below its
        floor.
    3:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 15 м/с, а рівень у баку D виходить −95 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 15 m/s, and the level in the tank D comes out at −95 m, below its
        floor.
    4:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 13 м/с, а рівень у баку D виходить −63 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 13 m/s, and the level in the tank D comes out at −63 m, below its
        floor.
    5:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 8,7 м/с, а рівень у баку D виходить −13 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 8.7 m/s, and the level in the tank D comes out at −13 m, below its
        floor.
    6:
      uk: >-
        Задана труба 3 завузька: швидкість у ній 8,0 м/с, а рівень у баку D виходить −7,5 м, нижче за його дно.
      en: >-
        The given pipe 3 is too narrow: the velocity in it is 8.0 m/s, and the level in the tank D comes out at −7.5 m, below its
        floor.

definitions:
  Q_flume: Q_max
  zeta_sum: {formula: "3*zeta_bend + lookup(gate_valve.zeta, opening) + zeta_out", symbol: Σζ}
  tank_level(d):
    formula: z_C + H_C - short_pipe_loss(Q_max, mean_velocity(Q_max, d), l3, d, zeta_sum)
    symbol: z
    unit: m
  narrowest: first(d, water_mains.d, tank_level(d) >= z_D + h_start)
  # For the drawing, which may use the givens alone.
  supply: >-
    flow_under(z_A + H_A - (z_C + H_C), resistance(l1, d1), d1) + flow_under(z_B + H_B - (z_C + H_C), resistance(l2, d2), d2)
  is_too_narrow: z_C + H_C - loss_by_velocity(mean_velocity(supply, d3), l3, d3, zeta_sum) < z_D

sections:
  - {first: S1, title: {uk: Водорозбір у пункті C, en: The supply at C}}
  - {first: V3, title: {uk: Рівень у баку D, en: The level in the tank D}}
  - {first: h0, title: {uk: Вільна поверхня в каналі, en: The water surface in the canal}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: y_c, title: {uk: Плоский затвор, en: The plane gate}}
  - {first: c, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  S1: {label: {uk: Опір труби 1, en: Resistance of pipe 1}, unit: s^2/m^5, formula: "resistance(l1, d1)"}
  S2: {label: {uk: Опір труби 2, en: Resistance of pipe 2}, unit: s^2/m^5, formula: "resistance(l2, d2)"}
  Q1:
    quantity: flow
    label: {uk: Найбільша витрата з башти A, en: Greatest flow from the tower A}
    formula: flow_under(z_A + H_A - (z_C + H_C), S1, d1)
  Q2:
    quantity: flow
    label: {uk: Найбільша витрата з башти B, en: Greatest flow from the tower B}
    formula: flow_under(z_B + H_B - (z_C + H_C), S2, d2)
    slips:
      - formula: sqrt((z_B + H_B - (z_C + H_C))/S2)
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
  Q_max: {quantity: flow, label: {uk: Найбільший водорозбір, en: Greatest demand}, formula: Q1 + Q2}
  Q_off:
    quantity: flow
    label: {uk: "Водорозбір, за якого башта B вимикається", en: Demand at which the tower B stops}
    symbol: {uk: Q_вимк, en: Q_off}
    formula: flow_under(z_A + H_A - (z_B + H_B), S1, d1)
    slips:
      - formula: sqrt((z_A + H_A - (z_B + H_B))/S1)
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
  V3: {quantity: velocity, label: {uk: Швидкість у трубі 3, en: Velocity in pipe 3}, formula: "mean_velocity(Q_max, d3)"}
  h_w3:
    quantity: head_loss
    label: {uk: Втрати напору в трубі 3, en: Head loss in pipe 3}
    formula: short_pipe_loss(Q_max, V3, l3, d3, zeta_sum)
    also: ["loss_by_velocity(V3, l3, d3, zeta_sum)"]
  z_tank:
    quantity: height
    label: {uk: Позначка рівня в баку D за заданого діаметра, en: Level in the tank D with the given bore}
    symbol: {uk: z_б, en: z_tank}
    formula: z_C + H_C - h_w3
  d3_new:
    quantity: diameter
    label: {uk: Новий діаметр труби 3, en: New bore of pipe 3}
    symbol: {uk: d_нов, en: d_new}
    formula: narrowest
    also: ["first(size, water_mains.d, size > narrowest)"]
    discrete: true
  z_tank_new:
    quantity: height
    label: {uk: Позначка рівня в баку D за нового діаметра, en: Level in the tank D with the new bore}
    symbol: {uk: z_нов, en: z_new}
    formula: tank_level(d3_new)
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-downstream}
  surface: {include: waterworks-table-downstream}
  gate: {include: waterworks-plane-gate}
  hammer: {include: waterworks-hammer}
  c: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 3, en: Wave speed in pipe 3}, formula: wave_speed_in(d3)}
  dp: {label: {uk: Підвищення тиску, en: Rise of pressure}, symbol: Δp, unit: MPa, formula: "direct_surge(rho, V3, c)"}

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {tank: 0 120 46 175, level: 162}
      - {tank: 105 95 151 150, level: 135}
      - {at: 23 137, text: A}
      - {at: 128 111, text: B}
      - {pipe: 23 120; 23 0; 205 0; 205 62; 270 62; 270 5}
      - {pipe: 128 95 128 0}
      - {valve: 270 44, turn: 90, label: opening, side: right}
      - {dim: 23 0 23 162, offset: -38, label: H_A}
      - {dim: 128 0 128 135, offset: -38, label: H_B}
      - {at: 135 -18, text: C, label: z_C H_C}
      - {at: 58 18, label: l1 d1}
      - {at: 20 -18, label: z_A}
      - {at: 146 17, label: z_B}
      - {at: 156 55, label: l2 d2}
      - {at: 238 79, label: l3 d3}
      - {area: 235 -20; 235 18; 390 18; 390 -30; 295 -20}
      - {line: 235 18 390 18, stroke: thin}
      - {wall: 235 30; 235 -20; 295 -20; 390 -30}
      - {at: 250 -6, text: D}
      - {dim: 298 -20 298 18, label: h_start, side: right}
      - {dim: 295 -38 390 -38, offset: -12, label: L i, side: below}
      - {at: 262 -40, label: z_D}
      - {line: 215 -92 300 -92, stroke: dashed, if: is_too_narrow}
      - {surface: 250 -92, if: is_too_narrow}
      - {at: 207 -92, text: {uk: рівень за заданої труби 3, en: level with the given pipe 3}, side: left, if: is_too_narrow}
  - waterworks-plane-gate

plots:
  - title: {uk: Вільна поверхня в каналі, en: The water surface in the canal}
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
  - uk: За якого водорозбору башта B перестає подавати воду і що відбувається за ще меншого?
    en: At what demand does the tower B stop supplying, and what happens at a still smaller one?
  - uk: Що означав би розрахунковий рівень, нижчий за дно бака D?
    en: What would a calculated level below the floor of the tank D mean?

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
      S1: 538.63, S2: 3515.1, Q1: 0.11400, Q2: 0.033392, Q_max: 0.14739, Q_off: 0.074631, V3: 8.3407, h_w3: 35.304,
      z_tank: -25.304, d3_new: 0.25000, z_tank_new: 6.5277, h0: 0.36022, h_cr: 0.22547, curve: mild, dl1: 20.387, h_far: 1.0370,
      y_c: 0.37179, P: 4741.5 N, y_p: 0.55172, c: 1249.8, dp: 1.0424e7 Pa}
  - variant: "2"
    values: {
      S1: 1615.88, S2: 2636.35, Q1: 0.0703623, Q2: 0.0389519, Q_max: 0.109314, Q_off: 0.0490205, V3: 6.18592, h_w3: 19.4192,
      z_tank: -6.41925, d3_new: 0.2, z_tank_new: 7.80812, h0: 0.312313, h_cr: 0.191381, curve: mild, dl1: 20.2106,
      h_far: 1.03836, y_c: 0.44, P: 7769.52 N, y_p: 0.654545, c: 1249.81, dp: 7.73121e6 Pa}
