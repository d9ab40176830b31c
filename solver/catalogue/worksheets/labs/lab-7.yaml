format: 1
id: lab-7
subject: orifices
include: [lab-stopwatch]
title:
  uk: "Лабораторна робота 7. Витікання рідини через насадки"
  en: "Lab 7. Outflow through nozzles"
statement:
  uk: |
    Визначте коефіцієнти швидкості та витрати трьох насадків і перевірте формулу для часу часткового спорожнення бака.

    **Сталий напір.** Рівень у напірному баку підтримує зливна труба. Для кожного насадка визначте за координатною сіткою з клітинками
    5 см дальність $X$ і зниження $Z$ якої-небудь точки струмини, рахуючи від центра вихідного перерізу. Виміряйте також, на скільки
    підніметься рівень у мірному баку площею {S_m} приблизно за 180 с. Дійсна швидкість дорівнює $speed_from_trajectory(X, Z, g)$,
    теоретична — $sqrt(2*g*H)$. Коефіцієнти $phi$ і $mu$ — це відношення дійсних швидкості й витрати до теоретичних.

    **Змінний напір.** Вимкніть насос і виміряйте час, за який напір над циліндричним насадком спаде на 10–20 см. Обчисліть цей час для
    бака площею {S_t} зі своїм коефіцієнтом витрати цього насадка (допускається й довідковий). Відхилення
    $(t_exp - t_calc)/t_exp$ записуйте в частках одиниці, зі знаком або за модулем.

    Позначення: $H$ — напір над центром насадка; $g$ — прискорення вільного падіння; $phi$ — коефіцієнт швидкості, $mu$ —
    коефіцієнт витрати; $t_exp$ і $t_calc$ — виміряний і обчислений час спорожнення. Індекс 2 біля коефіцієнта витрати та площі
    означає другий рядок таблиці, тобто циліндричний насадок.
  en: |
    Measure the velocity and discharge coefficients of three nozzles, and test the formula for the time that a tank takes to drain in part.

    **Constant head.** An overflow holds the level in the head tank. For each nozzle, read from the grid of 5 cm cells the reach $X$
    and the drop $Z$ of some point of the jet, counted from the centre of the outlet. Measure also how far the level rises in about
    180 s in the measuring tank, of area {S_m}. The actual velocity is $speed_from_trajectory(X, Z, g)$, and the ideal one is
    $sqrt(2*g*H)$. The coefficients $phi$ and $mu$ are the actual velocity and flow over the ideal ones.

    **Falling head.** Stop the pump, and time a fall of 10 to 20 cm in the head over the cylindrical nozzle. Calculate this time for a
    tank of area {S_t}, with your own discharge coefficient of that nozzle (the handbook’s is also accepted). Give the deviation
    $(t_exp - t_calc)/t_exp$ as a fraction, with its sign or as a magnitude.

    Symbols: $H$ is the head over the centre of the nozzle, and $g$ the acceleration of gravity; $phi$ is the velocity coefficient
    and $mu$ the discharge coefficient; $t_exp$ and $t_calc$ are the measured and the calculated draining times. The subscript 2
    of a discharge coefficient or an area means the second row of the table, which is the cylindrical nozzle.
note:
  uk: У друкованих вказівках зниження струмини подано як $g*t^2$; має бути $g*t^2/2$. Повторні вимірювання часу додано.
  en: The printed manual gives the drop of the jet as $g*t^2$, which should be $g*t^2/2$. The repeated timings are added.

constants:
  g: {quantity: gravity, value: 9.81}
  S_m: {quantity: area, label: {uk: Площа мірного бака, en: Area of the measuring tank}, symbol: {uk: S_м, en: S_m}, value: 0.25, rig: default}
  S_t: {quantity: area, label: {uk: Площа напірного бака, en: Area of the head tank}, symbol: {uk: S_б, en: S_t}, value: 0.16, rig: default}

definitions:
  draining_time(mu): 2*S_t*(sqrt(H1) - sqrt(H2))/(mu*nozzles.2.area*sqrt(2*g))

