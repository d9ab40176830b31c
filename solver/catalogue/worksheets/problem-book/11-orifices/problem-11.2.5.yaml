format: 1
id: problem-11.2.5
subject: orifices
title:
  uk: Задача 11.2.5. Перетікання між відкритою і закритою посудинами
  en: Problem 11.2.5. Flow between an open and a pressurised vessel
statement:
  uk: |
    Посудини A і B з водою при {t} сполучені затопленим отвором діаметром {d} у спільній тонкій стінці; його коефіцієнт
    витрати {mu}. Посудина A відкрита. Посудина B закрита, і манометр показує над водою в ній надлишковий тиск {pm}. Рівень
    в A вищий, ніж у B, на {H}; рівні й тиск підтримують сталими.

    За якої різниці рівнів вода не перетікала б? У який бік і з якою витратою вона тече насправді? Густину води знайдіть за
    таблицею лінійною інтерполяцією.
  en: |
    Vessels A and B hold water at {t} and are joined by a submerged orifice of diameter {d} in their thin common wall; its
    discharge coefficient is {mu}. Vessel A is open. Vessel B is closed, and a gauge shows a pressure of {pm} above its
    water. The level in A stands {H} above that in B; the levels and the pressure are kept steady.

    At what difference of the levels would no water pass? Which way does it actually flow, and at what rate? Interpolate the
    density of the water linearly in the table.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 11.4 задачника. Коефіцієнт витрати взято з
    таблиці Б.3.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 11.4 of the book. The discharge coefficient
    comes from table B.3.

constants:
  g: {quantity: gravity, value: 9.81}
  mu:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    value: 0.62

givens:
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [20, 40, 25, 45, 30, 50, 15, 55, 10, 60]
  d:
    quantity: diameter
    label: {uk: Діаметр отвору, en: Diameter of the opening}
    unit: cm
    by: last_digit
    values: [7, 4, 13, 11, 6, 8, 14, 9, 12, 10]
  pm:
    quantity: gauge_pressure
    label: {uk: Показ манометра, en: Reading of the gauge}
    symbol: {uk: p_м, en: p_m}
    unit: kPa
    by: next_to_last_digit
    values: [25, 40, 39, 30, 50, 45, 35, 25, 55, 20]
  H:
    quantity: head
    label: {uk: Різниця рівнів, en: Difference of the levels}
    by: next_to_last_digit
    values: [2, 5.5, 2.5, 5, 3, 6.5, 1.5, 3.5, 4, 4.5]

variants:
  practice:
    - {pm: 31, H: 4.3, t: 28, d: 5.8}
    - {pm: 44, H: 3.8, t: 32, d: 10.5}
    - {pm: 32, H: 2.1, t: 41, d: 7.1}

steps:
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}
  H0:
    quantity: head
    label: {uk: "Різниця рівнів, за якої вода не перетікає", en: Difference of the levels at which no water passes}
    formula: pm/(rho*g)
  direction:
    label: {uk: Напрям течії, en: Direction of the flow}
    symbol: {uk: напрям, en: direction}
    options:
      a_to_b: {label: {uk: з A до B, en: from A to B}, value: 1}
      b_to_a: {label: {uk: з B до A, en: from B to A}, value: 2}
    formula: if(H > H0, "a_to_b", "b_to_a")
  dH: {quantity: head, label: {uk: Діючий напір (за модулем), en: Driving head (its magnitude)}, symbol: ΔH, formula: abs(H - H0)}
  A: {quantity: area, label: {uk: Площа отвору, en: Area of the opening}, unit: cm^2, formula: pipe_area(d)}
  Q:
    quantity: flow
    label: {uk: Витрата води (за модулем), en: Flow of water (its magnitude)}
    unit: L/s
    formula: orifice_flow(mu, A, dH, g)

figure:
  caption: {uk: Відкрита посудина A і закрита посудина B, en: The open vessel A and the closed vessel B}
  parts:
    - {tank: 0 0 110 150, level: 130}
    - {tank: 110 0 220 100, level: 62, closed: true, above: [gas]}
    - {orifice: 110 25, bore: 10}
    - {at: 108 28 85 44, label: d}
    - {gauge: 180 100 180 128, label: pm}
    - {line: 0 62 110 62, stroke: thin}
    - {dim: 0 62 0 130, offset: -18, label: H}
    - {at: 50 30, text: A}
    - {at: 185 30, text: B}

checks:
  - {variant: "00", values: {direction: b_to_a, Q: 7.8595, H0: 2.553}}
  - {variant: "47", values: {H0: 5.17209, direction: b_to_a, Q: 25.7487}}
