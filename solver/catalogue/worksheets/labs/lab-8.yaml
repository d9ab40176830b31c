format: 1
id: lab-8
subject: machines
include: [lab-friction-zones, lab-dial-gauge]
title:
  uk: "Лабораторна робота 8. Випробування відцентрового насоса та робота двох насосів на мережу"
  en: "Lab 8. Test of a centrifugal pump, and two pumps on a network"
statement:
  uk: |
    Зніміть характеристики відцентрового насоса й визначте, що дасть у заданій мережі другий такий самий насос, увімкнений паралельно
    або послідовно.

    Перший дослід виконайте із закритим вентилем, а далі щоразу збільшуйте подачу. Записуйте об’єм води й час, покази манометра
    й вакуумметра, струм і напругу. Прилади стоять на одній висоті, а діаметри патрубків однакові, тому напір дорівнює
    $(pm + pv)/(rho*g)$. Корисна потужність становить $rho*g*Q*H$, а потужність на валу — $I*U*cos_phi*eta_motor$.

    Мережа має статичний напір {Hst}, довжину {L}, діаметр {d}, шорсткість {ke} і суму коефіцієнтів місцевих опорів {zeta_sum}.
    Обчисліть потрібний для неї напір за шести рівновіддалених витрат від нуля до $2*Qmax$, де {Qmax}.

    Позначення: $pm$ і $pv$ — покази манометра й вакуумметра; $rho$ — густина води, $g$ — прискорення вільного падіння; $Q$ і $H$
    — подача й напір; $I$ та $U$ — струм і напруга двигуна, $cos_phi$ — його коефіцієнт потужності (cos φ), $eta_motor$ — його
    ККД; $Re$ — число Рейнольдса, $lam$ — коефіцієнт гідравлічного тертя, $N$ без індексу — номер рядка таблиці. Від’ємний
    статичний напір означає, що воду подають униз.
  en: |
    Measure the curves of a centrifugal pump, and find what a second such pump gives on a given network, in parallel or in series.

    Make the first run with the valve shut, and raise the flow for each run after it. Record the volume of water and its time, the
    pressure and vacuum gauges, the current and the voltage. The gauges are at one height and the bores are equal, so the head is
    $(pm + pv)/(rho*g)$. The useful power is $rho*g*Q*H$, and the shaft power is $I*U*cos_phi*eta_motor$.

    The network has a static head of {Hst}, a length of {L}, a diameter of {d}, a roughness of {ke} and local loss coefficients that
    add up to {zeta_sum}. Calculate the head that it needs at six evenly spaced flows from zero to $2*Qmax$, where {Qmax}.

    Symbols: $pm$ and $pv$ are the readings of the pressure and vacuum gauges; $rho$ is the density of water and $g$ the
    acceleration of gravity; $Q$ and $H$ are the flow and the head; $I$ and $U$ are the current and the voltage of the motor,
    $cos_phi$ is its power factor (cos φ) and $eta_motor$ its efficiency; $Re$ is the Reynolds number, $lam$ the friction factor,
    and $N$ without a subscript the number of a row. A negative static head means that the water is delivered downhill.
note:
  uk: Від’ємний статичний напір означає, що вода подається вниз. Повторні покази манометра додано.
  en: A negative static head means that the water is delivered downhill. The repeated readings of the gauge are added.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  A_laminar: {label: {uk: Стала ламінарного тертя, en: Laminar friction constant}, symbol: A, value: 64, also: [75]}
  nu: {quantity: kinematic_viscosity, label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}, value: 1e-6, rig: default}
  cos_phi: {label: {uk: Коефіцієнт потужності двигуна, en: Power factor of the motor}, symbol: k_φ, value: 0.9, rig: printed}
  eta_motor: {label: {uk: ККД двигуна, en: Efficiency of the motor}, symbol: {uk: η_дв, en: η_m}, value: 0.85, rig: printed}
  Qmax: {label: {uk: Найбільша подача насоса, en: Greatest flow of the pump}, symbol: Q_max, unit: L/s, value: 0.6, rig: default}
  ke:
    quantity: roughness
    label: {uk: Еквівалентна шорсткість труб мережі, en: Equivalent roughness of the network}
    value: 0.2
    also: [0.15, 0.2, 0.25, 0.3]
    consistent: true
    rig: default
  full_scale:
    label: {uk: Верхня межа шкали манометра, en: Full scale of the pressure gauge}
    symbol: p_max
    unit: kgf/cm^2
    value: 4
    rig: default

