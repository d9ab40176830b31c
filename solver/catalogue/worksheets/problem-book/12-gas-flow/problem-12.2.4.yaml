format: 1
id: problem-12.2.4
subject: gas_flow
title: {uk: Задача 12.2.4. Критичні параметри повітряного потоку, en: Problem 12.2.4. Critical parameters of an air stream}
include: [gas-flow-air]
statement:
  uk: |
    В аеродинамічній трубі повітря рухається зі швидкістю {C}. Його статична температура {T}, абсолютний статичний тиск {p}.
    Знайдіть критичні параметри потоку: температуру, швидкість, тиск і густину, які він мав би, ізоентропно розігнавшись до
    місцевої швидкості звуку.
  en: |
    Air moves at {C} in a wind tunnel. Its static temperature is {T} and its absolute static pressure {p}. Find the critical
    parameters of the stream: the temperature, speed, pressure and density that it would have if brought isentropically to
    the local speed of sound.

givens:
  T:
    quantity: absolute_temperature
    label: {uk: Статична температура потоку, en: Static temperature of the stream}
    by: last_digit
    values: [500, 550, 500, 400, 440, 520, 410, 550, 380, 420]
  C:
    quantity: velocity
    label: {uk: Швидкість потоку, en: Speed of the stream}
    by: next_to_last_digit
    values: [150, 150, 200, 250, 180, 230, 270, 170, 220, 180]
  p: {quantity: absolute_pressure, label: {uk: Абсолютний статичний тиск, en: Absolute static pressure}, unit: MPa, value: 0.1}

variants:
  practice:
    - {C: 143, T: 490, R: 290}
    - {C: 200.5, T: 470, R: 290}
    - {C: 240, T: 524, R: 290}

steps:
  cp:
    label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}
    symbol: c_p
    unit: J/(kg*K)
    formula: isobaric_heat_capacity(k, R)
  T0:
    quantity: absolute_temperature
    label: {uk: Температура гальмування, en: Stagnation temperature}
    formula: stagnation_temperature(T, C, cp)
  T_cr:
    quantity: absolute_temperature
    label: {uk: Критична температура, en: Critical temperature}
    symbol: {uk: T_кр, en: T_cr}
    formula: 2*T0/(k + 1)
  a_cr:
    quantity: sound_speed
    label: {uk: Критична швидкість, en: Critical speed}
    symbol: {uk: a_кр, en: a_cr}
    formula: gas_sound_speed(k, R, T_cr)
  p_cr:
    quantity: absolute_pressure
    label: {uk: Критичний тиск, en: Critical pressure}
    symbol: {uk: p_кр, en: p_cr}
    unit: kPa
    formula: isentropic_pressure(p, T_cr/T, k)
    slips:
      - formula: isentropic_pressure(p, 2/(k + 1), k)
        hint:
          uk: Заданий тиск статичний, а не тиск гальмування.
          en: The given pressure is the static one, not the stagnation pressure.
  rho_cr:
    quantity: density
    label: {uk: Критична густина, en: Critical density}
    symbol: {uk: ρ_кр, en: ρ_cr}
    formula: p_cr/(R*T_cr)

checks:
  - {variant: "00", values: {a_cr: 413.72, T_cr: 426, p_cr: 57.087, rho_cr: 0.46692}}
  - {variant: "47", values: {a_cr: 435.383, T_cr: 471.773, p_cr: 58.4515, rho_cr: 0.431699}}
