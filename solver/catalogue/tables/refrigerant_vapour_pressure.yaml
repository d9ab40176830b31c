title:
  uk: Абсолютний тиск насиченої пари холодоагентів
  en: Absolute vapour pressure of refrigerants
source: {uk: Таблиця А.10 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.10 of the problem book “Hydrogasdynamics” (VNTU 2018)}
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  R12: {label: {uk: R12, en: R12}, symbol: p_s, unit: kPa}
  R22: {label: {uk: R22, en: R22}, symbol: p_s, unit: kPa}
  R502: {label: {uk: R502, en: R502}, symbol: p_s, unit: kPa}
  R717: {label: {uk: R717, en: R717}, symbol: p_s, unit: kPa}
  R13: {label: {uk: R13, en: R13}, symbol: p_s, unit: kPa}
  R113: {label: {uk: R113, en: R113}, symbol: p_s, unit: kPa}
  R142: {label: {uk: R142, en: R142}, symbol: p_s, unit: kPa}
  R11: {label: {uk: R11, en: R11}, symbol: p_s, unit: kPa}
  R21: {label: {uk: R21, en: R21}, symbol: p_s, unit: kPa}
rows:
  - [-30, 100, 164, 198, 119.4, 839, 2.83, 40.26, 9.2, 16.76]
  - [-20, 151, 245, 290, 190, 1139, 5.20, 64.24, 15.7, 28.35]
  - [-10, 219, 355, 412, 290, 1511, 9.05, 98.4, 25.6, 45.74]
  - [0, 309, 498, 569, 429, 1966, 15.0, 145.2, 40.21, 70.86]
  - [10, 423, 681, 765, 615, 2516, 23.87, 207.9, 60.56, 105.9]
  - [20, 566, 910, 1008, 857, 3178, 36.58, 289.6, 88.65, 153.2]
  - [30, 743, 1191, 1304, 1167, "-", 54.20, 393.8, 126.1, 215.6]
  - [40, 957, 1532, 1659, 1555, "-", 78.02, 524.5, 174.8, 295.9]
  - [50, 1214, 1941, 2082, 2033, "-", 109.4, 685.7, 235.7, "-"]
