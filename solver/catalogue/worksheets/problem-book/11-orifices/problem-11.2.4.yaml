format: 1
id: problem-11.2.4
subject: orifices
title: {uk: Задача 11.2.4. Час вирівнювання рівнів, en: Problem 11.2.4. Time for two levels to equalise}
statement:
  uk: |
    Дві відкриті посудини A і B зі сталими по висоті перерізами {F1} і {F2} мають спільну тонку стінку. У ній є отвір
    діаметром {d}, який увесь час залишається під водою; його коефіцієнт витрати {mu}. Спочатку рівень у посудині A вищий на
    {H}. За який час рівні вирівняються?
  en: |
    Two open vessels A and B, of constant sections {F1} and {F2}, share a thin wall. An orifice of diameter {d} in it stays
    under water throughout, and has a discharge coefficient of {mu}. At first the level in A is higher by {H}. How long do
    the levels take to become equal?
note:
  uk: |
    Коефіцієнта витрати в умові задачника немає; його взято з таблиці Б.3.
  en: |
    The book’s statement has no discharge coefficient; it is taken from table B.3.

constants:
  g: {quantity: gravity, value: 9.81}
  mu:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    value: 0.62

givens:
  F1:
    quantity: area
    label: {uk: Площа перерізу посудини A, en: Section of vessel A}
    by: last_digit
    values: [3, 2, 3.5, 2.5, 4, 3, 1.5, 2.5, 4.5, 5.5]
  F2:
    quantity: area
    label: {uk: Площа перерізу посудини B, en: Section of vessel B}
    by: last_digit
    values: [2, 3, 2.5, 3.5, 3, 4, 2.5, 1.5, 5.5, 4.5]
  d:
    quantity: diameter
    label: {uk: Діаметр отвору, en: Diameter of the opening}
    unit: cm
    by: next_to_last_digit
    values: [10, 8, 12, 6, 14, 4, 11, 9, 13, 7]
  H:
    quantity: head
    label: {uk: Початкова різниця рівнів, en: Initial difference of the levels}
    by: next_to_last_digit
    values: [1.5, 1.9, 1.6, 2.1, 1.8, 2.2, 1.7, 1, 1.3, 0.9]

variants:
  practice:
    - {d: 10.3, H: 1.46, F1: 3.4, F2: 3.3}
    - {d: 9.7, H: 1.77, F1: 2.4, F2: 3.4}
    - {d: 9.9, H: 1.32, F1: 2.3, F2: 2.7}

steps:
  A: {quantity: area, label: {uk: Площа отвору, en: Area of the opening}, unit: cm^2, formula: pipe_area(d)}
  F:
    quantity: area
    label: {uk: Зведена площа посудин, en: Reduced section of the vessels}
    symbol: {uk: F_зв, en: F_red}
    help:
      uk: Об’єм, що має перетекти, поділений на початкову різницю рівнів.
      en: The volume that has to pass, divided by the initial difference of the levels.
    formula: F1*F2/(F1 + F2)
  tau:
    quantity: time
    label: {uk: Час вирівнювання рівнів, en: Time for the levels to equalise}
    formula: emptying_time(F, H, mu, A, g)

figure:
  caption: {uk: Дві посудини зі спільною стінкою, en: Two vessels with a common wall}
  parts:
    - {tank: 0 0 120 130, level: 110}
    - {tank: 120 0 220 130, level: 62}
    - {orifice: 120 25, bore: 10}
    - {flow: 95 25 150 25}
    - {at: 118 29 95 52, label: d}
    - {line: 120 110 220 110, stroke: thin}
    - {dim: 220 62 220 110, offset: 18, label: H}
    - {at: 55 75, text: A}
    - {at: 190 30, text: B}
    - {at: 60 -14, label: F1}
    - {at: 170 -14, label: F2}

checks:
  - {variant: "00", values: {tau: 136.28}}
  - {variant: "47", values: {tau: 59.5046}}
