format: 1
id: lab-5
subject: friction
include: [lab-friction-zones, lab-stopwatch]
title:
  uk: "Лабораторна робота 5. Коефіцієнт гідравлічного тертя сталевої труби"
  en: "Lab 5. The friction factor of a steel pipe"
statement:
  uk: |
    Визначте з досліду коефіцієнт гідравлічного тертя сталевої труби довжиною {L} і діаметром {d} та порівняйте його з
    розрахунковим для еквівалентної шорсткості {ke}.

    Насос жене воду замкненим контуром. Для кожної витрати дочекайтеся усталеної течії та запишіть об’єм води за лічильником, час,
    за який він пройшов, і дві різниці рівнів у п’єзометрах: на всьому контурі та на ділянці з двома поворотами й вентилем.
    Віднявши другу від першої, дістанете втрати напору по довжині, а з них за формулою Дарсі — Вейсбаха — дослідний коефіцієнт гідравлічного тертя.

    В’язкість води візьміть із довідника або обчисліть як $water_viscosity(temp)$ (м²/с, температура в °C); допускається
    розбіжність до 2 %. Відхилення $(lam_exp - lam_calc)/lam_exp$ записуйте в частках одиниці, зі знаком або за модулем.
  en: |
    Measure the friction factor of a steel pipe of length {L} and diameter {d}, and compare it with the one calculated for an
    equivalent roughness of {ke}.

    A pump drives water round a loop. At each flow, wait until it is steady, then record the volume on the water meter, the time
    that it took, and two differences of piezometer levels: across the whole loop, and across the two bends and the valve.
    The first less the second is the friction loss, from which the Darcy–Weisbach formula gives the measured friction factor.

    Take the viscosity of water from a handbook, or find it as $water_viscosity(temp)$ (m²/s, with the temperature in °C); it may
    be up to 2% off. Give the deviation $(lam_exp - lam_calc)/lam_exp$ as a fraction, with its sign or as a magnitude.
note:
  uk: У друкованих вказівках межі зон подано без множника $d/ke$; тут його відновлено. Повторні вимірювання часу додано.
  en: The printed manual gives the limits of the zones without the factor $d/ke$, which is restored here. The repeated timings are added.

constants:
  g: {quantity: gravity, value: 9.81}
  L: {quantity: length, label: {uk: Довжина труби, en: Length of the pipe}, symbol: L, value: 15, rig: printed}
  d: {quantity: diameter, label: {uk: Внутрішній діаметр труби, en: Bore of the pipe}, unit: mm, value: 15.5, rig: printed}
  ke: {quantity: roughness, symbol: k_e, value: 0.2, also: [0.15, 0.2, 0.225, 0.25, 0.3], consistent: true, rig: default}

