format: 1
id: lecture-2
subject: similarity
title:
  uk: "Лекція 2: матеріальний та енергетичний баланси апарата"
  en: "Lecture 2: mass and energy balance of a vessel"
statement:
  uk: |
    В апараті з мішалкою спочатку міститься {M0} рідини густиною {rho}. Протягом часу {tau} у нього подають {G_in} і відводять
    {G_out} тієї самої рідини. Теплота надходить із потужністю {q_in} і відводиться з потужністю {q_out}; у цих числах уже
    враховано енергію обох потоків. Мішалка передає рідині потужність {P}.

    Знайдіть приріст маси, кінцеві масу та об’єм рідини, а також приріст енергії в апараті за цей час.
  en: |
    A stirred vessel at first holds {M0} of a liquid of density {rho}. For a time {tau} it is fed with the same liquid at {G_in}
    and drained at {G_out}. Heat enters at {q_in} and leaves at {q_out}; these figures include the energy of both streams. The
    stirrer puts in a power of {P}.

    Find the gain of mass, the final mass and volume of the liquid, and the gain of energy in the vessel over this time.

givens:
  M0: {label: {uk: Початкова маса рідини, en: Initial mass of the liquid}, unit: kg, range: [500, 2000], step: 10}
  G_in:
    label: {uk: Масова витрата на вході, en: Mass flow in}
    symbol: {uk: G_вх, en: G_in}
    unit: kg/s
    range: [1.5, 3]
    step: 0.05
  G_out:
    label: {uk: Масова витрата на виході, en: Mass flow out}
    symbol: {uk: G_вих, en: G_out}
    unit: kg/s
    range: [0.5, 1.2]
    step: 0.05
  tau: {label: {uk: Тривалість процесу, en: Duration}, unit: min, range: [5, 30], step: 1}
  rho: {label: {uk: Густина рідини, en: Density of the liquid}, unit: kg/m^3, range: [850, 1200], step: 10}
  q_in:
    label: {uk: Підведений тепловий потік, en: Heat flow in}
    symbol: {uk: q_вх, en: q_in}
    unit: kW
    range: [100, 200]
    step: 5
  q_out:
    label: {uk: Відведений тепловий потік, en: Heat flow out}
    symbol: {uk: q_вих, en: q_out}
    unit: kW
    range: [30, 80]
    step: 1
  P: {label: {uk: Потужність мішалки, en: Power of the stirrer}, unit: kW, range: [1, 5], step: 0.1}

variants:
  drawn: {count: 1000}
  columns: [M0, G_in, G_out, tau, rho, q_in, q_out, P]
  rows:
    example: [1200, 2.4, 0.9, 12, 1050, 150, 55, 3]

steps:
  dM: {label: {uk: Приріст маси, en: Gain of mass}, symbol: ΔM, unit: kg, formula: (G_in - G_out)*tau}
  M: {label: {uk: Кінцева маса рідини, en: Final mass of the liquid}, unit: kg, formula: M0 + dM}
  V: {label: {uk: Кінцевий об’єм рідини, en: Final volume of the liquid}, unit: m^3, formula: M/rho}
  dE: {label: {uk: Приріст енергії, en: Gain of energy}, symbol: ΔE, unit: MJ, formula: (q_in - q_out + P)*tau}

figure:
  caption: {uk: Потоки маси й енергії, en: The flows of mass and energy}
  parts:
    - {tank: 100 0 220 120, level: 90}
    - {pipe: 30 135; 125 135; 125 105, round: 10}
    - {flow: -10 135 24 135, label: G_in}
    - {pipe: 220 14 280 14}
    - {flow: 286 14 320 14, label: G_out}
    - {line: 175 150 175 35}
    - {line: 153 35 197 35, stroke: bold}
    - {at: 175 162, label: P}
    - {force: 45 55 97 55, label: q_in, side: above}
    - {force: 223 65 275 65, label: q_out, side: above}
    - {at: 130 25, label: M}

checks:
  - variant: example
    values: {dM: 1080, M: 2280, V: 2.1714, dE: 7.056e7 J}

questions:
  - uk: Які величини зберігаються в технологічному процесі і баланси яких із них ви склали?
    en: Which quantities are conserved in a process, and which of their balances did you draw up?
  - uk: Чим баланс для всього апарата відрізняється від балансу для його нескінченно малого об’єму?
    en: How does a balance over a whole vessel differ from one over an infinitesimal volume of it?
  - uk: Чому самого диференціального рівняння замало, щоб описати саме ваш апарат, і що треба до нього додати?
    en: Why is a differential equation alone not enough to describe your own vessel, and what must be added to it?
  - uk: Що можна задати на стінці апарата, щоб задача мала єдиний розв’язок? Наведіть приклади.
    en: What can be prescribed at the wall of a vessel to give the problem a single solution? Give examples.
