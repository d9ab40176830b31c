format: 1
id: lecture-1
subject: properties
title:
  uk: "Лекція 1: властивості рідини"
  en: "Lecture 1: properties of a liquid"
statement:
  uk: |
    У бочці міститься олива об’ємом {V} і масою {m}. Коефіцієнт її об’ємного стиснення {beta_p}, а температурного розширення
    {beta_t}. Знайдіть густину, питому вагу та модуль пружності оливи; прийміть {g}.

    На скільки зменшиться об’єм оливи, якщо тиск зросте на {dp} за сталої температури? На скільки він збільшиться, якщо
    натомість нагріти її на {dT} за сталого тиску? Обидві зміни вважайте пропорційними початковому об’єму й записуйте додатними.
  en: |
    A drum holds oil of volume {V} and mass {m}. Its compressibility is {beta_p} and its coefficient of thermal expansion
    {beta_t}. Find the density, specific weight and bulk modulus of the oil, with {g}.

    By how much does the oil shrink if the pressure rises by {dp} at a constant temperature? By how much does it grow if instead
    it is warmed by {dT} at a constant pressure? Take both changes as proportional to the initial volume, and give them as
    positive.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  V: {label: {uk: Об’єм оливи, en: Volume of the oil}, unit: L, range: [200, 220], step: 1}
  m: {label: {uk: Маса оливи, en: Mass of the oil}, unit: kg, range: [175, 190], step: 1}
  beta_p: {label: {uk: Коефіцієнт об’ємного стиснення, en: Compressibility}, unit: 1/Pa, range: [6e-10, 8e-10], step: 1e-11}
  dp: {label: {uk: Підвищення тиску, en: Rise of pressure}, symbol: Δp, unit: MPa, range: [2, 20], step: 0.5}
  beta_t:
    label: {uk: Коефіцієнт температурного розширення, en: Coefficient of thermal expansion}
    unit: 1/K
    range: [0.0006, 0.0009]
    step: 0.00001
  dT: {label: {uk: Підвищення температури, en: Rise of temperature}, symbol: ΔT, unit: dK, range: [10, 50], step: 1}

variants:
  drawn: {count: 1000}
  columns: [V, m, beta_p, dp, beta_t, dT]
  rows:
    example: [210, 185, 7e-10, 10, 0.00075, 30]

steps:
  rho: {label: {uk: Густина оливи, en: Density of the oil}, unit: kg/m^3, formula: m/V}
  gamma: {label: {uk: Питома вага оливи, en: Specific weight of the oil}, unit: N/m^3, formula: rho*g}
  K: {label: {uk: Об’ємний модуль пружності, en: Bulk modulus}, unit: MPa, formula: 1/beta_p}
  dV_p: {label: {uk: Зменшення об’єму від стиснення, en: Shrinkage under pressure}, symbol: ΔV_p, unit: L, formula: V*dp/K}
  dV_t:
    label: {uk: Збільшення об’єму від нагрівання, en: Growth on warming}
    symbol: ΔV_t
    unit: L
    formula: expansion_volume(beta_t, dT, V)
    help:
      uk: Якщо шукаєте цей приріст як різницю двох об’ємів, збережіть у них на три цифри більше, ніж зазвичай.
      en: If you find this as the difference of two volumes, keep three more figures in them than usual.

checks:
  - variant: example
    values: {rho: 880.95, gamma: 8642.1, K: 1.4286e9 Pa, dV_p: 0.00147 m^3, dV_t: 0.004725 m^3}

questions:
  - uk: За якими ознаками поділяють процеси хімічної технології на групи? Наведіть приклад для кожної.
    en: By what features are the processes of chemical technology grouped? Give an example of each group.
  - uk: Які величини описують поведінку рідини і які з них ви знайшли у своїй задачі?
    en: Which quantities describe how a liquid behaves, and which of them did you find in your exercise?
  - uk: Рідина складається з молекул. Чому її все ж можна вважати суцільним середовищем і що це дає?
    en: A liquid is made of molecules. Why may it still be treated as a continuum, and what is gained by that?
  - uk: Які сили діють на оливу в бочці? Котрі з них пропорційні масі, а котрі — площі?
    en: Which forces act on the oil in the drum? Which are proportional to mass, and which to area?
