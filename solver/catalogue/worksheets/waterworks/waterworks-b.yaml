format: 1
id: waterworks-b
subject: waterworks
title:
  uk: "Завдання B: два резервуари живлять дерев’яний лоток"
  en: "Assignment B: two reservoirs feeding a wooden flume"
include: [waterworks-pipes, waterworks-low-velocity, waterworks-flume-ranges]
statement:
  uk: |
    Резервуари A і B сполучено з вузлом C довгими сталевими трубами 1 і 2. Усі напори відлічують від осі горизонтальної сталевої
    труби 3: у резервуарі B напір {H_B}, у вузлі {H_C}; швидкісним напором у вузлі нехтують. Труба 3 коротка, має відвід ({zeta_bend})
    і наполовину відкриту засувку в кінці ({zeta_valve}). Вода витікає з неї в атмосферу, забираючи свій швидкісний напір, і потрапляє в
    дерев’яний трапецеїдальний лоток. Визначте:

    1. витрати в трубах і потрібний напір у резервуарі A;
    2. тип кривої вільної поверхні в лотку та саму криву, якщо на його початку глибина {h_start};
    3. силу тиску на циліндричний затвор на початку лотка і точку її прикладання;
    4. підвищення тиску в трубі 3, якщо засувку закривають за {t_close}.

    **Правило знаків.** Витрата $Q1$ додатна, коли вода тече від A до C. Якщо резервуар B подає більше, ніж пропускає труба 3, вона
    від’ємна: резервуар A наповнюється, і напір у ньому менший, ніж у вузлі, а може бути й від’ємним.
    Записуйте обидві величини зі знаком.
  en: |
    The long steel pipes 1 and 2 join the reservoirs A and B to the node C. All heads are measured from the axis of the horizontal steel
    pipe 3: the head is {H_B} in B and {H_C} at the node, where the velocity head is neglected. Pipe 3 is short, with a
    bend ({zeta_bend}) and a half-open valve at its end ({zeta_valve}). The water leaves it into the air, taking its velocity head
    along, and falls into a trapezoidal wooden flume. Find:

    1. the flows in the pipes, and the head needed in the reservoir A;
    2. the type of the surface curve in the flume, and the curve itself, for a depth of {h_start} at the inlet;
    3. the force on the curved gate at the inlet of the flume, and where it acts;
    4. the rise of pressure in pipe 3 when the valve is shut in {t_close}.

    **Sign rule.** The flow $Q1$ is positive from A towards C. If B sends more than pipe 3 carries, it is negative: A is being filled,
    and its head is below that at the node, and may itself be negative. Give both values with their signs.
note:
  uk: |
    Рисунки до цього завдання втрачено, тому схему та форму затвора відтворено за текстом. Опір засувки, шорсткість лотка й товщини
    стінок — прийняті довідкові значення; кроки кривої задано для однозначності. У друкованій таблиці стовпці похилу та коефіцієнта
    закладання укосів переставлено; тут їх повернуто на свої місця.
    Варіанти 1–6 — друковані; варіанти від 7-го додано, і їхні рівні та швидкості реальні.
  en: |
    The figures of this assignment are lost, so the layout and the shape of the gate are reconstructed from the text. The loss of the
    valve, the roughness of the flume and the wall thicknesses are adopted handbook values, and the steps of the curve are prescribed to
    make the answers definite. The printed table swaps the columns of the bed slope and the side slope; here they are put back.
    Variants 1–6 are the printed ones. Those from 7 on are added, and have realistic levels and velocities.

