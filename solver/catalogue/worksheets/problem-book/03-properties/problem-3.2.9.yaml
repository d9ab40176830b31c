format: 1
id: problem-3.2.9
subject: properties
title:
  uk: Задача 3.2.9. Підживлення тепломережі під час розігріву
  en: Problem 3.2.9. Make-up water while a heat network warms up
statement:
  uk: |
    Район отримує тепло двотрубною мережею. Її подавальна труба має внутрішній діаметр {d} і довжину {l}; витрата мережної
    води {Q_net}. За сталої температури витоки поповнюють підживленням із витратою {Q0}.

    Протягом часу {tau} температуру води на виході з теплообмінника рівномірно підвищують від {t1} до {t2}; тиск у мережі й
    витоки не змінюються. Якою має бути витрата підживлення в цей час?

    Нагріта вода ще не встигає дійти до споживачів, тому зворотної труби не враховуйте. Вважайте, що **вся вода в подавальній
    трубі** нагрівається в середньому на половину підвищення температури. Коефіцієнт температурного розширення {beta_t}.
  en: |
    A district is heated by a two-pipe network. Its supply pipe has a bore of {d} and a length of {l}; the circulating flow is
    {Q_net}. At a steady temperature, leaks are made up by a feed of {Q0}.

    Over a time {tau}, the temperature of the water leaving the heater is raised evenly from {t1} to {t2}; the pressure in the
    network and the leaks stay the same. What must the make-up flow be during that time?

    The warmer water does not yet reach the consumers, so leave out the return pipe. Take **all the water in the supply pipe**
    to warm, on average, by half the rise in temperature. The thermal expansion coefficient is {beta_t}.
note:
  uk: |
    У таблиці задачника діаметри підписано в міліметрах, хоча це метри, а довжини завищено вдесятеро: з ними підживлення було
    б від’ємним. Тут обидва рядки виправлено. Коефіцієнт розширення і спосіб розрахунку взято з прикладу 3.1.4; схему
    накреслено заново.
  en: |
    The book’s table labels the diameters as millimetres, though they are metres, and its lengths are ten times too great:
    they would make the feed negative. Both rows are corrected here. The expansion coefficient and the method come from
    example 3.1.4; the diagram is drawn anew.

constants:
  beta_t:
    quantity: thermal_expansion
    label: {uk: Коефіцієнт температурного розширення води, en: Thermal expansion coefficient of water}
    value: 6e-4

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}
    by: last_digit
    values: [0.38, 0.35, 0.41, 0.42, 0.43, 0.44, 0.45, 0.39, 0.37, 0.36]
  l:
    quantity: length
    label: {uk: Довжина подавальної труби, en: Length of the supply pipe}
    by: last_digit
    values: [6000, 7000, 4200, 4100, 3900, 3800, 3700, 4300, 6400, 6800]
  Q_net:
    quantity: flow
    label: {uk: Витрата мережної води, en: Circulating flow}
    symbol: {uk: Q_м, en: Q_net}
    unit: m^3/h
    by: next_to_last_digit
    values: [495, 490, 485, 480, 475, 470, 465, 460, 492, 487]
  Q0:
    quantity: flow
    label: {uk: Звичайна витрата підживлення, en: Usual make-up flow}
    unit: m^3/h
    by: next_to_last_digit
    values: [9, 9.1, 8.2, 8.3, 8.4, 8.5, 8.6, 8.7, 9.2, 9.4]
  t1: {quantity: temperature, label: {uk: Початкова температура, en: Initial temperature}, value: 70}
  t2: {quantity: temperature, label: {uk: Кінцева температура, en: Final temperature}, value: 95}
  tau: {quantity: time, label: {uk: Тривалість розігріву, en: Time of warming}, unit: h, value: 1}

variants:
  practice:
    - {Q_net: 495, Q0: 8.31, d: 0.446, l: 3740, t1: 73, t2: 100}
    - {Q_net: 487, Q0: 9.3, d: 0.425, l: 4000, t1: 76, t2: 100}
    - {Q_net: 460, Q0: 8.9, d: 0.363, l: 6700, t1: 73, t2: 100}

steps:
  V: {quantity: volume, label: {uk: Місткість подавальної труби, en: Capacity of the supply pipe}, formula: pipe_area(d)*l}
  dt:
    quantity: temperature_difference
    label: {uk: Середнє нагрівання води в трубі, en: Mean warming of the water in the pipe}
    symbol: Δt
    formula: (t2 - t1)/2
  dV:
    quantity: volume
    label: {uk: Приріст об’єму води за час розігріву, en: Growth of the water during the warming}
    symbol: ΔV
    formula: expansion_volume(beta_t, dt, V)
    help:
      uk: Якщо шукаєте цей приріст як різницю двох об’ємів, збережіть у них на три цифри більше, ніж зазвичай.
      en: If you find this as the difference of two volumes, keep three more figures in them than usual.
    slips:
      - formula: beta_t*dt*Q_net*tau
        hint:
          uk: За умовою розширюється вся вода в подавальній трубі, а не лише та, що пройшла крізь теплообмінник.
          en: The statement has all the water in the supply pipe expand, not only that which passed the heater.
  Q_makeup:
    quantity: flow
    label: {uk: Витрата підживлення під час розігріву, en: Make-up flow during the warming}
    symbol: {uk: Q_п, en: Q_feed}
    unit: m^3/h
    formula: Q0 - dV/tau

figure:
  caption: {uk: Двотрубна теплова мережа, en: A two-pipe heat network}
  parts:
    - {polygon: 0 -15 44 105, fill: solid}
    - {polygon: 270 -15 314 105, fill: solid}
    - {pipe: 44 90 270 90, label: d}
    - {pipe: 270 0 44 0}
    - {pipe: 110 -50 110 0}
    - {flow: 70 72 110 72, label: Q_net, side: below}
    - {flow: 240 18 200 18}
    - {flow: 128 -50 128 -18, label: Q_makeup, side: right}
    - {dim: 44 105 270 105, offset: 22, label: l}
    - {at: 22 -32, text: {uk: теплообмінник, en: heater}}
    - {at: 292 -32, text: {uk: споживачі, en: consumers}}

checks:
  - variant: "00"
    values: {V: 680.47, dV: 5.1035, Q_makeup: 1.0824e-3 m^3/s}
  - variant: "47"
    values: {V: 513.674, dV: 3.85255, Q_makeup: 0.00126318 m^3/s}
