format: 1
id: lab-1
subject: properties
include: [lab-stopwatch]
title:
  uk: "Лабораторна робота 1. В’язкість оливи за віскозиметром Енглера"
  en: "Lab 1. The viscosity of an oil by the Engler viscometer"
statement:
  uk: |
    З’ясуйте, як в’язкість оливи залежить від температури, і для яких гідросистем ця олива придатна.

    Нагріваючи оливу на водяній бані, за кожної температури виміряйте час, за який із віскозиметра витікає 200 см³. Відношення цього
    часу до часу витікання води ({tau_w}) — умовна в’язкість $E$ у градусах Енглера. Кінематична в’язкість дорівнює
    $engler_viscosity(E)$ (м²/с), густина — $rho50/(1 + beta*(temp - 50))$, а динамічна в’язкість — їхньому добутку.

    За своїм графіком знайдіть кінематичну в’язкість при 50 °C (допускається розбіжність до 10 %) і виберіть галузь застосування оливи:

    - менш ніж 20 мм²/с — швидкодійні системи;
    - від 20 до 40 мм²/с — машини з тиском 10 МПа;
    - від 40 до 60 мм²/с — машини з тиском від 10 до 20 МПа;
    - від 110 до 150 мм²/с — преси;
    - інші значення — жодна з перелічених.
  en: |
    Find how the viscosity of an oil depends on its temperature, and which hydraulic systems the oil suits.

    Warm the oil in the water bath, and at each temperature time the outflow of 200 cm³ from the viscometer. This time over that
    of water ({tau_w}) is the viscosity $E$ in degrees Engler. The kinematic viscosity is $engler_viscosity(E)$ (m²/s), the
    density is $rho50/(1 + beta*(temp - 50))$, and the dynamic viscosity is their product.

    Read the kinematic viscosity at 50 °C from your graph (it may be up to 10% off), and choose the use of the oil:

    - below 20 mm²/s: fast-acting systems;
    - 20 to 40 mm²/s: machines at 10 MPa;
    - 40 to 60 mm²/s: machines at 10 to 20 MPa;
    - 110 to 150 mm²/s: presses;
    - any other value: none listed.
note:
  uk: Друкована таблиця застосувань не охоплює в’язкостей від 60 до 110 мм²/с. Повторні вимірювання часу додано.
  en: The printed table of uses has nothing from 60 to 110 mm²/s. The repeated timings are added.

constants:
  tau_w:
    quantity: time
    label: {uk: Час витікання води, en: Outflow time of water}
    symbol: {uk: τ_в, en: τ_w}
    value: 51
    also: [50, 52]
    consistent: true
    rig: printed
  rho50: {quantity: density, label: {uk: Густина оливи при 50 °C, en: Density of the oil at 50 °C}, symbol: ρ_50, value: 880, rig: default}
  beta: {quantity: thermal_expansion, value: 0.00075, also: [0.0007, 0.0008], consistent: true, rig: printed}

definitions:
  on_chord: interpolate(runs.temp, runs.nu, 50[degC])
  on_curve: log_interpolate(runs.temp, runs.nu, 50[degC])

