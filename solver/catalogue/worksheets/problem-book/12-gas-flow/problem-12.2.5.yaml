format: 1
id: problem-12.2.5
subject: gas_flow
title: {uk: Задача 12.2.5. Число Маха за показом термометра, en: Problem 12.2.5. Mach number from a thermometer reading}
include: [gas-flow-air]
statement:
  uk: |
    Нерухомий термометр у потоці повітря, швидкість якого {C}, показує {T0}. Вважайте, що повітря біля термометра
    гальмується повністю, тобто він показує температуру гальмування. Знайдіть число Маха та коефіцієнт швидкості $lam$ —
    відношення швидкості потоку до критичної.
  en: |
    A thermometer fixed in a stream of air that moves at {C} reads {T0}. Assume that the air comes fully to rest at the
    thermometer, so that it reads the stagnation temperature. Find the Mach number and the reduced speed $lam$, the ratio of
    the speed of the stream to the critical speed.

givens:
  T0:
    quantity: absolute_temperature
    label: {uk: Показ термометра, en: Reading of the thermometer}
    by: last_digit
    values: [400, 410, 380, 400, 420, 300, 350, 400, 440, 370]
  C:
    quantity: velocity
    label: {uk: Швидкість потоку, en: Speed of the stream}
    by: next_to_last_digit
    values: [250, 240, 300, 450, 400, 550, 280, 380, 580, 420]

variants:
  practice:
    - {C: 460, T0: 423, R: 291}
    - {C: 245, T0: 330, R: 290}
    - {C: 470, T0: 405, R: 290}

steps:
  cp:
    label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}
    symbol: c_p
    unit: J/(kg*K)
    formula: isobaric_heat_capacity(k, R)
  T:
    quantity: absolute_temperature
    label: {uk: Статична температура потоку, en: Static temperature of the stream}
    formula: T0 - C^2/(2*cp)
  a:
    quantity: sound_speed
    label: {uk: Швидкість звуку в потоці, en: Speed of sound in the stream}
    formula: gas_sound_speed(k, R, T)
  M: {quantity: mach_number, formula: C/a}
  a_cr:
    quantity: sound_speed
    label: {uk: Критична швидкість, en: Critical speed}
    symbol: {uk: a_кр, en: a_cr}
    formula: critical_gas_speed(k, R, T0)
  lam: {label: {uk: Коефіцієнт швидкості (зведена швидкість), en: Reduced speed (speed over the critical speed)}, formula: C/a_cr}

checks:
  - {variant: "00", values: {M: 0.64936, lam: 0.68312}}
  - {variant: "47", values: {M: 1.1149, lam: 1.09299}}
