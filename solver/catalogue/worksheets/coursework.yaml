format: 1
id: coursework
subject: combined
title:
  uk: "Курсова робота: комбінована гідравлічна система"
  en: "Coursework: a combined hydraulic system"
statement:
  uk: |
    Відкритий верхній бак заповнено водою з температурою {t} до глибини {h1}. Один із його нижніх кутів має форму чверті
    циліндра радіусом {R1} і довжиною {b}, опуклої назовні. Дно цього бака лежить на {H} вище за дно закритого нижнього
    бака, у якому вода стоїть на рівні {h2}, а над нею замкнене повітря.

    У даху нижнього бака є кругла кришка діаметром {D2} і звужувальне сопло з вихідним діаметром {dc}, а в стінці —
    кругла кришка діаметром {D3}, центр якої розташований на висоті {H3} над дном. Баки сполучає труба довжиною {l},
    діаметром {d} і з еквівалентною шорсткістю {ke}; на ній є вентиль і два повороти.

    Доки сопло перекрите, вода нерухома. Коли його відкривають, повітря витікає в атмосферу, а вода надходить із такою самою
    об’ємною витратою. Рівні води вважайте сталими, а температуру повітря в баку — рівною температурі води.

    Знайдіть сили тиску на стінку та кришки, побудуйте характеристики труби й сопла та визначте за ними робочу точку системи.
  en: |
    An open upper tank holds water at {t} to a depth of {h1}. One of its bottom corners is a quarter cylinder of radius {R1}
    and length {b}, bulging outward. The floor of this tank is {H} above the floor of a closed lower tank, where water
    stands to a depth of {h2} under trapped air.

    The roof of the lower tank has a round lid of diameter {D2} and a converging nozzle with an outlet of diameter {dc}. Its
    wall has a round lid of diameter {D3}, whose centre is {H3} above the floor. The tanks are joined by a pipe of length {l},
    diameter {d} and equivalent roughness {ke}, with a valve and two bends.

    While the nozzle is shut, the water is at rest. Once it is opened, air escapes to the atmosphere and water comes in at the
    same volume flow rate. Take the water levels as constant, and the air in the tank to be at the temperature of the water.

    Find the forces on the wall and the lids, plot the curves of the pipe and the nozzle, and read the operating point from them.
note:
  uk: Схему відновлено за текстом завдання, тому вона може відрізнятися від друкованої. Варіанти від 49-го додано.
  en: The drawing is reconstructed from the text of the task, and may differ from the printed one. Variants from 49 on are added.

constants:
  g: {quantity: gravity, value: 9.8, also: [9.81]}
  p_atm: {quantity: atmospheric_pressure, symbol: {uk: p_атм, en: p_atm}, value: 101325}
  k: {quantity: adiabatic_index, label: {uk: Показник адіабати повітря, en: Ratio of specific heats of air}, value: 1.4}
  R: {quantity: gas_constant, label: {uk: Газова стала повітря, en: Gas constant of air}, value: 287}
  mu: {quantity: discharge_coefficient, label: {uk: Коефіцієнт витрати сопла, en: Discharge coefficient of the nozzle}, value: 0.9}
  beta_cr: {label: {uk: Критичне відношення тисків, en: Critical pressure ratio}, symbol: {uk: β_кр, en: β_cr}, value: 0.5283}
  zeta_valve: {label: {uk: Коефіцієнт опору вентиля, en: Loss coefficient of the valve}, symbol: {uk: ζ_в, en: ζ_valve}, value: 5}
  zeta_in: {label: {uk: Коефіцієнт опору входу в трубу, en: Loss coefficient of the entry}, symbol: {uk: ζ_вх, en: ζ_in}, value: 0.5}
  zeta_out: {label: {uk: Коефіцієнт опору виходу в бак, en: Loss coefficient of the exit}, symbol: {uk: ζ_вих, en: ζ_out}, value: 1}
  zeta_bend: {label: {uk: Коефіцієнт опору одного повороту, en: Loss coefficient of one bend}, symbol: {uk: ζ_пов, en: ζ_bend}, value: 0.25}

