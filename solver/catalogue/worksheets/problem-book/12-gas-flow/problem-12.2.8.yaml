format: 1
id: problem-12.2.8
subject: gas_flow
title: {uk: Задача 12.2.8. Витікання з половиною максимальної швидкості, en: Problem 12.2.8. Outflow at half the limiting speed}
statement:
  uk: |
    Газ ({gas}) перебуває в балоні при {t} і адіабатно витікає з нього. Швидкість струмини дорівнює половині максимальної,
    тобто тієї, якої газ досяг би, розширюючись у порожнечу. Знайдіть швидкість звуку в струмині, число Маха та зведену
    швидкість $lam$ — відношення швидкості струмини до критичної. Газ вважайте ідеальним: {k}, {R}.
  en: |
    A gas ({gas}) is held in a cylinder at {t} and flows out adiabatically. The jet has half the limiting speed, which the
    gas would reach by expanding into a vacuum. Find the speed of sound in the jet, the Mach number, and the reduced speed
    $lam$, the ratio of the speed of the jet to the critical speed. Treat the gas as ideal, with {k} and {R}.
note:
  uk: |
    У задачнику немає таблиці газових сталих; тут узято загальноприйняті значення.
  en: |
    The book has no table of gas constants; standard values are used here.

givens:
  t:
    quantity: temperature
    label: {uk: Температура в балоні, en: Temperature in the cylinder}
    by: last_digit
    values: [27, 40, 38, 25, 30, 28, 20, 20, 32, 35]
  gas:
    label: {uk: Газ, en: Gas}
    symbol: {uk: газ, en: gas}
    options:
      air: {label: {uk: повітря, en: air}}
      nitrogen: {label: {uk: азот, en: nitrogen}}
      carbon_dioxide: {label: {uk: діоксид вуглецю, en: carbon dioxide}}
      methane: {label: {uk: метан, en: methane}}
      propane: {label: {uk: пропан, en: propane}}
    by: next_to_last_digit
    values: [air, carbon_dioxide, methane, propane, air, carbon_dioxide, nitrogen, air, carbon_dioxide, propane]
  k: {quantity: adiabatic_index, formula: "lookup(gas_constants.k, gas)"}
  R: {quantity: gas_constant, formula: "lookup(gas_constants.R, gas)"}

steps:
  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування, en: Stagnation temperature}
    formula: t + 273.15[K]
    also: ["t + 273[K]"]
  cp:
    label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}
    symbol: c_p
    unit: J/(kg*K)
    formula: isobaric_heat_capacity(k, R)
  C_max: {quantity: velocity, label: {uk: Максимальна швидкість газу, en: Limiting speed of the gas}, formula: sqrt(2*cp*T0)}
  C: {quantity: velocity, label: {uk: Швидкість струмини, en: Speed of the jet}, formula: C_max/2}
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
  - {variant: "00", values: {a: 300.75, M: 1.291, lam: 1.2247}}
  - {variant: "47", values: {a: 297.222, M: 1.29099, lam: 1.22474}}
