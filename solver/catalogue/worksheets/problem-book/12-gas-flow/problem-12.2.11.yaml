format: 1
id: problem-12.2.11
subject: gas_flow
title:
  uk: Задача 12.2.11. Швидкості й ентальпія за температурою гальмування
  en: Problem 12.2.11. Speeds and enthalpy from the stagnation temperature
statement:
  uk: |
    Газ ({gas}) адіабатно тече каналом; його температура гальмування {T0}. Знайдіть швидкість звуку в загальмованому газі,
    ентальпію гальмування та максимальну швидкість, якої газ може досягти. Знайдіть також швидкість звуку та швидкість газу
    в перерізі, де його температура {T}.

    Газ вважайте ідеальним: {k}, {R}. Ентальпію відлічуйте від абсолютного нуля.
  en: |
    A gas ({gas}) flows adiabatically along a channel, with a stagnation temperature of {T0}. Find the speed of sound in the
    gas at rest, the stagnation enthalpy, and the limiting speed that the gas can reach. Then find the speed of sound and
    the speed of the gas at a section where its temperature is {T}.

    Treat the gas as ideal, with {k} and {R}. Count enthalpy from absolute zero.
note:
  uk: |
    У задачнику немає таблиці газових сталих; тут узято загальноприйняті значення.
  en: |
    The book has no table of gas constants; standard values are used here.

givens:
  gas:
    label: {uk: Газ, en: Gas}
    symbol: {uk: газ, en: gas}
    options:
      air: {label: {uk: повітря, en: air}}
      nitrogen: {label: {uk: азот, en: nitrogen}}
      carbon_monoxide: {label: {uk: оксид вуглецю, en: carbon monoxide}}
      oxygen: {label: {uk: кисень, en: oxygen}}
      carbon_dioxide: {label: {uk: діоксид вуглецю, en: carbon dioxide}}
      helium: {label: {uk: гелій, en: helium}}
    by: last_digit
    values: [air, helium, oxygen, nitrogen, carbon_monoxide, nitrogen, oxygen, helium, carbon_dioxide, air]
  k: {quantity: adiabatic_index, formula: "lookup(gas_constants.k, gas)"}
  R: {quantity: gas_constant, formula: "lookup(gas_constants.R, gas)"}
  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування, en: Stagnation temperature}
    by: last_digit
    values: [590, 500, 510, 520, 530, 540, 550, 560, 570, 580]
  T:
    quantity: absolute_temperature
    label: {uk: Статична температура потоку, en: Static temperature of the stream}
    by: next_to_last_digit
    values: [460, 293, 303, 320, 340, 360, 380, 400, 420, 440]

steps:
  a0:
    quantity: sound_speed
    label: {uk: Швидкість звуку в загальмованому газі, en: Speed of sound in the gas at rest}
    formula: gas_sound_speed(k, R, T0)
  cp:
    label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}
    symbol: c_p
    unit: J/(kg*K)
    formula: isobaric_heat_capacity(k, R)
  h0: {label: {uk: Ентальпія гальмування, en: Stagnation enthalpy}, unit: kJ/kg, formula: cp*T0}
  C_max: {quantity: velocity, label: {uk: Максимальна швидкість газу, en: Limiting speed of the gas}, formula: sqrt(2*h0)}
  a:
    quantity: sound_speed
    label: {uk: Швидкість звуку в потоці, en: Speed of sound in the stream}
    formula: gas_sound_speed(k, R, T)
  C: {quantity: velocity, label: {uk: Швидкість газу, en: Speed of the gas}, formula: sqrt(2*cp*(T0 - T))}

checks:
  - {variant: "00", values: {a0: 486.89, C_max: 1088.7, h0: 592.66, a: 429.92, C: 511.05}}
  - {variant: "47", values: {a0: 1392.45, C_max: 2411.19, h0: 2906.93, a: 1084.99, C: 1511.3}}
