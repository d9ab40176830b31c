format: 1
id: problem-11.2.7
subject: orifices
title:
  uk: Задача 11.2.7. Отвір і два насадки за спадного рівня
  en: Problem 11.2.7. Orifice against two nozzles with a falling level
statement:
  uk: |
    У призматичному баку з площею перерізу {S} вода стоїть на {H} вище за центр випуску діаметром {d}. Воду не доливають. За
    який час рівень опуститься до випуску, якщо це:

    - малий отвір у тонкій стінці, {mu_or};
    - зовнішній циліндричний насадок, {mu_ext};
    - внутрішній циліндричний насадок, {mu_int}?

    Коефіцієнти витрати вважайте сталими до кінця витікання.
  en: |
    In a prismatic tank of section {S}, water stands {H} above the centre of an outlet of diameter {d}. No water is added.
    How long does the level take to fall to the outlet, if that is:

    - a small orifice in a thin wall, {mu_or};
    - an external cylindrical nozzle, {mu_ext};
    - an internal cylindrical nozzle, {mu_int}?

    Take the discharge coefficients as constant to the end.
note:
  uk: |
    У задачнику не задано площі перерізу бака, без якої часу не знайти; її додано. Решту даних узято з таблиці задачі
    11.2.6.
  en: |
    The book omits the section of the tank, without which the time cannot be found, so it is added here. The other data are
    those of problem 11.2.6.

constants:
  g: {quantity: gravity, value: 9.81}
  mu_or:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    symbol: {uk: μ_отв, en: μ_or}
    value: 0.62
  mu_ext:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати зовнішнього насадка, en: Discharge coefficient of the external nozzle}
    symbol: {uk: μ_зовн, en: μ_ext}
    value: 0.82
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
  H:
    quantity: head
    label: {uk: Початковий напір, en: Initial head}
    by: next_to_last_digit
    values: [1, 0.9, 0.8, 0.85, 0.92, 0.73, 0.76, 0.81, 0.92, 0.63]
  S: {quantity: area, label: {uk: Площа перерізу бака, en: Section of the tank}, value: 1}

variants:
  practice:
    - {H: 0.95, d: 13}
    - {H: 0.86, d: 4.4}
    - {H: 0.74, d: 5.5}

steps:
  A: {quantity: area, label: {uk: Площа отвору, en: Area of the opening}, unit: mm^2, formula: pipe_area(d)}
  tau_or:
    quantity: time
    label: {uk: Час витікання через отвір, en: Time of draining through the orifice}
    symbol: {uk: τ_отв, en: τ_or}
    formula: emptying_time(S, H, mu_or, A, g)
  tau_ext:
    quantity: time
    label: {uk: Час витікання через зовнішній насадок, en: Time of draining through the external nozzle}
    symbol: {uk: τ_зовн, en: τ_ext}
    formula: emptying_time(S, H, mu_ext, A, g)
  tau_int:
    quantity: time
    label: {uk: Час витікання через внутрішній насадок, en: Time of draining through the internal nozzle}
    symbol: {uk: τ_вн, en: τ_int}
    formula: emptying_time(S, H, mu_int, A, g)

figure: orifices-three-outlets

checks:
  - {variant: "00", values: {tau_or: 75694, tau_ext: 57232, tau_int: 66380}}
  - {variant: "47", values: {tau_or: 7915.55, tau_ext: 5984.93, tau_int: 6941.5}}
