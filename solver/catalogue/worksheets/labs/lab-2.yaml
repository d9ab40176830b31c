format: 1
id: lab-2
subject: hydrostatics
include: [lab-dial-gauge]
title:
  uk: "Лабораторна робота 2. Одиниці тиску та основний закон гідростатики"
  en: "Lab 2. Units of pressure and the basic law of hydrostatics"
statement:
  uk: |
    Зніміть покази барометра, манометра й вакуумметра на стенді. Виразіть у семи одиницях кожен із цих тисків, а також абсолютні тиски,
    що відповідають показам манометра й вакуумметра.

    Потім перевірте основний закон гідростатики на закритій колоні з водою. Манометр М1 стоїть на рівні поверхні води, а М2 і М3 — на
    $h1$ і $h2$ нижче за нього. Накачайте повітря приблизно до 1,5 кгс/см² і, потроху випускаючи його, записуйте покази всіх трьох
    манометрів. За показом М1 обчисліть тиски на обох глибинах і порівняйте їх із виміряними. Відхилення $(M2 - P2)/M2$ і
    $(M3 - P3)/M3$ записуйте в частках одиниці, зі знаком або за модулем; ділити можна й на розрахунковий тиск.

    У формулах $M1$, $M2$ і $M3$ — покази трьох манометрів, а $P2$ і $P3$ — тиски, обчислені для глибин другого і третього з них.
    У таблиці одиниць індекс біля $p$ — це номер рядка або одиниця, у якій виражено тиск.
  en: |
    Read the barometer, the pressure gauge and the vacuum gauge on the stand. Express each of these pressures in seven units, and
    likewise the absolute pressures at the two gauges.

    Then test the basic law of hydrostatics on a closed column of water. Gauge M1 is level with the surface, and M2 and M3 are
    $h1$ and $h2$ below it. Pump the air up to about 1.5 kgf/cm², let it out by stages, and read all three gauges at each stage.
    From M1, calculate the pressures at both depths and compare them with the measured ones. Give the deviations $(M2 - P2)/M2$
    and $(M3 - P3)/M3$ as fractions, with their signs or as magnitudes; you may divide by the calculated pressure instead.

    In the formulas, $M1$, $M2$ and $M3$ are the readings of the three gauges, and $P2$ and $P3$ are the pressures calculated for
    the depths of the second and the third. In the table of units, the subscript of $p$ is the number of a row, or the unit in
    which the pressure is expressed.
note:
  uk: Розташування манометрів відтворено за описом досліду. Повторні покази манометра додано.
  en: The places of the gauges are reconstructed from the description of the experiment. The repeated readings are added.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  full_scale:
    label: {uk: Верхня межа шкали манометра М1, en: Full scale of gauge M1}
    symbol: p_max
    unit: kgf/cm^2
    value: 2.5
    rig: default

