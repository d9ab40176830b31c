title:
  uk: Густина води й рідких холодоагентів
  en: Density of water and liquid refrigerants
source: {uk: Таблиця А.11 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.11 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    У задачнику значення для R11, R21 і R113 зсунуто на одну позицію: перше з них відповідає −30 °C. Виправлено також
    R142 при 60 і 80 °C (надруковано 985 і 917) та R717 при −10 °C (682).
  en: >-
    The book prints R11, R21 and R113 one place out: their first value belongs to −30 °C. Also corrected are R142 at 60
    and 80 °C (printed as 985 and 917) and R717 at −10 °C (682).
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  water: {label: {uk: Вода, en: Water}, symbol: ρ, unit: kg/m^3}
  R11: {label: {uk: R11, en: R11}, symbol: ρ, unit: kg/m^3}
  R12: {label: {uk: R12, en: R12}, symbol: ρ, unit: kg/m^3}
  R21: {label: {uk: R21, en: R21}, symbol: ρ, unit: kg/m^3}
  R22: {label: {uk: R22, en: R22}, symbol: ρ, unit: kg/m^3}
  R113: {label: {uk: R113, en: R113}, symbol: ρ, unit: kg/m^3}
  R142: {label: {uk: R142, en: R142}, symbol: ρ, unit: kg/m^3}
  R502: {label: {uk: R502, en: R502}, symbol: ρ, unit: kg/m^3}
  R717: {label: {uk: R717, en: R717}, symbol: ρ, unit: kg/m^3}
rows:
  - [-40, "-", "-", 1518, "-", 1406, "-", "-", 1466, 690]
  - [-30, "-", 1600, 1489, 1492, 1380, 1688, 1240, 1443, 677]
  - [-20, "-", 1578, 1459, 1471, 1349, 1665, 1218, 1410, 665]
  - [-10, "-", 1556, 1428, 1448, 1317, 1643, 1194, 1376, 652]
  - [0, 1000, 1534, 1396, 1426, 1285, 1621, 1170, 1340, 638]
  - [10, 1000, 1511, 1362, 1402, 1249, 1598, 1145, 1300, 624]
  - [20, 998, 1487, 1327, 1378, 1211, 1575, 1121, 1259, 610]
  - [40, 992, 1438, 1252, 1328, 1132, 1528, 1069, 1138, 579]
  - [60, 983, "-", 1165, "-", 1031, 1479, 1015, 1006, 545]
  - [80, 972, "-", 1058, "-", 894, 1428, 950, "-", 505]