givens:
  Hst: {quantity: head, label: {uk: Статичний напір мережі, en: Static head of the network}, symbol: {uk: H_ст, en: H_st}}
  L: {quantity: length, label: {uk: Довжина мережі, en: Length of the network}, symbol: L}
  d: {quantity: diameter, label: {uk: Діаметр труб мережі, en: Diameter of the network}}
  zeta_sum: {label: {uk: Сума коефіцієнтів місцевих опорів, en: Sum of the local loss coefficients}, symbol: Σζ}

variants:
  columns: [Hst, L, d, zeta_sum]
  rows:
    1: [2, 50, 0.02, 15]
    2: [-3, 150, 0.015, 23]
    3: [0, 275, 0.025, 6]
    4: [1, 340, 0.018, 34]
    5: [3, 820, 0.012, 16]
    6: [2.5, 78, 0.022, 40]
    7: [1.5, 93, 0.03, 82]
    8: [0.8, 85, 0.015, 28]
    9: [0, 240, 0.024, 55]
    10: [-2, 290, 0.016, 30]
    11: [0, 218, 0.018, 48]
    12: [-1.5, 175, 0.017, 27]
    13: [0, 46, 0.012, 48]

definitions:
  loss(lam, V): (lam*L/d + zeta_sum)*V^2/(2*g)
  friction_between_rows(Re): if(zone_at(Re) == "laminar", A_laminar/Re, friction_at(Re))
  loss_at(V): loss(friction_between_rows(V*d/nu), V)
  network_head(q): Hst + if(q > 0, loss_at(4*q/(pi*d^2)), 0)
  pump_head(q): interpolate(runs.Q, runs.H, q)
  # Of `abreast` pumps in parallel, or `stages` in series.
  joint_head(q, abreast, stages): stages*pump_head(q/abreast)
  # The pump curve is extended past its last point only if it is falling there.
  reach(abreast): if(runs.6.H < runs.5.H, pi*d^2/4*100[m/s], abreast*runs.6.Q)
  # The curves may cross more than once: at a hump of the pump curve, or where the friction factor drops into the rough zone.
  # So the search ends at the first of those corners at which the network is already above the pumps.
  stop(q, abreast, stages): if(network_head(q) >= joint_head(q, abreast, stages), q, reach(abreast))
  first_stop(abreast, stages): >-
    min(stop(abreast*runs.2.Q, abreast, stages), stop(abreast*runs.3.Q, abreast, stages), stop(abreast*runs.4.Q, abreast, stages),
    stop(abreast*runs.5.Q, abreast, stages), stop(499.9999*d/ke*nu*pi*d/4, abreast, stages), reach(abreast))
  operating_flow(abreast, stages): root(q, network_head(q) == joint_head(q, abreast, stages), 0, first_stop(abreast, stages))
  # The network as a team draws it through its own six points: each chord, bent down into a parabola.
  bend(n): n^2/(n^2 + (n - floor(n))*(floor(n) + 1 - n))
  drawn_head(q): Hst + (interpolate(net.Q, net.H, q) - Hst)*bend(q/(2*Qmax/5))
  drawn_flow(abreast, stages): root(q, drawn_head(q) == joint_head(q, abreast, stages), 0, 2*Qmax)
  # Or with a French curve, which near the start is the parabola through the first three points.
  parabola(n): net.1.H + (net.2.H - net.1.H)*n + (net.3.H - 2*net.2.H + net.1.H)*n*(n - 1)/2
  smooth_head(q): if(q < 2*Qmax/5, parabola(q/(2*Qmax/5)), drawn_head(q))
  smooth_flow(abreast, stages): root(q, smooth_head(q) == joint_head(q, abreast, stages), 0, 2*Qmax)

