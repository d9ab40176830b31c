title:
  uk: Кінематична в’язкість рідин
  en: Kinematic viscosity of liquids
source: {uk: Таблиця А.5 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.5 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину.
  en: >-
    Calculations take the midpoint of a range.
corrections:
  uk: >-
    Марка гасу — Т-1 (надруковано Г-1). Для гліцерину, нафти, бензину, дизельного палива й трансформаторної оливи
    таблиці А.7 і А.16 дають інші значення: беріть те, що вказано в умові.
  en: >-
    The kerosene grade is T-1 (printed as G-1). Tables A.7 and A.16 give other values for glycerine, crude oil, petrol,
    diesel fuel and transformer oil: use the one that the problem states.
columns:
  liquid: {label: {uk: Рідина, en: Liquid}}
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  nu: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s, scale: 1e-4}
names:
  petrol: {uk: Бензин Б-70, en: Petrol B-70}
  kerosene: {uk: Гас Т-1, en: Kerosene T-1}
  glycerine: {uk: Гліцерин, en: Glycerine}
  oil_m20_0: {uk: Олива М-20, en: Oil M-20}
  oil_m20_20: {uk: Олива М-20, en: Oil M-20}
  oil_m20_40: {uk: Олива М-20, en: Oil M-20}
  transformer_oil_0: {uk: Олива трансформаторна, en: Transformer oil}
  transformer_oil_20: {uk: Олива трансформаторна, en: Transformer oil}
  transformer_oil_40: {uk: Олива трансформаторна, en: Transformer oil}
  castor_oil: {uk: Олія рицинова, en: Castor oil}
  linseed_oil: {uk: Олія лляна, en: Linseed oil}
  mineral_oil: {uk: Олива мінеральна, en: Mineral oil}
  crude_oil: {uk: Нафта, en: Crude oil}
  mercury: {uk: Ртуть, en: Mercury}
  ethanol: {uk: Спирт етиловий, en: Ethanol}
  brine: {uk: Розчин хлористого натрію, en: Sodium chloride brine}
  diesel_20: {uk: Паливо дизельне, en: Diesel fuel}
  diesel_40: {uk: Паливо дизельне, en: Diesel fuel}
rows:
  - [petrol, 20, 0.0064]
  - [kerosene, 20, 0.025]
  - [glycerine, 20, 4.1]
  - [oil_m20_0, 0, 76]
  - [oil_m20_20, 20, 11.2]
  - [oil_m20_40, 40, 2.7]
  - [transformer_oil_0, 0, 1.35]
  - [transformer_oil_20, 20, 0.36]
  - [transformer_oil_40, 40, 0.15]
  - [castor_oil, 20, 10.02]
  - [linseed_oil, 20, 0.55]
  - [mineral_oil, 20, "3.13..14.5"]
  - [crude_oil, 20, "0.081..0.093"]
  - [mercury, 20, 0.0011]
  - [ethanol, 20, 0.0151]
  - [brine, 20, 0.0153]
  - [diesel_20, 20, 0.08]
  - [diesel_40, 40, 0.046]
