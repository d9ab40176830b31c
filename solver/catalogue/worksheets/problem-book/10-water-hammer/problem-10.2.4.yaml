format: 1
id: problem-10.2.4
subject: water_hammer
title: {uk: Задача 10.2.4. Миттєве перекриття сталевого водогону, en: Problem 10.2.4. Instant closure of a steel main}
statement:
  uk: |
    Сталевим водогоном із внутрішнім діаметром {d} і стінкою завтовшки {delta} тече вода з температурою {t}; її середня
    швидкість {v0}. Знайдіть, на скільки зросте тиск, якщо водогін миттєво перекрити.

    Густину води знайдіть за таблицею лінійною інтерполяцією, а її модуль пружності візьміть зі стовпця для тиску 0,5 МПа.

    Для модуля пружності води зараховуються також стовпець для 1 МПа та значення 2,06 і 2,1 ГПа.
  en: |
    Water at {t} flows at a mean speed of {v0} through a steel main of bore {d}, whose wall is {delta} thick. Find the rise
    of pressure when the main is shut instantly.

    Interpolate the density of the water linearly in the table, and take its bulk modulus from the column for 0.5 MPa.

    For the bulk modulus, the column for 1 MPa and the values 2.06 and 2.1 GPa are accepted too.
note:
  uk: |
    У задачнику не вказано тиску, за якого слід брати модуль пружності води. Зараховуються також стовпець для 1 МПа
    та значення з таблиці А.9 і прикладу 10.1.4.
  en: |
    The book does not say at which pressure to take the bulk modulus. The column for 1 MPa is accepted too, as are the
    values of its table A.9 and example 10.1.4.

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    by: last_digit
    values: [0.95, 0.45, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9]
  delta:
    quantity: thickness
    label: {uk: Товщина стінки, en: Wall thickness}
    unit: mm
    by: last_digit
    values: [14, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [10, 5, 10, 15, 20, 5, 10, 15, 20, 5]
  v0:
    quantity: mean_velocity
    label: {uk: Швидкість води до удару, en: Speed of the water before the hammer}
    by: next_to_last_digit
    values: [1.6, 0.8, 0.85, 0.9, 0.95, 1.1, 1.2, 1.3, 1.4, 1.5]

steps:
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}
  E0:
    quantity: modulus
    label: {uk: Модуль пружності води, en: Bulk modulus of the water}
    unit: GPa
    formula: lookup(water_modulus.at_0_5_MPa, t)
    also: ["lookup(water_modulus.at_1_MPa, t)", "2.06[GPa]", "2.1[GPa]"]
  wave: {include: water-hammer-steel-pipe}
  dp:
    quantity: pressure_difference
    label: {uk: Підвищення тиску при прямому ударі, en: Pressure rise in a direct hammer}
    symbol: Δp
    unit: MPa
    formula: direct_surge(rho, v0, C)

checks:
  - {variant: "00", values: {C: 1089.4, dp: 1.7426}}
  - {variant: "47", values: {C: 1080.57, dp: 1.02469}}
