format: 1
id: problem-6.2.6
subject: friction
title:
  uk: Задача 6.2.6. Пристінкові шари в гладкій трубі
  en: Problem 6.2.6. Wall layers in a smooth pipe
include: [friction-regime]
statement:
  uk: |
    У гідравлічно гладкій круглій трубі діаметром {d} із середньою швидкістю {v} рухається {fluid} з температурою {t}; тиск
    атмосферний. За таблицею властивостей з лінійною інтерполяцією маємо {rho} і {nu}.

    Знайдіть режим течії, коефіцієнт гідравлічного тертя, динамічну швидкість, дотичне напруження на стінці, товщини пристінкових шарів,
    гідравлічний похил і масову витрату.

    За $Re <= 10^5$ користуйтеся формулою Блазіуса $lam = blasius(Re)$, а за більших чисел — формулою Конакова
    $lam = konakov(Re)$. Динамічна швидкість $u_star = v*sqrt(lam/8)$.

    Межі шарів задає безрозмірна відстань від стінки $y*u_star/nu$. Ламінарний підшар закінчується там, де вона дорівнює
    {y_lam.value}, а перехідний шар лежить між цим значенням і {y_wall.value}. Разом вони утворюють пристінкову область.

    Тут $y$ — відстань від стінки. Зараховуються також межі шарів 11,6 і 70, множник 1,8 у формулі Конакова та формула Блазіуса за
    будь-якого числа Рейнольдса.
  en: |
    A hydraulically smooth round pipe of diameter {d} carries {fluid} at {t} and atmospheric pressure, with a mean velocity
    {v}. The table of its properties, interpolated linearly, gives {rho} and {nu}.

    Find the flow regime, the friction factor, the friction velocity, the shear stress at the wall, the thicknesses of the
    wall layers, the hydraulic gradient and the mass flow rate.

    For $Re <= 10^5$ use Blasius’s formula, $lam = blasius(Re)$, and above that Konakov’s, $lam = konakov(Re)$. The friction
    velocity is $u_star = v*sqrt(lam/8)$.

    The layers are bounded by the dimensionless distance from the wall, $y*u_star/nu$. The laminar sublayer ends where it
    equals {y_lam.value}, and the transition layer lies between that and {y_wall.value}. Together they make up the wall
    region.

    Here $y$ is the distance from the wall. Limits of 11.6 and 70 for the layers, a factor of 1.8 in Konakov’s formula, and
    Blasius’s formula at any Reynolds number are accepted too.
note:
  uk: |
    Задачник не пояснює позначень В (вода) і ПВ (повітря) та не дає ні меж шарів, ні формул для гладкої труби. Тут прийнято
    звичайну тришарову модель. Зараховуються також межі 11,6 і 70 з інших підручників, множник 1,8 у формулі Конакова та
    формула Блазіуса за будь-якого числа Рейнольдса.
  en: |
    The book does not explain its codes В (water) and ПВ (air), and gives neither the limits of the layers nor the formulas
    for a smooth pipe. The usual three-layer model is taken here. Other textbooks’ limits of 11.6 and 70, a factor of 1.8 in
    Konakov’s formula, and Blasius’s formula at any Reynolds number are accepted too.

constants:
  g: {quantity: gravity, value: 9.81}
  y_lam:
    label: {uk: Безрозмірна межа ламінарного підшару, en: Dimensionless limit of the laminar sublayer}
    symbol: {uk: y⁺_л, en: y⁺_lam}
    value: 5
    also: [11.6]
    consistent: true
  y_wall:
    label: {uk: Безрозмірна межа пристінкової області, en: Dimensionless limit of the wall region}
    symbol: {uk: y⁺_пр, en: y⁺_wall}
    value: 30
    also: [70]
    consistent: true

