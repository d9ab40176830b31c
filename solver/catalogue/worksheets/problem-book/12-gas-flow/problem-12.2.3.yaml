format: 1
id: problem-12.2.3
subject: gas_flow
title: {uk: "Задача 12.2.3. Температура тіла, яке несе потік", en: Problem 12.2.3. Temperature of a body carried by the stream}
statement:
  uk: |
    Повітря рухається трубою з числом Маха {M}; температура гальмування потоку {T0}. У потік потрапляє легке тіло, яке
    згодом набуває його швидкості. Якою стане температура тіла, коли настане теплова рівновага? Показник адіабати повітря
    {k}.
  en: |
    Air moves along a pipe at a Mach number of {M}, with a stagnation temperature of {T0}. A light body enters the stream
    and in time takes up its speed. What is the temperature of the body once it is in thermal equilibrium? The ratio of
    specific heats of air is {k}.

constants:
  k: {quantity: adiabatic_index, label: {uk: Показник адіабати повітря, en: Ratio of specific heats of air}, value: 1.4}

givens:
  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування, en: Stagnation temperature}
    by: last_digit
    values: [400, 400, 450, 500, 420, 550, 380, 510, 400, 450]
  M: {quantity: mach_number, by: next_to_last_digit, values: [0.9, 0.8, 0.9, 0.65, 1.2, 1.4, 1, 0.85, 1.3, 0.7]}

variants:
  practice:
    - {M: 1.1, T0: 423}
    - {M: 1.28, T0: 424}
    - {M: 0.77, T0: 470}

steps:
  T:
    quantity: absolute_temperature
    label: {uk: Температура тіла, en: Temperature of the body}
    formula: T0/stagnation_temperature_ratio(M, k)
    slips:
      - formula: T0
        hint:
          uk: Тіло рухається разом із повітрям, тож не гальмує його.
          en: The body moves with the air, and so does not slow it down.

checks:
  - {variant: "00", values: {T: 344.23}}
  - {variant: "47", values: {T: 395.963}}