givens:
  t: {quantity: temperature, label: {uk: Температура води, en: Water temperature}, range: [50, 83], step: 1}
  H: {quantity: height, label: {uk: Різниця висот між днищами баків, en: Height between the floors of the tanks}, range: [4, 5], step: 0.1}
  b: {quantity: length, label: {uk: Довжина циліндричної стінки, en: Length of the cylindrical wall}, range: [2.1, 3], step: 0.1}
  h1: {quantity: depth, label: {uk: Глибина води у верхньому баку, en: Depth of water in the upper tank}, range: [2.1, 3], step: 0.1}
  h2: {quantity: depth, label: {uk: Глибина води в нижньому баку, en: Depth of water in the lower tank}, range: [2.2, 3], step: 0.1}
  R1: {quantity: radius, label: {uk: Радіус циліндричної стінки, en: Radius of the cylindrical wall}, range: [0.6, 1.2], step: 0.05}
  D2: {quantity: diameter, label: {uk: Діаметр кришки в даху, en: Diameter of the lid in the roof}, range: [0.6, 1.2], step: 0.05}
  D3: {quantity: diameter, label: {uk: Діаметр кришки в стінці, en: Diameter of the lid in the wall}, range: [0.8, 1.4], step: 0.05}
  H3: {quantity: height, label: {uk: Висота центра кришки над дном, en: Height of the centre of that lid}, range: [0.5, 1.1], step: 0.05}
  l: {quantity: length, label: {uk: Довжина труби, en: Length of the pipe}, range: [8, 10], step: 0.2}
  dc: {quantity: diameter, label: {uk: Вихідний діаметр сопла, en: Outlet diameter of the nozzle}, symbol: d_c, unit: mm, range: [2, 3.5], step: 0.1}
  d: {quantity: diameter, label: {uk: Діаметр труби, en: Diameter of the pipe}, unit: mm, range: [20, 35], step: 1}
  ke: {quantity: roughness, range: [0.1, 0.5], step: 0.05}