sections:
  - first: p_atm
    title: {uk: Одиниці тиску, en: Units of pressure}
  - first: h1
    title: {uk: Основний закон гідростатики, en: The basic law of hydrostatics}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  p_atm:
    label: {uk: Показ барометра, en: Reading of the barometer}
    symbol: {uk: p_атм, en: p_atm}
    unit: mmHg
    input: measured
    plausible: [700, 790]
    values: [748]
  p_gauge:
    label: {uk: Показ манометра, en: Reading of the pressure gauge}
    symbol: {uk: p_м, en: p_g}
    unit: kgf/cm^2
    input: measured
    plausible: [0.1, 6]
    values: [1.2]
  p_vac:
    label: {uk: Показ вакуумметра, en: Reading of the vacuum gauge}
    help: {uk: Запишіть його додатним числом., en: Write it as a positive number.}
    symbol: {uk: p_вак, en: p_vac}
    unit: kgf/cm^2
    input: measured
    plausible: [0.05, 0.95]
    values: [0.35]
    rules:
      - require: p_vac <= p_atm
        message:
          uk: "Вакуум не може перевищувати атмосферний тиск: абсолютний тиск став би від’ємним."
          en: "A vacuum cannot exceed the atmospheric pressure: the absolute pressure would be negative."
  units:
    label: {uk: Тиски в різних одиницях, en: The pressures in several units}
    help:
      uk: У кожному стовпці записуйте число в одиницях цього стовпця. Можна також брати 1 кгс/см² = 0,98 бар.
      en: In each column, write the number in that column’s unit. You may also take 1 kgf/cm² = 0.98 bar.
    rows: 5
    row_labels:
      - {uk: Атмосферний, en: Atmospheric}
      - {uk: Надлишковий, en: Gauge}
      - {uk: Вакуумметричний, en: Vacuum}
      - {uk: Абсолютний за манометром, en: Absolute at the pressure gauge}
      - {uk: Абсолютний за вакуумметром, en: Absolute at the vacuum gauge}
    columns:
      Pa:
        quantity: pressure
        label: {uk: Тиск у паскалях, en: Pressure in pascals}
        formulas: [p_atm, p_gauge, p_vac, units.1.Pa + units.2.Pa, units.1.Pa - units.3.Pa]
        also:
          - >-
            if(N == 1, standard_mercury(p_atm), N == 2, standard(p_gauge), N == 3, standard(p_vac),
            N == 4, standard_mercury(p_atm) + standard(p_gauge), standard_mercury(p_atm) - standard(p_vac))
      kPa:
        label: {uk: Тиск у кілопаскалях, en: Pressure in kilopascals}
        symbol: {uk: p_кПа, en: p_kPa}
        formula: Pa/1000[Pa]
        also:
          - "if(N == 4, units.1.kPa + units.2.kPa, N == 5, units.1.kPa - units.3.kPa, Pa/1000[Pa])"
        number_of: kPa
      MPa:
        label: {uk: Тиск у мегапаскалях, en: Pressure in megapascals}
        symbol: {uk: p_МПа, en: p_MPa}
        formula: Pa/1e6[Pa]
        also:
          - "if(N == 4, units.1.MPa + units.2.MPa, N == 5, units.1.MPa - units.3.MPa, Pa/1e6[Pa])"
        number_of: MPa
      bar:
        label: {uk: Тиск у барах, en: Pressure in bars}
        symbol: {uk: p_бар, en: p_bar}
        formula: Pa/1e5[Pa]
        also:
          - 0.98*Pa/98100[Pa]
          - 0.98*at
          - "if(N == 4, units.1.bar + units.2.bar, N == 5, units.1.bar - units.3.bar, Pa/1e5[Pa])"
        number_of: bar
      at:
        label: {uk: Тиск у технічних атмосферах (кгс/см²), en: Pressure in technical atmospheres (kgf/cm²)}
        symbol: {uk: p_ат, en: p_at}
        formula: Pa/98100[Pa]
        also:
          - Pa/98066.5[Pa]
          - 0.102e-4*Pa/1[Pa]
          - "if(N == 4, units.1.at + units.2.at, N == 5, units.1.at - units.3.at, Pa/98100[Pa])"
        number_of: at
      mH2O:
        label: {uk: Тиск у метрах водяного стовпа, en: Pressure in metres of water}
        symbol: {uk: p_м.вод.ст., en: p_mH₂O}
        formula: Pa/9810[Pa]
        also:
          - Pa/9806.65[Pa]
          - 0.102e-3*Pa/1[Pa]
          - 10*at
          - "if(N == 4, units.1.mH2O + units.2.mH2O, N == 5, units.1.mH2O - units.3.mH2O, Pa/9810[Pa])"
        number_of: mH2O
      mmHg:
        label: {uk: Тиск у міліметрах ртутного стовпа, en: Pressure in millimetres of mercury}
        symbol: {uk: p_мм.рт.ст., en: p_mmHg}
        formula: 735.6*Pa/98100[Pa]
        also:
          - Pa/133.32[Pa]
          - 7.5e-3*Pa/1[Pa]
          - 735.6*at
          - "if(N == 4, units.1.mmHg + units.2.mmHg, N == 5, units.1.mmHg - units.3.mmHg, 735.6*Pa/98100[Pa])"
        number_of: mmHg

  h1:
    label: {uk: Відстань по вертикалі від М1 до М2, en: Depth of M2 below M1}
    unit: cm
    input: measured
    plausible: [20, 100]
    values: [60]
  h2:
    label: {uk: Відстань по вертикалі від М1 до М3, en: Depth of M3 below M1}
    unit: cm
    input: measured
    plausible: [40, 200]
    values: [120]
    rules:
      - require: h2 > h1
        message:
          uk: Манометр М3 стоїть нижче за М2, тому його глибина має бути більшою. Обидві відлічують від М1.
          en: Gauge M3 is below M2, so its depth must be the greater one. Both are measured from M1.
  runs:
    label: {uk: Тиск на різних глибинах, en: Pressure at several depths}
    rows: 4
    most_rows: 10
    columns:
      M1:
        label: {uk: Показ манометра М1, en: Reading of gauge M1}
        unit: kgf/cm^2
        input: measured
        plausible: [0.1, 2]
        values: [1.5, 1.2, 0.9, 0.5]
      M2:
        label: {uk: Показ манометра М2, en: Reading of gauge M2}
        unit: kgf/cm^2
        input: measured
        plausible: [0.1, 2]
        values: [1.58, 1.25, 0.98, 0.55]
        rules:
          - require: M2 > 0
            message: {uk: Тиск під шаром води має бути додатним., en: The pressure under the water must be positive.}
      M3:
        label: {uk: Показ манометра М3, en: Reading of gauge M3}
        unit: kgf/cm^2
        input: measured
        plausible: [0.1, 2]
        values: [1.65, 1.3, 1.05, 0.6]
        rules:
          - require: M3 > 0
            message: {uk: Тиск під шаром води має бути додатним., en: The pressure under the water must be positive.}
      P2:
        quantity: gauge_pressure
        label: {uk: Розрахунковий тиск на рівні М2, en: Calculated pressure at M2}
        symbol: {uk: "p_2,розр", en: "p_2,calc"}
        help:
          uk: "У паскалях або з одиницею після числа: 1,5 кгс/см²."
          en: "In pascals, or with the unit after the number: 1.5 kgf/cm²."
        formula: M1 + column_pressure(rho, g, h1)
        also: ["standard(M1) + column_pressure(rho, g, h1)"]
      P3:
        quantity: gauge_pressure
        label: {uk: Розрахунковий тиск на рівні М3, en: Calculated pressure at M3}
        symbol: {uk: "p_3,розр", en: "p_3,calc"}
        help:
          uk: "У паскалях або з одиницею після числа: 1,5 кгс/см²."
          en: "In pascals, or with the unit after the number: 1.5 kgf/cm²."
        formula: M1 + column_pressure(rho, g, h2)
        also: ["standard(M1) + column_pressure(rho, g, h2)"]
      dev2:
        label: {uk: Відхилення для манометра М2, en: Deviation at gauge M2}
        symbol: δ_2
        help:
          uk: "У частках одиниці (0,05) або зі знаком відсотка (5 %)."
          en: "As a fraction (0.05), or with a per cent sign (5%)."
        formula: (M2 - P2)/M2
        figures: 2
        also:
          - abs(M2 - P2)/M2
          - (M2 - P2)/P2
          - abs(M2 - P2)/P2
          - (standard(M2) - P2)/standard(M2)
          - abs(standard(M2) - P2)/standard(M2)
          - (standard(M2) - P2)/P2
          - abs(standard(M2) - P2)/P2
      dev3:
        label: {uk: Відхилення для манометра М3, en: Deviation at gauge M3}
        symbol: δ_3
        help:
          uk: "У частках одиниці (0,05) або зі знаком відсотка (5 %)."
          en: "As a fraction (0.05), or with a per cent sign (5%)."
        formula: (M3 - P3)/M3
        figures: 2
        also:
          - abs(M3 - P3)/M3
          - (M3 - P3)/P3
          - abs(M3 - P3)/P3
          - (standard(M3) - P3)/standard(M3)
          - abs(standard(M3) - P3)/standard(M3)
          - (standard(M3) - P3)/P3
          - abs(standard(M3) - P3)/P3

  repeat:
    label: {uk: Повторні покази манометра, en: Repeated readings of the gauge}
    help:
      uk: За тиску першого досліду тричі зніміть показ манометра М1.
      en: At the pressure of run 1, read gauge M1 three times.
    rows: 3
    columns:
      x:
        label: {uk: Показ манометра М1, en: Reading of gauge M1}
        unit: kgf/cm^2
        input: measured
        plausible: [0.1, 2]
        values: [1.5, 1.52, 1.47]
  errors: {include: lab-errors, each: {unit: Pa, resolution: 0.1 kgf/cm^2}}