sections:
  - first: H
    title: {uk: Витікання за сталого напору, en: Outflow at a constant head}
  - first: H1
    title: {uk: Витікання за змінного напору, en: Outflow at a falling head}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  H:
    quantity: head
    label: {uk: Напір над центром насадка, en: Head over the centre of the nozzle}
    unit: cm
    input: measured
    plausible: [30, 150]
    values: [80]
    rules:
      - require: H > 0
        message: {uk: Напір має бути більшим за нуль., en: The head must be greater than zero.}
  Vt:
    quantity: velocity
    label: {uk: Теоретична швидкість витікання, en: Ideal velocity of outflow}
    symbol: {uk: v_т, en: v_t}
    formula: sqrt(2*g*H)
  nozzles:
    label: {uk: Коефіцієнти насадків, en: Coefficients of the nozzles}
    rows: 3
    row_labels:
      - {uk: Розбіжний, en: Diverging}
      - {uk: Циліндричний, en: Cylindrical}
      - {uk: Збіжний, en: Converging}
    columns:
      d:
        quantity: diameter
        label: {uk: Діаметр вихідного перерізу, en: Diameter of the outlet}
        unit: mm
        input: given
        values: [14, 10, 6.5]
        rig: printed
      X:
        label: {uk: Дальність точки струмини, en: Reach of a point of the jet}
        unit: cm
        input: measured
        plausible: [15, 150]
        values: [45, 80, 95]
        rules:
          - require: X > 0
            message: {uk: Дальність має бути більшою за нуль., en: The reach must be greater than zero.}
          - require: phi <= 1
            level: warn
            message:
              uk: Коефіцієнт швидкості виходить більшим за одиницю. Перевірте координати струмини та напір.
              en: The velocity coefficient comes out above 1. Check the coordinates of the jet and the head.
      Z:
        label: {uk: Зниження цієї точки, en: Drop of that point}
        unit: cm
        input: measured
        plausible: [5, 60]
        values: [29, 31, 31]
        rules:
          - require: Z > 0
            message: {uk: Зниження відлічують униз; воно має бути додатним., en: The drop is counted downward and must be positive.}
      dh:
        label: {uk: Підйом рівня в мірному баку, en: Rise of the level in the measuring tank}
        symbol: Δh
        unit: cm
        input: measured
        plausible: [3, 40]
        values: [20.4, 18, 8.8]
        rules:
          - require: dh > 0
            message: {uk: Підйом рівня має бути більшим за нуль., en: The rise of the level must be greater than zero.}
          - require: mu <= 1
            level: warn
            message:
              uk: Коефіцієнт витрати виходить більшим за одиницю. Перевірте підйом рівня, час і напір.
              en: The discharge coefficient comes out above 1. Check the rise, the time and the head.
      tau:
        quantity: time
        label: {uk: Час наповнення мірного бака, en: Time of that rise}
        input: measured
        plausible: [60, 300]
        values: [180, 180, 180]
        rules:
          - require: tau > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
      area:
        quantity: area
        label: {uk: Площа вихідного перерізу, en: Area of the outlet}
        symbol: ω
        formula: pipe_area(d)
      V:
        quantity: velocity
        label: {uk: Дійсна швидкість, en: Actual velocity}
        symbol: v
        formula: speed_from_trajectory(X, Z, g)
      phi: {quantity: velocity_coefficient, formula: V/Vt}
      phi_ref:
        label: {uk: Довідковий коефіцієнт швидкості, en: Handbook velocity coefficient}
        symbol: {uk: φ_дов, en: φ_ref}
        input: given
        values: [0.45, 0.82, 0.96]
        rig: default
      Qt:
        quantity: flow
        label: {uk: Теоретична витрата, en: Ideal flow}
        symbol: {uk: Q_т, en: Q_t}
        formula: area*Vt
      Q:
        quantity: flow
        label: {uk: Дійсна витрата, en: Actual flow}
        formula: S_m*dh/tau
      mu: {quantity: discharge_coefficient, formula: Q/Qt}
      mu_ref:
        label: {uk: Довідковий коефіцієнт витрати, en: Handbook discharge coefficient}
        symbol: {uk: μ_дов, en: μ_ref}
        input: given
        values: [0.45, 0.82, 0.94]
        rig: default

  H1:
    label: {uk: Початковий напір, en: Head at the start}
    unit: cm
    input: measured
    plausible: [30, 150]
    values: [80]
    rules:
      - require: H1 > 0
        message: {uk: Напір має бути більшим за нуль., en: The head must be greater than zero.}
  H2:
    label: {uk: Кінцевий напір, en: Head at the end}
    unit: cm
    input: measured
    plausible: [10, 140]
    values: [70]
    rules:
      - require: H2 > 0
        message: {uk: Напір має бути більшим за нуль., en: The head must be greater than zero.}
      - require: H2 < H1
        message:
          uk: Бак спорожнюється, тому кінцевий напір має бути меншим за початковий.
          en: The tank is draining, so the head at the end must be below the head at the start.
      - require: H1 - H2 - 10[cm] >= 0 and H1 - H2 - 20[cm] <= 0
        level: warn
        message:
          uk: Рівень мав знизитися на 10–20 см. Запишіть кінцевий напір, а не саме зниження.
          en: The level should have fallen by 10 to 20 cm. Write the head at the end, not the fall itself.
  t_exp:
    quantity: time
    label: {uk: Виміряний час спорожнення, en: Measured draining time}
    symbol: {uk: t_досл, en: t_exp}
    input: measured
    plausible: [20, 300]
    values: [68.5]
    rules:
      - require: t_exp > 0
        message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
  t_calc:
    quantity: time
    label: {uk: Розрахунковий час спорожнення, en: Calculated draining time}
    symbol: {uk: t_розр, en: t_calc}
    formula: draining_time(nozzles.2.mu)
    also: [draining_time(nozzles.2.mu_ref)]
  t_dev:
    label: {uk: Відносне відхилення, en: Relative deviation}
    symbol: δ
    help:
      uk: "У частках одиниці (0,05) або зі знаком відсотка (5 %)."
      en: "As a fraction (0.05), or with a per cent sign (5%)."
    formula: (t_exp - t_calc)/t_exp
    figures: 2
    also: [abs(t_exp - t_calc)/t_exp]

  repeat:
    label: {uk: Повторні вимірювання часу, en: Repeated timings}
    help:
      uk: Тричі виміряйте час спорожнення між тими самими двома рівнями.
      en: Time the fall between the same two levels three times.
    rows: 3
    columns:
      x:
        quantity: time
        symbol: x
        input: measured
        plausible: [20, 300]
        values: [68.5, 67.6, 69.1]
        rules:
          - require: x > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
  errors: {include: lab-errors, each: {unit: s, resolution: 0.1}}