variants:
  drawn:
    first: 49
    require:
      - H3 - D3/2 >= 0.09[m]  # The wall lid clears the floor,
      - H3 + D3/2 < h2  # and lies wholly under water.
      - 0.085 < dc/d < 0.115  # The two curves cross well inside the graph.
  # Some steps rest on these constants alone, and would give their answers away.
  practice: [{p_atm: 99500, zeta_valve: 4.2}, {p_atm: 100200, zeta_valve: 5.6}]
  columns: [t, H, b, h1, h2, R1, D2, D3, H3, l, dc, d, ke]
  rows:  # Variant 43 breaks the pattern with R1 = 0.75, as it does in the table that students hold.
    example: [62, 5.4, 2.4, 2.4, 2.8, 1, 1, 1.2, 0.9, 9.8, 2.7, 27, 0.4]
    1: [4, 5, 3, 3, 3, 1.2, 1.2, 1.4, 1.1, 10, 3.5, 35, 0.5]
    2: [58, 4.9, 2.9, 2.9, 2.9, 1.15, 1.15, 1.35, 1.05, 9.8, 3.4, 34, 0.45]
    3: [10, 4.8, 2.8, 2.8, 2.8, 1.1, 1.1, 1.3, 1, 9.6, 3.3, 33, 0.4]
    4: [59, 4.7, 2.7, 2.7, 2.7, 1.05, 1.05, 1.25, 0.95, 9.4, 3.2, 32, 0.35]
    5: [15, 4.6, 2.6, 2.6, 2.6, 1, 1, 1.2, 0.9, 9.2, 3.1, 31, 0.3]
    6: [60, 4.5, 2.5, 2.5, 2.5, 0.95, 0.95, 1.15, 0.85, 9, 3, 30, 0.25]
    7: [20, 4.4, 2.4, 2.4, 2.4, 0.9, 0.9, 1.1, 0.8, 8.8, 2.9, 29, 0.2]
    8: [61, 4.3, 2.3, 2.3, 2.3, 0.85, 0.85, 1.05, 0.75, 8.6, 2.8, 28, 0.15]
    9: [25, 4.2, 2.2, 2.2, 2.2, 0.8, 0.8, 1, 0.7, 8.4, 2.7, 27, 0.1]
    10: [62, 4.1, 2.1, 2.1, 3, 0.75, 0.75, 0.95, 0.65, 8.2, 2.6, 26, 0.5]
    11: [28, 4, 3, 3, 2.9, 0.7, 0.7, 0.9, 0.6, 8, 2.5, 25, 0.45]
    12: [63, 5, 2.9, 2.9, 2.8, 0.65, 0.65, 0.85, 0.55, 10, 2.4, 24, 0.4]
    13: [30, 4.9, 2.8, 2.8, 2.7, 0.6, 0.6, 0.8, 0.5, 9.8, 2.3, 23, 0.35]
    14: [64, 4.8, 2.7, 2.7, 2.6, 1.2, 1.2, 1.4, 1.1, 9.6, 2.2, 22, 0.3]
    15: [32, 4.7, 2.6, 2.6, 2.5, 1.15, 1.15, 1.35, 1.05, 9.4, 2.1, 21, 0.25]
    16: [65, 4.6, 2.5, 2.5, 2.4, 1.1, 1.1, 1.3, 1, 9.2, 2, 20, 0.2]
    17: [34, 4.5, 2.4, 2.4, 2.3, 1.05, 1.05, 1.25, 0.95, 9, 3.5, 35, 0.15]
    18: [66, 4.4, 2.3, 2.3, 2.2, 1, 1, 1.2, 0.9, 8.8, 3.4, 34, 0.1]
    19: [36, 4.3, 2.2, 2.2, 3, 0.95, 0.95, 1.15, 0.85, 8.6, 3.3, 33, 0.5]
    20: [67, 4.2, 2.1, 2.1, 2.9, 0.9, 0.9, 1.1, 0.8, 8.4, 3.2, 32, 0.45]
    21: [38, 4.1, 3, 3, 2.8, 0.85, 0.85, 1.05, 0.75, 8.2, 3.1, 31, 0.4]
    22: [68, 4, 2.9, 2.9, 2.7, 0.8, 0.8, 1, 0.7, 8, 3, 30, 0.35]
    23: [40, 5, 2.8, 2.8, 2.6, 0.75, 0.75, 0.95, 0.65, 10, 2.9, 29, 0.3]
    24: [69, 4.9, 2.7, 2.7, 2.5, 0.7, 0.7, 0.9, 0.6, 9.8, 2.8, 28, 0.25]
    25: [42, 4.8, 2.6, 2.6, 2.4, 0.65, 0.65, 0.85, 0.55, 9.6, 2.7, 27, 0.2]
    26: [70, 4.7, 2.5, 2.5, 2.3, 0.6, 0.6, 0.8, 0.5, 9.4, 2.6, 26, 0.15]
    27: [44, 4.6, 2.4, 2.4, 2.2, 1.2, 1.2, 1.4, 1.1, 9.2, 2.5, 25, 0.1]
    28: [71, 4.5, 2.3, 2.3, 3, 1.15, 1.15, 1.35, 1.05, 9, 2.4, 24, 0.5]
    29: [46, 4.4, 2.2, 2.2, 2.9, 1.1, 1.1, 1.3, 1, 8.8, 2.3, 23, 0.45]
    30: [72, 4.3, 2.1, 2.1, 2.8, 1.05, 1.05, 1.25, 0.95, 8.6, 2.2, 22, 0.4]
    31: [48, 4.2, 3, 3, 2.7, 1, 1, 1.2, 0.9, 8.4, 2.1, 21, 0.35]
    32: [73, 4.1, 2.9, 2.9, 2.6, 0.95, 0.95, 1.15, 0.85, 8.2, 2, 20, 0.3]
    33: [50, 4, 2.8, 2.8, 2.5, 0.9, 0.9, 1.1, 0.8, 8, 3.5, 35, 0.25]
    34: [74, 5, 2.7, 2.7, 2.4, 0.85, 0.85, 1.05, 0.75, 10, 3.4, 34, 0.2]
    35: [51, 4.9, 2.6, 2.6, 2.3, 0.8, 0.8, 1, 0.7, 9.8, 3.3, 33, 0.15]
    36: [75, 4.8, 2.5, 2.5, 2.2, 0.75, 0.75, 0.95, 0.65, 9.6, 3.2, 32, 0.1]
    37: [52, 4.7, 2.4, 2.4, 3, 0.7, 0.7, 0.9, 0.6, 9.4, 3.1, 31, 0.5]
    38: [76, 4.6, 2.3, 2.3, 2.9, 0.65, 0.65, 0.85, 0.55, 9.2, 3, 30, 0.45]
    39: [53, 4.5, 2.2, 2.2, 2.8, 0.6, 0.6, 0.8, 0.5, 9, 2.9, 29, 0.4]
    40: [77, 4.4, 2.1, 2.1, 2.7, 1.2, 1.2, 1.4, 1.1, 8.8, 2.8, 28, 0.35]
    41: [54, 4.3, 3, 3, 2.6, 1.15, 1.15, 1.35, 1.05, 8.6, 2.7, 27, 0.3]
    42: [78, 4.2, 2.9, 2.9, 2.5, 1.1, 1.1, 1.3, 1, 8.4, 2.6, 26, 0.25]
    43: [55, 4.1, 2.8, 2.8, 2.4, 0.75, 1.05, 1.25, 0.95, 8.2, 2.5, 25, 0.2]
    44: [79, 4, 2.7, 2.7, 2.3, 1, 1, 1.2, 0.9, 8, 2.4, 24, 0.15]
    45: [56, 5, 2.6, 2.6, 2.2, 0.95, 0.95, 1.15, 0.85, 10, 2.3, 23, 0.1]
    46: [80, 4.9, 2.5, 2.5, 3, 0.9, 0.9, 1.1, 0.8, 9.8, 2.2, 22, 0.5]
    47: [57, 4.8, 2.4, 2.4, 2.9, 0.85, 0.85, 1.05, 0.75, 9.6, 2.1, 21, 0.45]
    48: [81, 4.7, 2.3, 2.3, 2.8, 0.8, 0.8, 1, 0.7, 9.4, 2, 20, 0.4]

