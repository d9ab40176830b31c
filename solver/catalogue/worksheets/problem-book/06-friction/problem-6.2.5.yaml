format: 1
id: problem-6.2.5
subject: friction
title:
  uk: Задача 6.2.5. Сухе повітря в трубі
  en: Problem 6.2.5. Dry air in a pipe
include: [friction-regime]
statement:
  uk: |
    Круглою трубою з внутрішнім діаметром {D} із середньою швидкістю {v} рухається сухе повітря з температурою {t}. Його
    абсолютний тиск {p} (1 мм рт. ст. = 133,322 Па).

    Візьміть густину й в’язкість із таблиці властивостей повітря; густину можна також обчислити з рівняння стану з газовою
    сталою {R}. Знайдіть об’ємну й масову витрати, режим течії та виразіть тиск у кілопаскалях.
  en: |
    Dry air at {t} moves with a mean velocity {v} in a round pipe of inner diameter {D}. Its absolute pressure is {p} (1 mm Hg
    = 133.322 Pa).

    Take the density and viscosity from the table of air; the density may also come from the equation of state, with the gas
    constant {R}. Find the volume and mass flow rates and the flow regime, and express the pressure in kilopascals.
note:
  uk: |
    Тиск досить записати в одній одиниці замість чотирьох, названих у задачнику.
  en: |
    Give the pressure in one unit instead of the four that the book names.

unit_factors: {mmHg: 133.322}

constants:
  R: {quantity: gas_constant, label: {uk: Газова стала повітря, en: Gas constant of air}, value: 287}

givens:
  D:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [280, 100, 150, 200, 250, 300, 350, 400, 450, 260]
  t:
    quantity: temperature
    label: {uk: Температура повітря, en: Air temperature}
    by: last_digit
    values: [600, 300, 200, 180, 160, 140, 120, 100, 400, 500]
  v: {quantity: mean_velocity, by: next_to_last_digit, values: [8.3, 4.0, 4.6, 4.3, 4.1, 5.2, 5.7, 6.1, 7.6, 8.0]}
  p: {quantity: absolute_pressure, unit: mmHg, value: 760}

variants:
  practice:
    - {v: 5.9, D: 340, t: 460, p: 769}
    - {v: 6.3, D: 180, t: 190, p: 769}
    - {v: 4.2, D: 197, t: 460, p: 771}

steps:
  rho:
    quantity: density
    label: {uk: Густина повітря, en: Density of the air}
    formula: lookup(air.rho, t)
    also: ["p/(R*(t + 273.15[K]))"]
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість повітря, en: Kinematic viscosity of the air}
    formula: lookup(air.nu, t)
  Q: {quantity: flow, formula: v*pipe_area(D)}
  G: {quantity: mass_flow, formula: rho*Q}
  Re: {quantity: reynolds_number, formula: "reynolds(v, D, nu)"}
  regime: {quantity: flow_regime, formula: 'if(Re < 2300, "laminar", "turbulent")'}
  p_abs: {quantity: absolute_pressure, symbol: {uk: p_абс, en: p_abs}, unit: kPa, formula: p}

checks:
  - {variant: "00", values: {G: 0.20647, Q: 0.51107, Re: 23986, p_abs: 101.32}}
  - {variant: "47", values: {G: 0.487399, Q: 0.515221, Re: 70903.6, p_abs: 101.325}}
