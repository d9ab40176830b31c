format: 1
id: lecture-15
subject: pipe_systems
title:
  uk: "Лекція 15: труба з рівномірним шляховим відбором"
  en: "Lecture 15: a pipe with flow drawn off along its length"
statement:
  uk: |
    Довга труба діаметром {d} і довжиною {L} рівномірно віддає {q} на кожному метрі, а з її кінця далі йде транзитна витрата
    {Q_t}. Коефіцієнт гідравлічного тертя {lam} сталий по всій довжині; місцевими втратами знехтуйте; {g}.

    Знайдіть шляхову витрату, витрату і швидкість на вході та втрати напору. Користуйтеся точним інтегралом
    $h = B*(Q_t^2 + Q_t*Q_p + Q_p^2/3)$, де $B$ — опір труби, а не наближеною розрахунковою витратою. Якими були б втрати, якби
    вся вода доходила до кінця труби?
  en: |
    A long pipe of bore {d} and length {L} gives off {q} evenly along its length, and passes {Q_t} on from its far end. The
    friction factor {lam} is the same all along; neglect local losses, and take {g}.

    Find the flow drawn off, the flow and velocity at the inlet, and the head loss. Use the exact integral
    $h = B*(Q_t^2 + Q_t*Q_p + Q_p^2/3)$, where $B$ is the resistance of the pipe, and not an approximate equivalent flow. What
    would the loss be if the whole inflow ran to the end?

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  L: {label: {uk: Довжина труби, en: Length of the pipe}, unit: m, range: [100, 400], step: 10}
  d: {label: {uk: Діаметр труби, en: Bore of the pipe}, unit: mm, range: [125, 200], step: 5}
  q: {label: {uk: Відбір на одиницю довжини, en: Draw-off per unit length}, unit: L/(s*m), range: [0.02, 0.05], step: 0.001}
  Q_t: {label: {uk: Транзитна витрата, en: Flow passed on}, symbol: {uk: Q_т, en: Q_t}, unit: L/s, range: [4, 12], step: 0.5}
  lam: {label: {uk: Коефіцієнт гідравлічного тертя, en: Friction factor}, range: [0.02, 0.035], step: 0.001}

variants:
  drawn: {count: 1000}
  columns: [L, d, q, Q_t, lam]
  rows:
    example: [250, 150, 0.04, 8, 0.028]

definitions:
  B: {formula: "specific_resistance(lam, d, g)*L", symbol: B, unit: s^2/m^5}

steps:
  Q_p: {label: {uk: Шляхова витрата, en: Flow drawn off}, symbol: {uk: Q_ш, en: Q_p}, unit: L/s, formula: q*L}
  Q_in: {label: {uk: Витрата на вході, en: Flow at the inlet}, symbol: {uk: Q_вх, en: Q_in}, unit: L/s, formula: Q_t + Q_p}
  w_in:
    label: {uk: Швидкість на вході, en: Velocity at the inlet}
    symbol: {uk: w_вх, en: w_in}
    unit: m/s
    formula: mean_velocity(Q_in, d)
  h: {label: {uk: Втрати напору, en: Head loss}, unit: m, formula: B*(Q_t^2 + Q_t*Q_p + Q_p^2/3)}
  h_full:
    label: {uk: Втрати напору без відбору, en: Head loss with nothing drawn off}
    symbol: {uk: h_повн, en: h_full}
    unit: m
    formula: B*Q_in^2
    also: ["friction_head_loss(lam, L, d, w_in, g)"]

figure:
  caption: {uk: Труба з рівномірним відбором, en: The pipe with an even draw-off}
  parts:
    - {pipe: 0 0 280 0, bore: 16}
    - {flow: -45 0 -6 0, label: Q_in}
    - {flow: 286 0 320 0, label: Q_t}
    - {flow: 20 -10 20 -36}
    - {flow: 60 -10 60 -36}
    - {flow: 100 -10 100 -36}
    - {flow: 140 -10 140 -36}
    - {flow: 180 -10 180 -36}
    - {flow: 220 -10 220 -36}
    - {flow: 260 -10 260 -36}
    - {at: 140 -48, label: q}
    - {dim: 0 8 280 8, offset: 22, label: L d}

checks:
  - variant: example
    values: {Q_p: 0.01 m^3/s, Q_in: 0.018 m^3/s, w_in: 1.0186, h: 1.3507, h_full: 2.4678}

questions:
  - uk: Який трубопровід називають простим, а який — довгим? Чи може він бути водночас і тим, і іншим?
    en: Which pipeline is called simple, and which long? Can one be both at once?
  - uk: Які витрати коштів зростають, а які спадають зі збільшенням діаметра, і як це визначає його вибір?
    en: Which costs rise and which fall as the bore grows, and how does that decide its choice?
  - uk: Які умови для витрат і напорів записують у вузлі, де труба розгалужується?
    en: What conditions on flows and heads are written at a node where a pipe branches?
  - uk: Як змінюється витрата вздовж вашої труби і чому відбір зменшує втрати напору?
    en: How does the flow change along your pipe, and why does the draw-off lower the head loss?
