title:
  uk: "Модуль пружності, стисливість і температурне розширення рідин"
  en: "Bulk modulus, compressibility and thermal expansion of liquids"
source: {uk: Таблиця А.9 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.9 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Для води виправлено коефіцієнти стиснення (надруковано 0485) і розширення (0,5; тут значення при 20 °C). Стисливість
    0,039, надрукована в рядку аніліну, належить ртуті; для аніліну наведено наближене значення. Модуль пружності ртуті
    залишено як у задачнику, хоча її стисливості відповідає 25600 МПа.
  en: >-
    For water, the compressibility (printed as 0485) and the expansion (0.5; the value here is for 20 °C) are corrected.
    The compressibility 0.039 printed beside aniline belongs to mercury; that of aniline is approximate. The modulus of
    mercury is left as printed, though its compressibility implies 25600 MPa.
columns:
  liquid: {label: {uk: Рідина, en: Liquid}}
  E: {label: {uk: Ізотермічний модуль пружності, en: Isothermal bulk modulus}, symbol: E, unit: MPa}
  beta_w: {label: {uk: Коефіцієнт об’ємного стиснення, en: Compressibility}, symbol: β_w, unit: 1/Pa, scale: 1e-9}
  beta_t: {label: {uk: Коефіцієнт температурного розширення, en: Thermal expansion coefficient}, symbol: β_t, unit: 1/K, scale: 1e-4}
names:
  aviation_petrol: {uk: Бензин авіаційний, en: Aviation petrol}
  water: {uk: Вода прісна, en: Fresh water}
  glycerine: {uk: Гліцерин, en: Glycerine}
  kerosene: {uk: Гас, en: Kerosene}
  amg10: {uk: Олива АМГ-10, en: Hydraulic oil AMG-10}
  i20: {uk: Олива індустріальна И-20, en: Industrial oil I-20}
  i50: {uk: Олива індустріальна И-50, en: Industrial oil I-50}
  turbine_oil: {uk: Олива турбінна, en: Turbine oil}
  silicone: {uk: Силіконова рідина, en: Silicone fluid}
  ethanol: {uk: Спирт етиловий, en: Ethanol}
  mercury: {uk: Ртуть, en: Mercury}
  aniline: {uk: Анілін, en: Aniline}
  acetone: {uk: Ацетон, en: Acetone}
  benzene: {uk: "Бензол, ефір", en: "Benzene, ether"}
  toluene: {uk: Толуол, en: Toluene}
rows:
  - [aviation_petrol, 1350, 0.741, 11.5]
  - [water, 2060, 0.485, 1.82]
  - [glycerine, 4464, 0.224, 5.0]
  - [kerosene, 1275, 0.784, 10.0]
  - [amg10, 1305, 0.766, 8.0]
  - [i20, 1362, 0.734, 6.5]
  - [i50, 1473, 0.679, 7.0]
  - [turbine_oil, 1717, 0.582, "-"]
  - [silicone, 1030, 0.971, "-"]
  - [ethanol, 1275, 0.784, 11.0]
  - [mercury, 32373, 0.039, 1.8]
  - [aniline, "-", 0.45, 8.5]
  - [acetone, 901, 1.11, 14.3]
  - [benzene, 1282, 0.78, 12.2]
  - [toluene, "-", "-", 10.7]
