format: 1
id: lecture-7
subject: hydrostatics
title:
  uk: "Лекція 7: сили тиску на дно та стінку бака"
  en: "Lecture 7: forces on the bottom and wall of a tank"
statement:
  uk: |
    Закритий бак завдовжки {a} і завширшки {b} заповнено рідиною густиною {rho} до глибини {H}. Над рідиною надлишковий
    тиск {p0}, а ззовні на бак з усіх боків діє атмосферний тиск {p_atm}. Прийміть {g}.

    Знайдіть надлишковий і абсолютний тиски на дні, рівнодійні сил тиску на дно та на змочену частину стінки завширшки $b$, а
    також висоту рівня у відкритому п’єзометрі, приєднаному біля дна.
  en: |
    A closed tank, {a} long and {b} wide, is filled to a depth of {H} with a liquid of density {rho}. The gauge pressure above
    the liquid is {p0}, and the atmosphere acts on every side of the tank with {p_atm}. Take {g}.

    Find the gauge and absolute pressures at the bottom, the net forces on the bottom and on the wetted part of the wall of
    width $b$, and the level in an open piezometer fitted at the bottom.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  a: {label: {uk: Довжина бака, en: Length of the tank}, unit: m, range: [1, 4], step: 0.1}
  b: {label: {uk: Ширина бака, en: Width of the tank}, unit: m, range: [1, 3], step: 0.1}
  H: {label: {uk: Глибина рідини, en: Depth of the liquid}, unit: m, range: [1, 4], step: 0.1}
  rho: {label: {uk: Густина рідини, en: Density of the liquid}, unit: kg/m^3, range: [800, 1200], step: 10}
  p0: {label: {uk: Надлишковий тиск над рідиною, en: Gauge pressure above the liquid}, unit: kPa, range: [2, 15], step: 0.5}
  p_atm:
    label: {uk: Атмосферний тиск, en: Atmospheric pressure}
    symbol: {uk: p_атм, en: p_atm}
    unit: kPa
    range: [97, 103]
    step: 1

variants:
  drawn: {count: 1000}
  columns: [a, b, H, rho, p0, p_atm]
  rows:
    example: [2.5, 1.6, 2.2, 1100, 8, 100]

steps:
  p:
    label: {uk: Надлишковий тиск на дні, en: Gauge pressure at the bottom}
    unit: kPa
    formula: p0 + column_pressure(rho, g, H)
  p_abs:
    label: {uk: Абсолютний тиск на дні, en: Absolute pressure at the bottom}
    symbol: {uk: p_абс, en: p_abs}
    unit: kPa
    formula: p + p_atm
  F_bottom:
    label: {uk: Сила тиску на дно, en: Force on the bottom}
    symbol: {uk: F_дн, en: F_bottom}
    unit: kN
    formula: p*(a*b)
  F_wall:
    label: {uk: Сила тиску на змочену частину стінки, en: Force on the wetted part of the wall}
    symbol: {uk: F_ст, en: F_wall}
    unit: kN
    formula: (p0 + column_pressure(rho, g, H/2))*(b*H)
    also: [(p0 + p)/2*(b*H)]
  h_piezo:
    label: {uk: Висота рівня в п’єзометрі над дном, en: Level in the piezometer above the bottom}
    symbol: {uk: h_п, en: h_p}
    unit: m
    formula: column_height(p, rho, g)

figure:
  caption:
    uk: Бак із п’єзометром; розмір b перпендикулярний до рисунка
    en: The tank and its piezometer; the width b is normal to the drawing
  parts:
    - {tank: 40 0 200 125, level: 90, closed: true}
    - {at: 130 108, label: p0}
    - {piezometer: 200 5; 245 5; 245 165, level: 140}
    - {dim: 245 0 245 140, offset: 28, label: h_piezo}
    - {dim: 40 0 40 90, offset: -22, label: H}
    - {dim: 40 0 200 0, offset: -24, label: a}
    - {force: 160 48 160 3, label: F_bottom, side: left}
    - {force: 92 42 43 42, label: F_wall}

checks:
  - variant: example
    values: {p: 31740 Pa, p_abs: 1.3174e5 Pa, F_bottom: 1.2696e5 N, F_wall: 69943 N, h_piezo: 2.9414}

questions:
  - uk: Від якого нуля відлічують абсолютний тиск, надлишковий тиск і вакуум? Як перейти від одного до іншого?
    en: From what zero are absolute pressure, gauge pressure and vacuum counted? How do you get from one to another?
  - uk: Тиск у якій точці стінки ви помножили на її площу і чому саме в цій?
    en: The pressure at which point of the wall did you multiply by its area, and why that point?
  - uk: Коли рівні у двох відкритих сполучених посудинах однакові, а коли ні?
    en: When are the levels in two open communicating vessels equal, and when are they not?
  - uk: Звідки береться виграш у силі в гідравлічному пресі і де його використовують?
    en: Where does a hydraulic press get its gain of force, and where is that put to use?
