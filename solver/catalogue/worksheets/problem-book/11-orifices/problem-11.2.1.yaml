format: 1
id: problem-11.2.1
subject: orifices
title: {uk: Задача 11.2.1. Чотири види випуску, en: Problem 11.2.1. Four kinds of outlet}
statement:
  uk: |
    Вода витікає в атмосферу крізь бічну стінку басейну під сталим напором {H} над центром випуску. Вихідний діаметр випуску
    {d}. Знайдіть витрату, якщо це:

    - отвір у тонкій стінці, {mu_or};
    - внутрішній циліндричний насадок, {mu_int};
    - зовнішній циліндричний насадок, {mu_ext};
    - коноїдальний насадок, {mu_con}.

    Для внутрішнього насадка зараховується також коефіцієнт 0,71, а для коноїдального — 0,97.
  en: |
    Water runs out to the atmosphere through the side of a pool, under a steady head of {H} above the centre of the outlet.
    The outlet has an exit diameter of {d}. Find the flow if it is:

    - an orifice in a thin wall, {mu_or};
    - an internal cylindrical nozzle, {mu_int};
    - an external cylindrical nozzle, {mu_ext};
    - a conoidal nozzle, {mu_con}.

    A coefficient of 0.71 for the internal nozzle, and of 0.97 for the conoidal one, is accepted too.
note:
  uk: |
    Надруковані відповіді для внутрішнього й коноїдального насадків обчислено з коефіцієнтами 0,71 і 0,97, а не за таблицею
    Б.3. Ці коефіцієнти також зараховуються.
  en: |
    The printed answers for the internal and conoidal nozzles use the coefficients 0.71 and 0.97, not those of table B.3.
    These are accepted too.

constants:
  g: {quantity: gravity, value: 9.81}
  mu_or:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    symbol: {uk: μ_отв, en: μ_or}
    value: 0.62
  mu_int:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати внутрішнього насадка, en: Discharge coefficient of the internal nozzle}
    symbol: {uk: μ_вн, en: μ_int}
    value: 0.707
    also: [0.71]
  mu_ext:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати зовнішнього насадка, en: Discharge coefficient of the external nozzle}
    symbol: {uk: μ_зовн, en: μ_ext}
    value: 0.82
  mu_con:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати коноїдального насадка, en: Discharge coefficient of the conoidal nozzle}
    symbol: {uk: μ_кон, en: μ_con}
    value: 0.98
    also: [0.97]

givens:
  d: {quantity: diameter, label: {uk: Вихідний діаметр, en: Exit diameter}, unit: mm, range: [40, 150], step: 5}
  H: {quantity: head, label: {uk: Напір над центром випуску, en: Head above the centre of the outlet}, range: [1.5, 8], step: 0.1}

variants:
  columns: [d, H]
  rows:
    1: [100, 5]
  drawn:
    first: 2
    count: 99
    distinct: true
    require:
      - H > 15*d

steps:
  A: {quantity: area, label: {uk: Площа вихідного перерізу, en: Area of the exit}, unit: cm^2, formula: pipe_area(d)}
  Q_or:
    quantity: flow
    label: {uk: Витрата через отвір, en: Flow through the orifice}
    symbol: {uk: Q_отв, en: Q_or}
    unit: L/s
    formula: orifice_flow(mu_or, A, H, g)
  Q_int:
    quantity: flow
    label: {uk: Витрата через внутрішній насадок, en: Flow through the internal nozzle}
    symbol: {uk: Q_вн, en: Q_int}
    unit: L/s
    formula: orifice_flow(mu_int, A, H, g)
  Q_ext:
    quantity: flow
    label: {uk: Витрата через зовнішній насадок, en: Flow through the external nozzle}
    symbol: {uk: Q_зовн, en: Q_ext}
    unit: L/s
    formula: orifice_flow(mu_ext, A, H, g)
  Q_con:
    quantity: flow
    label: {uk: Витрата через коноїдальний насадок, en: Flow through the conoidal nozzle}
    symbol: {uk: Q_кон, en: Q_con}
    unit: L/s
    formula: orifice_flow(mu_con, A, H, g)

figure:
  caption:
    uk: Отвір (а), внутрішній (б), зовнішній (в) і коноїдальний (г) насадки
    en: An orifice (a), and internal (b), external (c) and conoidal (d) nozzles
  parts:
    - {tank: 0 0 50 100, level: 85}
    - {orifice: 50 28, bore: 10}
    - {jet: 50 28; 68 25; 86 14}
    - {at: 25 -14, text: {uk: а, en: a}}
    - {tank: 102 0 152 100, level: 85}
    - {pipe: 128 28 152 28, bore: 10}
    - {jet: 152 28; 170 25; 188 14, bore: 8}
    - {at: 127 -14, text: {uk: б, en: b}}
    - {tank: 204 0 254 100, level: 85}
    - {pipe: 254 28 276 28, bore: 10}
    - {jet: 276 28; 286 26; 296 19, bore: 8}
    - {at: 229 -14, text: {uk: в, en: c}}
    - {tank: 306 0 356 100, level: 85}
    - {pipe: 356 28; 360 28; 366 28; 376 28, bore: 24 16 11.5 10}
    - {jet: 376 28; 387 26; 398 19, bore: 8}
    - {at: 331 -14, text: {uk: г, en: d}}
    - {dim: 0 28 0 85, offset: -14, label: H}
    - {axis: 0 28 50 28}

checks:
  - {values: {Q_or: 48.23, Q_int: 54.998, Q_ext: 63.788, Q_con: 76.234}}
