format: 1
id: lecture-21
subject: machines
title:
  uk: "Лекція 21: потужність вентилятора та його вибір за каталогом"
  en: "Lecture 21: the power of a fan and its catalogue duty"
statement:
  uk: |
    Вентилятор із пасовим приводом подає {Q} теплого повітря густиною {rho} і створює повний тиск {p}. ККД вентилятора {eta},
    передачі — {eta_drive}, коефіцієнт запасу потужності {m}. Знайдіть напір у метрах стовпа цього повітря, потужність на валу
    та потрібну потужність двигуна; {g}.

    Визначте подачу й тиск, за якими вентилятор шукають у каталозі. Подачу беруть із запасом 5 %, а тиск — із запасом 10 % і
    перераховують на густину повітря {rho_cat}, для якої складено каталог.
  en: |
    A belt-driven fan moves {Q} of warm air of density {rho} against a total pressure of {p}. The efficiency of the fan is {eta}
    and that of the drive {eta_drive}; the reserve factor of power is {m}. Find the head in metres of this air, the power at the
    shaft and the power that the motor needs. Take {g}.

    Find the flow and pressure to look for in a catalogue. The flow is taken with a margin of 5%. The pressure is taken with a
    margin of 10%, and converted to the air density of the catalogue, {rho_cat}.

constants:
  g: {quantity: gravity, value: 9.81}
  eta_drive: {label: {uk: ККД пасової передачі, en: Efficiency of the belt drive}, symbol: {uk: η_п, en: η_drive}, value: 0.92}
  rho_cat:
    label: {uk: Густина повітря в каталозі, en: Air density of the catalogue}
    symbol: {uk: ρ_кат, en: ρ_cat}
    unit: kg/m^3
    value: 1.2

givens:
  Q: {label: {uk: Подача вентилятора, en: Flow of the fan}, unit: m^3/s, range: [1, 10], step: 0.1}
  p: {label: {uk: Повний тиск, en: Total pressure}, unit: Pa, range: [500, 3000], step: 50}
  rho: {label: {uk: Густина повітря, en: Density of the air}, unit: kg/m^3, range: [0.9, 1.15], step: 0.01}
  eta: {label: {uk: ККД вентилятора, en: Efficiency of the fan}, range: [0.6, 0.8], step: 0.01}
  m: {label: {uk: Коефіцієнт запасу потужності, en: Reserve factor of power}, range: [1.05, 1.2], step: 0.05}

variants:
  drawn: {count: 1000}
  columns: [Q, p, rho, eta, m]
  rows:
    example: [4.5, 1400, 1.05, 0.72, 1.15]

steps:
  H: {label: {uk: Напір вентилятора, en: Head of the fan}, unit: m, formula: "column_height(p, rho, g)"}
  N_shaft:
    label: {uk: Потужність на валу, en: Power at the shaft}
    symbol: {uk: N_в, en: N_shaft}
    unit: kW
    formula: Q*p/eta
    also: [rho*g*Q*H/eta]
  N_motor:
    label: {uk: Потужність двигуна, en: Power of the motor}
    symbol: {uk: N_дв, en: N_motor}
    unit: kW
    formula: m*N_shaft/eta_drive
  Q_cat:
    label: {uk: Подача для вибору за каталогом, en: Flow for the catalogue}
    symbol: {uk: Q_кат, en: Q_cat}
    unit: m^3/s
    formula: 1.05*Q
  p_cat:
    label: {uk: Тиск для вибору за каталогом, en: Pressure for the catalogue}
    symbol: {uk: p_кат, en: p_cat}
    unit: Pa
    formula: 1.1*p*rho_cat/rho

checks:
  - variant: example
    values: {H: 135.92, N_shaft: 8750 W, N_motor: 10938 W, Q_cat: 4.725, p_cat: 1760}

questions:
  - uk: Як поділяють вентилятори за будовою і за тиском? До якої групи за тиском належить ваш?
    en: How are fans grouped by design and by pressure? To which group of pressure does yours belong?
  - uk: Які дві криві треба накласти, щоб дізнатися, скільки повітря вентилятор подасть у мережу?
    en: Which two curves must be laid together to learn how much air a fan will send into a network?
  - uk: Що може змінити подачу й тиск уже встановленого вентилятора? Як на них впливає температура повітря?
    en: What can change the flow and pressure of a fan that is already installed? How does the air temperature affect them?
  - uk: Шків замінили, і колесо обертається на 10 % швидше. Що станеться з подачею, тиском і потужністю?
    en: The pulley is changed, and the wheel turns 10% faster. What happens to the flow, the pressure and the power?
