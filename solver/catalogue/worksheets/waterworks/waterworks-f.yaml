format: 1
id: waterworks-f
subject: waterworks
title:
  uk: "Завдання F: басейн, бак, дві паралельні труби та бетонний лоток"
  en: "Assignment F: a basin, a tank, twin pipes and a concrete flume"
include: [waterworks-pipes, waterworks-flume-ranges]
statement:
  uk: |
    Коротка сталева труба 1 із затопленими кінцями сполучає басейн A з баком B. Вона має вхід ({zeta_in}), засувку біля бака зі ступенем
    відкриття {opening} і вихід ({zeta_out}). З бака довгі чавунні труби 2 і 3 паралельно ведуть до оголовка бетонного трапецеїдального
    лотка, де вода витікає з них в атмосферу. Рівень у баку на {H} вищий за їхні виходи; обидва рівні сталі. Визначте:

    1. витрату в системі;
    2. на скільки рівень у басейні вищий за рівень у баку;
    3. тип кривої вільної поверхні в лотку та саму криву, якщо на його початку глибина {h_start};
    4. силу тиску на плоский затвор на початку лотка і точку її прикладання;
    5. підвищення тиску в трубі 1, якщо засувку закривають за {t_close}.
  en: |
    The short steel pipe 1, submerged at both ends, joins the basin A to the tank B. It has an entry ({zeta_in}), a gate valve at the
    tank, opened to {opening}, and an exit ({zeta_out}). From the tank, the long cast-iron pipes 2 and 3 run in parallel to the head of a
    trapezoidal concrete flume, where they discharge into the air. The surface in the tank is {H} above their outlets, and both levels
    are steady. Find:

    1. the flow through the system;
    2. how far the level in the basin is above that in the tank;
    3. the type of the surface curve in the flume, and the curve itself, for a depth of {h_start} at the inlet;
    4. the force on the plane gate at the inlet of the flume, and where it acts;
    5. the rise of pressure in pipe 1 when the valve is shut in {t_close}.
note:
  uk: |
    Рисунки до цього завдання втрачено, тому паралельне з’єднання труб, відлік напору та форму затвора відтворено за текстом. Опір
    засувки, шорсткість лотка й товщини стінок — прийняті довідкові значення; кроки кривої задано для однозначності. У друкованій таблиці
    стовпці відкриття засувки та коефіцієнта закладання укосів переставлено; тут їх повернуто на свої місця.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, so the parallel pipes, the datum of the head and the shape of the gate are reconstructed
    from the text. The loss of the valve, the roughness of the flume and the wall thicknesses are adopted handbook values, and the steps
    of the curve are prescribed to make the answers definite. The printed table swaps the columns of the valve opening and the side
    slope; here they are put back.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  n: {label: {uk: Коефіцієнт шорсткості бетону, en: Roughness of concrete}, value: 0.014}
  zeta_in: {label: {uk: Коефіцієнт опору входу, en: Loss coefficient of the entry}, symbol: {uk: ζ_вх, en: ζ_in}, value: 0.5}
  zeta_out: {label: {uk: Коефіцієнт опору виходу, en: Loss coefficient of the exit}, symbol: {uk: ζ_вих, en: ζ_out}, value: 1}

givens:
  H: {quantity: head, label: {uk: Напір над виходами труб 2 і 3, en: Head above the outlets of pipes 2 and 3}, range: [4, 9], step: 0.1}
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [10, 30], step: 1}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.3, 0.4], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [200, 400], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.2, 0.25], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [200, 400], step: 10}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.25, 0.3], step: 0.05}
  opening: {label: {uk: Ступінь відкриття засувки, en: Opening of the valve}, symbol: a/d, range: [0.5, 0.9], step: 0.1}
  t_close:
    quantity: time
    label: {uk: Час закриття засувки, en: Closing time of the valve}
    symbol: {uk: t_з, en: t_close}
    range: [2, 12]
    step: 0.5
  h_start:
    quantity: depth
    label: {uk: Глибина на початку лотка, en: Depth at the inlet}
    symbol: {uk: h_поч, en: h_in}
    range: [0.5, 0.8]
    step: 0.05
  AB: {quantity: height, label: {uk: Висота затвора, en: Height of the gate}, symbol: AB, range: [1, 2], step: 0.05}

variants:
  columns: [H, l1, l2, l3, d1, d2, d3, L, i, b, m, h_start, opening, AB, t_close]
  rows:
    1: [10, 10, 150, 200, 0.3, 0.2, 0.25, 30, 0.003, 0.8, 1.15, 0.4, 0.6, 0.5, 2]
    2: [12, 10, 150, 200, 0.3, 0.2, 0.25, 40, 0.003, 0.8, 1.15, 0.4, 0.6, 0.75, 4]
    3: [14, 15, 200, 150, 0.5, 0.25, 0.2, 50, 0.004, 0.9, 1.25, 0.5, 0.7, 1, 6]
    4: [16, 15, 200, 150, 0.5, 0.25, 0.2, 60, 0.004, 0.9, 1.25, 0.5, 0.7, 1.25, 8]
    5: [18, 20, 300, 200, 0.6, 0.3, 0.25, 70, 0.005, 1, 1.5, 0.6, 0.8, 1.5, 10]
    6: [20, 25, 300, 200, 0.6, 0.3, 0.25, 80, 0.006, 1, 1.5, 0.6, 0.8, 1.75, 12]
  drawn:
    first: 7
    count: 94
    require:
      - 1.25[m/s] < mean_velocity(Q2, d2) < 3[m/s]
      - 1.25[m/s] < mean_velocity(Q3, d3) < 3[m/s]
      - 1.25[m/s] < V1 < 3[m/s]
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.

