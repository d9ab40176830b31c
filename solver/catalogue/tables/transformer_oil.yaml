title:
  uk: Властивості трансформаторної оливи
  en: Properties of transformer oil
source: {uk: Таблиця А.16 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.16 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Виправлено температуропровідність при 120 °C (надруковано 5,33).
  en: >-
    The diffusivity at 120 °C is corrected (printed as 5.33).
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
  cp: {label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}, symbol: c_p, unit: kJ/(kg*K)}
  lambda: {label: {uk: Теплопровідність, en: Thermal conductivity}, symbol: λ, unit: W/(m*K)}
  nu: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s, scale: 1e-6}
  a: {label: {uk: Температуропровідність, en: Thermal diffusivity}, symbol: a, unit: m^2/s, scale: 1e-8}
  beta: {label: {uk: Коефіцієнт температурного розширення, en: Thermal expansion coefficient}, symbol: β_t, unit: 1/K, scale: 1e-4}
  Pr: {label: {uk: Число Прандтля, en: Prandtl number}, symbol: Pr}
rows:
  - [10, 886.4, 1.62, 0.111, 37.9, 7.83, 6.85, 484]
  - [20, 880.3, 1.666, 0.11, 22.5, 7.55, 6.9, 298]
  - [30, 874.2, 1.729, 0.1092, 14.7, 7.27, 6.95, 202]
  - [40, 868.2, 1.787, 0.1089, 10.3, 7.027, 7, 146]
  - [50, 862.1, 1.846, 0.108, 7.58, 6.8, 7.05, 111]
  - [60, 856, 1.905, 0.107, 5.78, 6.58, 7.1, 87.8]
  - [70, 850, 1.963, 0.106, 4.54, 6.36, 7.15, 71.3]
  - [80, 843.9, 2.026, 0.1056, 3.66, 6.16, 7.2, 59.3]
  - [90, 837.8, 2.095, 0.1046, 3.03, 6.0, 7.25, 50.5]
  - [100, 831.8, 2.14, 0.1038, 2.56, 5.83, 7.3, 43.9]
  - [110, 825.7, 2.2, 0.103, 2.2, 5.66, 7.35, 38.8]
  - [120, 819, 2.25, 0.1022, 1.92, 5.50, 7.4, 34.9]