sections:
  - first: runs
    title: {uk: Досліди та їх обробка, en: The runs and their results}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  runs:
    label: {uk: В’язкість за різних температур, en: Viscosity at several temperatures}
    help:
      uk: Підвищуйте температуру від досліду до досліду так, щоб були точки і нижче, і вище за 50 °C.
      en: Raise the temperature from run to run, so that there are points both below and above 50 °C.
    rows: 4
    most_rows: 10
    columns:
      temp:
        quantity: temperature
        label: {uk: Температура оливи, en: Oil temperature}
        symbol: t
        input: measured
        plausible: [15, 65]
        values: [20, 32, 45, 60]
        distinct: true
        rules:
          - require: N < count(runs.temp) or least(runs.temp) <= 50[degC] <= greatest(runs.temp)
            level: warn
            message:
              uk: Усі температури лежать по один бік від 50 °C, тому графік доведеться продовжувати за дослідні точки.
              en: All the temperatures are on one side of 50 °C, so the graph will have to be extended past its points.
      tau:
        quantity: time
        label: {uk: Час витікання 200 см³ оливи, en: Outflow time of 200 cm³ of oil}
        input: measured
        plausible: [60, 3000]
        values: [1040, 505, 272, 152]
        rules:
          - require: tau > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
          - require: tau >= tau_w
            message:
              uk: Олива не може витікати швидше за воду. Перевірте, чи записано час у секундах.
              en: Oil cannot run out faster than water. Check that the time is in seconds.
      E:
        label: {uk: Умовна в’язкість у градусах Енглера, en: Viscosity in degrees Engler}
        help:
          uk: "Беріть {tau_w} або, як дозволяють друковані вказівки, 50 чи 52 с — однаково в усіх дослідах."
          en: "Take {tau_w} or, as the printed manual allows, 50 or 52 s: the same in every run."
        formula: tau/tau_w
      nu: {quantity: kinematic_viscosity, formula: engler_viscosity(E)}
      rho:
        quantity: density
        help:
          uk: "Беріть {beta} або 0,0007 чи 0,0008 — однаково в усіх дослідах."
          en: "Take {beta}, or 0.0007 or 0.0008: the same in every run."
        formula: rho50/(1 + beta*(temp - 50[degC]))
      mu: {quantity: dynamic_viscosity, formula: nu*rho}
  nu50:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість при 50 °C, en: Kinematic viscosity at 50 °C}
    symbol: ν_50
    help:
      uk: Між двома сусідніми дослідами графік можна вважати прямою. 1 мм²/с = 1 сСт = 10⁻⁶ м²/с.
      en: Between two neighbouring runs the graph may be taken as straight. 1 mm²/s = 1 cSt = 10⁻⁶ m²/s.
    formula: on_chord
    # A smooth curve sags below the chord. Where runs are far apart, the sag would use up the tolerance.
    also: ["if(abs(on_chord - on_curve) > 0.05*on_curve, on_curve, on_chord)"]
    tolerance: 10%
  use:
    label: {uk: Галузь застосування оливи, en: Use of the oil}
    symbol: {uk: застосування, en: use}
    options:
      fast_acting: {label: {uk: швидкодійні системи, en: fast-acting systems}}
      machines_10: {label: {uk: машини з тиском 10 МПа, en: machines at 10 MPa}}
      machines_10_20: {label: {uk: машини з тиском від 10 до 20 МПа, en: machines at 10 to 20 MPa}}
      presses: {label: {uk: преси, en: presses}}
      none_listed: {label: {uk: жодна з перелічених, en: none listed}}
    formula: >-
      if(nu50 < 20[mm^2/s], "fast_acting", nu50 < 40[mm^2/s], "machines_10", nu50 <= 60[mm^2/s], "machines_10_20",
      110[mm^2/s] <= nu50 <= 150[mm^2/s], "presses", "none_listed")

  repeat:
    label: {uk: Повторні вимірювання часу, en: Repeated timings}
    help:
      uk: За температури четвертого досліду тричі виміряйте час витікання.
      en: At the temperature of run 4, time the outflow three times.
    rows: 3
    columns:
      x:
        quantity: time
        symbol: x
        input: measured
        plausible: [60, 3000]
        values: [152, 153.4, 151.2]
        rules:
          - require: x > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
  errors: {include: lab-errors, each: {unit: s, resolution: 0.1}}

figure:
  caption: {uk: Віскозиметр Енглера, en: The Engler viscometer}
  parts:
    - {tank: 0 100 170 185, level: 168, offset: 18}
    - {tank: 38 120 132 195, level: 168, fill: oil, offset: 20}
    - {pipe: 85 120 85 88, bore: 6, fill: oil}
    - {line: 85 124 85 225, stroke: bold}
    - {at: 85 218 40 228, text: {uk: стрижень, en: plug rod}, side: left}
    - {piezometer: 114 138 114 225, level: 205, fill: mercury, bore: 4}
    - {at: 116 215 185 215, text: {uk: термометр, en: thermometer}, side: right}
    - {at: 124 130 185 160, text: {uk: олива, en: oil}, side: right}
    - {at: 152 112 185 122, text: {uk: водяна баня, en: water bath}, side: right}
    - {jet: 85 88 85 22, bore: 3, fill: oil}
    - {tank: 75 74; 75 52; 52 0; 118 0; 95 52; 95 74, level: 22, fill: oil, offset: 12}
    - {line: 75 60 95 60, stroke: thin}
    - {at: 95 60 135 60, text: {uk: 200 см³, en: 200 cm³}, side: right}