definitions:
  friction(Re): if(Re < 2300, laminar_friction(Re), Re <= 4000, 0.034, altshul(Re, ke/d))
  pipe_velocity(Q): 4*Q/(pi*d^2)
  loss(lambda, v): (lambda*l/d + zeta_sum)*rho*v^2/2
  pipe_pressure(Q): p2_static - loss(friction(pipe_velocity(Q)*d/nu), pipe_velocity(Q))
  outflow(beta): if(beta > beta_cr, outflow_function(beta, k), 0.68473)
  nozzle_flow(p): mu*A_nozzle*outflow(p_atm/(p_atm + max(p, 0)))*sqrt(R*T0)
  zone_friction(Re): if(Re > 4000, friction_by_zone(Re, ke/d, 10), friction(Re))
  zone_pressure(Q): p2_static - loss(zone_friction(pipe_velocity(Q)*d/nu), pipe_velocity(Q))

sections:
  - first: rho
    title: {uk: Гідростатичний розрахунок, en: Hydrostatics}
    text:
      uk: Сопло перекрите, вода нерухома. Усі тиски в цьому розділі надлишкові.
      en: The nozzle is shut and the water is at rest. All pressures in this section are gauge pressures.
  - first: nu
    title: {uk: Гідравлічний розрахунок, en: Flow in the pipe}
    text:
      uk: |
        В’язкість води обчислюйте за формулою $water_viscosity(t)$ (м²/с, температура в °C). Коефіцієнт гідравлічного тертя дорівнює
        $64/Re$ за $Re < 2300$ і 0,034 від 2300 до 4000; далі його дає формула Альтшуля $altshul(Re, ke/d)$. Можна також
        користуватися формулою Блазіуса, якщо $4000 < Re < 10*d/ke$, і формулою Шифринсона, якщо $Re > 500*d/ke$.
      en: |
        Find the viscosity of water as $water_viscosity(t)$ (m²/s, with the temperature in °C). The friction factor is
        $64/Re$ for $Re < 2300$ and 0.034 from 2300 to 4000; above that, use Altshul’s formula $altshul(Re, ke/d)$. You may
        also use Blasius’s formula for $4000 < Re < 10*d/ke$, and Shifrinson’s for $Re > 500*d/ke$.
  - first: T0
    title: {uk: Газодинамічний розрахунок, en: Flow through the nozzle}
    text:
      uk: |
        Повітря в баку вважайте нерухомим, а його витікання через сопло — адіабатним.

        Функція витікання $B$ — це масова витрата ідеального (ізоентропного) сопла, поділена на площу його вихідного перерізу та
        на квадратний корінь із добутку $p0*rho0$, де $p0$ і $rho0$ — абсолютний тиск і густина повітря в баку. Вона безрозмірна й
        залежить лише від показника адіабати $k$ та відношення тисків $beta = p_atm/p0$. За відношень, не більших за $beta_cr$,
        витікання критичне і $B$ не змінюється.
      en: |
        Take the air in the tank to be at rest, and its flow through the nozzle to be adiabatic.

        The outflow function $B$ is the mass flow of an ideal (isentropic) nozzle, divided by its outlet area and by the square
        root of the product $p0*rho0$, where $p0$ and $rho0$ are the absolute pressure and the density of the air in the tank. It
        has no dimension, and depends only on the ratio of specific heats $k$ and the pressure ratio $beta = p_atm/p0$. At ratios
        of $beta_cr$ or less the nozzle is choked, and $B$ no longer changes.
  - first: Q_max
    title: {uk: Робоча точка, en: The operating point}
    text:
      uk: Ці три значення визначають за графіками, тому допускається відхилення до 2 %.
      en: These three values are read from the graphs, so they may be up to 2% off.

