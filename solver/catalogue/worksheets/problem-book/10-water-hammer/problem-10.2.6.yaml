format: 1
id: problem-10.2.6
subject: water_hammer
title: {uk: Задача 10.2.6. Час закриття за допустимого підвищення тиску, en: Problem 10.2.6. Closing time for an allowed surge}
statement:
  uk: |
    Сталевим трубопроводом довжиною {L}, із внутрішнім діаметром {d} і стінкою завтовшки {delta} тече вода з витратою {Q}.
    Її температура 20 °C, густина {rho}, модуль пружності {E0}.

    За який найменший час можна закрити засувку в кінці трубопроводу, щоб тиск зріс не більше ніж на {dp_max}? На скільки
    він зріс би за миттєвого закриття? Якщо час закриття $tau$ довший за фазу удару (час пробігу хвилі туди й назад), тиск
    зростає на $2*rho*L*v/tau$.
  en: |
    Water flows at {Q} through a steel pipeline of length {L} and bore {d}, whose wall is {delta} thick. The water is at
    20 °C, with a density of {rho} and a bulk modulus of {E0}.

    What is the shortest time in which the valve at the end may be shut, if the pressure is to rise by no more than
    {dp_max}? By how much would an instant closure raise it? A closing time $tau$ longer than the phase of the hammer (the
    time that a wave takes to run there and back) raises the pressure by $2*rho*L*v/tau$.

constants:
  rho: {quantity: density, label: {uk: Густина води при 20 °C, en: Density of water at 20 °C}, value: 998.2}
  E0:
    quantity: modulus
    label: {uk: Модуль пружності води, en: Bulk modulus of water}
    unit: GPa
    value: 1.96
    also: [1.942, 1.982, 2.06, 2.1]
    consistent: true

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    unit: mm
    by: last_digit
    values: [121, 207, 170, 150, 143, 184, 191, 147, 131, 125]
  delta:
    quantity: thickness
    label: {uk: Товщина стінки, en: Wall thickness}
    unit: mm
    by: last_digit
    values: [4, 6, 5, 4.5, 4.5, 5, 6, 4.5, 4.5, 4]
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow of water}
    by: last_digit
    values: [0.035, 0.11, 0.07, 0.055, 0.048, 0.082, 0.09, 0.049, 0.042, 0.038]
  L:
    quantity: length
    label: {uk: Довжина трубопроводу, en: Length of the pipeline}
    by: next_to_last_digit
    values: [205, 250, 245, 240, 235, 230, 225, 220, 215, 210]
  dp_max:
    quantity: pressure_difference
    label: {uk: Допустиме підвищення тиску, en: Allowed pressure rise}
    symbol: Δp_max
    unit: kPa
    by: next_to_last_digit
    values: [375, 400, 410, 420, 430, 440, 390, 380, 370, 360]

variants:
  practice:
    - {L: 217, dp_max: 373, d: 168, delta: 5.2, Q: 0.068, E0: 2.09}
    - {L: 237, dp_max: 426, d: 127, delta: 4.2, Q: 0.039, E0: 2.07}
    - {L: 243, dp_max: 414, d: 147.2, delta: 4.2, Q: 0.052, E0: 2.08}

steps:
  v:
    quantity: mean_velocity
    label: {uk: Швидкість води до закриття засувки, en: Speed of the water before the closure}
    formula: mean_velocity(Q, d)
  wave: {include: water-hammer-steel-pipe}
  T: {quantity: time, label: {uk: Фаза удару, en: Phase of the hammer}, formula: "hammer_phase(L, C)"}
  tau_min:
    quantity: time
    label: {uk: Найменший час закриття, en: Shortest closing time}
    formula: safe_closing_time(rho, L, v, dp_max)
  dp:
    quantity: pressure_difference
    label: {uk: Підвищення тиску за миттєвого закриття, en: Pressure rise in an instant closure}
    symbol: Δp
    unit: MPa
    formula: direct_surge(rho, v, C)

figure:
  use: water-hammer-pipe
  parts:
    - {dim: 60 18 290 18, offset: -32, label: L}
    - {at: 220 32 235 58, label: d delta}

checks:
  - {variant: "00", values: {C: 1238.7, tau_min: 3.3218, dp: 3.7635}}
  - {variant: "47", values: {C: 1228.04, tau_min: 3.15006, dp: 3.53916}}