sections:
  - first: runs
    title: {uk: Випробування насоса, en: Test of the pump}
  - first: net
    title: {uk: Характеристика мережі, en: Curve of the network}
  - first: Q_one
    title: {uk: Робочі точки, en: Operating points}
    text:
      uk: |
        Сполучіть дослідні точки насоса відрізками, а крайні відрізки за потреби продовжте. Для двох паралельних насосів подвойте
        подачі, для двох послідовних — напори. Робоча точка — це перший перетин такої лінії з характеристикою мережі. Усі вісім значень
        визначають за графіком, тому допускається відхилення до 5 %.

        Характеристика мережі — крива. Якщо перетин припадає між двома першими точками таблиці, обчисліть там ще кілька точок:
        пряма між ними дає значно занижену подачу.
      en: |
        Join the measured points of the pump with straight lines, and extend the end ones if need be. For two pumps in parallel double
        the flows, and for two in series the heads. An operating point is where such a line first meets the curve of the network. All
        eight values are read from the graph, so they may be up to 5% off.

        The network’s curve is not straight. If the crossing falls between the first two points of its table, calculate a few more
        points there: a straight line between the two gives far too little flow.
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  runs:
    label: {uk: Характеристики насоса, en: Curves of the pump}
    help:
      uk: У першому досліді вентиль закрито, тому запишіть нульовий об’єм і будь-який час, наприклад 60 с.
      en: The valve is shut in run 1, so write a volume of zero and any time, such as 60 s.
    rows: 6
    columns:
      W:
        quantity: volume
        label: {uk: Об’єм поданої води, en: Volume of water delivered}
        symbol: W
        unit: L
        input: measured
        plausible: [0, 100]
        values: [0, 10, 10, 20, 20, 20]
        rules:
          - require: Q - previous(Q) > 0
            message:
              uk: Подача (об’єм, поділений на час) має зростати від досліду до досліду, а тут вона не більша за попередню.
              en: The flow (volume over time) must rise from run to run, but here it is no greater than in the run before.
          - require: N > 1 or W == 0
            level: warn
            message:
              uk: Перший дослід виконують із закритим вентилем, тому об’єм має бути нульовим.
              en: Run 1 is made with the valve shut, so its volume should be zero.
      tau:
        quantity: time
        label: {uk: Час подавання цього об’єму, en: Time that this volume took}
        input: measured
        plausible: [10, 300]
        values: [60, 83, 42, 55.5, 41.5, 33.5]
        rules:
          - require: tau > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
      pm:
        label: {uk: Показ манометра на нагнітанні, en: Reading of the delivery gauge}
        symbol: {uk: p_м, en: p_g}
        unit: kgf/cm^2
        input: measured
        plausible: [0, 4]
        values: [2, 1.9, 1.7, 1.35, 0.85, 0.2]
        rules:
          - require: N > 1 or H > Hst
            message:
              uk: Напір за закритого вентиля не більший за статичний напір мережі, тому робочої точки немає. Перевірте покази.
              en: The shut-off head is not above the static head of the network, so there is no operating point. Check the readings.
          - require: N < 6 or H < previous(H)
            level: warn
            message:
              uk: Напір не спадає від п’ятого досліду до шостого, тому робочої точки може не бути. Перевірте покази.
              en: The head does not fall from run 5 to run 6, so there may be no operating point. Check the readings.
      pv:
        label: {uk: Вакуум на всмоктуванні (додатним числом), en: Suction vacuum (as a positive number)}
        symbol: {uk: p_вак, en: p_vac}
        unit: mmHg
        input: measured
        plausible: [0, 600]
        values: [15, 22, 38, 62, 95, 135]
      I:
        label: {uk: Струм двигуна, en: Current of the motor}
        unit: A
        input: measured
        plausible: [0.5, 10]
        values: [1.1, 1.25, 1.4, 1.55, 1.7, 1.8]
        rules:
          - require: I > 0
            message: {uk: Струм має бути більшим за нуль., en: The current must be greater than zero.}
      U:
        label: {uk: Напруга, en: Voltage}
        unit: V
        input: measured
        plausible: [190, 250]
        values: [222, 221, 220, 220, 219, 218]
        rules:
          - require: U > 0
            message: {uk: Напруга має бути більшою за нуль., en: The voltage must be greater than zero.}
      Q: {quantity: flow, label: {uk: Подача насоса, en: Flow of the pump}, formula: W/tau}
      H:
        quantity: head
        label: {uk: Напір насоса, en: Head of the pump}
        formula: (pm + pv)/(rho*g)
        also:
          - (standard(pm) + standard_mercury(pv))/(rho*g)
          - (standard(pm) + pv)/(rho*g)
          - (pm + standard_mercury(pv))/(rho*g)
      N_useful:
        quantity: power
        label: {uk: Корисна потужність, en: Useful power}
        symbol: {uk: N_кор, en: N_u}
        formula: rho*g*Q*H
      N_shaft:
        quantity: power
        label: {uk: Потужність на валу, en: Shaft power}
        symbol: {uk: N_в, en: N_sh}
        formula: I*U*cos_phi*eta_motor
      eta:
        quantity: efficiency
        label: {uk: ККД насоса в частках одиниці, en: Efficiency of the pump as a fraction}
        help:
          uk: "У частках одиниці (0,05) або зі знаком відсотка (5 %)."
          en: "As a fraction (0.05), or with a per cent sign (5%)."
        formula: N_useful/N_shaft

  net:
    label: {uk: Потрібний напір мережі, en: Head that the network needs}
    help:
      uk: У першому рядку течії немає, тому зону опору й коефіцієнт гідравлічного тертя залиште порожніми.
      en: There is no flow in row 1, so leave its zone and friction factor empty.
    rows: 6
    columns:
      Q: {quantity: flow, formula: (N - 1)*2*Qmax/5}
      V: {quantity: mean_velocity, symbol: v, formula: "mean_velocity(Q, d)"}
      Re: {quantity: reynolds_number, formula: "reynolds(V, d, nu)"}
      zone:
        label: {uk: Зона опору, en: Friction zone}
        symbol: {uk: зона, en: zone}
        options:
          laminar: {label: {uk: ламінарна, en: laminar}}
          smooth: {label: {uk: гладких труб, en: smooth}}
          transitional: {label: {uk: перехідна, en: transitional}}
          rough: {label: {uk: шорстких труб, en: rough}}
        formula: zone_at(Re)
        no_value_if: N == 1
      lam:
        quantity: friction_factor
        help:
          uk: "Беріть {ke} або 0,15, 0,2, 0,25 чи 0,3 мм, як для сталевої труби після кількох років експлуатації, — однаково в усіх рядках."
          en: "Take {ke}, or 0.15, 0.2, 0.25 or 0.3 mm as for a steel pipe after some years of use: the same in every row."
        formula: friction_in(zone, Re)
        also:
          - friction_at(Re)
          - if(zone == "laminar", 75/Re, friction_in(zone, Re))
        no_value_if: N == 1
      hw: {quantity: head_loss, formula: "loss(lam, V)"}
      H: {quantity: head, label: {uk: Потрібний напір, en: Head needed}, formula: Hst + hw}

  Q_one:
    quantity: flow
    label: {uk: Подача одного насоса, en: Flow of one pump}
    symbol: {uk: Q_1, en: Q_1}
    formula: operating_flow(1, 1)
    tolerance: 5%
    from_graph: ["drawn_flow(1, 1)", "smooth_flow(1, 1)"]
    if_unsolvable:
      uk: Характеристика одного насоса не перетинає характеристики мережі. Перевірте покази першого й двох останніх дослідів.
      en: The curve of one pump never meets that of the network. Check the readings of the first run and the last two.
  H_one:
    quantity: head
    label: {uk: Напір одного насоса, en: Head of one pump}
    symbol: {uk: H_1, en: H_1}
    formula: pump_head(Q_one)
    tolerance: 5%
    from_graph: ["joint_head(drawn_flow(1, 1), 1, 1)", "joint_head(smooth_flow(1, 1), 1, 1)"]
  Q_par:
    quantity: flow
    label: {uk: Подача двох паралельних насосів, en: Flow of two pumps in parallel}
    symbol: {uk: Q_пар, en: Q_par}
    formula: operating_flow(2, 1)
    tolerance: 5%
    from_graph: ["drawn_flow(2, 1)", "smooth_flow(2, 1)"]
    if_unsolvable:
      uk: Характеристика двох паралельних насосів не перетинає характеристики мережі. Перевірте покази першого й двох останніх дослідів.
      en: The curve of two pumps in parallel never meets that of the network. Check the readings of the first run and the last two.
  H_par:
    quantity: head
    label: {uk: Напір двох паралельних насосів, en: Head of two pumps in parallel}
    symbol: {uk: H_пар, en: H_par}
    formula: pump_head(Q_par/2)
    tolerance: 5%
    from_graph: ["joint_head(drawn_flow(2, 1), 2, 1)", "joint_head(smooth_flow(2, 1), 2, 1)"]
  Q_ser:
    quantity: flow
    label: {uk: Подача двох послідовних насосів, en: Flow of two pumps in series}
    symbol: {uk: Q_посл, en: Q_ser}
    formula: operating_flow(1, 2)
    tolerance: 5%
    from_graph: ["drawn_flow(1, 2)", "smooth_flow(1, 2)"]
    if_unsolvable:
      uk: Характеристика двох послідовних насосів не перетинає характеристики мережі. Перевірте покази першого й двох останніх дослідів.
      en: The curve of two pumps in series never meets that of the network. Check the readings of the first run and the last two.
  H_ser:
    quantity: head
    label: {uk: Напір двох послідовних насосів, en: Head of two pumps in series}
    symbol: {uk: H_посл, en: H_ser}
    formula: 2*pump_head(Q_ser)
    tolerance: 5%
    from_graph: ["joint_head(drawn_flow(1, 2), 1, 2)", "joint_head(smooth_flow(1, 2), 1, 2)"]
  K_par:
    label: {uk: У скільки разів паралельне ввімкнення збільшує подачу, en: Gain in flow from the parallel pump}
    symbol: {uk: K_пар, en: K_par}
    formula: Q_par/Q_one
    tolerance: 5%
  K_ser:
    label: {uk: У скільки разів послідовне ввімкнення збільшує напір, en: Gain in head from the pump in series}
    symbol: {uk: K_посл, en: K_ser}
    formula: H_ser/H_one
    tolerance: 5%

  repeat:
    label: {uk: Повторні покази манометра, en: Repeated readings of the gauge}
    help:
      uk: За закритого вентиля тричі зніміть показ манометра на нагнітанні.
      en: With the valve shut, read the delivery gauge three times.
    rows: 3
    columns:
      x:
        label: {uk: Показ манометра, en: Reading of the gauge}
        unit: kgf/cm^2
        input: measured
        plausible: [0, 4]
        values: [2, 2.05, 1.98]
  errors: {include: lab-errors, each: {unit: Pa, resolution: 0.1 kgf/cm^2}}