figure:
  caption: {uk: Закрита колона з трьома манометрами, en: The closed column with its three gauges}
  parts:
    - {tank: 0 0 70 215, level: 170, closed: true, above: [gas]}
    - {pipe: 35 215; 35 240; -50 240, bore: 6, fill: gas, round: 8}
    - {valve: -15 240, bore: 6}
    - {flow: -85 240 -55 240, text: {uk: повітря, en: air}, side: left}
    - {gauge: 70 170 105 170, label: M1, side: right}
    - {gauge: 70 100 105 100, label: M2, side: right}
    - {gauge: 70 30 105 30, label: M3, side: right}
    - {line: 0 100 70 100, stroke: dashed}
    - {line: 0 30 70 30, stroke: dashed}
    - {dim: 0 100 0 170, offset: -20, label: h1}
    - {dim: 0 30 0 170, offset: -55, label: h2}

plots:
  - title: {uk: Тиск залежно від глибини, en: Pressure against depth}
    x: {of: h2, symbol: h}
    y: {of: runs.P2, symbol: p, unit: kPa}
    series:
      - {label: {uk: Розрахунок, en: Calculated}, table: runs, points: [[0, M1], [h1, P2], [h2, P3]], line: broken}
      - {label: {uk: Покази М2, en: Read on M2}, table: runs, x: h1, y: M2, line: none}
      - {label: {uk: Покази М3, en: Read on M3}, table: runs, x: h2, y: M3, line: none}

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
    title: {uk: "Графік тиску", en: "Graph of pressure"}
    text:
      uk: "Покажіть, як тиск залежить від глибини занурення. Будуйте на міліметрівці."
      en: "Plot the pressure against depth. Use graph paper."
    rubric:
      - {uk: "На осях названо величини та одиниці", en: "The axes name their quantities and units"}
      - {uk: "Нанесено всі точки", en: "Every point is plotted"}
      - {uk: "Обчислені й виміряні значення можна розрізнити", en: "Calculated and measured values can be told apart"}
  conclusions:
    kind: text
    share: 20
    title: {uk: "Висновки", en: "Conclusions"}
    text:
      uk: "Чи підтверджують ваші виміри та графік основний закон гідростатики? Якщо розбіжність велика, поясніть її причини."
      en: "Do your readings and your graph bear out the basic law of hydrostatics? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      p_atm: 748, p_gauge: 1.2, p_vac: 0.35, h1: 60, h2: 120,
      runs.1.M1: 1.5, runs.2.M1: 1.2, runs.3.M1: 0.9, runs.4.M1: 0.5,
      runs.1.M2: 1.58, runs.2.M2: 1.25, runs.3.M2: 0.98, runs.4.M2: 0.55,
      runs.1.M3: 1.65, runs.2.M3: 1.3, runs.3.M3: 1.05, runs.4.M3: 0.6,
      repeat.1.x: 1.5, repeat.2.x: 1.52, repeat.3.x: 1.47}
    values: {
      units.1.Pa: 99754, units.2.Pa: 1.1772e5, units.3.Pa: 34335, units.4.Pa: 2.1747e5, units.5.Pa: 65419,
      units.1.kPa: 99.754, units.1.MPa: 0.099754, units.1.bar: 0.99754, units.1.at: 1.0169, units.1.mH2O: 10.169,
      units.1.mmHg: 748, units.5.kPa: 65.419, units.5.MPa: 0.065419, units.5.bar: 0.65419, units.5.at: 0.66686,
      units.5.mH2O: 6.6686, units.5.mmHg: 490.54,
      runs.1.P2: 1.5304e5, runs.2.P2: 1.2361e5, runs.3.P2: 94176, runs.4.P2: 54936,
      runs.1.P3: 1.5892e5, runs.2.P3: 1.2949e5, runs.3.P3: 1.0006e5, runs.4.P3: 60822,
      runs.1.dev2: 0.012658, runs.2.dev2: -0.008, runs.3.dev2: 0.020408, runs.4.dev2: -0.018182,
      runs.1.dev3: 0.018182, runs.2.dev3: -0.015385, runs.3.dev3: 0.028571, runs.4.dev3: -0.033333,
      err_mean: 1.4682e5, err_sd: 2468.8, err_inst_lo: 1.4069e5, err_inst_hi: 1.5295e5, err_sd_lo: 1.4435e5, err_sd_hi: 1.4929e5}

