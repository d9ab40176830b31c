format: 1
id: problem-10.2.1
subject: water_hammer
title: {uk: Задача 10.2.1. Підвищення тиску за відомою швидкістю хвилі, en: Problem 10.2.1. Pressure rise from a known wave speed}
statement:
  uk: |
    Трубою з внутрішнім діаметром {d} тече вода з витратою {Q}. Засувку закривають миттєво, і вздовж труби зі швидкістю {C}
    поширюється ударна хвиля. На скільки зросте тиск? Виразіть це підвищення також у метрах водяного стовпа, узявши {rho}.
  en: |
    Water flows at {Q} through a pipe of bore {d}. A valve is shut instantly, and a pressure wave runs along the pipe at
    {C}. By how much does the pressure rise? Express the rise as a head of water too, taking {rho}.
note:
  uk: |
    У задачнику густину не задано, а відповідь обчислено за надто грубо округленою швидкістю, тому вона трохи занижена.
  en: |
    The book gives no density, and its answer is slightly low because it rests on a roughly rounded speed.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  d: {quantity: diameter, label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}, unit: mm, range: [100, 400], step: 25}
  Q: {quantity: flow, label: {uk: Витрата води, en: Flow of water}, unit: m^3/h, range: [60, 900], step: 10}
  C: {quantity: wave_speed, range: [1000, 1350], step: 10}

variants:
  columns: [d, Q, C]
  rows:
    1: [200, 200, 1200]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - 0.8[m/s] < v and v < 2.5[m/s]

steps:
  v:
    quantity: mean_velocity
    label: {uk: Швидкість води до закриття засувки, en: Speed of the water before the closure}
    formula: mean_velocity(Q, d)
  dp:
    quantity: pressure_difference
    label: {uk: Підвищення тиску при прямому ударі, en: Pressure rise in a direct hammer}
    symbol: Δp
    unit: MPa
    formula: direct_surge(rho, v, C)
  dh: {quantity: head, label: {uk: Підвищення напору, en: Rise of the head}, symbol: Δh, formula: dp/(rho*g)}

checks:
  - {values: {dp: 2.1221, dh: 216.32}}