steps:
  rho:
    quantity: density
    label: {uk: Густина води, en: Density of water}
    formula: lookup(water_density.rho, t)
    slips:
      - formula: 1000[kg/m^3]
        hint:
          uk: Густина води залежить від температури. Візьміть її з таблиці.
          en: The density of water depends on its temperature. Take it from the table.
  V_body:
    quantity: volume
    label: {uk: Об’єм тіла тиску, en: Volume of the pressure body}
    symbol: {uk: V_тт, en: V_b}
    formula: b*R1*(h1 - R1 + pi*R1/4)
  F_vert:
    quantity: force
    label: {uk: Вертикальна складова сили на циліндричну стінку, en: Vertical component of the force on the cylindrical wall}
    symbol: {uk: F_верт, en: F_vert}
    formula: rho*g*V_body
  A_proj:
    quantity: area
    label: {uk: Площа вертикальної проєкції стінки, en: Area of the vertical projection of the wall}
    symbol: {uk: A_верт, en: A_proj}
    formula: R1*b
    slips:
      - formula: pi*R1/2*b
        hint:
          uk: Це площа самої кривої поверхні, а потрібна площа її проєкції.
          en: This is the area of the curved surface itself, not of its projection.
  h_c:
    quantity: depth
    label: {uk: Глибина центра мас цієї проєкції, en: Depth of the centroid of that projection}
    symbol: {uk: h_цм, en: h_c}
    formula: h1 - R1/2
  p_c:
    quantity: gauge_pressure
    label: {uk: Тиск у центрі мас проєкції, en: Pressure at the centroid}
    symbol: {uk: p_цм, en: p_c}
    formula: rho*g*h_c
  F_hor:
    quantity: force
    label: {uk: Горизонтальна складова сили, en: Horizontal component of the force}
    symbol: {uk: F_гор, en: F_hor}
    formula: p_c*A_proj
  F1:
    quantity: force
    label: {uk: Повна сила тиску на циліндричну стінку, en: Resultant force on the cylindrical wall}
    formula: sqrt(F_hor^2 + F_vert^2)
  x_D:
    quantity: distance
    label: {uk: Відстань точки прикладання від осі циліндра по горизонталі, en: Horizontal distance of its point of action from the axis}
    formula: R1*F_hor/F1
  y_D:
    quantity: height
    label: {uk: Висота точки прикладання над дном, en: Height of its point of action above the floor}
    formula: R1*(1 - F_vert/F1)
  p2_static:
    quantity: gauge_pressure
    label: {uk: Тиск повітря в нижньому баку, en: Air pressure in the lower tank}
    symbol: {uk: p_2ст, en: p_2st}
    formula: rho*g*(H + h1 - h2)
  F2:
    quantity: force
    label: {uk: Сила тиску на кришку в даху, en: Force on the lid in the roof}
    formula: p2_static*(pi*D2^2/4)
  p3:
    quantity: gauge_pressure
    label: {uk: Тиск у центрі кришки в стінці, en: Pressure at the centre of the lid in the wall}
    formula: rho*g*(H + h1 - H3)
    slips:
      - formula: rho*g*(h2 - H3)
        hint:
          uk: На воду в нижньому баку тисне ще й замкнене над нею повітря.
          en: The trapped air also presses on the water in the lower tank.
  F3:
    quantity: force
    label: {uk: Сила тиску на кришку в стінці, en: Force on the lid in the wall}
    formula: p3*(pi*D3^2/4)

  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}
    formula: water_viscosity(t)
  zeta_sum:
    quantity: loss_coefficient
    label: {uk: Сума коефіцієнтів місцевих опорів, en: Sum of the local loss coefficients}
    symbol: Σζ
    formula: zeta_valve + zeta_in + zeta_out + 2*zeta_bend
  pipe:
    label: {uk: Характеристика труби, en: Curve of the pipe}
    help:
      uk: Виберіть щонайменше 8 витрат від нуля до тієї, за якої тиск у баку падає до нуля.
      en: Choose at least 8 flows, from zero to the one at which the pressure in the tank falls to zero.
    rows: 8
    most_rows: 16
    columns:
      Q:
        quantity: flow
        unit: L/s
        input: chosen
        span: [0, Q_max]
        rules:
          - require: Q >= 0
            message: {uk: Витрата не може бути від’ємною., en: A flow cannot be negative.}
          - require: p2 >= 0
            except_rows: 1
            message:
              uk: Лише одна з вибраних витрат може давати від’ємний тиск у баку. Візьміть меншу.
              en: Only one of the chosen flows may give a negative pressure in the tank. Take a smaller one.
      v: {quantity: mean_velocity, formula: pipe_velocity(Q)}
      Re: {quantity: reynolds_number, formula: v*d/nu}
      lambda:
        quantity: friction_factor
        formula: friction(Re)
        also: [zone_friction(Re)]
        no_value_if: Q == 0
      dp: {quantity: pressure_loss, formula: "loss(lambda, v)"}
      p2:
        quantity: gauge_pressure
        label: {uk: Тиск у нижньому баку, en: Pressure in the lower tank}
        unit: kPa
        formula: p2_static - dp

  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування повітря, en: Stagnation temperature of the air}
    formula: t + 273.15[K]
  A_nozzle:
    quantity: area
    label: {uk: Площа вихідного перерізу сопла, en: Outlet area of the nozzle}
    symbol: {uk: A_с, en: A_n}
    formula: pi*dc^2/4
  nozzle:
    label: {uk: Характеристика сопла, en: Curve of the nozzle}
    help:
      uk: Виберіть щонайменше 8 тисків від нуля до тиску за перекритого сопла.
      en: Choose at least 8 pressures, from zero to the pressure with the nozzle shut.
    rows: 8
    most_rows: 16
    columns:
      p2:
        quantity: gauge_pressure
        label: {uk: Надлишковий тиск у баку, en: Gauge pressure in the tank}
        unit: kPa
        input: chosen
        span: [0, p2_static]
        rules:
          - require: 0 <= p2 <= p2_static
            message:
              uk: Тиск має бути в межах від нуля до тиску за перекритого сопла.
              en: The pressure must lie between zero and the pressure with the nozzle shut.
      p0:
        quantity: absolute_pressure
        label: {uk: Абсолютний тиск гальмування, en: Absolute stagnation pressure}
        formula: p2 + p_atm
      rho0:
        quantity: density
        label: {uk: Густина повітря в баку, en: Density of the air in the tank}
        formula: p0/(R*T0)
      beta:
        label: {uk: Відношення тисків, en: Pressure ratio}
        formula: p_atm/p0
      B:
        label: {uk: Функція витікання, en: Outflow function}
        formula: outflow(beta)
      Qm:
        quantity: mass_flow
        symbol: Q_m
        formula: mu*A_nozzle*B*sqrt(p0*rho0)
      Q:
        quantity: flow
        label: {uk: Об’ємна витрата повітря, en: Volume flow rate of the air}
        formula: Qm/rho0

  Q_max:
    quantity: flow
    label: {uk: Витрата води за відкритого нижнього бака, en: Flow with the lower tank open to the air}
    help: {uk: "Там, де характеристика труби перетинає вісь витрат.", en: Where the curve of the pipe meets the axis of flow.}
    unit: L/s
    formula: root(Q, pipe_pressure(Q) == 0, 0, pi*d^2/4*100[m/s])
    also: ["root(Q, zone_pressure(Q) == 0, 0, pi*d^2/4*100[m/s])"]
    tolerance: 2%
    from_graph: ["zero_crossing(pipe.Q, pipe.p2)", "smooth_zero_crossing(pipe.Q, pipe.p2)"]
  Q_op:
    quantity: flow
    label: {uk: Витрата в робочій точці, en: Flow at the operating point}
    help: {uk: "Там, де перетинаються характеристики труби й сопла.", en: Where the curves of the pipe and the nozzle cross.}
    symbol: {uk: Q_роб, en: Q_op}
    unit: L/s
    formula: root(Q, Q == nozzle_flow(pipe_pressure(Q)), 0, pi*d^2/4*100[m/s])
    also: ["root(Q, Q == nozzle_flow(zone_pressure(Q)), 0, pi*d^2/4*100[m/s])"]
    tolerance: 2%
    from_graph:
      - crossing_x(pipe.Q, pipe.p2, nozzle.Q, nozzle.p2)
      - smooth_crossing_x(pipe.Q, pipe.p2, nozzle.Q, nozzle.p2)
  p_op:
    quantity: gauge_pressure
    label: {uk: Тиск у баку в робочій точці, en: Pressure in the tank at the operating point}
    symbol: {uk: p_роб, en: p_op}
    unit: kPa
    formula: root(p, p == pipe_pressure(nozzle_flow(p)), 0, p2_static)
    also: ["root(p, p == zone_pressure(nozzle_flow(p)), 0, p2_static)"]
    tolerance: 2%
    from_graph:
      - crossing_y(pipe.Q, pipe.p2, nozzle.Q, nozzle.p2)
      - smooth_crossing_y(pipe.Q, pipe.p2, nozzle.Q, nozzle.p2)