plots:
  - title: {uk: Кінематична в’язкість залежно від температури, en: Kinematic viscosity against temperature}
    x: runs.temp
    y: {of: runs.nu, unit: mm^2/s}
    marks:
      - {x: "50[degC]"}
      - {x: "50[degC]", y: nu50, label: nu50}
  - title: {uk: Динамічна в’язкість залежно від температури, en: Dynamic viscosity against temperature}
    x: runs.temp
    y: runs.mu

hand_ins:
  rig:
    kind: files
    share: 5
    title: {uk: "Схема установки", en: "Diagram of the rig"}
    text:
      uk: "Накресліть схему лабораторної установки й підпишіть її частини та прилади."
      en: "Draw the rig, and label its parts and instruments."
    rubric:
      - {uk: "Показано всі частини та прилади", en: "All parts and instruments are shown"}
      - {uk: "Їх підписано", en: "They are labelled"}
  graphs:
    kind: files
    share: 15
    title: {uk: "Графіки в’язкості", en: "Graphs of viscosity"}
    text:
      uk: "Покажіть, як кінематична та динамічна в’язкість залежать від температури. Будуйте на міліметрівці."
      en: "Plot the kinematic and the dynamic viscosity against temperature. Use graph paper."
    rubric:
      - {uk: "На осях названо величини та одиниці", en: "The axes name their quantities and units"}
      - {uk: "Нанесено всі точки", en: "Every point is plotted"}
      - {uk: "Позначено в’язкість за 50 °C", en: "The viscosity at 50 °C is marked"}
  conclusions:
    kind: text
    share: 20
    title: {uk: "Висновки", en: "Conclusions"}
    text:
      uk: "Як в’язкість оливи змінюється з температурою, для чого придатна ця олива і чи збігаються ваші значення з довідковими? Якщо розбіжність велика, поясніть її причини."
      en: "How does the oil’s viscosity change with temperature, what is this oil fit for, and do your values agree with the handbook’s? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      runs.1.temp: 20, runs.2.temp: 32, runs.3.temp: 45, runs.4.temp: 60,
      runs.1.tau: 1040, runs.2.tau: 505, runs.3.tau: 272, runs.4.tau: 152,
      repeat.1.x: 152, repeat.2.x: 153.4, repeat.3.x: 151.2}
    values: {
      runs.1.E: 20.392, runs.2.E: 9.902, runs.3.E: 5.3333, runs.4.E: 2.9804,
      runs.1.nu: 0.00014876, runs.2.nu: 7.1746e-5, runs.3.nu: 3.7804e-5, runs.4.nu: 1.9669e-5,
      runs.1.rho: 900.26, runs.2.rho: 892.04, runs.3.rho: 883.31, runs.4.rho: 873.45,
      runs.1.mu: 0.13392, runs.2.mu: 0.064001, runs.3.mu: 0.033392, runs.4.mu: 0.01718,
      nu50: 3.1759e-5,
      err_mean: 152.2, err_sd: 1.1136, err_inst_lo: 152, err_inst_hi: 152.4, err_sd_lo: 151.09, err_sd_hi: 153.31,
      use: machines_10}

questions:
  - uk: Як за законом Ньютона дотичне напруження в рідині пов’язане з розподілом швидкості?
    en: How does Newton’s law link the shear stress in a liquid to the way its velocity varies?
  - uk: Чим динамічна в’язкість відрізняється від кінематичної і в яких одиницях вимірюють кожну з них?
    en: How does dynamic viscosity differ from kinematic viscosity, and in which units is each measured?
  - uk: Що означає в’язкість 5 градусів Енглера і чому її називають умовною?
    en: What does a viscosity of 5 degrees Engler mean, and why is this scale only a conventional one?
  - uk: Чому з нагріванням в’язкість оливи спадає, а в’язкість повітря зростає?
    en: Why does warming make oil less viscous, but air more so?
  - uk: Навіщо посудину з оливою оточено водяною банею?
    en: Why does the cup of oil stand in a water bath?
  - uk: Як змінився б час витікання, якби оливи налили менше, ніж до позначки?
    en: How would the outflow time change if the cup were filled short of its mark?
  - uk: Завищує чи занижує в’язкість при 50 °C пряма між двома вашими точками? Чому?
    en: Does a straight line between two of your points put the viscosity at 50 °C too high or too low? Why?
  - uk: Чим шкодить гідроприводу надто в’язка олива, а чим — надто рідка?
    en: What harm does too thick an oil do in a hydraulic drive, and what harm too thin a one?