questions:
  - uk: Які з ваших приладів відлічують тиск від атмосферного, а який — від повної порожнечі?
    en: Which of your instruments count pressure from that of the atmosphere, and which from a perfect vacuum?
  - uk: Який найбільший вакуум можна було б створити в лабораторії в день вашого досліду?
    en: What is the deepest vacuum that could have been made in the laboratory on the day of your experiment?
  - uk: Чому тиск можна виражати висотою стовпа рідини і чому треба вказувати, якої саме?
    en: Why can a pressure be given as the height of a column of liquid, and why must the liquid be named?
  - uk: Чому розрахункові прямі на вашому графіку паралельні і що визначає їхній нахил?
    en: Why are the calculated lines on your plot parallel, and what sets their slope?
  - uk: Які з ваших показів підтверджують закон Паскаля?
    en: Which of your readings bear out Pascal’s law?
  - uk: Чи змінилися б покази манометрів, якби колона була вдвічі ширшою? А якби в ній була олива?
    en: Would the gauges read differently if the column were twice as wide? And if it held oil?
  - uk: Як працює пружинний манометр і що означає його клас точності?
    en: How does a Bourdon gauge work, and what does its accuracy class mean?
  - uk: Чи можна пояснити ваші відхилення самою лише похибкою манометрів?
    en: Can the error of the gauges alone account for your deviations?
