format: 1
id: problem-5.2.1
subject: kinematics
title:
  uk: Задача 5.2.1. Діаметр труби за витратою і швидкістю
  en: Problem 5.2.1. Pipe diameter from flow and speed
statement:
  uk: |
    Круглим трубопроводом треба подавати воду з витратою {Q} за середньої швидкості {v}. Яким має бути його внутрішній
    діаметр? До стандартного розміру не округлюйте.
  en: |
    A round pipe is to carry a flow of water {Q} at a mean velocity of {v}. What must its bore be? Do not round it to a
    standard size.
note:
  uk: |
    Відповідь, надрукована в задачнику, неточна.
  en: |
    The answer printed in the book is inaccurate.

givens:
  Q: {quantity: flow, range: [0.05, 0.6], step: 0.002}
  v: {quantity: mean_velocity, range: [0.8, 2.5], step: 0.05}

variants:
  columns: [Q, v]
  rows:
    1: [0.314, 2]
  drawn: {first: 2, count: 99, distinct: true}

steps:
  A: {quantity: area, label: {uk: Площа живого перерізу, en: Flow area}, formula: Q/v}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр, en: Bore}, formula: sqrt(4*A/pi)}

checks:
  - variant: 1
    values: {d: 0.44710}