figures:
  - caption: {uk: Схема системи, en: The system}
    parts:
      - {tank: 0 290; 0 230 ~90 40 190; 110 190; 110 290, level: 272, offset: 52}
      - {tank: 190 0 310 125, level: 88, closed: true}
      - {pipe: 110 203; 150 203; 150 22; 190 22, round: 12, label: l d ke, side: left}
      - {valve: 150 62, turn: 90, label: zeta_valve}
      - {flow: 165 185 165 150, label: Q, side: right}
      - {nozzle: 288 125 288 146, bore: 18 6, fill: gas, label: dc, side: right}
      - {flow: 288 150 288 174}
      - {line: 212 127 252 127, stroke: bold}
      - {dim: 212 127 252 127, offset: 14, label: D2}
      - {line: 312 22 312 66, stroke: bold}
      - {dim: 312 22 312 66, offset: 16, label: D3}
      - {axis: 280 44 320 44}
      - {dim: 286 0 286 44, label: H3}
      - {dim: 232 0 232 88, label: h2}
      - {dim: 90 190 90 272, label: h1}
      - {dim: 62 0 62 190, label: H}
      - {line: 52 0 190 0, stroke: thin}
      - {flow: 40 230 11.7 201.7, stroke: thin, label: R1, side: below-right}
      - {dot: 40 230}
      - {at: 255 107, label: p_2}
      - {at: 82 288, label: p_atm}
  - caption:
      uk: Верхній бак у масштабі, тіло тиску та сила на циліндричну стінку
      en: The upper tank to scale, with the pressure body and the force on the cylindrical wall
    to_scale: true
    parts:
      - {tank: 0 1.1*h1; 0 R1 ~90 R1 0; R1+0.6*h1 0; R1+0.6*h1 1.1*h1, level: h1, offset: 135}
      - {area: 0 h1; 0 R1 ~90 R1 0; R1 h1, fill: hatch, stroke: thin, label: V_body}
      - {dim: R1+0.6*h1 0; R1+0.6*h1 h1, offset: 20, label: h1}
      - {dim: R1 0; R1 R1, offset: 22, label: R1}
      - {dot: R1 R1, label: O}
      - {line: R1 R1; R1-x_D y_D, stroke: dashed}
      - {force: R1 R1; R1-x_D y_D, length: 62, label: F1}
      - {dot: R1-x_D y_D, label: D, side: left}
      - {dim: R1-x_D 0; R1 0, offset: -22, label: x_D}
      - {line: R1-x_D 0; R1-x_D y_D, stroke: thin}
      - {dim: R1 0; R1 y_D, offset: 62, label: y_D}
      - {line: R1-x_D y_D; R1 y_D, stroke: thin}

