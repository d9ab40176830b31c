format: 1
id: lecture-12
subject: orifices
title:
  uk: "Лекція 12: витікання та час спорожнення"
  en: "Lecture 12: outflow and draining time"
statement:
  uk: |
    У дні відкритого вертикального циліндричного бака діаметром {D} є отвір діаметром {d0}. Його коефіцієнт швидкості {phi}, а
    коефіцієнт витрати {mu}. Знайдіть швидкість струмини й витрату за рівня {H1}, а також витрату за того самого напору, якщо до
    отвору приєднати короткий насадок ({mu_nozzle}).

    За який час рівень знизиться до {H2} і за який бак спорожніє, якщо вода витікає через отвір без насадка? Обидва проміжки
    відлічуйте від рівня $H1$. Припливу немає, швидкістю опускання рівня знехтуйте; {g}.
  en: |
    An open upright cylinder of diameter {D} has a hole of diameter {d0} in its bottom, with a velocity coefficient of {phi} and
    a discharge coefficient of {mu}. Find the speed of the jet and the flow at the level {H1}, and the flow under the same head
    if a short nozzle is fitted ({mu_nozzle}).

    How long does the plain hole take to lower the level to {H2}, and how long to empty the tank? Count both times from the
    level $H1$. Nothing flows in, and the speed of the falling surface is negligible; {g}.

constants:
  g: {quantity: gravity, value: 9.81}
  phi: {label: {uk: Коефіцієнт швидкості отвору, en: Velocity coefficient of the hole}, value: 0.97, also: [0.98]}
  mu: {label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the hole}, value: 0.62}
  mu_nozzle:
    label: {uk: Коефіцієнт витрати насадка, en: Discharge coefficient of the nozzle}
    symbol: {uk: μ_н, en: μ_n}
    value: 0.82

givens:
  D: {label: {uk: Діаметр бака, en: Diameter of the tank}, unit: m, range: [0.8, 2.5], step: 0.05}
  d0: {label: {uk: Діаметр отвору, en: Diameter of the hole}, unit: mm, range: [20, 50], step: 1}
  H1: {label: {uk: Початковий рівень, en: Initial level}, unit: m, range: [2, 4], step: 0.05}
  H2: {label: {uk: Кінцевий рівень, en: Final level}, unit: m, range: [0.5, 1.5], step: 0.05}

variants:
  drawn: {count: 1000}
  columns: [D, d0, H1, H2]
  rows:
    example: [1.5, 30, 3, 1]

definitions:
  S: {formula: pipe_area(D), symbol: S, unit: m^2}
  S0: {formula: pipe_area(d0), symbol: S_0, unit: m^2}

steps:
  w: {label: {uk: Швидкість струмини, en: Speed of the jet}, unit: m/s, formula: "orifice_velocity(phi, H1, g)"}
  Q: {label: {uk: Витрата через отвір, en: Flow through the hole}, unit: L/s, formula: "orifice_flow(mu, S0, H1, g)"}
  Q_nozzle:
    label: {uk: Витрата через насадок, en: Flow through the nozzle}
    symbol: {uk: Q_н, en: Q_n}
    unit: L/s
    formula: orifice_flow(mu_nozzle, S0, H1, g)
    also: [Q*mu_nozzle/mu]
  tau:
    label: {uk: Час зниження рівня, en: Time to lower the level}
    unit: s
    formula: 2*S*(sqrt(H1) - sqrt(H2))/(mu*S0*sqrt(2*g))
    also: [2*S*(H1 - sqrt(H1*H2))/Q]
  tau_empty:
    label: {uk: Час повного спорожнення, en: Time to empty the tank}
    symbol: {uk: τ_сп, en: τ_empty}
    unit: s
    formula: emptying_time(S, H1, mu, S0, g)
    also: [2*S*H1/Q, tau/(1 - sqrt(H2/H1))]

figure:
  caption: {uk: Бак з отвором у дні, en: The tank with a hole in its bottom}
  parts:
    - {tank: 0 0 130 140, level: 120}
    - {orifice: 65 0, turn: 90, bore: 12}
    - {jet: 65 0 65 -45, bore: 9}
    - {at: 92 -18, label: d0}
    - {line: 0 48 130 48, stroke: dashed}
    - {dim: 0 0 0 120, offset: -22, label: H1}
    - {dim: 130 0 130 48, offset: 22, label: H2}
    - {dim: 0 140 130 140, offset: 16, label: D}

checks:
  - variant: example
    values: {w: 7.4419, Q: 0.0033623 m^3/s, Q_nozzle: 0.0044469 m^3/s, tau: 1332.8, tau_empty: 3153.5}

questions:
  - uk: Що враховує кожен із трьох коефіцієнтів витікання і як вони пов’язані між собою?
    en: What does each of the three coefficients of outflow allow for, and how are they related?
  - uk: Для яких перерізів треба записати рівняння Бернуллі, щоб дістати витрату через донний отвір?
    en: Between which sections do you write Bernoulli’s equation to get the flow through a hole in the bottom?
  - uk: Від чого залежить час спорожнення бака і як він зміниться, якщо подвоїти початковий рівень?
    en: What does the time to empty a tank depend on, and how would it change if the initial level were doubled?
  - uk: За яких припущень справджується формула Торрічеллі і коли нею користуватися не можна?
    en: On what assumptions does Torricelli’s formula rest, and when may it not be used?
