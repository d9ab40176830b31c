format: 1
id: lecture-20
subject: machines
title:
  uk: "Лекція 20: напір робочого колеса та зміна частоти обертання"
  en: "Lecture 20: the head of an impeller and a change of speed"
statement:
  uk: |
    Робоче колесо діаметром {D2} за частоти обертання {n1} подає {Q1} води ({rho}). Вода входить у нього без закручування, а
    виходить з абсолютною швидкістю {c2} під кутом {alpha2} до колової швидкості. Знайдіть колову швидкість на виході,
    теоретичний напір за рівнянням Ейлера та теоретичну потужність; {g}.

    За законами пропорційності перерахуйте подачу, напір і потужність на частоту {n2}.
  en: |
    An impeller of diameter {D2} delivers {Q1} of water ({rho}) at {n1}. The water enters without swirl, and leaves with an
    absolute velocity of {c2} at an angle of {alpha2} to the velocity of the rim. Find the velocity of the rim, the theoretical
    head by Euler’s equation, and the theoretical power. Take {g}.

    Use the affinity laws to find the flow, head and power at {n2}.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

givens:
  D2: {label: {uk: Зовнішній діаметр колеса, en: Outer diameter of the impeller}, unit: mm, range: [220, 320], step: 5}
  n1: {label: {uk: Початкова частота обертання, en: Initial speed of rotation}, unit: rpm, range: [1400, 1480], step: 10}
  c2: {label: {uk: Абсолютна швидкість на виході, en: Absolute velocity at the outlet}, unit: m/s, range: [10, 14], step: 0.1}
  alpha2:
    label: {uk: Кут між абсолютною та коловою швидкостями, en: Angle between the absolute and rim velocities}
    unit: deg
    range: [8, 15]
    step: 1
  Q1: {label: {uk: Початкова подача, en: Initial flow}, unit: L/s, range: [15, 50], step: 1}
  n2: {label: {uk: Нова частота обертання, en: New speed of rotation}, unit: rpm, range: [900, 1300], step: 10}

variants:
  drawn: {count: 1000}
  columns: [D2, n1, c2, alpha2, Q1, n2]
  rows:
    example: [260, 1450, 12.5, 12, 30, 1150]

steps:
  u2: {label: {uk: Колова швидкість на виході, en: Velocity of the rim}, unit: m/s, formula: pi*D2*n1}
  H1: {label: {uk: Теоретичний напір, en: Theoretical head}, unit: m, formula: u2*c2*cos(alpha2)/g}
  N1: {label: {uk: Теоретична потужність, en: Theoretical power}, unit: kW, formula: rho*g*Q1*H1}
  Q2: {label: {uk: Подача за нової частоти, en: Flow at the new speed}, unit: L/s, formula: Q1*(n2/n1)}
  H2: {label: {uk: Напір за нової частоти, en: Head at the new speed}, unit: m, formula: H1*(n2/n1)^2}
  N2: {label: {uk: Потужність за нової частоти, en: Power at the new speed}, unit: kW, formula: N1*(n2/n1)^3, also: [rho*g*Q2*H2]}

figure:
  caption: {uk: Швидкості на виході з колеса, en: The velocities at the outlet of the impeller}
  parts:
    - {line: -75 -37 ~-104 75 -37}
    - {line: 0 0 ~-45 48 -62, stroke: bold}
    - {dot: 0 0}
    - {flow: 0 0 230 0, label: u2, side: below}
    - {flow: 0 0 145 62, label: c2, side: above}
    - {flow: 0 0 -85 62, label: w_2, side: above-right}
    - {line: -85 62; 145 62; 230 0, stroke: dashed}
    - {angle: 230 0; 0 0; 145 62, radius: 70, label: alpha2}

checks:
  - variant: example
    values: {u2: 19.74, H1: 24.603, N1: 7240.6 W, Q2: 0.023793 m^3/s, H2: 15.476, N2: 3612.1 W}

questions:
  - uk: За якими ознаками розрізняють поршневі насоси і в котрих із них подача рівномірніша?
    en: By what features are piston pumps told apart, and which of them give a steadier flow?
  - uk: Як рухається рідина в осьовому насосі і для яких подач та напорів його обирають?
    en: How does the liquid move in an axial pump, and for what flows and heads is one chosen?
  - uk: У скільки разів зміняться подача, напір і потужність вашого колеса, якщо подвоїти частоту обертання?
    en: By what factors would the flow, head and power of your impeller change if its speed were doubled?
  - uk: Чому вода піднімається трубою ерліфта, коли в неї подають повітря?
    en: Why does water rise in the pipe of an airlift when air is fed into it?
