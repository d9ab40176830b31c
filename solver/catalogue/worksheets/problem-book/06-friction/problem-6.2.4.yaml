format: 1
id: problem-6.2.4
subject: friction
title:
  uk: Задача 6.2.4. Трансформаторна олива в трубі
  en: Problem 6.2.4. Transformer oil in a pipe
include: [friction-regime]
statement:
  uk: |
    Трубою з внутрішнім діаметром {d} із середньою швидкістю {v} тече трансформаторна олива, нагріта до {t}. Абсолютний тиск у
    трубі {p_abs}, а барометр показує {p_atm} (1 мм рт. ст. = 133,322 Па).

    Візьміть густину й в’язкість із таблиці властивостей трансформаторної оливи та знайдіть об’ємну й масову витрати, режим
    течії і надлишковий тиск.
  en: |
    Transformer oil at {t} flows with a mean velocity {v} in a pipe of inner diameter {d}. The absolute pressure in the pipe
    is {p_abs}, and the barometer reads {p_atm} (1 mm Hg = 133.322 Pa).

    Take the density and viscosity from the table of transformer oil. Find the volume and mass flow rates, the flow regime and
    the gauge pressure.
note:
  uk: |
    Рядок V у таблиці задачника — це атмосферний тиск B. Властивості оливи беріть із таблиці А.16, а не А.5. Надлишковий
    тиск досить записати в одній одиниці замість п’яти.
  en: |
    The row V of the book’s table is the barometric pressure B. The properties of the oil come from table A.16, not A.5. Give
    the gauge pressure in one unit instead of five.

unit_factors: {mmHg: 133.322}

givens:
  t:
    quantity: temperature
    label: {uk: Температура оливи, en: Oil temperature}
    by: last_digit
    values: [100, 10, 20, 30, 40, 50, 60, 70, 80, 90]
  p_abs:
    quantity: absolute_pressure
    symbol: {uk: p_абс, en: p_abs}
    unit: MPa
    by: last_digit
    values: [0.147, 0.16, 0.17, 0.14, 0.15, 0.18, 0.136, 0.145, 0.13, 0.134]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск, en: Atmospheric pressure}
    symbol: B
    unit: mmHg
    by: last_digit
    values: [743, 745, 744, 743, 742, 741, 740, 741, 739, 738]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [54, 20, 23, 25, 33, 37, 40, 45, 48, 51]
  v: {quantity: mean_velocity, by: next_to_last_digit, values: [0.61, 0.3, 0.35, 0.40, 0.32, 0.38, 0.42, 0.46, 0.49, 0.53]}

variants:
  practice:
    - {d: 28, v: 0.37, t: 44, p_abs: 0.162, p_atm: 739.7}
    - {d: 49, v: 0.51, t: 86, p_abs: 0.132, p_atm: 737}
    - {d: 38, v: 0.397, t: 65, p_abs: 0.141, p_atm: 737}

steps:
  rho: {quantity: density, label: {uk: Густина оливи, en: Density of the oil}, formula: "lookup(transformer_oil.rho, t)"}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість оливи, en: Kinematic viscosity of the oil}
    formula: lookup(transformer_oil.nu, t)
  Q: {quantity: flow, formula: v*pipe_area(d)}
  G: {quantity: mass_flow, formula: rho*Q}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  regime: {quantity: flow_regime, formula: 'if(Re < 2300, "laminar", "turbulent")'}
  p_gauge: {quantity: gauge_pressure, symbol: {uk: p_надл, en: p_gauge}, unit: kPa, formula: p_abs - p_atm}

checks:
  - {variant: "00", values: {G: 1.1621, Q: 0.001397, Re: 12867, p_gauge: 47.942}}
  - {variant: "47", values: {G: 0.232641, Q: 0.000273696, Re: 2325.99, p_gauge: 46.2084}}