figures:
  - caption: {uk: Установка для дослідження витікання, en: The rig for the study of outflow}
    parts:
      - {tank: 0 85 85 230, level: 208, offset: 25}
      - {pipe: 0 208; -20 208; -20 150, bore: 7, round: 8, text: {uk: злив, en: overflow}, side: left}
      - {nozzle: 85 115 108 115, bore: 9 9}
      - {jet: 108 115; 158 107; 208 83; 258 43; 288 11, bore: 6}
      - {axis: 50 115 250 115}
      - {dim: 62 115 62 208, label: H}
      - {dim: 108 115 228 115, offset: 24, label: X}
      - {dim: 228 69 228 115, offset: 16, label: Z}
      - {dot: 228 69}
      - {tank: 235 -45 330 28, level: 11, offset: 30}
      - {line: 235 -25 330 -25, stroke: dashed}
      - {dim: 235 -25 235 11, offset: -18, label: dh}
      - {at: 282 -58, label: S_m}
      - {at: 42 72, label: S_t}
  - caption: {uk: "Насадки: розбіжний, циліндричний і збіжний", en: "The nozzles: diverging, cylindrical and converging"}
    parts:
      - {tank: 0 0 30 70, level: 62}
      - {nozzle: 30 28 80 28, bore: 14 26}
      - {flow: 84 28 106 28}
      - {tank: 130 0 160 70, level: 62}
      - {nozzle: 160 28 210 28, bore: 17 17}
      - {flow: 214 28 236 28}
      - {tank: 260 0 290 70, level: 62}
      - {nozzle: 290 28 340 28, bore: 24 11}
      - {flow: 344 28 366 28}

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
      uk: "Порівняйте насадки між собою, а їхні коефіцієнти витрати — з довідковими. Якщо розбіжність велика, поясніть її причини."
      en: "Compare the nozzles with each other, and their discharge coefficients with the handbook’s. If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      H: 80, H1: 80, H2: 70, t_exp: 68.5,
      nozzles.1.X: 45, nozzles.2.X: 80, nozzles.3.X: 95,
      nozzles.1.Z: 29, nozzles.2.Z: 31, nozzles.3.Z: 31,
      nozzles.1.dh: 20.4, nozzles.2.dh: 18, nozzles.3.dh: 8.8,
      nozzles.1.tau: 180, nozzles.2.tau: 180, nozzles.3.tau: 180,
      repeat.1.x: 68.5, repeat.2.x: 67.6, repeat.3.x: 69.1}
    values: {
      Vt: 3.9618, t_calc: 66.136, t_dev: 0.034515,
      nozzles.1.area: 0.00015394, nozzles.2.area: 7.854e-5, nozzles.3.area: 3.3183e-5,
      nozzles.1.V: 1.8507, nozzles.2.V: 3.1822, nozzles.3.V: 3.7789,
      nozzles.1.phi: 0.46713, nozzles.2.phi: 0.80322, nozzles.3.phi: 0.95382,
      nozzles.1.Qt: 0.00060987, nozzles.2.Qt: 0.00031116, nozzles.3.Qt: 0.00013147,
      nozzles.1.Q: 0.00028333, nozzles.2.Q: 0.00025, nozzles.3.Q: 0.00012222,
      nozzles.1.mu: 0.46458, nozzles.2.mu: 0.80344, nozzles.3.mu: 0.92969,
      err_mean: 68.4, err_sd: 0.75498, err_inst_lo: 68.2, err_inst_hi: 68.6, err_sd_lo: 67.645, err_sd_hi: 69.155}