sections:
  - first: temp
    title: {uk: Досліди та їх обробка, en: The runs and their results}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  temp:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    symbol: t
    input: measured
    plausible: [5, 35]
    values: [18]
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}
    help:
      uk: "У довіднику інтерполюйте або беріть найближчий рядок, якщо рядки йдуть через 5 °C чи частіше."
      en: "In a handbook, interpolate, or take the nearest row if the rows are no more than 5 °C apart."
    formula: water_viscosity(temp)
    also: ["water_viscosity(0[degC] + 5[dK]*round((temp - 0[degC])/5[dK]))"]
    tolerance: 2%
    if_unsolvable:
      uk: Вода рідка лише за температури від 0 до 100 °C. Перевірте показ термометра.
      en: Water is liquid only from 0 to 100 °C. Check the reading of the thermometer.
  runs:
    label: {uk: Втрати напору за різних витрат, en: Head losses at several flows}
    help:
      uk: Вимірюйте або об’єм, що пройшов за 100 с, або час, за який пройшло 5 л.
      en: Measure either the volume that passes in 100 s, or the time that 5 L takes.
    rows: 3
    most_rows: 10
    columns:
      W:
        quantity: volume
        label: {uk: Об’єм води за лічильником, en: Volume on the water meter}
        symbol: W
        unit: L
        input: measured
        plausible: [1, 30]
        values: [5, 5, 5]
        rules:
          - require: W > 0
            message: {uk: Об’єм води має бути більшим за нуль., en: The volume of water must be greater than zero.}
      tau:
        quantity: time
        label: {uk: Час проходження цього об’єму, en: Time that this volume took}
        input: measured
        plausible: [15, 300]
        values: [140, 72, 46]
        rules:
          - require: tau > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
      hw:
        label: {uk: Різниця рівнів на всьому контурі, en: Level difference across the whole loop}
        symbol: h_w
        unit: mm
        input: measured
        plausible: [10, 2500]
        values: [98, 395, 925]
      hm:
        label: {uk: Різниця рівнів на поворотах і вентилі, en: Level difference across the bends and the valve}
        symbol: {uk: h_м, en: h_m}
        unit: mm
        input: measured
        plausible: [0, 600]
        values: [16, 62, 152]
        rules:
          - require: hm < hw
            message:
              uk: Місцеві втрати є лише частиною втрат у контурі, тому мають бути меншими за них. Чи не переплутано стовпці?
              en: The local loss is only a part of the loss in the loop, so it must be the smaller one. Are the columns swapped?
      Q: {quantity: flow, formula: W/tau}
      V: {quantity: mean_velocity, symbol: v, formula: "mean_velocity(Q, d)"}
      Re: {quantity: reynolds_number, formula: "reynolds(V, d, nu)"}
      hl:
        quantity: head_loss
        label: {uk: Втрати напору по довжині, en: Friction loss of head}
        symbol: {uk: h_д, en: h_l}
        formula: hw - hm
      lam_exp:
        label: {uk: Дослідний коефіцієнт гідравлічного тертя, en: Measured friction factor}
        symbol: {uk: λ_досл, en: λ_exp}
        formula: 2*g*d*hl/(L*V^2)
      zone:
        label: {uk: Зона опору, en: Friction zone}
        symbol: {uk: зона, en: zone}
        options:
          laminar: {label: {uk: ламінарна, en: laminar}}
          smooth: {label: {uk: гладких труб, en: smooth}}
          transitional: {label: {uk: перехідна, en: transitional}}
          rough: {label: {uk: шорстких труб, en: rough}}
        formula: zone_at(Re)
      lam_calc:
        label: {uk: Розрахунковий коефіцієнт гідравлічного тертя, en: Calculated friction factor}
        symbol: {uk: λ_розр, en: λ_calc}
        help:
          uk: "Беріть {ke} або 0,15, 0,2, 0,25 чи 0,3 мм, як для сталевої труби після кількох років експлуатації, — однаково в усіх рядках."
          en: "Take {ke}, or 0.15, 0.2, 0.25 or 0.3 mm as for a steel pipe after some years of use: the same in every row."
        formula: friction_in(zone, Re)
        also:
          - friction_at(Re)
          - if(zone == "laminar", 75/Re, friction_in(zone, Re))
      dev:
        label: {uk: Відносне відхилення, en: Relative deviation}
        symbol: δ
        help:
          uk: "У частках одиниці (0,05) або зі знаком відсотка (5 %)."
          en: "As a fraction (0.05), or with a per cent sign (5%)."
        formula: (lam_exp - lam_calc)/lam_exp
        figures: 2
        also: [abs(lam_exp - lam_calc)/lam_exp]

  repeat:
    label: {uk: Повторні вимірювання часу, en: Repeated timings}
    help:
      uk: За витрати першого досліду тричі виміряйте час проходження того самого об’єму.
      en: At the flow of run 1, time the same volume three times.
    rows: 3
    columns:
      x:
        quantity: time
        symbol: x
        input: measured
        plausible: [15, 300]
        values: [140, 141.2, 139.4]
        rules:
          - require: x > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
  errors: {include: lab-errors, each: {unit: s, resolution: 0.1}}

figure:
  caption: {uk: Установка для визначення коефіцієнта гідравлічного тертя, en: The rig for measuring the friction factor}
  parts:
    - {tank: 0 -55 56 90, level: 72}
    - {pipe: 56 60; 280 60; 280 0; 345 0; 345 -38; 56 -38, round: 12}
    - {pump: 88 60, text: {uk: насос, en: pump}, side: above}
    - {flow: 165 76 205 76, label: Q, side: above}
    - {at: 185 42, label: L d ke}
    - {valve: 280 30, turn: 90}
    - {gauge: 180 -38 180 -8, text: {uk: лічильник, en: water meter}, side: left}
    - {piezometer: 126 60 126 205, level: 190}
    - {piezometer: 250 60 250 205, level: 135}
    - {piezometer: 315 0 315 205, level: 100}
    - {line: 126 190 315 190, stroke: thin}
    - {dim: 315 100 315 190, offset: 24, label: hw}
    - {line: 250 135 290 135, stroke: thin}
    - {line: 274 100 315 100, stroke: thin}
    - {dim: 280 100 280 135, label: hm}