constants:
  n: {label: {uk: Коефіцієнт шорсткості дерева, en: Roughness of wood}, value: 0.012}
  zeta_valve: {label: {uk: Коефіцієнт опору засувки, en: Loss coefficient of the valve}, symbol: {uk: ζ_з, en: ζ_valve}, value: 2.06}
  zeta_bend: {label: {uk: Коефіцієнт опору повороту, en: Loss coefficient of the bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 0.3}

givens:
  H_B: {quantity: head, label: {uk: Напір у резервуарі B, en: Head in the reservoir B}, range: [7, 11], step: 0.1}
  H_C: {quantity: head, label: {uk: Напір у вузлі C, en: Head at the node C}, range: [3, 5], step: 0.1}
  l1: {quantity: length, label: {uk: Довжина труби 1, en: Length of pipe 1}, range: [300, 600], step: 10}
  d1: {quantity: diameter, label: {uk: Діаметр труби 1, en: Bore of pipe 1}, range: [0.25, 0.3], step: 0.05}
  l2: {quantity: length, label: {uk: Довжина труби 2, en: Length of pipe 2}, range: [400, 700], step: 10}
  d2: {quantity: diameter, label: {uk: Діаметр труби 2, en: Bore of pipe 2}, range: [0.15, 0.25], step: 0.05}
  l3: {quantity: length, label: {uk: Довжина труби 3, en: Length of pipe 3}, range: [40, 90], step: 5}
  d3: {quantity: diameter, label: {uk: Діаметр труби 3, en: Bore of pipe 3}, range: [0.2, 0.25], step: 0.05}
  t_close:
    quantity: time
    label: {uk: Час закриття засувки, en: Closing time of the valve}
    symbol: {uk: t_з, en: t_close}
    range: [1, 6]
    step: 0.5
  h_start:
    quantity: depth
    label: {uk: Глибина на початку лотка, en: Depth at the inlet}
    symbol: {uk: h_поч, en: h_in}
    range: [0.5, 0.8]
    step: 0.05
  AB: {quantity: radius, label: {uk: Радіус затвора AB, en: Radius of the gate AB}, symbol: r, range: [1, 2], step: 0.05}

variants:
  columns: [H_B, H_C, l1, l2, l3, d1, d2, d3, L, i, b, m, h_start, AB, t_close]
  rows:
    1: [18, 12, 500, 400, 50, 0.2, 0.3, 0.15, 200, 0.004, 1.5, 1, 1, 0.75, 1]
    2: [16, 10, 400, 600, 40, 0.15, 0.2, 0.1, 150, 0.004, 1.5, 1, 1, 1, 2]
    3: [14, 9, 300, 500, 30, 0.15, 0.2, 0.1, 120, 0.005, 1, 1.5, 0.8, 1.25, 3]
    4: [12, 9, 300, 600, 30, 0.2, 0.3, 0.15, 100, 0.005, 1, 1.5, 0.8, 1.5, 4]
    5: [10, 7, 200, 400, 20, 0.3, 0.25, 0.2, 80, 0.006, 0.8, 1.75, 0.6, 1.75, 5]
    6: [8, 5, 200, 300, 20, 0.3, 0.25, 0.2, 60, 0.006, 0.8, 1.75, 0.6, 2, 6]
  drawn:
    first: 7
    count: 94
    require:
      - Q1 > 0.25*Q_C  # Both reservoirs supply the node.
      - V3 < 3.5[m/s]
      - H_A - H_C > 0.5[m]
      - h_given > 1.3*max(h0, h_cr)  # A plain backwater,
      - abs(h0/h_cr - 1) > 0.05  # on a slope that is plainly mild or steep,
      - AB > max(h_given, h_far)  # and lower than the gate.
  notes:
    1:
      uk: >-
        Резервуар B сам подає більше, ніж пропускає труба 3, тому вода тече в резервуар A (Q₁ = −0,053 м³/с), а його напір
        виходить нижчим за вісь труби 3 (−0,16 м).
      en: >-
        The reservoir B alone sends more than pipe 3 carries, so water flows into A (Q₁ = −0.053 m³/s), and the head in A comes
        out below the axis of pipe 3 (−0.16 m).
    2:
      uk: >-
        Резервуар B сам подає більше, ніж пропускає труба 3, тому резервуар A наповнюється (Q₁ = −0,0089 м³/с).
      en: >-
        The reservoir B alone sends more than pipe 3 carries, so A is being filled (Q₁ = −0.0089 m³/s).
    3:
      uk: >-
        Резервуар B сам подає більше, ніж пропускає труба 3, тому резервуар A наповнюється (Q₁ = −0,0072 м³/с).
      en: >-
        The reservoir B alone sends more than pipe 3 carries, so A is being filled (Q₁ = −0.0072 m³/s).

definitions:
  Q_flume: Q_C
  # For the drawing, which may use the givens alone.
  spare_flow: >-
    flow_under(H_B - H_C, resistance(l2, d2), d2)
    - sqrt(H_C/(resistance(l3, d3) + (1 + zeta_valve + zeta_bend)/(2*g*pipe_area(d3)^2)))
  head_in_A: H_C - correction(spare_flow, d1)*resistance(l1, d1)*spare_flow*abs(spare_flow)
  level_A: if(head_in_A < 0, -24, head_in_A < H_B, 84, 148)

sections:
  - {first: S1, title: {uk: Трубопроводи, en: The pipes}}
  - {first: h0, title: {uk: Вільна поверхня в лотку, en: The water surface in the flume}}
  - {first: surface, optional: surface, title: {uk: Таблиця кроків за Чарномським, en: The table of Charnomsky’s steps}}
  - {first: P_x, title: {uk: Циліндричний затвор, en: The curved gate}}
  - {first: V3, title: {uk: Гідравлічний удар, en: Water hammer}}

steps:
  S1: {label: {uk: Опір труби 1, en: Resistance of pipe 1}, unit: s^2/m^5, formula: "resistance(l1, d1)"}
  S2: {label: {uk: Опір труби 2, en: Resistance of pipe 2}, unit: s^2/m^5, formula: "resistance(l2, d2)"}
  S3: {label: {uk: Опір труби 3, en: Resistance of pipe 3}, unit: s^2/m^5, formula: "resistance(l3, d3)"}
  Q_C:
    quantity: flow
    label: {uk: Витрата в трубі 3, en: Flow in pipe 3}
    formula: sqrt(H_C/(S3 + (1 + zeta_valve + zeta_bend)/(2*g*pipe_area(d3)^2)))
  Q2:
    quantity: flow
    label: {uk: Витрата з резервуара B, en: Flow from the reservoir B}
    formula: flow_under(H_B - H_C, S2, d2)
    slips:
      - formula: sqrt((H_B - H_C)/S2)
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
  Q1: {quantity: flow, label: {uk: "Витрата з резервуара A, зі знаком", en: "Flow from the reservoir A, signed"}, formula: Q_C - Q2}
  H_A:
    quantity: head
    label: {uk: Напір у резервуарі A, en: Head in the reservoir A}
    formula: H_C + correction(Q1, d1)*S1*Q1*abs(Q1)
    slips:
      - formula: H_C + S1*Q1*abs(Q1)
        hint:
          uk: Перевірте швидкість у трубі й поправку на малу швидкість.
          en: Check the velocity in the pipe, and the correction for a low one.
      - formula: H_C + correction(Q1, d1)*S1*Q1^2
        hint:
          uk: Напір спадає за течією. Перевірте, у який бік тече вода в трубі 1.
          en: The head falls along the flow. Check which way the water runs in pipe 1.
  flume: {include: waterworks-flume}
  profile: {include: waterworks-profile-downstream}
  surface: {include: waterworks-table-downstream}
  gate: {include: waterworks-curved-gate}
  hammer: {include: waterworks-hammer}
  V3: {quantity: velocity, label: {uk: Швидкість у трубі 3, en: Velocity in pipe 3}, formula: "mean_velocity(Q_C, d3)"}
  c: {quantity: wave_speed, label: {uk: Швидкість ударної хвилі в трубі 3, en: Wave speed in pipe 3}, formula: wave_speed_in(d3)}
  T: {quantity: time, label: {uk: Фаза удару, en: Phase of the hammer}, formula: "hammer_phase(l3, c)"}
  dp:
    label: {uk: Підвищення тиску за заданого часу закриття, en: Rise of pressure at the given closing time}
    symbol: Δp
    unit: kPa
    formula: if(t_close > T, indirect_surge(rho, l3, V3, t_close), direct_surge(rho, V3, c))
    also: ["direct_surge(rho, V3, c)*min(T/t_close, 1)"]

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {tank: 0 level_A-48 55 level_A+17, level: level_A}
      - {tank: 125 70 180 140, level: 124}
      - {at: 27 level_A-30, text: A}
      - {at: 152 90, text: B}
      - {pipe: 27 level_A-48; 27 0; 265 0, round: 12, if: level_A > 0}
      - {pipe: 55 -58; 76 -58; 76 0; 265 0, round: 10, if: level_A < 0}
      - {line: -24 0 76 0, stroke: axis, if: level_A < 0}
      - {pipe: 152 70 152 0}
      - {at: 162 -18, text: C, label: H_C}
      - {at: 108 -18, label: l1 d1}
      - {at: 180 48, label: l2 d2}
      - {at: 205 18, label: l3 d3}
      - {flow: 75 14 112 14, label: Q1, if: spare_flow <= 0}
      - {flow: 112 14 75 14, label: "|Q1|", if: spare_flow > 0}
      - {dim: 27 0 27 level_A, offset: -45, label: H_A}
      - {line: 180 124 262 124, stroke: thin}
      - {dim: 258 0 258 124, label: H_B, side: right}
      - {valve: 243 0}
      - {jet: 265 0; 277 -6; 285 -28}
      - {area: 255 -55; 255 -28; 385 -28; 385 -68}
      - {line: 255 -28 385 -28, stroke: thin}
      - {wall: 255 -20; 255 -55; 385 -68}
      - {dim: 300 -59.5 300 -28, label: h_start, side: right}
      - {dim: 255 -75 385 -75, offset: -14, label: L i, side: below}
  - waterworks-curved-gate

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
  - uk: За якої умови резервуар A наповнюється, а не живить вузол C?
    en: Under what condition is the reservoir A being filled rather than feeding the node C?
  - uk: Чому у втратах труби 3 враховано швидкісний напір на виході?
    en: Why does the balance of pipe 3 include the velocity head at its outlet?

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
      S1: 4393.9, S2: 409.88, S3: 2018.5, Q_C: 0.068373, Q2: 0.12099, Q1: -0.052616, H_A: -0.16423, h0: 0.057801,
      h_cr: 0.058821, curve: steep, dl1: 49.998, h_far: 1.8000, P_x: 4138.6 N, P_z: 6500.9 N, P: 7706.5 N, phi: 1.0039 rad,
      y_p: 0.63267, V3: 3.8691, c: 1249.8, T: 0.080012, dp: 3.8691e5 Pa}
  - variant: "4"
    values: {
      S1: 2636.35, S2: 614.822, S3: 1211.09, Q_C: 0.07152, Q2: 0.0687364, Q1: 0.00278361, H_A: 9.0288, h0: 0.0699053,
      h_cr: 0.0773165, curve: steep, dl1: 24.9965, h_far: 1.30004, P_x: 11036.2 N, P_z: 17335.7 N, P: 20550.6 N,
      phi: 1.00388 rad, y_p: 1.26535, V3: 4.0472, c: 1249.81, T: 0.0480074, dp: 60708.1 Pa}
