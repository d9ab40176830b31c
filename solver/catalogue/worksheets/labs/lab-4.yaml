format: 1
id: lab-4
subject: bernoulli
title:
  uk: "Лабораторна робота 4. Рівняння Бернуллі для труби змінного перерізу"
  en: "Lab 4. Bernoulli’s equation in a pipe of varying bore"
statement:
  uk: |
    Простежте, як уздовж труби зі звуженням потенціальна енергія потоку переходить у кінетичну й навпаки та скільки її втрачається.

    Переконайтеся, що в нерухомій воді рівні в усіх трубках однакові. Установіть сталу витрату й визначте її за тарувальним графіком
    витратоміра. У трьох перерізах запишіть середні рівні в п’єзометрі та трубці Піто, відлічені від спільної площини порівняння.

    Для кожного перерізу обчисліть середню швидкість, число Рейнольдса, швидкісний напір $hv = V^2/(2*g)$ і повний напір
    $E = piezo + alpha*hv$. Для турбулентної течії беріть {alpha} або інше значення від 1 до 1,08 із кроком 0,005, однакове в усіх перерізах; якщо
    $Re < 2320$, то $alpha = 2$. Порівняйте повний напір із показом трубки Піто: $dE = pitot - E$ (зі знаком або за модулем). Втрати
    між перерізами знайдіть як різниці обчислених повних напорів.
  en: |
    Follow how the potential energy of a flow turns into kinetic energy and back along a pipe with a throat, and how much is lost.

    Make sure that all the tubes stand level while the water is at rest. Set a steady flow, and read it from the calibration chart
    of the flow meter. At three sections, record the mean levels in the piezometer and the Pitot tube above a common datum.

    For each section, calculate the mean velocity, the Reynolds number, the velocity head $hv = V^2/(2*g)$ and the total head
    $E = piezo + alpha*hv$. In turbulent flow take {alpha}, or another value from 1 to 1.08 in steps of 0.005, the same in every section; where
    $Re < 2320$, take $alpha = 2$. Compare the total head with the Pitot tube: $dE = pitot - E$, with its sign or as a magnitude.
    Find the losses between the sections as differences of the calculated total heads.
note:
  uk: Друкована відстань 455 мм — це відстань від першого перерізу до третього. Повторні покази п’єзометра додано.
  en: The printed length of 455 mm is the distance from the first section to the third. The repeated readings are added.

constants:
  g: {quantity: gravity, value: 9.81}
  nu: {quantity: kinematic_viscosity, label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}, value: 1e-6, rig: default}
  alpha:
    label: {uk: Коефіцієнт Коріоліса для турбулентної течії, en: Kinetic energy coefficient of turbulent flow}
    value: 1.06
    also: [1, 1.005, 1.01, 1.015, 1.02, 1.025, 1.03, 1.035, 1.04, 1.045, 1.05, 1.055, 1.06, 1.065, 1.07, 1.075, 1.08]
    consistent: true
    rig: printed
  D: {label: {uk: Похибка відліку за шкалою, en: Error of the scale}, symbol: Δ, unit: mm, value: 1, rig: default}

