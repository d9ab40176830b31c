title:
  uk: Густина і кінематична в’язкість газів при 0 °C та атмосферному тиску
  en: Density and kinematic viscosity of gases at 0 °C and atmospheric pressure
source: {uk: Таблиця А.8 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.8 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину.
  en: >-
    Calculations take the midpoint of a range.
columns:
  gas: {label: {uk: Газ, en: Gas}}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
  nu: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s, scale: 1e-6}
names:
  nitrogen: {uk: Азот, en: Nitrogen}
  argon: {uk: Аргон, en: Argon}
  steam: {uk: Водяна пара, en: Water vapour}
  air: {uk: Повітря, en: Air}
  methane: {uk: Метан, en: Methane}
  carbon_monoxide: {uk: Оксид вуглецю, en: Carbon monoxide}
  carbon_dioxide: {uk: Діоксид вуглецю, en: Carbon dioxide}
  propane: {uk: Пропан, en: Propane}
rows:
  - [nitrogen, 1.25, 13]
  - [argon, 1.78, 12]
  - [steam, 0.80, 11]
  - [air, 1.29, 13]
  - [methane, 0.72, 14]
  - [carbon_monoxide, 1.25, "13..14"]
  - [carbon_dioxide, 1.98, 7]
  - [propane, 2.02, 3.7]
