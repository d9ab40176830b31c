format: 1
id: problem-3.2.1
subject: properties
title:
  uk: Задача 3.2.1. Питомий об’єм і питома вага
  en: Problem 3.2.1. Specific volume and specific weight
statement:
  uk: |
    Нафтопродукт має густину {rho}. Знайдіть його питомий об’єм і питому вагу, узявши {g}.
  en: |
    An oil product has a density of {rho}. Find its specific volume and its specific weight, taking {g}.
note:
  uk: |
    У відповіді задачника для питомого об’єму помилково надруковано показник степеня.
  en: |
    The book’s answer for the specific volume has the wrong power of ten.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  rho: {quantity: density, label: {uk: Густина нафтопродукту, en: Density of the oil product}, range: [720, 980], step: 1}

variants:
  columns: [rho]
  rows:
    1: [910]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{rho: 690}, {rho: 705}, {rho: 995}]

steps:
  v: {label: {uk: Питомий об’єм, en: Specific volume}, unit: m^3/kg, formula: 1/rho}
  gamma: {quantity: specific_weight, formula: rho*g}

checks:
  - variant: 1
    values: {v: 1.0989e-3, gamma: 8927.1}