questions:
  - uk: Виведіть формулу теоретичної швидкості витікання з рівняння Бернуллі. Які припущення для цього потрібні?
    en: Derive the ideal velocity of outflow from Bernoulli’s equation. Which assumptions does that take?
  - uk: Чому за двома координатами точки струмини можна знайти його швидкість на виході?
    en: Why do two coordinates of a point of the jet give its velocity at the outlet?
  - uk: Як пов’язані коефіцієнти стиснення, швидкості й витрати? Що кажуть про стиснення ваші результати?
    en: How are the coefficients of contraction, velocity and discharge related? What do your results say of the contraction?
  - uk: Чому циліндричний насадок пропускає більше води, ніж отвір того самого діаметра в тонкій стінці?
    en: Why does a cylindrical nozzle pass more water than a sharp-edged orifice of the same diameter?
  - uk: Де в насадку виникає вакуум і що станеться, якщо надто збільшити напір?
    en: Where in a nozzle does a vacuum form, and what happens if the head is raised too far?
  - uk: Чому коефіцієнт витрати розбіжного насадка малий, хоча сама витрата велика?
    en: Why has the diverging nozzle a low discharge coefficient, though its flow is high?
  - uk: Який насадок ви вибрали б для пожежного ствола, а який — для швидкого зливання бака?
    en: Which nozzle would you choose for a fire hose, and which for draining a tank quickly?
  - uk: Чому кожні наступні 10 см рівень у баку проходить довше, ніж попередні?
    en: Why does each 10 cm of fall in the tank take longer than the one before?