figures:
  - caption: {uk: Установка для випробування насоса, en: The rig for testing the pump}
    parts:
      - {tank: 0 -70 360 -10, level: -24, offset: 20}
      - {pipe: 35 -55; 35 70; 330 70; 330 5, round: 14}
      - {jet: 330 5 330 -24, bore: 7}
      - {pump: 125 70, radius: 18}
      - {gauge: 72 70 72 108, label: pv, side: above}
      - {gauge: 178 70 178 108, label: pm, side: above}
      - {valve: 228 70}
      - {gauge: 283 70 283 108, text: {uk: лічильник, en: water meter}, side: above}
      - {line: 125 52 125 36, stroke: bold}
      - {polygon: 103 8 147 36, fill: solid}
      - {at: 153 22, text: {uk: "двигун,", en: "motor,"}, label: I U, side: right}
      - {flow: 18 15 18 50, label: Q, side: left}
  - caption: {uk: Паралельне та послідовне ввімкнення насосів, en: Pumps in parallel and in series}
    parts:
      - {pipe: 0 0 30 0}
      - {pipe: 30 0; 30 28; 130 28; 130 0}
      - {pipe: 30 0; 30 -28; 130 -28; 130 0}
      - {pipe: 130 0 160 0}
      - {pump: 80 28}
      - {pump: 80 -28}
      - {pipe: 210 0 370 0}
      - {pump: 260 0}
      - {pump: 320 0}

