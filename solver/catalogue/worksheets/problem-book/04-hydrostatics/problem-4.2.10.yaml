format: 1
id: problem-4.2.10
subject: hydrostatics
title:
  uk: Задача 4.2.10. Сила тиску на дно і на опори
  en: Problem 4.2.10. Force on the bottom and on four supports
include: [hydrostatics_water_density]
statement:
  uk: |
    Посудина має форму куба з ребром {L}. Посередині її верхньої грані є відкрита горловина — менший куб із ребром {l}.
    Посудину разом із горловиною доверху заповнено водою з температурою {t} і густиною {rho}. Вона стоїть на чотирьох однаково
    навантажених опорах.

    Знайдіть силу надлишкового тиску на дно і силу, що діє на одну опору. Власною вагою посудини знехтуйте; прийміть {g}.
    Будьте готові пояснити, чому сила тиску на дно не дорівнює навантаженню на всі опори.
  en: |
    A vessel is a cube of edge {L}. In the middle of its top is an open neck, a smaller cube of edge {l}. The vessel and the
    neck are full of water at {t}, of density {rho}. It stands on four supports, which share the load equally.

    Find the force of the gauge pressure on the bottom, and the force on one support. Neglect the weight of the vessel itself,
    and take {g}. Be ready to explain why the force on the bottom differs from the load on all the supports.
note:
  uk: |
    Форму посудини на рисунку 4.9 відтворити не вдалося: тут узято правдоподібну, яку визначають два розміри з таблиці
    варіантів. Якщо у вашому примірнику вона інша, користуйтеся рисунком, наведеним тут.
  en: |
    The shape of the vessel in figure 4.9 could not be recovered: this is a plausible one, fixed by the two lengths of the
    variant table. If your copy differs, follow the figure here.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  L:
    quantity: length
    label: {uk: Ребро посудини, en: Edge of the vessel}
    unit: mm
    by: last_digit
    values: [360, 340, 320, 280, 380, 370, 350, 330, 310, 290]
  l:
    quantity: length
    label: {uk: Ребро горловини, en: Edge of the neck}
    unit: mm
    by: next_to_last_digit
    values: [180, 170, 160, 150, 140, 120, 110, 90, 105, 125]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Temperature of the water}
    by: next_to_last_digit
    values: [4, 10, 15, 20, 30, 40, 50, 25, 35, 45]
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: water_rho(t)}

variants:
  practice:
    - {l: 119, t: 42, L: 375}
    - {l: 98, t: 30.2, L: 327}
    - {l: 174, t: 7.7, L: 320.2}

steps:
  p:
    quantity: gauge_pressure
    label: {uk: Надлишковий тиск на дно, en: Gauge pressure on the bottom}
    formula: column_pressure(rho, g, L + l)
  F_bottom:
    quantity: force
    label: {uk: Сила тиску на дно, en: Force on the bottom}
    symbol: {uk: F_дн, en: F_bottom}
    formula: p*L^2
  V: {quantity: volume, label: {uk: Об’єм води, en: Volume of the water}, formula: L^3 + l^3}
  F_support:
    quantity: force
    label: {uk: "Сила, що діє на одну опору", en: Force on one support}
    symbol: {uk: F_оп, en: F_support}
    formula: rho*g*V/4
    slips:
      - formula: F_bottom/4
        hint:
          uk: "Опори сприймають вагу води, а не силу тиску на дно: на верхню грань вода тисне вгору."
          en: "The supports carry the weight of the water, not the force on the bottom: the water also pushes the top upward."
questions:
  - uk: Чому сила тиску на дно більша за вагу води і що врівноважує цю різницю?
    en: Why is the force on the bottom greater than the weight of the water, and what balances the difference?

figure:
  caption: {uk: "Посудина з горловиною на опорах, вигляд збоку", en: "The vessel with its neck, on its supports, from the side"}
  parts:
    - {tank: 35 170; 35 120; 0 120; 0 0; 120 0; 120 120; 85 120; 85 170, level: 169}
    - {polygon: 0 -16 14 0, fill: solid}
    - {polygon: 106 -16 120 0, fill: solid}
    - {wall: -14 -16 134 -16}
    - {dim: 120 0 120 120, offset: 24, label: L}
    - {dim: 85 120 85 170, offset: 59, label: l}
    - {dim: 35 170 85 170, offset: 26, label: l}
    - {dim: 0 40 120 40, label: L}

checks:
  - variant: "00"
    values: {F_bottom: 686.54, F_support: 128.73}
  - variant: "47"
    values: {F_bottom: 499.695, F_support: 94.4098}
