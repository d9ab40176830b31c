title:
  uk: Абсолютний тиск насиченої пари рідин
  en: Absolute vapour pressure of liquids
source: {uk: Таблиця А.10 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.10 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Тиск пари води при 140 °C виправлено за таблицею А.14 (надруковано 334). Решту залишено як у задачнику, хоча для
    води відхилення від довідкових даних сягає 3 %, а для спирту значення завищені.
  en: >-
    Water at 140 °C is corrected from table A.14 (printed as 334). The rest is left as printed, though water is up to 3%
    from handbook values and ethanol is too high.
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  petrol: {label: {uk: Бензин Б-70, en: Petrol B-70}, symbol: p_s, unit: kPa}
  water: {label: {uk: Вода, en: Water}, symbol: p_s, unit: kPa}
  kerosene: {label: {uk: Гас Т-1, en: Kerosene T-1}, symbol: p_s, unit: kPa}
  amg10: {label: {uk: Олива АМГ-10, en: Hydraulic oil AMG-10}, symbol: p_s, unit: kPa}
  i20: {label: {uk: Олива індустріальна И-20, en: Industrial oil I-20}, symbol: p_s, unit: kPa}
  i50: {label: {uk: Олива індустріальна И-50, en: Industrial oil I-50}, symbol: p_s, unit: kPa}
  crude_oil: {label: {uk: Нафта легка, en: Light crude oil}, symbol: p_s, unit: kPa}
  mercury: {label: {uk: Ртуть, en: Mercury}, symbol: p_s, unit: kPa}
  ethanol: {label: {uk: Спирт етиловий, en: Ethanol}, symbol: p_s, unit: kPa}
rows:
  - [20, 16.3, 2.4, 3.9, "-", "-", "-", 7.8, 0.0002, 8.0]
  - [40, 33.2, 7.5, 5.8, "-", "-", "-", 13.7, "-", 20.0]
  - [60, 55.8, 20.2, 7.5, 0.4, 0.14, "-", 37.2, "-", 49.3]
  - [80, 103.3, 48.2, 12.1, 0.8, 0.3, "-", 85.3, "-", "-"]
  - [100, "-", 103.3, 20.3, 1.8, 0.4, 0.14, "-", "-", "-"]
  - [120, "-", 195, 35, 3.1, 0.6, 0.3, "-", "-", "-"]
  - [140, "-", 361, 57, 5.8, 0.9, 0.7, "-", "-", "-"]
  - [160, "-", "-", 90.5, 11.8, 2.0, 1.6, "-", "-", "-"]
  - [180, "-", "-", 138.5, 23.8, 3.8, 3.0, "-", "-", "-"]
  - [200, "-", "-", "-", "-", 6.8, 5.8, "-", "-", "-"]
