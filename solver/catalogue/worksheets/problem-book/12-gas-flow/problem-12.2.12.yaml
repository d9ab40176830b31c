format: 1
id: problem-12.2.12
subject: gas_flow
title: {uk: "Задача 12.2.12. Форма каналу, що розганяє газ", en: Problem 12.2.12. Channel shape that accelerates the gas}
statement:
  uk: |
    Крізь переріз каналу площею {A} проходить газ ({gas}) із масовою витратою {G}. У цьому перерізі його абсолютний
    статичний тиск {p}, а статична температура {t}. Знайдіть швидкість газу й число Маха. Звужуватися чи розширюватися має
    канал далі, щоб швидкість зростала? Газ вважайте ідеальним: {k}, {R}.
  en: |
    A gas ({gas}) passes at {G} through a section of a channel whose area is {A}. There its absolute static pressure is {p}
    and its static temperature {t}. Find the speed of the gas and the Mach number. Must the channel narrow or widen from
    there on for the speed to grow? Treat the gas as ideal, with {k} and {R}.
note:
  uk: |
    У задачнику немає таблиці газових сталих; тут узято загальноприйняті значення.
  en: |
    The book has no table of gas constants; standard values are used here.

givens:
  p:
    quantity: absolute_pressure
    label: {uk: Абсолютний статичний тиск, en: Absolute static pressure}
    unit: kPa
    by: last_digit
    values: [280, 120, 140, 160, 180, 190, 200, 220, 240, 260]
  t:
    quantity: temperature
    label: {uk: Статична температура потоку, en: Static temperature of the stream}
    by: last_digit
    values: [200, 20, 40, 60, 80, 100, 120, 140, 160, 180]
  G:
    quantity: mass_flow
    label: {uk: Масова витрата газу, en: Mass flow of the gas}
    by: next_to_last_digit
    values: [22, 2, 4, 6, 8, 10, 12, 14, 16, 20]
  A:
    quantity: area
    label: {uk: Площа перерізу, en: Area of the section}
    symbol: ω
    by: next_to_last_digit
    values: [0.11, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.1]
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
    by: next_to_last_digit
    values: [carbon_dioxide, air, helium, oxygen, nitrogen, carbon_monoxide, nitrogen, oxygen, air, helium]
  k: {quantity: adiabatic_index, formula: "lookup(gas_constants.k, gas)"}
  R: {quantity: gas_constant, formula: "lookup(gas_constants.R, gas)"}

variants:
  practice:
    - {G: 16.7, A: 0.086, gas: air, p: 195, t: 110}
    - {G: 10.7, A: 0.046, gas: carbon_monoxide, p: 150, t: 50}
    - {G: 13, A: 0.064, gas: oxygen, p: 230, t: 144}

steps:
  T:
    quantity: absolute_temperature
    label: {uk: Абсолютна температура потоку, en: Absolute temperature of the stream}
    formula: t + 273.15[K]
    also: ["t + 273[K]"]
  rho: {quantity: density, label: {uk: Густина газу, en: Density of the gas}, formula: p/(R*T)}
  C: {quantity: velocity, label: {uk: Швидкість газу, en: Speed of the gas}, formula: G/(rho*A)}
  a:
    quantity: sound_speed
    label: {uk: Швидкість звуку в потоці, en: Speed of sound in the stream}
    formula: gas_sound_speed(k, R, T)
  M: {quantity: mach_number, formula: C/a}
  channel:
    label: {uk: "Щоб швидкість зростала, канал має", en: "For the speed to grow, the channel must"}
    symbol: {uk: канал, en: channel}
    options:
      narrows: {label: {uk: звужуватися, en: narrow}, value: 1}
      widens: {label: {uk: розширюватися, en: widen}, value: 2}
    formula: if(M < 1, "narrows", "widens")

checks:
  - {variant: "00", values: {C: 63.841, M: 0.18729, channel: narrows}}
  - {variant: "21", values: {C: 1014.79, M: 1.00727, channel: widens}}