plots:
  - title: {uk: Характеристика труби, en: Curve of the pipe}
    x: pipe.Q
    y: pipe.p2
  - title: {uk: Характеристика сопла, en: Curve of the nozzle}
    x: nozzle.p2
    y: {of: nozzle.Q, unit: L/s}
  - title: {uk: Робоча точка системи, en: The operating point of the system}
    x: pipe.Q
    y: pipe.p2
    series:
      - {label: {uk: Труба, en: Pipe}}
      - {label: {uk: Сопло, en: Nozzle}, x: nozzle.Q, y: nozzle.p2}
    marks:
      - {x: Q_op, y: p_op, label: Q_op p_op}
      - {x: Q_max, y: 0, label: Q_max}

hand_ins:
  tank:
    kind: files
    share: 10
    title: {uk: "Креслення бака з тілом тиску", en: "Drawing of the tank with its pressure body"}
    text:
      uk: "Накресліть верхній бак у масштабі та заштрихуйте тіло тиску. Покажіть обидві складові сили на циліндричну кришку й знайдіть побудовою точку, де прикладено рівнодійну."
      en: "Draw the upper tank to scale and hatch the pressure body. Show both components of the force on the cylindrical cover, and construct the point at which their resultant acts."
    rubric:
      - {uk: "Бак накреслено в зазначеному масштабі", en: "The tank is drawn to a stated scale"}
      - {uk: "Тіло тиску заштриховано правильно", en: "The right pressure body is hatched"}
      - {uk: "Показано складові сили та точку прикладання", en: "The components and the point of action are shown"}
  graphs:
    kind: files
    share: 10
    title: {uk: "Графіки трубопроводу та сопла", en: "Graphs of the pipe and the nozzle"}
    text:
      uk: "Побудуйте характеристику трубопроводу, характеристику сопла та обидві разом. Візьміть аркуш A4 з рівномірною сіткою, від 4 до 10 поділок на вісь."
      en: "Plot the pipe’s curve, the nozzle’s curve, and the two together. Use an A4 sheet with an even grid of 4 to 10 divisions on each axis."
    rubric:
      - {uk: "Сітка рівномірна, на осях є величини та одиниці", en: "The grid is even, and the axes have quantities and units"}
      - {uk: "Точки нанесено та з’єднано плавними кривими", en: "The points are plotted and joined by smooth curves"}
      - {uk: "Позначено найбільшу витрату та робочу точку", en: "The greatest flow and the operating point are marked"}

checks:
  - variant: example
    answers: {pipe.1.Q: 1, nozzle.1.p2: 40}
    values: {
      rho: 982.2, V_body: 5.24496, F_vert: 50485.6, A_proj: 2.4, h_c: 1.9, p_c: 18288.6, F_hor: 43892.6, F1: 66898.1,
      x_D: 0.656111, y_D: 0.245335, p2_static: 48127.8, F2: 37799.5, p3: 66416.4, F3: 75115.1, nu: 4.50631e-7, zeta_sum: 7,
      pipe.1.v: 1.74656, pipe.1.Re: 104647, pipe.1.lambda: 0.038791, pipe.1.dp: 31579, pipe.1.p2: 16.549,
      T0: 335.15, A_nozzle: 5.72555e-6, nozzle.1.p0: 141325, nozzle.1.rho0: 1.46926, nozzle.1.beta: 0.71696,
      nozzle.1.B: 0.62821, nozzle.1.Qm: 0.0014751, nozzle.1.Q: 0.00100398, Q_max: 1.23535, Q_op: 0.87873, p_op: 23.7201}