plots:
  - title: {uk: Напір насоса, en: Head of the pump}
    x: {of: runs.Q, unit: L/s}
    y: runs.H
  - title: {uk: ККД насоса, en: Efficiency of the pump}
    x: {of: runs.Q, unit: L/s}
    y: runs.eta
  - title: {uk: Потужність на валу, en: Shaft power}
    x: {of: runs.Q, unit: L/s}
    y: runs.N_shaft
  - title: {uk: Робота насосів на мережу, en: The pumps on the network}
    x: {of: runs.Q, unit: L/s}
    y: {of: runs.H, max: 2*runs.1.H}
    series:
      - {label: {uk: Один насос, en: One pump}, line: broken}
      - {label: {uk: Два паралельно, en: Two in parallel}, table: runs, x: 2*Q, y: H, line: broken}
      - {label: {uk: Два послідовно, en: Two in series}, table: runs, x: Q, y: 2*H, line: broken}
      - label: {uk: Мережа, en: Network}
        points:  # A steep network meets the pumps within its first interval, so that is filled in.
          - [net.1.Q, net.1.H]
          - [net.2.Q/8, drawn_head(net.2.Q/8)]
          - [net.2.Q/4, drawn_head(net.2.Q/4)]
          - [net.2.Q/2, drawn_head(net.2.Q/2)]
          - [net.2.Q, net.2.H]
          - [net.3.Q, net.3.H]
          - [net.4.Q, net.4.H]
          - [net.5.Q, net.5.H]
          - [net.6.Q, net.6.H]
    marks:
      - {x: Q_one, y: H_one}
      - {x: Q_par, y: H_par}
      - {x: Q_ser, y: H_ser}

