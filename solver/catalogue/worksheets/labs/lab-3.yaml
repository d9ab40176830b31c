format: 1
id: lab-3
subject: friction
include: [lab-stopwatch]
title:
  uk: "Лабораторна робота 3. Ламінарний і турбулентний режими течії"
  en: "Lab 3. Laminar and turbulent flow"
statement:
  uk: |
    Поспостерігайте обидва режими течії у скляній трубці діаметром {d} і перевірте, чи передбачає їх число Рейнольдса.

    Вода надходить у трубку з бака зі сталим рівнем, а капіляр уводить у потік фарбу. Спершу ледь відкрийте кран, щоб фарба тяглася
    рівною ниткою; потім відкрийте його так, щоб вона розмивалася по всьому перерізу. В обох дослідах виміряйте об’єм зібраної води та час.

    Обчисліть витрату, середню швидкість і число Рейнольдса, узявши {nu}. Течія ламінарна, якщо число Рейнольдса менше за
    {Re_cr}, і турбулентна в іншому разі.
  en: |
    Watch both regimes of flow in a glass tube of diameter {d}, and see whether the Reynolds number predicts them.

    Water enters the tube from a tank with a constant level, and a capillary feeds dye into it. First open the tap just a little,
    so that the dye stays a straight thread; then open it until the dye spreads across the tube. In both runs, measure the volume of
    water collected and the time.

    Calculate the flow rate, the mean velocity and the Reynolds number, taking {nu}. The flow is laminar if the Reynolds number
    is below {Re_cr}, and turbulent otherwise.
note:
  uk: Об’єм записують у кубічних сантиметрах, як на мірній посудині. Повторні вимірювання часу додано.
  en: The volume is written in cubic centimetres, as on the measuring vessel. The repeated timings are added.

constants:
  d: {quantity: diameter, label: {uk: Внутрішній діаметр трубки, en: Bore of the tube}, unit: mm, value: 10, rig: printed}
  nu: {quantity: kinematic_viscosity, label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}, value: 1e-6, rig: printed}
  Re_cr: {label: {uk: Критичне число Рейнольдса, en: Critical Reynolds number}, symbol: {uk: Re_кр, en: Re_cr}, value: 2320, rig: printed}

sections:
  - first: runs
    title: {uk: Досліди та їх обробка, en: The runs and their results}
  - first: repeat
    title: {uk: Оцінка похибки, en: Error analysis}

steps:
  runs:
    label: {uk: Режим течії за різних витрат, en: The regime at different flows}
    help: {uk: "Перший дослід — з малою витратою, другий — з великою.", en: Run 1 is the slow one and run 2 the fast one.}
    rows: 2
    most_rows: 8
    columns:
      W:
        quantity: volume
        label: {uk: Об’єм зібраної води, en: Volume of water collected}
        symbol: W
        unit: cm^3
        input: measured
        plausible: [100, 5000]
        values: [500, 1000]
        rules:
          - require: W > 0
            message: {uk: Об’єм води має бути більшим за нуль., en: The volume of water must be greater than zero.}
          - require: N < count(runs.W) or least(runs.Re) < Re_cr <= greatest(runs.Re)
            level: warn
            message:
              uk: Усі досліди припадають на один режим течії, а побачити треба обидва. Змініть витрату в одному з них.
              en: All the runs fall in one regime, but the aim is to see both. Change the flow in one of them.
      tau:
        quantity: time
        label: {uk: Час збирання води, en: Time taken to collect it}
        input: measured
        plausible: [5, 300]
        values: [52.4, 21.6]
        rules:
          - require: tau > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
      Q: {quantity: flow, formula: W/tau}
      V: {quantity: mean_velocity, symbol: v, formula: "mean_velocity(Q, d)"}
      Re: {quantity: reynolds_number, formula: "reynolds(V, d, nu)"}
      regime: {quantity: flow_regime, formula: 'if(Re < Re_cr, "laminar", "turbulent")'}

  repeat:
    label: {uk: Повторні вимірювання часу, en: Repeated timings}
    help:
      uk: За витрати першого досліду тричі виміряйте час збирання того самого об’єму.
      en: At the flow of run 1, time the same volume three times.
    rows: 3
    columns:
      x:
        quantity: time
        symbol: x
        input: measured
        plausible: [5, 300]
        values: [52.4, 53, 51.6]
        rules:
          - require: x > 0
            message: {uk: Час має бути більшим за нуль., en: The time must be greater than zero.}
  errors: {include: lab-errors, each: {unit: s, resolution: 0.1}}