definitions:
  Q_flume: Q
  zeta_sum: {formula: "zeta_in + lookup(gate_valve.zeta, opening) + zeta_out", symbol: Σζ}

sections:
  - {first: S2, title: {uk: Трубопроводи, en: The pipes}}
  - {first: h0, title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: y_c, title: {uk: Плоский затвор, en: The plane gate}}
  - {first: c, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  S2: {label: {uk: Опір труби 2, en: Resistance of pipe 2}, unit: s^2/m^5, formula: "resistance(l2, d2)"}
  S3: {label: {uk: Опір труби 3, en: Resistance of pipe 3}, unit: s^2/m^5, formula: "resistance(l3, d3)"}
  Q2: {quantity: flow, label: {uk: Витрата в трубі 2, en: Flow in pipe 2}, formula: sqrt(H/S2)}
  Q3: {quantity: flow, label: {uk: Витрата в трубі 3, en: Flow in pipe 3}, formula: sqrt(H/S3)}
  Q: {quantity: flow, label: {uk: Витрата в системі, en: Flow through the system}, formula: Q2 + Q3}
  V1: {quantity: velocity, label: {uk: Швидкість у трубі 1, en: Velocity in pipe 1}, formula: "mean_velocity(Q, d1)"}
  H1:
    quantity: head
    label: {uk: Різниця рівнів у басейні та баку, en: Difference of the levels in the basin and the tank}
    formula: short_pipe_loss(Q, V1, l1, d1, zeta_sum)
    also: ["loss_by_velocity(V1, l1, d1, zeta_sum)"]
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-downstream}
  surface: {include: waterworks-table-downstream}
  gate: {include: waterworks-plane-gate}
  hammer: {include: waterworks-hammer}
  c: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 1, en: Wave speed in pipe 1}, formula: wave_speed_in(d1)}
  T: {quantity: time, label: {uk: Фаза удару, en: Phase of the hammer}, formula: "hammer_phase(l1, c)"}
  dp:
    label: {uk: Підвищення тиску за заданого часу закриття, en: Rise of pressure at the given closing time}
    symbol: Δp
    unit: kPa
    formula: if(t_close > T, indirect_surge(rho, l1, V1, t_close), direct_surge(rho, V1, c))
    also: ["direct_surge(rho, V1, c)*min(T/t_close, 1)"]

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {tank: 0 60 60 170, level: 155}
      - {tank: 140 50 195 140, level: 120}
      - {at: 30 115, text: A}
      - {at: 167 85, text: B}
      - {pipe: 60 85 140 85}
      - {valve: 122 85, label: opening}
      - {at: 92 66, label: l1 d1}
      - {line: 60 155 180 155, stroke: thin}
      - {dim: 110 120 110 155, label: H1, side: left}
      - {line: 102 120 140 120, stroke: thin}
      - {pipe: 195 68; 300 68; 300 5, round: 10}
      - {pipe: 167 50; 167 30; 272 30; 272 5, round: 10}
      - {at: 245 85, label: l2 d2}
      - {at: 210 12, label: l3 d3}
      - {jet: 300 5 300 -22}
      - {jet: 272 5 272 -22}
      - {line: 195 120 345 120, stroke: thin}
      - {line: 260 5 345 5, stroke: thin}
      - {dim: 337 5 337 120, label: H, side: right}
      - {area: 255 -50; 255 -22; 390 -22; 390 -63}
      - {line: 255 -22 390 -22, stroke: thin}
      - {wall: 255 -12; 255 -50; 390 -63}
      - {dim: 266 -51 266 -22, label: h_start, side: right}
      - {dim: 255 -70 390 -70, offset: -14, label: L i, side: below}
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
  - uk: Як зміниться витрата, якщо труби 2 і 3 з’єднати послідовно?
    en: How would the flow change if pipes 2 and 3 were joined in series?
  - uk: Що станеться з рівнем у баку B, якщо прикрити засувку?
    en: What happens to the level in the tank B if the valve is partly shut?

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
      S2: 1318.2, S3: 538.63, Q2: 0.087099, Q3: 0.13626, Q: 0.22336, V1: 3.1598, H1: 1.7733, h0: 0.20225, h_cr: 0.18199,
      curve: mild, dl1: 7.6159, h_far: 0.48903, y_c: 0.21515, P: 1451.1 N, y_p: 0.30634, c: 1215.2, T: 0.016458, dp: 3.1598e4 Pa}
  - variant: "4"
    values: {
      S2: 538.627, S3: 1318.17, Q2: 0.172352, Q3: 0.110173, Q: 0.282524, V1: 1.43888, H1: 0.286564, h0: 0.198422,
      h_cr: 0.196037, curve: mild, dl1: 14.9302, h_far: 0.740793, y_c: 0.492809, P: 14881.1 N, y_p: 0.721567, c: 1142.54,
      T: 0.0262572, dp: 5395.82 Pa}
