title:
  uk: Густина етиленгліколю та його водних розчинів
  en: Density of ethylene glycol and its solutions in water
source: {uk: Таблиця А.11 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.11 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Для чистого етиленгліколю при 120 °C у задачнику повторено 1055; тут наведено наближене значення.
  en: >-
    For pure glycol at 120 °C the book repeats 1055; the value here is approximate.
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  glycol_100: {label: {uk: "Етиленгліколь, 100 %", en: "Ethylene glycol, 100%"}, symbol: ρ, unit: kg/m^3}
  glycol_60: {label: {uk: "Етиленгліколь, 60 %", en: "Ethylene glycol, 60%"}, symbol: ρ, unit: kg/m^3}
  glycol_40: {label: {uk: "Етиленгліколь, 40 %", en: "Ethylene glycol, 40%"}, symbol: ρ, unit: kg/m^3}
rows:
  - [-40, "-", 1108, "-"]
  - [-20, "-", 1098, 1067]
  - [0, 1127, 1088, 1061]
  - [20, 1113, 1077, 1052]
  - [40, 1099, 1064, 1041]
  - [60, 1085, 1051, 1029]
  - [80, 1070, 1036, 1016]
  - [100, 1055, 1020, 1000]
  - [120, 1038, 1000, 984]
  - [140, 1022, 986, 966]
