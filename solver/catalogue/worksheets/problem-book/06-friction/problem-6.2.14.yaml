format: 1
id: problem-6.2.14
subject: friction
title:
  uk: Задача 6.2.14. Трубопровід стисненого повітря
  en: Problem 6.2.14. A compressed-air line
include: [friction-factor]
statement:
  uk: |
    У горизонтальний трубопровід діаметром {d} і довжиною {l} входить стиснене повітря з надлишковим тиском {P1} і швидкістю
    {v1}. Труба — {pipe}, {ke}. Атмосферний тиск {p_atm}; 1 атм = 101 325 Па. Температура повітря всюди {t}, його газова
    стала {R}, а кінематичну в’язкість прийміть {nu}.

    Знайдіть масову витрату й абсолютний тиск у кінці трубопроводу. Течія ізотермічна, тому, якщо знехтувати прискоренням
    повітря, абсолютні тиски пов’язані рівнянням

    $$p1^2 - p2^2 = lam*(l/d)*p1*rho1*v1^2$$
  en: |
    Compressed air enters a horizontal pipeline of diameter {d} and length {l} at a gauge pressure {P1} and a velocity {v1}.
    The pipe is {pipe}, with {ke}. The barometric pressure is {p_atm}, and 1 atm = 101,325 Pa. The air is at {t} throughout
    and its gas constant is {R}; take its kinematic viscosity as {nu}.

    Find the mass flow rate and the absolute pressure at the far end. The flow is isothermal, so with the acceleration of the
    air neglected the absolute pressures obey

    $$p1^2 - p2^2 = lam*(l/d)*p1*rho1*v1^2$$
note:
  uk: |
    Швидкості задачника (160–280 м/с) неможливі за таких тисків і довжин, тому їх зменшено вдесятеро. Атмосферний тиск
    надруковано в мм рт. ст., але це бари. Для останніх цифр шифру 0, 8 і 9 діаметр пропущено; узято стільки міліметрів,
    скільки метрів має довжина. Позначення БСтН прочитано як нову безшовну трубу, а БСтЕ — як безшовну після експлуатації.
  en: |
    The book’s velocities of 160–280 m/s are impossible at these pressures and lengths, so they are divided by 10. Its
    barometric pressure is headed mm Hg, but is in bar. For last digits 0, 8 and 9 it omits the diameter; here that has as
    many millimetres as the length has metres. The code БСтН is read as new seamless pipe, and БСтЕ as used seamless pipe.

constants:
  R: {quantity: gas_constant, label: {uk: Газова стала повітря, en: Gas constant of air}, value: 287}

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      welded_old: {label: {uk: сталева зварна стара іржава, en: old rusty welded steel}}
      glass: {label: {uk: скляна, en: glass}}
      seamless_new: {label: {uk: сталева безшовна нова, en: new seamless steel}}
      seamless_used: {label: {uk: сталева безшовна після кількох років експлуатації, en: seamless steel after some years of use}}
      welded_new: {label: {uk: сталева зварна нова, en: new welded steel}}
      welded_rusty: {label: {uk: сталева зварна помірно іржава, en: moderately rusty welded steel}}
    by: last_digit
    values: [
      welded_old, glass, seamless_new, seamless_used, welded_new, welded_rusty, welded_old, glass, seamless_used, welded_rusty]
  ke: {quantity: roughness, by: last_digit, values: [1, 0.001, 0.014, 0.2, 0.06, 0.5, 1, 0.001, 0.2, 0.5]}
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [125, 50, 80, 90, 110, 120, 140, 40, 105, 115]
  l:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: last_digit
    values: [125, 40, 110, 120, 130, 140, 150, 50, 105, 115]
  P1:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на вході, en: Gauge pressure at the inlet}
    symbol: {uk: p_м1, en: p_g1}
    unit: atm
    by: last_digit
    values: [7.76, 8, 7.9, 7.8, 8.1, 8.2, 7.85, 7.95, 8.15, 8.23]
  p_atm:
    quantity: atmospheric_pressure
    label: {uk: Атмосферний тиск, en: Atmospheric pressure}
    symbol: B
    unit: bar
    by: next_to_last_digit
    values: [1.026, 1.025, 1.022, 1.021, 1.019, 1.027, 1.020, 1.018, 1.017, 1.024]
  v1:
    quantity: mean_velocity
    label: {uk: Швидкість на вході, en: Velocity at the inlet}
    by: next_to_last_digit
    values: [25, 16, 17, 18, 19, 20, 21, 22, 28, 24]
  t: {quantity: temperature, label: {uk: Температура повітря, en: Air temperature}, value: 20}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість повітря, en: Kinematic viscosity of the air}
    value: 15.7e-6

variants:
  practice:
    - {p_atm: 1.029, v1: 21.4, pipe: welded_rusty, ke: 0.5, d: 110.5, l: 131, P1: 9}
    - {p_atm: 1.024, v1: 26, pipe: seamless_used, ke: 0.2, d: 84, l: 108, P1: 7.5}
    - {p_atm: 1.021, v1: 18.5, pipe: seamless_new, ke: 0.014, d: 86, l: 103, P1: 8.4}

steps:
  p1:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск на вході, en: Absolute pressure at the inlet}
    unit: kPa
    formula: P1 + p_atm
    also: ["P1*(1[at]/1[atm]) + p_atm"]
  rho1:
    quantity: density
    label: {uk: Густина повітря на вході, en: Density of the air at the inlet}
    formula: p1/(R*(t + 273.15[K]))
    also: ["p1/(R*(t + 273[K]))"]
  M: {quantity: mass_flow, formula: rho1*v1*pipe_area(d)}
  Re: {quantity: reynolds_number, formula: "reynolds(v1, d, nu)", also: ["reynolds(v1, d, nu*p_atm/p1)"]}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  p2:
    quantity: absolute_pressure
    label: {uk: Абсолютний тиск у кінці трубопроводу, en: Absolute pressure at the far end}
    unit: kPa
    formula: sqrt(p1^2 - lam*(l/d)*p1*rho1*v1^2)
    also: ["root(p, p1^2 - p^2 == (lam*l/d + 2*ln(p1/p))*p1*rho1*v1^2, v1*sqrt(p1*rho1), p1)"]

figure:
  use: pipe-between-gauges
  parts:
    - {area: 0 -10 320 10, fill: gas}
    - {at: -24 14, label: v1}

checks:
  - {variant: "00", values: {M: 3.2413, p2: 771.36}}
  - {variant: "78", values: {M: 2.10029, p2: 860.431}}
