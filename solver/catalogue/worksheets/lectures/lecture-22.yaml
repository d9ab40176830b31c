format: 1
id: lecture-22
subject: machines
title:
  uk: "Лекція 22: робота й потужність компресора"
  en: "Lecture 22: the work and power of a compressor"
statement:
  uk: |
    Одноступінчастий компресор із водяним охолодженням всмоктує {Q1} повітря за тиску {p1} і температури {T1} та стискає його до
    {p2}. Тиски абсолютні. Повітря вважайте ідеальним газом із {R} і {k}.

    Знайдіть масову подачу та питому роботу компресора (разом зі всмоктуванням і нагнітанням, зі знаком плюс) для ізотермічного,
    політропного ({n}) й адіабатного стиснення. Визначте температуру наприкінці політропного стиснення і потужність на валу,
    якщо ізотермічний ККД {eta_iso}, а механічний {eta_m}.
  en: |
    A water-cooled single-stage compressor draws {Q1} of air at {p1} and {T1}, and delivers it at {p2}. The pressures are
    absolute. Take air as an ideal gas with {R} and {k}.

    Find the mass flow, and the specific work of the compressor (suction and delivery included, counted as positive) for
    isothermal, polytropic ({n}) and adiabatic compression. Find the temperature at the end of the polytropic compression, and
    the power at the shaft for an isothermal efficiency of {eta_iso} and a mechanical one of {eta_m}.

constants:
  R:
    label: {uk: "Газова стала повітря, 8314/29", en: "Gas constant of air, 8314/29"}
    unit: J/(kg*K)
    value: 286.69
    also: [287]
  k: {label: {uk: Показник адіабати повітря, en: Ratio of specific heats of air}, value: 1.4}

givens:
  Q1: {label: {uk: Подача за умов всмоктування, en: Flow at suction}, unit: m^3/s, range: [0.05, 0.5], step: 0.01}
  p1: {label: {uk: Абсолютний тиск всмоктування, en: Absolute pressure at suction}, unit: kPa, range: [95, 105], step: 1}
  T1: {label: {uk: Температура всмоктування, en: Temperature at suction}, unit: K, range: [278, 308], step: 1}
  p2: {label: {uk: Абсолютний тиск нагнітання, en: Absolute pressure at delivery}, unit: kPa, range: [300, 600], step: 10}
  n: {label: {uk: Показник політропи, en: Polytropic index}, range: [1.08, 1.22], step: 0.01}
  eta_iso:
    label: {uk: Ізотермічний ККД, en: Isothermal efficiency}
    symbol: {uk: η_із, en: η_iso}
    range: [0.64, 0.78]
    step: 0.01
  eta_m: {label: {uk: Механічний ККД, en: Mechanical efficiency}, symbol: {uk: η_мех, en: η_m}, range: [0.85, 0.95], step: 0.01}

variants:
  drawn: {count: 1000}
  columns: [Q1, p1, T1, p2, n, eta_iso, eta_m]
  rows:
    example: [0.2, 100, 293, 450, 1.2, 0.7, 0.9]

definitions:
  ratio: {formula: p2/p1, symbol: ε}

steps:
  G: {label: {uk: Масова подача, en: Mass flow}, unit: kg/s, formula: p1*Q1/(R*T1)}
  l_iso:
    label: {uk: Питома робота ізотермічного стиснення, en: Specific work of isothermal compression}
    symbol: {uk: l_із, en: l_iso}
    unit: kJ/kg
    formula: isothermal_work(R, T1, ratio)
  l_pol:
    label: {uk: Питома робота політропного стиснення, en: Specific work of polytropic compression}
    symbol: {uk: l_пол, en: l_pol}
    unit: kJ/kg
    formula: polytropic_work(R, T1, ratio, n)
    also: [n/(n - 1)*R*(T2 - T1)]
  l_ad:
    label: {uk: Питома робота адіабатного стиснення, en: Specific work of adiabatic compression}
    symbol: {uk: l_ад, en: l_ad}
    unit: kJ/kg
    formula: polytropic_work(R, T1, ratio, k)
  T2:
    label: {uk: Температура наприкінці політропного стиснення, en: Temperature after the polytropic compression}
    unit: K
    formula: polytropic_temperature(T1, ratio, n)
  N_shaft:
    label: {uk: Потужність на валу, en: Power at the shaft}
    symbol: {uk: N_в, en: N_shaft}
    unit: kW
    formula: G*l_iso/(eta_iso*eta_m)

checks:
  - variant: example
    values: {G: 0.2381, l_iso: 1.2634e5 J/kg, l_pol: 1.4359e5 J/kg, l_ad: 1.5783e5 J/kg, T2: 376.48, N_shaft: 47748 W}

questions:
  - uk: За рахунок чого зростає тиск газу у відцентровому компресорі?
    en: What makes the pressure of a gas rise in a centrifugal compressor?
  - uk: Накресліть цикл компресора. Яким процесам відповідають його лінії, а чому — його площа?
    en: Sketch the cycle of a compressor. What do its lines stand for, and what does its area?
  - uk: Коли досконалість компресора оцінюють ізотермічним ККД, а коли — адіабатним?
    en: When is a compressor judged by its isothermal efficiency, and when by its adiabatic one?
  - uk: Покажіть три свої процеси стиснення на діаграмах p–v і T–s. Чому їхні роботи різні?
    en: Show your three compressions on p–v and T–s diagrams. Why do their works differ?