sections:
  - first: Q
    title: {uk: Дослід та його обробка, en: The run and its results}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  Q:
    quantity: flow
    label: {uk: Витрата за тарувальним графіком, en: Flow from the calibration chart}
    unit: L/s
    input: measured
    plausible: [0.2, 1.2]
    values: [0.62]
    rules:
      - require: Q > 0
        message: {uk: Витрата має бути більшою за нуль., en: The flow must be greater than zero.}
  sections:
    label: {uk: Напори в перерізах, en: Heads at the sections}
    rows: 3
    columns:
      l:
        label: {uk: Відстань від першого перерізу, en: Distance from the first section}
        unit: mm
        input: given
        values: [0, 120, 455]
        rig: printed
      d: {quantity: diameter, unit: mm, input: given, values: [40, 25, 40], rig: printed}
      piezo:
        label: {uk: Рівень у п’єзометрі, en: Level in the piezometer}
        symbol: {uk: H_п, en: H_p}
        unit: mm
        input: measured
        plausible: [100, 1500]
        values: [620, 518, 548]
        rules:
          - require: E <= previous(E)
            level: warn
            message:
              uk: Повний напір тут більший, ніж у попередньому перерізі, тобто втрати від’ємні. Перевірте рівні та витрату.
              en: The total head here is above that of the section before, so the loss is negative. Check the levels and the flow.
      pitot:
        label: {uk: Рівень у трубці Піто, en: Level in the Pitot tube}
        symbol: {uk: H_Піто, en: H_Pitot}
        unit: mm
        input: measured
        plausible: [100, 1500]
        values: [637, 622, 565]
        rules:
          - require: pitot >= piezo
            level: warn
            message:
              uk: Рівень у трубці Піто нижчий, ніж у п’єзометрі. Можливо, у трубці повітря або покази переплутано.
              en: The Pitot tube stands below its piezometer. There may be air in the tube, or the readings may be swapped.
      V: {quantity: mean_velocity, symbol: v, formula: "mean_velocity(Q, d)"}
      Re: {quantity: reynolds_number, formula: "reynolds(V, d, nu)"}
      hv: {quantity: velocity_head, formula: "velocity_head(V, g)", resolution: 1 mm}
      E:
        quantity: head
        label: {uk: Повний напір, en: Total head}
        symbol: E
        formula: if(Re < 2320, piezo + 2*hv, piezo + alpha*hv)
        resolution: 1 mm
      dE:
        label: {uk: Перевищення рівня в трубці Піто над повним напором, en: Excess of the Pitot level over the total head}
        symbol: ΔE
        unit: m
        formula: pitot - E
        also: [abs(pitot - E)]
        resolution: 1 mm
  h12:
    quantity: head_loss
    label: {uk: Втрати напору між перерізами 1 і 2, en: Loss of head from section 1 to 2}
    symbol: h_1–2
    formula: sections.1.E - sections.2.E
    resolution: 1 mm
  h23:
    quantity: head_loss
    label: {uk: Втрати напору між перерізами 2 і 3, en: Loss of head from section 2 to 3}
    symbol: h_2–3
    formula: sections.2.E - sections.3.E
    resolution: 1 mm
  h13:
    quantity: head_loss
    label: {uk: Втрати напору між перерізами 1 і 3, en: Loss of head from section 1 to 3}
    symbol: h_1–3
    formula: sections.1.E - sections.3.E
    also: [h12 + h23]
    resolution: 1 mm

  repeat:
    label: {uk: Повторні покази п’єзометра, en: Repeated readings of the piezometer}
    help:
      uk: Рівень у першому п’єзометрі пульсує. Не змінюючи витрати, зніміть його тричі.
      en: The level in piezometer 1 pulsates. Read it three times at the same flow.
    rows: 3
    columns:
      x:
        label: {uk: Рівень у першому п’єзометрі, en: Level in piezometer 1}
        unit: mm
        input: measured
        plausible: [100, 1500]
        values: [620, 623, 618]
  errors: {include: lab-errors, each: {unit: m, resolution: 1 mm}}

figure:
  caption: {uk: Труба змінного перерізу з п’єзометрами й трубками Піто, en: The pipe with its piezometers and Pitot tubes}
  parts:
    - {tank: 0 -25 55 200, level: 182}
    - {pipe: 55 20; 130 20; 155 20; 205 20; 255 20; 328 20; 340 20; 378 20, bore: 32 32 18 18 32 32 14 14}
    - {valve: 358 20, bore: 14}
    - {flow: 345 -8 380 -8, label: Q, side: below}
    - {piezometer: 98 36 98 200, level: 158}
    - {piezometer: 116 36 116 200, level: 174}
    - {line: 104 20; 116 20; 116 36, stroke: bold, round: 6}
    - {piezometer: 172 29 172 200, level: 100}
    - {piezometer: 190 29 190 200, level: 164}
    - {line: 178 20; 190 20; 190 29, stroke: bold, round: 6}
    - {piezometer: 292 36 292 200, level: 122}
    - {piezometer: 310 36 310 200, level: 138}
    - {line: 298 20; 310 20; 310 36, stroke: bold, round: 6}
    - {line: 98 158; 172 100; 292 122, stroke: dashed}
    - {line: 116 174; 190 164; 310 138, stroke: thin}
    - {line: 98 20 98 -14, stroke: axis}
    - {line: 172 20 172 -14, stroke: axis}
    - {line: 292 20 292 -14, stroke: axis}
    - {at: 98 -24, label: "1"}
    - {at: 172 -24, label: "2"}
    - {at: 292 -24, label: "3"}
    - {at: 240 96, label: piezo}
    - {at: 248 170, label: pitot}

