format: 1
id: problem-11.2.6
subject: orifices
title:
  uk: Задача 11.2.6. Отвір і два насадки за сталого напору
  en: Problem 11.2.6. Orifice against two nozzles at constant head
statement:
  uk: |
    Вода з температурою {t} витікає з бака в атмосферу під сталим напором {H}. Порівняйте три випуски однакового діаметра
    {d}:

    - малий отвір у тонкій стінці: {phi_or}, {mu_or};
    - зовнішній циліндричний насадок: {phi_ext}, {mu_ext};
    - внутрішній циліндричний насадок, що працює повним перерізом: {phi_int}, {mu_int}.

    Для кожного знайдіть швидкість струмини, об’ємну й масову витрати. Густину води знайдіть за таблицею лінійною
    інтерполяцією. Будьте готові пояснити, як відбувається витікання в кожному випадку і чому результати різняться.
  en: |
    Water at {t} runs out of a tank to the atmosphere under a steady head of {H}. Compare three outlets of the same diameter
    {d}:

    - a small orifice in a thin wall: {phi_or}, {mu_or};
    - an external cylindrical nozzle: {phi_ext}, {mu_ext};
    - an internal cylindrical nozzle running full: {phi_int}, {mu_int}.

    For each, find the speed of the jet, the volume flow and the mass flow. Interpolate the density of the water linearly in
    the table. Be ready to explain how the water leaves each outlet, and why the results differ.

constants:
  g: {quantity: gravity, value: 9.81}
  phi_or:
    quantity: velocity_coefficient
    label: {uk: Коефіцієнт швидкості отвору, en: Velocity coefficient of the orifice}
    symbol: {uk: φ_отв, en: φ_or}
    value: 0.97
    also: [0.98]
  mu_or:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    symbol: {uk: μ_отв, en: μ_or}
    value: 0.62
  phi_ext:
    quantity: velocity_coefficient
    label: {uk: Коефіцієнт швидкості зовнішнього насадка, en: Velocity coefficient of the external nozzle}
    symbol: {uk: φ_зовн, en: φ_ext}
    value: 0.82
  mu_ext:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати зовнішнього насадка, en: Discharge coefficient of the external nozzle}
    symbol: {uk: μ_зовн, en: μ_ext}
    value: 0.82
  phi_int:
    quantity: velocity_coefficient
    label: {uk: Коефіцієнт швидкості внутрішнього насадка, en: Velocity coefficient of the internal nozzle}
    symbol: {uk: φ_вн, en: φ_int}
    value: 0.707
    also: [0.71]
  mu_int:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати внутрішнього насадка, en: Discharge coefficient of the internal nozzle}
    symbol: {uk: μ_вн, en: μ_int}
    value: 0.707
    also: [0.71]

givens:
  d:
    quantity: diameter
    label: {uk: Діаметр отвору, en: Diameter of the opening}
    unit: mm
    by: last_digit
    values: [3.5, 4, 5, 6.1, 7.3, 8.1, 9.4, 10.6, 11.3, 14]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [4, 8, 10, 12, 14, 16, 18, 20, 21, 25]
  H:
    quantity: head
    label: {uk: Напір над центром отвору, en: Head above the centre of the opening}
    by: next_to_last_digit
    values: [1, 0.9, 0.8, 0.85, 0.92, 0.73, 0.76, 0.81, 0.92, 0.63]

variants:
  practice:
    - {H: 0.78, d: 13, t: 43}
    - {H: 0.69, d: 11, t: 48}
    - {H: 0.96, d: 5.4, t: 54}

steps:
  A: {quantity: area, label: {uk: Площа отвору, en: Area of the opening}, unit: mm^2, formula: pipe_area(d)}
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}
  v_or:
    quantity: velocity
    label: {uk: Швидкість витікання з отвору, en: Speed of the jet from the orifice}
    symbol: {uk: v_отв, en: v_or}
    formula: orifice_velocity(phi_or, H, g)
  Q_or:
    quantity: flow
    label: {uk: Витрата через отвір, en: Flow through the orifice}
    symbol: {uk: Q_отв, en: Q_or}
    unit: L/s
    formula: orifice_flow(mu_or, A, H, g)
  G_or:
    quantity: mass_flow
    label: {uk: Масова витрата через отвір, en: Mass flow through the orifice}
    symbol: {uk: G_отв, en: G_or}
    formula: rho*Q_or
  v_ext:
    quantity: velocity
    label: {uk: Швидкість витікання з зовнішнього насадка, en: Speed of the jet from the external nozzle}
    symbol: {uk: v_зовн, en: v_ext}
    formula: orifice_velocity(phi_ext, H, g)
  Q_ext:
    quantity: flow
    label: {uk: Витрата через зовнішній насадок, en: Flow through the external nozzle}
    symbol: {uk: Q_зовн, en: Q_ext}
    unit: L/s
    formula: orifice_flow(mu_ext, A, H, g)
  G_ext:
    quantity: mass_flow
    label: {uk: Масова витрата через зовнішній насадок, en: Mass flow through the external nozzle}
    symbol: {uk: G_зовн, en: G_ext}
    formula: rho*Q_ext
  v_int:
    quantity: velocity
    label: {uk: Швидкість витікання з внутрішнього насадка, en: Speed of the jet from the internal nozzle}
    symbol: {uk: v_вн, en: v_int}
    formula: orifice_velocity(phi_int, H, g)
  Q_int:
    quantity: flow
    label: {uk: Витрата через внутрішній насадок, en: Flow through the internal nozzle}
    symbol: {uk: Q_вн, en: Q_int}
    unit: L/s
    formula: orifice_flow(mu_int, A, H, g)
  G_int:
    quantity: mass_flow
    label: {uk: Масова витрата через внутрішній насадок, en: Mass flow through the internal nozzle}
    symbol: {uk: G_вн, en: G_int}
    formula: rho*Q_int

figure: orifices-three-outlets

checks:
  - variant: "00"
    values:
      v_or: 4.2966
      Q_or: 0.026422
      G_or: 0.026417
      v_ext: 3.6321
      Q_ext: 0.034945
      G_ext: 0.034939
      v_int: 3.1316
      Q_int: 0.03013
      G_int: 0.030124
  - variant: "47"
    values:
      v_or: 4.12112
      Q_or: 0.232454
      G_or: 0.232035
      v_ext: 3.48383
      Q_ext: 0.307439
      G_ext: 0.306886
      v_int: 3.00374
      Q_int: 0.265072
      G_int: 0.264595
