title:
  uk: Оливи для холодильних машин
  en: Refrigeration oils
source: {uk: Таблиця А.7 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.7 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину.
  en: >-
    Calculations take the midpoint of a range.
corrections:
  uk: >-
    В’язкість олив ХА, ХА23 і ХА30 залишено як у задачнику, хоча її, ймовірно, зсунуто на один рядок.
  en: >-
    The viscosities of KhA, KhA23 and KhA30 are left as printed, though they seem to be one row out of step.
columns:
  oil: {label: {uk: Олива, en: Oil}}
  rho: {label: {uk: Густина при 20 °C, en: Density at 20 °C}, symbol: ρ, unit: kg/m^3}
  nu: {label: {uk: Кінематична в’язкість при 50 °C, en: Kinematic viscosity at 50 °C}, symbol: ν, unit: m^2/s, scale: 1e-6}
names:
  kha: {uk: Олива ХА, en: Oil KhA}
  kha23: {uk: Олива ХА23, en: Oil KhA23}
  kha30: {uk: Олива ХА30, en: Oil KhA30}
  kha34: {uk: Олива ХА34, en: Oil KhA34}
  kha35: {uk: Олива ХА35, en: Oil KhA35}
  kha50: {uk: Олива ХА50, en: Oil KhA50}
  khs25: {uk: Олива ХС25, en: Oil KhS25}
  khs40: {uk: Олива ХС40, en: Oil KhS40}
  khs50: {uk: Олива ХС50, en: Oil KhS50}
  khf12: {uk: Олива ХФ12, en: Oil KhF12}
  khf22: {uk: Олива ХФ22, en: Oil KhF22}
  khf22z: {uk: Олива ХФ22з, en: Oil KhF22z}
  khsn40: {uk: Олива ХСН-40, en: Oil KhSN-40}
  pfgos4: {uk: Олива ПФГОС-4, en: Oil PFGOS-4}
  fm5_6ap: {uk: "Олива ФМ-5,6АП", en: Oil FM-5.6AP}
rows:
  - [kha, 880, "42..58"]
  - [kha23, 875, "11.5..15.5"]
  - [kha30, 879, "22..24"]
  - [kha34, 880, "33..35"]
  - [kha35, 910, 34]
  - [kha50, 920, 50]
  - [khs25, 845, 27]
  - [khs40, 845, 42]
  - [khs50, 850, 55]
  - [khf12, 874, 18]
  - [khf22, 883, "24.5..28.4"]
  - [khf22z, 994, 16]
  - [khsn40, 885, 41]
  - [pfgos4, 1055, 42]
  - [fm5_6ap, 970, "12..16"]
