title:
  uk: Густина рідин при 20 °C
  en: Density of liquids at 20 °C
source: {uk: Таблиця А.4 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.4 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину. Розчин хлористого натрію — насичений.
  en: >-
    Calculations take the midpoint of a range. The brine is saturated.
corrections:
  uk: >-
    Густину аніліну залишено як у задачнику; довідники дають 1022 кг/м³.
  en: >-
    Aniline is left as printed; handbooks give 1022 kg/m³.
columns:
  liquid: {label: {uk: Рідина, en: Liquid}}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
names:
  aniline: {uk: Анілін, en: Aniline}
  benzene: {uk: Бензол, en: Benzene}
  aviation_petrol: {uk: Бензин авіаційний, en: Aviation petrol}
  bitumen: {uk: Бітум рідкий, en: Liquid bitumen}
  water: {uk: Вода прісна, en: Fresh water}
  sea_water: {uk: Вода морська, en: Sea water}
  glycerine: {uk: Гліцерин безводний, en: Anhydrous glycerine}
  kerosene: {uk: Гас, en: Kerosene}
  turbine_oil: {uk: Олива турбінна, en: Turbine oil}
  castor_oil: {uk: Олія рицинова, en: Castor oil}
  linseed_oil: {uk: Олія лляна, en: Linseed oil}
  mineral_oil: {uk: Олива мінеральна, en: Mineral oil}
  crude_oil: {uk: Нафта, en: Crude oil}
  mercury: {uk: Ртуть, en: Mercury}
  ethanol: {uk: Спирт етиловий, en: Ethanol}
  brine: {uk: Розчин хлористого натрію, en: Sodium chloride brine}
  ether: {uk: Ефір етиловий, en: Diethyl ether}
  diesel: {uk: Паливо дизельне, en: Diesel fuel}
rows:
  - [aniline, 945]
  - [benzene, "876..880"]
  - [aviation_petrol, "739..780"]
  - [bitumen, 1050]
  - [water, 998.2]
  - [sea_water, "1002..1030"]
  - [glycerine, 1250]
  - [kerosene, "792..840"]
  - [turbine_oil, "940..952"]
  - [castor_oil, 970]
  - [linseed_oil, 930]
  - [mineral_oil, "877..892"]
  - [crude_oil, "850..950"]
  - [mercury, 13547]
  - [ethanol, 790]
  - [brine, 1200]
  - [ether, "715..719"]
  - [diesel, 878.7]
