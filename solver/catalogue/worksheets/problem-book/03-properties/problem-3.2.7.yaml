format: 1
id: problem-3.2.7
subject: properties
title:
  uk: Задача 3.2.7. Гідравлічне випробування водогону
  en: Problem 3.2.7. Pressure test of a pipeline
statement:
  uk: |
    Водогін діаметром {d} і довжиною {L} повністю заповнено водою за атмосферного тиску. Під час випробування тиск
    підвищують на {p}. Знайдіть місткість водогону та об’єм води, який доведеться в нього докачати.

    Труби вважайте жорсткими. Коефіцієнт об’ємного стиснення води {beta_w}.
  en: |
    A water main of bore {d} and length {L} is full of water at atmospheric pressure. For a test, the pressure is raised by
    {p}. Find the capacity of the main and the volume of water that must be pumped into it.

    Take the pipes to be rigid. The compressibility of water is {beta_w}.
note:
  uk: |
    Коефіцієнта стиснення в умові задачника немає; його взято з прикладу 3.1.2.
  en: |
    The book’s problem gives no compressibility; it is taken from example 3.1.2.

constants:
  beta_w:
    quantity: compressibility
    label: {uk: Коефіцієнт об’ємного стиснення води, en: Compressibility of water}
    symbol: β_w
    value: 0.5e-9

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    unit: mm
    by: last_digit
    values: [150, 170, 190, 200, 210, 220, 230, 240, 140, 160]
  L:
    quantity: length
    label: {uk: Довжина трубопроводу, en: Length of the pipeline}
    unit: km
    by: last_digit
    values: [1.5, 1.4, 1.3, 1.2, 1.1, 1.05, 0.95, 0.9, 1.6, 1.55]
  p:
    quantity: gauge_pressure
    label: {uk: Випробувальний надлишковий тиск, en: "Test pressure, gauge"}
    unit: MPa
    by: next_to_last_digit
    values: [1.9, 2.1, 2.2, 2.3, 2.4, 2.5, 2.25, 2.35, 1.8, 1.7]

variants:
  practice:
    - {p: 2.14, d: 180, L: 1.36}
    - {p: 1.76, d: 159.8, L: 1.45}
    - {p: 2.46, d: 180, L: 1.31}

steps:
  V: {quantity: volume, label: {uk: Місткість трубопроводу, en: Capacity of the pipeline}, formula: pipe_area(d)*L}
  dV:
    quantity: volume
    label: {uk: "Об’єм води, який треба додати", en: Volume of water to add}
    symbol: ΔV
    formula: pressure_test_volume(beta_w, p, V)
    also: [beta_w*p*V]

checks:
  - variant: "00"
    values: {V: 26.507, dV: 0.025206}
  - variant: "47"
    values: {V: 40.715, dV: 0.0489167}