hand_ins:
  rig:
    kind: files
    share: 5
    title: {uk: "Схема установки", en: "Diagram of the rig"}
    text:
      uk: "Накресліть схему лабораторної установки й підпишіть її частини та прилади."
      en: "Draw the rig, and label its parts and instruments."
    rubric:
      - {uk: "Показано всі частини та прилади", en: "All parts and instruments are shown"}
      - {uk: "Їх підписано", en: "They are labelled"}
  graphs:
    kind: files
    share: 15
    title: {uk: "Характеристики насосів і мережі", en: "Curves of the pumps and the network"}
    text:
      uk: "Побудуйте залежності напору, потужності на валу та ККД від подачі. На одному рисунку покажіть один насос, два паралельно, два послідовно та мережу. Будуйте на міліметрівці."
      en: "Plot the head, the shaft power and the efficiency against the flow. On one chart show one pump, two in parallel, two in series and the network. Use graph paper."
    rubric:
      - {uk: "На осях названо величини та одиниці", en: "The axes name their quantities and units"}
      - {uk: "Нанесено всі точки", en: "Every point is plotted"}
      - {uk: "Позначено робочі точки", en: "The operating points are marked"}
  conclusions:
    kind: text
    share: 20
    title: {uk: "Висновки", en: "Conclusions"}
    text:
      uk: "За якої подачі насос найекономніший і яке з’єднання двох насосів краще для вашої мережі? Чи такі характеристики, як передбачає теорія? Якщо розбіжність велика, поясніть її причини."
      en: "At which flow is the pump most efficient, and which way of joining two pumps suits your network? Are the curves as theory predicts? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      runs.1.W: 0, runs.2.W: 10, runs.3.W: 10, runs.4.W: 20, runs.5.W: 20, runs.6.W: 20,
      runs.1.tau: 60, runs.2.tau: 83, runs.3.tau: 42, runs.4.tau: 55.5, runs.5.tau: 41.5, runs.6.tau: 33.5,
      runs.1.pm: 2, runs.2.pm: 1.9, runs.3.pm: 1.7, runs.4.pm: 1.35, runs.5.pm: 0.85, runs.6.pm: 0.2,
      runs.1.pv: 15, runs.2.pv: 22, runs.3.pv: 38, runs.4.pv: 62, runs.5.pv: 95, runs.6.pv: 135,
      runs.1.I: 1.1, runs.2.I: 1.25, runs.3.I: 1.4, runs.4.I: 1.55, runs.5.I: 1.7, runs.6.I: 1.8,
      runs.1.U: 222, runs.2.U: 221, runs.3.U: 220, runs.4.U: 220, runs.5.U: 219, runs.6.U: 218,
      repeat.1.x: 2, repeat.2.x: 2.05, repeat.3.x: 1.98}
    values: {
      runs.1.Q: 0, runs.2.Q: 0.00012048, runs.3.Q: 0.0002381, runs.4.Q: 0.00036036, runs.5.Q: 0.00048193, runs.6.Q: 0.00059701,
      runs.1.H: 20.204, runs.2.H: 19.299, runs.3.H: 17.517, runs.4.H: 14.343, runs.5.H: 9.7915, runs.6.H: 3.8352,
      runs.1.N_useful: 0, runs.2.N_useful: 22.81, runs.3.N_useful: 40.914, runs.4.N_useful: 50.704, runs.5.N_useful: 46.291,
      runs.6.N_useful: 22.462,
      runs.1.N_shaft: 186.81, runs.2.N_shaft: 211.33, runs.3.N_shaft: 235.62, runs.4.N_shaft: 260.87, runs.5.N_shaft: 284.81,
      runs.6.N_shaft: 300.19,
      runs.1.eta: 0, runs.2.eta: 0.10794, runs.3.eta: 0.17364, runs.4.eta: 0.19437, runs.5.eta: 0.16253, runs.6.eta: 0.074827,
      net.1.Q: 0, net.2.Q: 0.00024, net.3.Q: 0.00048, net.4.Q: 0.00072, net.5.Q: 0.00096, net.6.Q: 0.0012,
      net.1.V: 0, net.2.V: 0.76394, net.3.V: 1.5279, net.4.V: 2.2918, net.5.V: 3.0558, net.6.V: 3.8197,
      net.1.Re: 0, net.2.Re: 15279, net.3.Re: 30558, net.4.Re: 45837, net.5.Re: 61115, net.6.Re: 76394,
      net.1.hw: 0, net.2.hw: 3.2823, net.3.hw: 12.665, net.4.hw: 28.116, net.5.hw: 48.527, net.6.hw: 75.824,
      net.1.H: 2, net.2.H: 5.2823, net.3.H: 14.665, net.4.H: 30.116, net.5.H: 50.527, net.6.H: 77.824,
      net.2.lam: 0.038139, net.3.lam: 0.036577, net.4.lam: 0.036009, net.5.lam: 0.034785, net.6.lam: 0.034785,
      Q_one: 0.00042433, H_one: 11.948, Q_par: 0.00052187, H_par: 16.924, Q_ser: 0.0005126, H_ser: 16.408, K_par: 1.2299,
      K_ser: 1.3733,
      err_mean: 1.9718e5, err_sd: 3537, err_inst_lo: 1.8737e5, err_inst_hi: 2.0699e5, err_sd_lo: 1.9364e5, err_sd_hi: 2.0072e5}