plots:
  - title: {uk: Коефіцієнт гідравлічного тертя залежно від числа Рейнольдса, en: Friction factor against the Reynolds number}
    x: runs.Re
    y: {of: runs.lam_exp, symbol: λ, min: 0}
    series:
      - {label: {uk: Дослід, en: Measured}, line: none}
      - {label: {uk: Розрахунок, en: Calculated}, y: runs.lam_calc, line: broken}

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
  conclusions:
    kind: text
    share: 20
    title: {uk: "Висновки", en: "Conclusions"}
    text:
      uk: "У якій зоні опору працювала труба і наскільки дослідний коефіцієнт гідравлічного тертя відрізняється від обчисленого? Якщо розбіжність велика, поясніть її причини."
      en: "In which zone of resistance did the pipe work, and how far is the measured friction factor from the calculated one? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      temp: 18, runs.1.W: 5, runs.2.W: 5, runs.3.W: 5, runs.1.tau: 140, runs.2.tau: 72, runs.3.tau: 46,
      runs.1.hw: 98, runs.2.hw: 395, runs.3.hw: 925, runs.1.hm: 16, runs.2.hm: 62, runs.3.hm: 152,
      repeat.1.x: 140, repeat.2.x: 141.2, repeat.3.x: 139.4}
    values: {
      nu: 1.0577e-6,
      runs.1.Q: 3.5714e-5, runs.2.Q: 6.9444e-5, runs.3.Q: 0.0001087,
      runs.1.V: 0.18927, runs.2.V: 0.36803, runs.3.V: 0.57605,
      runs.1.Re: 2773.7, runs.2.Re: 5393.4, runs.3.Re: 8441.8,
      runs.1.hl: 0.082, runs.2.hl: 0.333, runs.3.hl: 0.773,
      runs.1.lam_exp: 0.046406, runs.2.lam_exp: 0.049844, runs.3.lam_exp: 0.047228,
      runs.1.zone: smooth, runs.2.zone: transitional, runs.3.zone: transitional,
      runs.1.lam_calc: 0.043598, runs.2.lam_calc: 0.043962, runs.3.lam_calc: 0.041854,
      runs.1.dev: 0.060506, runs.2.dev: 0.11802, runs.3.dev: 0.1138,
      err_mean: 140.2, err_sd: 0.91652, err_inst_lo: 140, err_inst_hi: 140.4, err_sd_lo: 139.28, err_sd_hi: 141.12}

questions:
  - uk: Куди дівається енергія, яку потік втрачає на прямій ділянці труби?
    en: What becomes of the energy that the flow loses along a straight pipe?
  - uk: Чому в цій установці різниця рівнів у двох п’єзометрах дорівнює втратам напору між ними?
    en: Why, on this rig, does the difference between two piezometers equal the loss of head between them?
  - uk: Як змінився б дослідний коефіцієнт гідравлічного тертя, якби ви не відняли місцевих втрат?
    en: How would the measured friction factor change if you did not subtract the local losses?
  - uk: У якій зоні опору лежить кожен ваш дослід і від чого там залежить коефіцієнт гідравлічного тертя?
    en: In which friction zone is each of your runs, and what does the friction factor depend on there?
  - uk: Як та сама труба може бути гідравлічно гладкою за однієї витрати й шорсткою за іншої?
    en: How can one pipe be hydraulically smooth at one flow and rough at another?
  - uk: Що таке еквівалентна шорсткість і як оцінити її за вашими вимірюваннями?
    en: What is equivalent roughness, and how could you estimate it from your measurements?
  - uk: У скільки разів зростуть втрати по довжині від подвоєння витрати в ламінарній течії? А у квадратичній зоні?
    en: By what factor does the friction loss grow when the flow doubles in laminar flow? And in the rough zone?
  - uk: Діаметр труби виміряно з похибкою 2 %. Яку похибку це дає в дослідному коефіцієнті гідравлічного тертя?
    en: The bore is measured 2% off. What error does that make in the measured friction factor?
