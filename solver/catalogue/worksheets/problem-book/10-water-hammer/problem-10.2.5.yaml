format: 1
id: problem-10.2.5
subject: water_hammer
title: {uk: Задача 10.2.5. Удар у двох послідовних трубах, en: Problem 10.2.5. Two pipes in series ahead of a valve}
statement:
  uk: |
    Вода з температурою {t} тече з витратою {Q} із резервуара двома послідовно з’єднаними сталевими трубами: спершу широкою
    ({d1}, {l1}), далі вузькою ({d2}, {l2}). Стінки обох мають товщину {delta}. Засувку в кінці вузької труби закривають за
    {tau}.

    Знайдіть найменший час закриття, за якого удар уже не буде прямим: це час, за який хвиля пробігає обидві труби туди й
    назад. Визначте вид удару та підвищення тиску перед засувкою; відбиттям хвилі від стику труб знехтуйте.

    Густину води знайдіть за таблицею лінійною інтерполяцією. Швидкість хвилі в трубі діаметром $d$ дорівнює
    $elastic_wave_speed(C0, E0, d, E, delta)$, де $C0 = rigid_wave_speed(E0, rho)$, модуль пружності води {E0} за будь-якої
    температури, а сталі — {E}.

    За заданих витрат швидкість і тиск виходять набагато більшими, ніж у реальних трубопроводах. Це не ознака помилки.
  en: |
    Water at {t} flows at {Q} from a reservoir through two steel pipes in series: first a wide one ({d1}, {l1}), then a
    narrow one ({d2}, {l2}). Both walls are {delta} thick. The valve at the end of the narrow pipe is shut in {tau}.

    Find the shortest closing time that avoids a direct hammer, which is the time that a wave takes to run through both
    pipes and back. Decide which kind of hammer occurs, and find the pressure rise at the valve; neglect the reflection of
    the wave at the joint.

    Interpolate the density of the water linearly in the table. In a pipe of bore $d$ the wave runs at
    $elastic_wave_speed(C0, E0, d, E, delta)$, where $C0 = rigid_wave_speed(E0, rho)$. The bulk modulus of water is {E0} at
    any temperature, and the modulus of steel is {E}.

    With the given flows, the speed and the pressure come out far above those of real pipelines. That is no sign of a mistake.
note:
  uk: |
    Витрати в таблиці задачника, схоже, завищено вдесятеро. Їх залишено без змін, тому швидкість і тиск виходять значно
    більшими, ніж у справжніх трубопроводах.
  en: |
    The flows in the book’s table look ten times too large. They are kept, so the speed and the pressure come out far above
    those of real pipelines.

constants:
  E0:
    quantity: modulus
    label: {uk: Модуль пружності води, en: Bulk modulus of water}
    unit: GPa
    value: 1.96
    also: [2.06, 2.1]
    consistent: true
  E: {quantity: modulus, label: {uk: Модуль пружності сталі, en: Young’s modulus of steel}, unit: GPa, value: 212, also: [210]}

givens:
  Q:
    quantity: flow
    label: {uk: Витрата води, en: Flow of water}
    by: last_digit
    values: [0.14, 0.19, 0.18, 0.16, 0.16, 0.2, 0.195, 0.205, 0.18, 0.15]
  d1:
    quantity: diameter
    label: {uk: Діаметр широкої труби, en: Bore of the wide pipe}
    unit: mm
    by: last_digit
    values: [165, 210, 190, 180, 185, 220, 225, 230, 195, 170]
  d2:
    quantity: diameter
    label: {uk: Діаметр вузької труби, en: Bore of the narrow pipe}
    unit: mm
    by: last_digit
    values: [80, 100, 90, 80, 85, 110, 110, 115, 90, 85]
  delta:
    quantity: thickness
    label: {uk: Товщина стінки, en: Wall thickness}
    unit: mm
    by: last_digit
    values: [2.5, 5, 4, 4, 2.5, 5, 5, 5, 4, 2.5]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [27, 10, 15, 20, 25, 30, 35, 12, 17, 22]
  l1:
    quantity: length
    label: {uk: Довжина широкої труби, en: Length of the wide pipe}
    by: next_to_last_digit
    values: [85, 105, 110, 95, 90, 100, 115, 120, 112, 90]
  l2:
    quantity: length
    label: {uk: Довжина вузької труби, en: Length of the narrow pipe}
    by: next_to_last_digit
    values: [190, 205, 200, 190, 195, 206, 180, 170, 175, 185]
  tau: {quantity: time, label: {uk: Час закриття засувки, en: Closing time of the valve}, value: 0.2}

variants:
  practice:
    - {t: 52, l1: 108, l2: 202, Q: 0.178, d1: 200, d2: 96, delta: 3.6}
    - {t: 56, l1: 98, l2: 183, Q: 0.17, d1: 183, d2: 83, delta: 3.2}
    - {t: 63, l1: 93, l2: 192, Q: 0.177, d1: 205, d2: 104, delta: 4.5}

steps:
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}
  C0:
    quantity: sound_speed
    label: {uk: Швидкість звуку у воді, en: Speed of sound in the water}
    formula: rigid_wave_speed(E0, rho)
  C1:
    quantity: wave_speed
    label: {uk: Швидкість хвилі в широкій трубі, en: Wave speed in the wide pipe}
    formula: elastic_wave_speed(C0, E0, d1, E, delta)
  C2:
    quantity: wave_speed
    label: {uk: Швидкість хвилі у вузькій трубі, en: Wave speed in the narrow pipe}
    formula: elastic_wave_speed(C0, E0, d2, E, delta)
  tau_min:
    quantity: time
    label: {uk: Найменший час закриття без прямого удару, en: Shortest closing time without a direct hammer}
    formula: hammer_phase(l1, C1) + hammer_phase(l2, C2)
  hammer:
    label: {uk: Вид гідравлічного удару, en: Kind of hammer}
    symbol: {uk: удар, en: hammer}
    options: {direct: {label: {uk: прямий, en: direct}}, indirect: {label: {uk: непрямий, en: indirect}}}
    formula: if(tau < tau_min, "direct", "indirect")
  v2:
    quantity: mean_velocity
    label: {uk: Швидкість води у вузькій трубі, en: Speed of the water in the narrow pipe}
    formula: mean_velocity(Q, d2)
  dp:
    quantity: pressure_difference
    label: {uk: Підвищення тиску перед засувкою, en: Pressure rise at the valve}
    symbol: Δp
    unit: MPa
    formula: direct_surge(rho, v2, C2)

figure:
  caption: {uk: Дві послідовні труби із засувкою, en: Two pipes in series with a valve}
  parts:
    - {tank: 0 0 60 90, level: 72}
    - {pipe: 60 25; 150 25; 325 25, bore: 22 10}
    - {valve: 300 25, bore: 10}
    - {at: 105 50, label: d1}
    - {at: 225 44, label: d2}
    - {flow: 330 25 360 25, label: Q}
    - {dim: 60 14 150 14, offset: -32, label: l1}
    - {dim: 150 14 300 14, offset: -32, label: l2}

checks:
  - {variant: "00", values: {C1: 1105.4, C2: 1232.3, tau_min: 0.46216, dp: 34.187}}
  - {variant: "47", values: {C1: 1174.61, C2: 1273.44, tau_min: 0.459498, dp: 25.0503}}