figure:
  caption: {uk: Установка Рейнольдса, en: Reynolds’s apparatus}
  parts:
    - {tank: 0 0 110 135, level: 112, offset: 30}
    - {pipe: 0 112; -22 112; -22 60, bore: 7, round: 8, text: {uk: злив, en: overflow}, side: left}
    - {pipe: 110 35; 315 35; 315 5, bore: 16, round: 14}
    - {valve: 275 35, bore: 16}
    - {tank: 32 160 68 195, level: 186, fill: oil}
    - {at: 74 178, text: {uk: фарба, en: dye}, side: right}
    - {pipe: 50 160; 50 35; 100 35, bore: 3, fill: oil, round: 10}
    - {line: 100 35 255 35, stroke: thin}
    - {at: 190 14, label: d}
    - {flow: 165 58 215 58, label: Q, side: above}
    - {jet: 315 5 315 -45, bore: 8}
    - {tank: 288 -75 342 -12, level: -45, offset: 16}
    - {at: 282 -52, label: W, side: left}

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
      uk: "Опишіть, який вигляд мала підфарбована струминка в кожному досліді. Чи відповідає побачене обчисленим числам Рейнольдса? Якщо розбіжність велика, поясніть її причини."
      en: "Describe how the thread of dye looked in each run. Does what you saw agree with the Reynolds numbers that you found? If the difference is large, explain what caused it."
    rubric:
      - {uk: "Результати проаналізовано, з числами", en: "The results are discussed, with figures"}
      - {uk: "Є порівняння з теорією або довідником", en: "They are compared with theory or a handbook"}
      - {uk: "Розбіжності пояснено", en: "Differences are explained"}

checks:
  - answers: {
      runs.1.W: 500, runs.2.W: 1000,
      runs.1.tau: 52.4, runs.2.tau: 21.6,
      repeat.1.x: 52.4, repeat.2.x: 53, repeat.3.x: 51.6}
    values: {
      runs.1.Q: 9.542e-6, runs.2.Q: 4.6296e-5,
      runs.1.V: 0.12149, runs.2.V: 0.58946,
      runs.1.Re: 1214.9, runs.2.Re: 5894.6,
      err_mean: 52.333, err_sd: 0.70238, err_inst_lo: 52.133, err_inst_hi: 52.533, err_sd_lo: 51.631, err_sd_hi: 53.036,
      runs.1.regime: laminar, runs.2.regime: turbulent}

questions:
  - uk: Що відбувалося з ниткою фарби в кожному досліді і що це говорить про рух частинок води?
    en: What did the thread of dye do in each run, and what does that tell about the motion of the water?
  - uk: Співвідношення яких сил виражає число Рейнольдса і чому воно безрозмірне?
    en: The ratio of which forces does the Reynolds number express, and why has it no dimension?
  - uk: За якої витрати змінюється режим течії у вашій трубці?
    en: At what flow does the regime change in your tube?
  - uk: Чи може режим змінитися за незмінної витрати, якщо воду підігріти? У який бік?
    en: Can the regime change at a constant flow if the water is warmed? Which way?
  - uk: Чим нижнє критичне число Рейнольдса відрізняється від верхнього і чому в розрахунках беруть нижнє?
    en: How does the lower critical Reynolds number differ from the upper one, and why is the lower one used in design?
  - uk: Накресліть розподіл швидкості в перерізі трубки для обох режимів.
    en: Sketch the velocity across the tube in each regime.
  - uk: Навіщо в баку підтримують сталий рівень?
    en: Why is the level in the tank kept constant?
  - uk: Де в техніці трапляється ламінарна течія і чому у водогонах вона рідкісна?
    en: Where does laminar flow occur in engineering, and why is it rare in water mains?
