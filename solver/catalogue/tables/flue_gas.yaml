title:
  uk: "Властивості димових газів (13 % CO₂, 11 % H₂O, 76 % N₂) при 760 мм рт. ст."
  en: "Properties of flue gas (13% CO₂, 11% H₂O, 76% N₂) at 760 mm Hg"
source: {uk: Таблиця А.15 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.15 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Виправлено густину при 900 °C (надруковано 0,310). Тиск становить 1,01·10⁵ Па, а не 0,01·10⁵ Па, як у заголовку
    таблиці задачника.
  en: >-
    The density at 900 °C is corrected (printed as 0.310). The pressure is 1.01·10⁵ Pa, not 0.01·10⁵ Pa as in the book’s
    heading.
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
  cp: {label: {uk: Ізобарна теплоємність, en: Specific heat at constant pressure}, symbol: c_p, unit: kJ/(kg*K)}
  lambda: {label: {uk: Теплопровідність, en: Thermal conductivity}, symbol: λ, unit: W/(m*K), scale: 1e-2}
  a: {label: {uk: Температуропровідність, en: Thermal diffusivity}, symbol: a, unit: m^2/s, scale: 1e-6}
  mu: {label: {uk: Динамічна в’язкість, en: Dynamic viscosity}, symbol: μ, unit: Pa*s, scale: 1e-6}
  nu: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s, scale: 1e-6}
  Pr: {label: {uk: Число Прандтля, en: Prandtl number}, symbol: Pr}
rows:
  - [0, 1.295, 1.042, 2.28, 16.9, 15.8, 12.20, 0.72]
  - [100, 0.950, 1.068, 3.13, 30.8, 20.4, 21.54, 0.69]
  - [200, 0.748, 1.097, 4.01, 48.9, 24.5, 32.80, 0.67]
  - [300, 0.617, 1.122, 4.84, 69.9, 28.2, 45.81, 0.65]
  - [400, 0.525, 1.151, 5.70, 94.3, 31.7, 60.38, 0.64]
  - [500, 0.457, 1.185, 6.56, 121.1, 34.8, 76.30, 0.63]
  - [600, 0.405, 1.214, 7.42, 150.9, 37.9, 93.61, 0.62]
  - [700, 0.363, 1.239, 8.27, 183.8, 40.7, 112.1, 0.61]
  - [800, 0.330, 1.264, 9.15, 219.7, 43.4, 131.8, 0.60]
  - [900, 0.301, 1.290, 10.0, 258.0, 45.9, 152.5, 0.59]
  - [1000, 0.275, 1.306, 10.90, 303.4, 48.4, 174.3, 0.58]
  - [1100, 0.257, 1.323, 11.75, 345.5, 50.7, 197.1, 0.57]
  - [1200, 0.240, 1.340, 12.62, 392.4, 53.0, 221.0, 0.56]
