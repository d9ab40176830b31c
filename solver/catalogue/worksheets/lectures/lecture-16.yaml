format: 1
id: lecture-16
subject: water_hammer
title:
  uk: "Лекція 16: гідравлічний удар"
  en: "Lecture 16: water hammer"
statement:
  uk: |
    Вода ({rho}) рухається зі швидкістю {w} сталевою трубою завдовжки {L} з внутрішнім діаметром {d} і стінкою завтовшки
    {delta}. Модуль пружності води {E_w}, сталі — {E_p}. Знайдіть швидкість звуку у воді, швидкість ударної хвилі з урахуванням
    пружності стінок і фазу удару.

    На скільки зросте тиск, якщо засувку в кінці труби закрити миттєво, і на скільки — якщо рівномірно за {t_close}? За
    повільного закриття підвищення тиску менше в стільки разів, у скільки час закриття довший за фазу.
  en: |
    Water ({rho}) moves at {w} in a steel pipe of length {L}, bore {d} and wall thickness {delta}. The bulk modulus of water is
    {E_w}, and the modulus of steel {E_p}. Find the speed of sound in the water, the speed of the pressure wave with the
    elasticity of the wall allowed for, and the phase of the hammer.

    By how much does the pressure rise if the valve at the end of the pipe is shut at once, and by how much if it is shut evenly
    in {t_close}? A slow closure divides the rise by the ratio of the closing time to the phase.

constants:
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  E_w: {label: {uk: Модуль пружності води, en: Bulk modulus of water}, symbol: {uk: E_в, en: E_w}, unit: GPa, value: 2.06}
  E_p: {label: {uk: Модуль пружності сталі, en: Young’s modulus of steel}, symbol: {uk: E_ст, en: E_p}, unit: GPa, value: 200}

givens:
  L: {label: {uk: Довжина труби, en: Length of the pipe}, unit: m, range: [300, 1500], step: 50}
  d: {label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}, unit: mm, range: [100, 400], step: 25}
  delta: {label: {uk: Товщина стінки, en: Wall thickness}, unit: mm, range: [5, 10], step: 0.5}
  w: {label: {uk: Швидкість води, en: Velocity of the water}, unit: m/s, range: [0.8, 2.5], step: 0.1}
  t_close:
    label: {uk: Час закриття засувки, en: Closing time of the valve}
    symbol: {uk: t_з, en: t_close}
    unit: s
    range: [4, 15]
    step: 0.5

variants:
  drawn: {count: 1000}
  practice: [{E_w: 2.2}]
  columns: [L, d, delta, w, t_close]
  rows:
    example: [800, 250, 7, 1.6, 6]

steps:
  c0: {label: {uk: Швидкість звуку у воді, en: Speed of sound in the water}, unit: m/s, formula: "rigid_wave_speed(E_w, rho)"}
  c:
    label: {uk: Швидкість ударної хвилі, en: Speed of the pressure wave}
    unit: m/s
    formula: elastic_wave_speed(c0, E_w, d, E_p, delta)
  phase: {label: {uk: Фаза удару, en: Phase of the hammer}, symbol: T, unit: s, formula: "hammer_phase(L, c)"}
  dp_direct:
    label: {uk: Підвищення тиску за миттєвого закриття, en: Rise of pressure at an instant closure}
    symbol: {uk: Δp_пр, en: Δp_direct}
    unit: kPa
    formula: direct_surge(rho, w, c)
  dp_slow:
    label: {uk: Підвищення тиску за повільного закриття, en: Rise of pressure at the slow closure}
    symbol: {uk: Δp_непр, en: Δp_slow}
    unit: kPa
    formula: dp_direct*phase/t_close

figure:
  caption: {uk: Трубопровід із засувкою в кінці, en: A pipeline with a valve at its end}
  parts:
    - {tank: 0 0 60 90, level: 72}
    - {pipe: 60 25 320 25, bore: 14}
    - {valve: 290 25, bore: 14}
    - {flow: 100 45 145 45, label: w}
    - {at: 215 46, label: d delta}
    - {dim: 60 18 290 18, offset: -36, label: L}

checks:
  - variant: example
    values: {c0: 1435.3, c: 1227.2, phase: 1.3038, dp_direct: 1.9635e6 Pa, dp_slow: 4.2667e5 Pa}

questions:
  - uk: Що доводиться додатково враховувати, коли трубою тече не вода, а газ?
    en: What more must be allowed for when a pipe carries gas instead of water?
  - uk: За якого тиску в потоці з’являються бульбашки пари і чим небезпечне їх зникнення?
    en: At what pressure do bubbles of vapour appear in a stream, and why is their collapse harmful?
  - uk: Що ви змінили б у своєму трубопроводі, щоб послабити удар?
    en: What would you change in your pipeline to soften the hammer?
  - uk: Від яких величин залежить підвищення тиску за Жуковським і чому серед них немає довжини труби?
    en: On which quantities does Joukowsky’s rise of pressure depend, and why is the length of the pipe not among them?
