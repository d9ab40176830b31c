format: 1
id: lecture-9
subject: kinematics
title:
  uk: "Лекція 9: нерозривність потоку газу"
  en: "Lecture 9: continuity of a gas stream"
statement:
  uk: |
    Газ густиною {rho1} входить у трубу діаметром {d1} зі швидкістю {w1}. Дорогою його нагрівають, і він виходить через переріз
    діаметром {d2}, маючи густину {rho2}. Течія усталена.

    Знайдіть об’ємну витрату на вході, масову витрату, а також об’ємну витрату та швидкість на виході.
  en: |
    Gas of density {rho1} enters a pipe of bore {d1} at {w1}. It is heated on the way, and leaves through a bore of {d2} with a
    density of {rho2}. The flow is steady.

    Find the volume flow at the inlet, the mass flow, and the volume flow and velocity at the outlet.

givens:
  d1: {label: {uk: Діаметр на вході, en: Bore at the inlet}, unit: mm, range: [150, 250], step: 5}
  d2: {label: {uk: Діаметр на виході, en: Bore at the outlet}, unit: mm, range: [120, 140], step: 1}
  w1: {label: {uk: Швидкість на вході, en: Velocity at the inlet}, unit: m/s, range: [3, 10], step: 0.1}
  rho1: {label: {uk: Густина газу на вході, en: Density of the gas at the inlet}, unit: kg/m^3, range: [1.15, 1.3], step: 0.01}
  rho2: {label: {uk: Густина газу на виході, en: Density of the gas at the outlet}, unit: kg/m^3, range: [0.75, 1.05], step: 0.01}

variants:
  drawn: {count: 1000}
  columns: [d1, d2, w1, rho1, rho2]
  rows:
    example: [200, 125, 6, 1.2, 0.9]

steps:
  Q1: {label: {uk: Об’ємна витрата на вході, en: Volume flow at the inlet}, unit: m^3/s, formula: w1*pipe_area(d1)}
  M: {label: {uk: Масова витрата, en: Mass flow rate}, unit: kg/s, formula: rho1*Q1}
  Q2: {label: {uk: Об’ємна витрата на виході, en: Volume flow at the outlet}, unit: m^3/s, formula: M/rho2, also: [Q1*rho1/rho2]}
  w2: {label: {uk: Швидкість на виході, en: Velocity at the outlet}, unit: m/s, formula: "mean_velocity(Q2, d2)"}

figure:
  caption: {uk: "Труба, у якій нагрівають газ", en: The pipe in which the gas is heated}
  parts:
    - {pipe: 0 0; 110 0; 190 0; 290 0, bore: 56 56 32 32, fill: gas}
    - {flow: 10 -6 50 -6, label: w1}
    - {flow: 296 0 346 0, label: w2}
    - {dim: 85 -28 85 28, label: d1, side: right}
    - {dim: 240 -16 240 16, label: d2, side: right}
    - {at: 45 44, label: rho1}
    - {at: 245 32, label: rho2}
    - {force: 150 -70 150 -28, text: {uk: теплота, en: heat}, side: right}

checks:
  - variant: example
    values: {Q1: 0.1885, M: 0.22619, Q2: 0.25133, w2: 20.48}

questions:
  - uk: Запишіть закон збереження маси для нескінченно малого об’єму. Як він спрощується за сталої густини?
    en: Write the conservation of mass for an infinitesimal volume. How does it simplify at a constant density?
  - uk: Чому рівняння Нав’є — Стокса рідко вдається розв’язати точно і що роблять натомість?
    en: Why can the Navier–Stokes equations seldom be solved exactly, and what is done instead?
  - uk: Скільки невідомих у трьох рівняннях руху Ейлера і чим доповнюють цю систему?
    en: How many unknowns are there in Euler’s three equations of motion, and what completes the system?
  - uk: Котра з витрат однакова в обох ваших перерізах і що з цього випливає для швидкостей?
    en: Which flow rate is the same at both of your sections, and what follows for the velocities?
