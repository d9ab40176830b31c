format: 1
id: problem-8.2.7
subject: bernoulli
title:
  uk: Задача 8.2.7. Межова швидкість пари
  en: Problem 8.2.7. The steam speed at which the quadratic zone begins
statement:
  uk: |
    Паропроводом з еквівалентною шорсткістю {ke} рухається суха насичена пара з температурою {t}. Знайдіть межову швидкість,
    вище за яку втрати на тертя пропорційні квадрату швидкості.

    Квадратична зона починається з $Re = 568*d/ke$. В’язкість візьміть із таблиці властивостей водяної пари.

    Тут $Re$ — число Рейнольдса, а $d$ — діаметр труби, від якого відповідь не залежить.
  en: |
    Dry saturated steam at {t} moves along a pipe of equivalent roughness {ke}. Find the velocity above which the friction
    loss is proportional to the square of the velocity.

    The quadratic zone begins at $Re = 568*d/ke$. Take the viscosity from the table of steam.

    Here $Re$ is the Reynolds number, and $d$ is the diameter of the pipe, on which the answer does not depend.
note:
  uk: |
    У задачнику шорсткість помилково позначено індексом «с» замість «е».
  en: |
    The book misprints the subscript of the roughness as c instead of e.

givens:
  t: {quantity: temperature, label: {uk: Температура пари, en: Steam temperature}, range: [120, 300], step: 10}
  ke: {quantity: roughness, range: [0.1, 1], step: 0.01}

variants:
  columns: [t, ke]
  rows:
    1: [250, 0.2]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість пари, en: Kinematic viscosity of the steam}
    formula: lookup(steam.nu, t)
  v_lim:
    quantity: velocity
    label: {uk: Межова швидкість, en: Limiting velocity}
    symbol: {uk: v_м, en: v_lim}
    formula: 568*nu/ke

checks:
  - {values: {v_lim: 2.5929}}