plots:
  - title: {uk: П’єзометрична лінія та лінія повного напору, en: The piezometric line and the total-head line}
    x: sections.l
    y: {of: sections.piezo, symbol: H}
    series:
      - {label: {uk: П’єзометри, en: Piezometers}, line: broken}
      - {label: {uk: Трубки Піто, en: Pitot tubes}, y: sections.pitot, line: broken}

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
    title: {uk: "П’єзометрична та напірна лінії", en: "Piezometric and total-head lines"}
    text:
      uk: "Побудуйте обидві лінії вздовж труби за показами п’єзометрів і трубок Піто. Будуйте на міліметрівці."
      en: "Draw both lines along the pipe, from the readings of the piezometers and the Pitot tubes. Use graph paper."
    rubric:
      - {uk: "На осях названо величини та одиниці", en: "The axes name their quantities and units"}
      - {uk: "Нанесено всі точки", en: "Every point is plotted"}
      - {uk: "Видно швидкісний напір і втрати", en: "The velocity head and the losses can be seen"}
  conclusions:
    kind: text
    share: 20
    title: {uk: "Висновки", en: "Conclusions"}
    text:
      uk: "Як тиск, швидкість і повний напір змінюються вздовж труби, і чи узгоджується це з рівнянням Бернуллі? Якщо розбіжність велика, поясніть її причини."
      en: "How do the pressure, the velocity and the total head change along the pipe, and does that agree with Bernoulli’s equation? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      Q: 0.62,
      sections.1.piezo: 620, sections.2.piezo: 518, sections.3.piezo: 548,
      sections.1.pitot: 637, sections.2.pitot: 622, sections.3.pitot: 565,
      repeat.1.x: 620, repeat.2.x: 623, repeat.3.x: 618}
    values: {
      sections.1.V: 0.49338, sections.2.V: 1.2631, sections.3.V: 0.49338,
      sections.1.Re: 19735, sections.2.Re: 31576, sections.3.Re: 19735,
      sections.1.hv: 0.012407, sections.2.hv: 0.08131, sections.3.hv: 0.012407,
      sections.1.E: 0.63315, sections.2.E: 0.60419, sections.3.E: 0.56115,
      sections.1.dE: 0.0038486, sections.2.dE: 0.017811, sections.3.dE: 0.0038486,
      h12: 0.028963, h23: 0.043037, h13: 0.072,
      err_mean: 0.62033, err_sd: 0.0025166, err_inst_lo: 0.61933, err_inst_hi: 0.62133, err_sd_lo: 0.61782, err_sd_hi: 0.62285}

questions:
  - uk: Покажіть на установці кожен доданок рівняння Бернуллі. Яку енергію він виражає?
    en: Point out each term of Bernoulli’s equation on the rig. Which energy does it stand for?
  - uk: Чому вода в трубці Піто стоїть вище, ніж у п’єзометрі поруч?
    en: Why does the water stand higher in a Pitot tube than in the piezometer beside it?
  - uk: Чому п’єзометрична лінія може підніматися вздовж потоку, а лінія повного напору — ні?
    en: Why can the piezometric line rise along the flow, while the total-head line cannot?
  - uk: У скільки разів швидкісний напір у звуженні більший, ніж у широкій частині? Чи залежить це від витрати?
    en: How many times greater is the velocity head in the throat than in the wide part? Does that depend on the flow?
  - uk: Що враховує коефіцієнт Коріоліса і чому для ламінарної течії він більший?
    en: What does the kinetic energy coefficient allow for, and why is it greater in laminar flow?
  - uk: Чому трубка Піто зазвичай показує більше за обчислений повний напір?
    en: Why does a Pitot tube usually show more than the calculated total head?
  - uk: Де у вашому досліді втрати більші — на звуженні чи на розширенні — і чому?
    en: Where was the loss greater in your run, in the contraction or in the expansion, and why?
  - uk: Якою має бути течія і де слід вибирати перерізи, щоб рівняння Бернуллі було застосовним?
    en: What must the flow be like, and where must the sections be, for Bernoulli’s equation to apply?