givens:
  fluid:
    label: {uk: Середовище, en: Fluid}
    symbol: {uk: середовище, en: fluid}
    options: {water: {label: {uk: вода, en: water}}, air: {label: {uk: повітря, en: air}}}
    by: last_digit
    values: [water, air, water, air, water, air, water, air, water, air]
  t: {quantity: temperature, by: last_digit, values: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]}
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [50, 80, 100, 125, 150, 200, 250, 300, 350, 400]
  v: {quantity: mean_velocity, by: next_to_last_digit, values: [2.0, 2.2, 2.4, 2.6, 2.7, 2.8, 2.9, 3.0, 2.1, 2.3]}
  rho: {quantity: density, formula: 'if(fluid == "water", lookup(water.rho, t), lookup(air.rho, t))'}
  nu: {quantity: kinematic_viscosity, formula: 'if(fluid == "water", lookup(water.nu, t), lookup(air.nu, t))'}

variants:
  practice:
    - {d: 110, v: 2.5, fluid: water, t: 28}
    - {d: 89, v: 2.29, fluid: water, t: 75}
    - {d: 270, v: 2.95, fluid: air, t: 55}

steps:
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  regime: {quantity: flow_regime, formula: 'if(Re < 2300, "laminar", "turbulent")'}
  lam:
    quantity: friction_factor
    formula: if(Re <= 10^5, blasius(Re), konakov(Re))
    also: [blasius(Re), "if(Re <= 10^5, blasius(Re), 1/(1.8*lg(Re) - 1.5)^2)"]
  u_star: {quantity: velocity, label: {uk: Динамічна швидкість, en: Friction velocity}, symbol: u_*, formula: v*sqrt(lam/8)}
  tau0: {quantity: pressure, label: {uk: Дотичне напруження на стінці, en: Shear stress at the wall}, formula: rho*u_star^2}
  delta_lam:
    quantity: thickness
    label: {uk: Товщина ламінарного підшару, en: Thickness of the laminar sublayer}
    symbol: {uk: δ_л, en: δ_lam}
    unit: mm
    formula: y_lam*nu/u_star
  delta_buf:
    quantity: thickness
    label: {uk: Товщина перехідного шару, en: Thickness of the transition layer}
    symbol: {uk: δ_пер, en: δ_buf}
    unit: mm
    formula: (y_wall - y_lam)*nu/u_star
  delta_wall:
    quantity: thickness
    label: {uk: Товщина пристінкової області, en: Thickness of the wall region}
    symbol: {uk: δ_пр, en: δ_wall}
    unit: mm
    formula: y_wall*nu/u_star
  slope:
    quantity: slope
    label: {uk: Гідравлічний похил, en: Hydraulic gradient}
    symbol: i
    formula: lam/d*velocity_head(v, g)
  G: {quantity: mass_flow, formula: rho*v*pipe_area(d)}

figure:
  caption: {uk: Шари біля стінки труби (не в масштабі), en: "The layers at the wall of the pipe, not to scale"}
  parts:
    - {area: 0 0 260 130, if: fluid == "water"}
    - {area: 0 0 260 130, fill: gas, if: fluid == "air"}
    - {wall: 0 0 260 0}
    - {line: 0 28 260 28, stroke: dashed}
    - {line: 0 80 260 80, stroke: dashed}
    - {line: 10 0 10 130, stroke: thin}
    - {curve: 10 0; 45 14; 78 28; 110 52; 126 80; 138 130}
    - {flow: 10 105 132 105, stroke: thin, label: u}
    - {at: 200 105, text: {uk: ядро потоку, en: turbulent core}}
    - {dim: 260 0 260 28, offset: 16, label: delta_lam}
    - {dim: 260 28 260 80, offset: 16, label: delta_buf}
    - {dim: 0 0 0 80, offset: -18, label: delta_wall}

checks:
  - variant: "00"
    values:
      Re: 76570
      lam: 0.019021
      tau0: 9.5074
      u_star: 0.097521
      delta_lam: 0.06696
      delta_buf: 0.3348
      delta_wall: 0.40176
      slope: 0.077556
      G: 3.9258
  - variant: "96"
    values:
      Re: 2.18268e6
      lam: 0.0100531
      tau0: 6.49802
      u_star: 0.0815328
      delta_lam: 0.0258485
      delta_buf: 0.129243
      delta_wall: 0.155091
      slope: 0.00677634
      G: 282.523
