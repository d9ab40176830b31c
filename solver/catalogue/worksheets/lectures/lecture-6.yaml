format: 1
id: lecture-6
subject: hydrostatics
title:
  uk: "Лекція 6: основне рівняння гідростатики та закон Паскаля"
  en: "Lecture 6: the basic equation of hydrostatics and Pascal’s law"
statement:
  uk: |
    У закритому баку міститься рідина густиною {rho}. На її поверхню, що лежить на висоті {z1} над площиною порівняння,
    діє абсолютний тиск {p1}. Для точки на висоті {z2} знайдіть абсолютний тиск, висоту стовпа рідини, яка йому відповідає, і
    гідростатичний напір, теж за абсолютним тиском. Прийміть {g}.

    Яким стане тиск у цій точці, коли тиск на поверхні зросте на {dp}?
  en: |
    A closed tank holds a liquid of density {rho}. Its surface is {z1} above the datum, under an absolute pressure of {p1}. For
    a point at the height {z2}, find the absolute pressure, the column of the liquid that it stands for, and the hydrostatic
    head, also from the absolute pressure. Take {g}.

    What does the pressure at that point become when the pressure on the surface rises by {dp}?

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  p1: {label: {uk: Абсолютний тиск на поверхні, en: Absolute pressure on the surface}, unit: kPa, range: [110, 300], step: 5}
  rho: {label: {uk: Густина рідини, en: Density of the liquid}, unit: kg/m^3, range: [750, 1250], step: 10}
  z1: {label: {uk: Висота поверхні рідини, en: Height of the surface}, unit: m, range: [3, 10], step: 0.1}
  z2: {label: {uk: Висота точки, en: Height of the point}, unit: m, range: [0.5, 2.5], step: 0.1}
  dp:
    label: {uk: Приріст тиску на поверхні, en: Rise of pressure on the surface}
    symbol: Δp
    unit: kPa
    range: [10, 100]
    step: 5

variants:
  drawn: {count: 1000}
  columns: [p1, rho, z1, z2, dp]
  rows:
    example: [150, 900, 6, 1.5, 40]

steps:
  p2:
    label: {uk: Абсолютний тиск у точці, en: Absolute pressure at the point}
    unit: kPa
    formula: p1 + column_pressure(rho, g, z1 - z2)
  hp:
    label: {uk: "Висота стовпа, що відповідає цьому тиску", en: Pressure head}
    symbol: h_p
    unit: m
    formula: column_height(p2, rho, g)
  H: {label: {uk: Гідростатичний напір, en: Hydrostatic head}, unit: m, formula: z2 + hp}
  p2_new:
    label: {uk: Новий абсолютний тиск у точці, en: New absolute pressure at the point}
    symbol: p′_2
    unit: kPa
    formula: p2 + dp

figure:
  caption: {uk: Закритий бак, en: The closed tank}
  parts:
    - {tank: 60 20 180 160, level: 125, closed: true}
    - {at: 135 143, label: p1}
    - {dot: 130 55, label: p2, side: above}
    - {axis: 10 0 240 0}
    - {dim: 60 0 60 125, offset: -25, label: z1}
    - {dim: 130 0 130 55, offset: 80, label: z2}

checks:
  - variant: example
    values: {p2: 1.8973e5 Pa, hp: 21.489, H: 22.989, p2_new: 2.2973e5 Pa}

questions:
  - uk: Чому тиск у вашій точці зріс рівно на стільки, на скільки й на поверхні? Який закон це стверджує?
    en: Why did the pressure at your point rise by just as much as on the surface? Which law says so?
  - uk: Яка сума однакова для всіх точок нерухомої рідини і що означає кожен її доданок?
    en: Which sum is the same at every point of a liquid at rest, and what does each of its terms mean?
  - uk: Рівновагу яких сил виражають рівняння Ейлера для нерухомої рідини?
    en: Which forces are in balance in Euler’s equations for a liquid at rest?
  - uk: Як напрямлений тиск на площинку в рідині і чи зміниться він, якщо її повернути?
    en: In what direction does pressure act on a small area in a liquid, and does it change if the area is turned?
