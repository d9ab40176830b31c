format: 1
id: problem-4.2.12
subject: hydrostatics
title:
  uk: Задача 4.2.12. Тяга димової труби
  en: Problem 4.2.12. Chimney draught
statement:
  uk: |
    Верх димової труби котла розташований на {H} вище за топкові дверцята. Котел і трубу заповнюють димові гази з температурою
    {t2}; температура зовнішнього повітря {t}. Знайдіть тягу — на скільки тиск повітря перед дверцятами перевищує тиск у
    топці. Гази вважайте нерухомими; прийміть {g}.

    Густини знайдіть лінійною інтерполяцією між такими значеннями:

    - повітря: 1,29 кг/м³ при 0 °C, 1,247 при 10 °C і 1,205 при 20 °C;
    - димові гази: 0,950 кг/м³ при 100 °C, 0,748 при 200 °C і 0,617 при 300 °C.
  en: |
    The top of a boiler’s chimney is {H} above the furnace door. Flue gas at {t2} fills the boiler and the chimney; the
    outside air is at {t}. Find the draught: how far the pressure of the air outside the door exceeds that in the furnace.
    Take the gas to be at rest, and {g}.

    Find the densities by linear interpolation between these values:

    - air: 1.29 kg/m³ at 0 °C, 1.247 at 10 °C and 1.205 at 20 °C;
    - flue gas: 0.950 kg/m³ at 100 °C, 0.748 at 200 °C and 0.617 at 300 °C.
note:
  uk: |
    Рисунок 4.11 відтворено за текстом задачі; якщо у вашому примірнику він інший, користуйтеся наведеним тут. Густину повітря
    при 0 °C взято з таблиці А.8, бо таблиця А.13 починається з 10 °C.
  en: |
    Figure 4.11 is reconstructed from the text of the problem; if your copy differs, follow the figure here. The density of
    air at 0 °C comes from table A.8, since table A.13 starts at 10 °C.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  H:
    quantity: height
    label: {uk: Висота від дверцят до верху труби, en: Height from the door to the top of the chimney}
    by: last_digit
    values: [12, 16, 17, 18, 19, 20, 21, 22, 23, 24]
  t:
    quantity: temperature
    label: {uk: Температура зовнішнього повітря, en: Temperature of the outside air}
    by: next_to_last_digit
    values: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
  t2:
    quantity: temperature
    label: {uk: Температура димових газів, en: Temperature of the flue gas}
    by: next_to_last_digit
    values: [280, 270, 260, 250, 240, 230, 220, 210, 200, 190]

variants:
  practice:
    - {t: 10.7, t2: 236, H: 23.6}
    - {t: 15, t2: 215, H: 22.3}
    - {t: 19.3, t2: 193, H: 16.4}

steps:
  rho_air:
    quantity: density
    label: {uk: Густина повітря, en: Density of the air}
    symbol: {uk: ρ_п, en: ρ_air}
    formula: lookup(air.rho, t)
  rho_gas:
    quantity: density
    label: {uk: Густина димових газів, en: Density of the flue gas}
    symbol: {uk: ρ_г, en: ρ_gas}
    formula: lookup(flue_gas.rho, t2)
  dp:
    quantity: pressure_difference
    label: {uk: Тяга, en: Draught}
    symbol: Δp
    formula: column_difference(rho_air, rho_gas, g, H)

figure:
  caption: {uk: Котел із димовою трубою, en: The boiler and its chimney}
  parts:
    - {area: 85 210; 85 75; 0 75; 0 0; 120 0; 120 210, fill: gas}
    - {tank: 85 210; 85 75; 0 75; 0 0; 120 0; 120 210}
    - {wall: -50 0 170 0}
    - {line: -2 12 -2 42, stroke: bold}
    - {axis: -14 27 120 27}
    - {dim: 120 27 120 210, offset: 26, label: H}
    - {at: 62 52, label: t2}
    - {at: 25 140, label: t}
    - {at: -4 38 -45 62, text: {uk: дверцята, en: door}}

checks:
  - variant: "00"
    values: {dp: 75.129}
  - variant: "96"
    values: {dp: 89.9852}