questions:
  - uk: Як робоче колесо передає енергію воді і навіщо потрібен спіральний корпус?
    en: How does the impeller give energy to the water, and what is the volute for?
  - uk: Чому для обчислення напору покази манометра й вакуумметра додають? Коли цього було б замало?
    en: Why are the readings of the two gauges added to give the head? When would that not be enough?
  - uk: На що витрачається потужність, коли вентиль закрито, і чому насос пускають саме так?
    en: Where does the power go while the valve is shut, and why is a pump started that way?
  - uk: Які втрати враховує ККД насоса? За якої подачі найвигідніше працює ваш насос?
    en: Which losses does the efficiency of a pump cover? At what flow does yours work best?
  - uk: Чому насос сам виходить на точку перетину своєї характеристики з характеристикою мережі?
    en: Why does a pump settle by itself where its curve crosses that of the network?
  - uk: Чому два паралельні насоси не подвоюють подачі у вашій мережі?
    en: Why do two pumps in parallel not double the flow in your network?
  - uk: Яке ввімкнення вигідніше для крутої характеристики мережі, а яке — для пологої? Яка з них ваша?
    en: Which connection suits a steep network curve, and which a flat one? Which kind is yours?
  - uk: Як зміститься робоча точка, якщо прикрити вентиль? А якщо зменшити частоту обертання?
    en: How does the operating point move if the valve is partly closed? And if the pump is slowed down?
  - uk: Чому вакуум на всмоктуванні зростає з подачею і чим це загрожує насосу?
    en: Why does the suction vacuum grow with the flow, and what danger does that bring?
