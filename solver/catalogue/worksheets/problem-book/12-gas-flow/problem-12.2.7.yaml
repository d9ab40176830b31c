format: 1
id: problem-12.2.7
subject: gas_flow
title: {uk: Задача 12.2.7. Параметри гальмування, en: Problem 12.2.7. Stagnation parameters}
include: [gas-flow-air]
statement:
  uk: |
    Повітря тече зі швидкістю {C}; його статична температура {t}, абсолютний статичний тиск {p}. Знайдіть температуру, тиск
    і густину гальмування та швидкість звуку в потоці. Гальмування вважайте ізоентропним, навіть якщо потік надзвуковий.
  en: |
    Air flows at {C}, with a static temperature of {t} and an absolute static pressure of {p}. Find the stagnation
    temperature, pressure and density, and the speed of sound in the stream. Take the air to come to rest isentropically,
    even if the stream is supersonic.

givens:
  t:
    quantity: temperature
    label: {uk: Статична температура потоку, en: Static temperature of the stream}
    by: last_digit
    values: [-3, -10, -8, -15, -7, -15, -4, -3, -6, -5]
  C:
    quantity: velocity
    label: {uk: Швидкість потоку, en: Speed of the stream}
    by: next_to_last_digit
    values: [100, 150, 200, 300, 220, 350, 120, 100, 280, 170]
  p: {quantity: absolute_pressure, label: {uk: Абсолютний статичний тиск, en: Absolute static pressure}, unit: MPa, value: 1.02}

variants:
  practice:
    - {C: 110, t: -12, R: 289}
    - {C: 219, t: -3.4, R: 291}
    - {C: 270, t: -4.8, R: 290}

steps:
  T:
    quantity: absolute_temperature
    label: {uk: Абсолютна температура потоку, en: Absolute temperature of the stream}
    formula: t + 273.15[K]
    also: ["t + 273[K]"]
  cp:
    label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}
    symbol: c_p
    unit: J/(kg*K)
    formula: isobaric_heat_capacity(k, R)
  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування, en: Stagnation temperature}
    formula: stagnation_temperature(T, C, cp)
  p0:
    quantity: absolute_pressure
    label: {uk: Тиск гальмування, en: Stagnation pressure}
    unit: MPa
    formula: isentropic_pressure(p, T0/T, k)
  rho0: {quantity: density, label: {uk: Густина гальмування, en: Stagnation density}, formula: p0/(R*T0)}
  a:
    quantity: sound_speed
    label: {uk: Швидкість звуку в потоці, en: Speed of sound in the stream}
    formula: gas_sound_speed(k, R, T)

checks:
  - {variant: "00", values: {T0: 275.13, p0: 1.0873, rho0: 13.77, a: 329.46}}
  - {variant: "47", values: {T0: 294.242, p0: 1.37546, rho0: 16.2877, a: 329.464}}
