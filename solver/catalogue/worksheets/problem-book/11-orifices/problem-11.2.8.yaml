format: 1
id: problem-11.2.8
subject: orifices
title: {uk: Задача 11.2.8. Усталені рівні в баку з перегородкою, en: Problem 11.2.8. Steady levels in a divided tank}
statement:
  uk: |
    Тонка перегородка ділить відкритий бак на відсіки A і B. Біля самого дна в ній є отвір діаметром {d} з коефіцієнтом
    витрати {mu_or}; вважайте його затопленим. У відсік B надходить вода з витратою {Q}. З відсіків вона витікає в атмосферу
    крізь зовнішні циліндричні насадки в дні, діаметри яких {dA} і {dB}, а коефіцієнт витрати {mu_ext}.

    На якій висоті над дном установляться рівні у відсіках? Довжиною насадків знехтуйте. Ефективною площею отвору чи насадка
    тут названо добуток його площі на коефіцієнт витрати.
  en: |
    A thin partition divides an open tank into compartments A and B. At floor level it has an orifice of diameter {d} with a
    discharge coefficient of {mu_or}; treat it as submerged. Water enters B at {Q}. The compartments drain to the atmosphere
    through external cylindrical nozzles in the floor, of diameters {dA} and {dB} and with a discharge coefficient of
    {mu_ext}.

    At what heights above the floor do the levels settle? Neglect the length of the nozzles. The effective area of an
    opening is its area times its discharge coefficient.
note:
  uk: |
    Схему відновлено за текстом задачі, тож вона може відрізнятися від рисунка 11.5 задачника. Коефіцієнти витрати взято з
    таблиці Б.3.
  en: |
    The layout is reconstructed from the wording, and may differ from figure 11.5 of the book. The discharge coefficients
    come from table B.3.

constants:
  g: {quantity: gravity, value: 9.81}
  mu_or:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати отвору, en: Discharge coefficient of the orifice}
    symbol: {uk: μ_отв, en: μ_or}
    value: 0.62
  mu_ext:
    quantity: discharge_coefficient
    label: {uk: Коефіцієнт витрати зовнішнього насадка, en: Discharge coefficient of the external nozzle}
    symbol: {uk: μ_зовн, en: μ_ext}
    value: 0.82

givens:
  d:
    quantity: diameter
    label: {uk: Діаметр отвору в перегородці, en: Diameter of the orifice in the partition}
    unit: mm
    by: last_digit
    values: [17, 16.5, 16, 16.8, 17.2, 17.5, 16.2, 16.5, 16, 18]
  Q:
    quantity: flow
    label: {uk: Приплив води у відсік B, en: Inflow to compartment B}
    unit: L/s
    by: next_to_last_digit
    values: [1.22, 0.21, 0.3, 0.39, 0.51, 0.6, 0.69, 0.82, 0.9, 1.05]
  dA:
    quantity: diameter
    label: {uk: Діаметр насадка відсіку A, en: Diameter of the nozzle of A}
    symbol: d_A
    unit: mm
    by: next_to_last_digit
    values: [22, 6, 8, 10, 12, 14, 15, 16, 18, 20]
  dB:
    quantity: diameter
    label: {uk: Діаметр насадка відсіку B, en: Diameter of the nozzle of B}
    symbol: d_B
    unit: mm
    by: next_to_last_digit
    values: [12, 14, 15, 16, 18, 20, 22, 25, 30, 32]

variants:
  practice:
    - {Q: 0.86, dA: 17, dB: 27, d: 17.04}
    - {Q: 0.44, dA: 11, dB: 17, d: 16.23}
    - {Q: 0.57, dA: 13.3, dB: 19.3, d: 16.55}

steps:
  s:
    quantity: area
    label: {uk: Ефективна площа отвору, en: Effective area of the orifice}
    unit: mm^2
    formula: mu_or*pipe_area(d)
  sA:
    quantity: area
    label: {uk: Ефективна площа насадка A, en: Effective area of the nozzle of A}
    symbol: s_A
    unit: mm^2
    formula: mu_ext*pipe_area(dA)
  sB:
    quantity: area
    label: {uk: Ефективна площа насадка B, en: Effective area of the nozzle of B}
    symbol: s_B
    unit: mm^2
    formula: mu_ext*pipe_area(dB)
  r:
    quantity: ratio
    label: {uk: Відношення рівня в A до рівня в B, en: Ratio of the level in A to that in B}
    help:
      uk: Скільки води надходить у відсік A крізь отвір, стільки й витікає крізь його насадок.
      en: What enters A through the orifice leaves through its nozzle.
    formula: 1/(1 + (sA/s)^2)
  HB:
    quantity: height
    label: {uk: Рівень у відсіку B, en: Level in compartment B}
    symbol: H_B
    formula: (Q/(sB + sA*sqrt(r)))^2/(2*g)
  HA: {quantity: height, label: {uk: Рівень у відсіку A, en: Level in compartment A}, symbol: H_A, formula: r*HB}

figure:
  caption: {uk: Бак із перегородкою та двома насадками, en: A tank with a partition and two nozzles}
  parts:
    - {tank: 0 0 110 130, level: 62}
    - {tank: 110 0 220 130, level: 108}
    - {orifice: 110 10, bore: 10}
    - {at: 108 13 85 32, label: d}
    - {pipe: 50 0 50 -24, label: dA, side: right}
    - {pipe: 170 0 170 -24, label: dB, side: right}
    - {flow: 50 -28 50 -50}
    - {flow: 170 -28 170 -50}
    - {flow: 190 160 190 115, label: Q, side: right}
    - {dim: 0 0 0 62, offset: -18, label: HA}
    - {dim: 220 0 220 108, offset: 18, label: HB}
    - {at: 40 35, text: A}
    - {at: 165 55, text: B}

checks:
  - {variant: "00", values: {HA: 0.26298, HB: 1.5532}}
  - {variant: "47", values: {HA: 0.10985, HB: 0.163606}}