questions:
  - uk: Від якого нуля відлічують абсолютний тиск і який прилад його показує?
    en: From what zero is absolute pressure counted, and which instrument shows it?
  - uk: Чим надлишковий тиск відрізняється від абсолютного і чим його вимірюють?
    en: How does gauge pressure differ from absolute pressure, and what measures it?
  - uk: Як змінюється тиск із глибиною в нерухомій рідині? Назвіть кожну величину в цьому законі.
    en: How does pressure change with depth in a liquid at rest? Name each quantity in that law.
  - uk: Що треба знати про плоску кришку, щоб знайти силу тиску рідини на неї?
    en: What must you know about a flat lid to find the force of the liquid on it?
  - uk: Чому для горизонтальної складової сили на криву стінку досить розглянути її проєкцію?
    en: Why is the projection of a curved wall enough to find the horizontal force on it?
  - uk: Вазі якого об’єму рідини дорівнює вертикальна складова сили на криву стінку?
    en: The vertical force on a curved wall equals the weight of which volume of liquid?
  - uk: Покажіть на своєму рисунку межі тіла тиску. Навіщо його будують?
    en: Show the bounds of the pressure body on your drawing. What is it for?
  - uk: Як за тілом тиску визначити, вгору чи вниз напрямлена сила? Що означає його знак?
    en: How does the pressure body tell whether the force acts up or down? What does its sign mean?
  - uk: Що характеризує витрата потоку і в яких одиницях її можна виразити?
    en: What does a flow rate describe, and in which units can it be given?
  - uk: Як перейти від масової витрати повітря до об’ємної і яку густину при цьому брати?
    en: How do you get from the mass flow of air to its volume flow, and which density do you use?
  - uk: З яких величин складається число Рейнольдса для вашої труби?
    en: Which quantities make up the Reynolds number of your pipe?
  - uk: Які сили порівнює число Рейнольдса?
    en: Which forces does the Reynolds number compare?
  - uk: За якої витрати у вашій трубі змінився б режим течії і якому числу Рейнольдса це відповідає?
    en: At what flow would the regime in your pipe change, and at which Reynolds number?
  - uk: Як рухаються частинки рідини в ламінарному потоці і який у ньому профіль швидкості?
    en: How do particles move in laminar flow, and what is its velocity profile?
  - uk: За якими ознаками ви розпізнали б турбулентний потік?
    en: By what signs would you recognise turbulent flow?
  - uk: На які два види поділяють втрати в трубопроводі і через які величини їх виражають?
    en: What are the two kinds of loss in a pipeline, and in terms of which quantities are they expressed?
  - uk: Покажіть у своєму розрахунку формули Дарсі та Вейсбаха. Звідки взято їхні коефіцієнти?
    en: Point out the formulas of Darcy and Weisbach in your work. Where do their coefficients come from?
  - uk: Чому тиск спадає навіть уздовж прямої труби сталого перерізу?
    en: Why does pressure fall even along a straight pipe of constant bore?
  - uk: Що відкладено по осях графіка Нікурадзе і як було підготовлено труби для його дослідів?
    en: What is on the axes of Nikuradse’s chart, and how were the pipes for his experiments prepared?
  - uk: Від чого залежить коефіцієнт гідравлічного тертя в кожній із зон турбулентної течії? У якій зоні ваша робоча точка?
    en: What does the friction factor depend on in each turbulent zone? In which is your operating point?
  - uk: Де у вашій системі є місцеві опори і чому на них втрачається енергія?
    en: Where are the local resistances in your system, and why is energy lost at them?
  - uk: Коли коефіцієнт опору перестає залежати від числа Рейнольдса і як називають таку течію?
    en: When does a loss coefficient stop depending on the Reynolds number, and what is such a flow called?
  - uk: Яким рівнянням пов’язані тиск, густина й температура повітря в баку?
    en: Which equation links the pressure, density and temperature of the air in the tank?
  - uk: Чому під час витікання через сопло можна знехтувати теплообміном і як називають такий процес?
    en: Why can heat exchange be neglected in the nozzle, and what is such a process called?
  - uk: Від яких властивостей газу залежить швидкість звуку? Оцініть її для свого варіанта.
    en: On which properties of a gas does the speed of sound depend? Estimate it for your variant.
  - uk: Що показує число Маха і яких значень воно може набувати?
    en: What does the Mach number show, and which values can it take?
  - uk: У якому перерізі потоку швидкість газу називають критичною і чому вона там дорівнює?
    en: At which section is the speed of a gas called critical, and what does it equal there?
  - uk: Чому витрата через звужувальне сопло перестає зростати, коли далі знижувати тиск за ним?
    en: Why does the flow through a converging nozzle stop growing as the pressure behind it falls further?
  - uk: Якої форми має бути сопло, щоб розігнати газ до надзвукової швидкості, і чому?
    en: What shape must a nozzle have to bring a gas to supersonic speed, and why?
