title:
  uk: Модуль пружності прісної води
  en: Bulk modulus of fresh water
source: {uk: Таблиця А.2 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.2 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Виправлено за таблицею А.1: при 0 °C і 7,8 МПа надруковано 197200, при 15 °C і 1 МПа — 194200. Одиниця модуля — Па,
    а не Па⁻¹.
  en: >-
    Corrected from table A.1: the book prints 197200 at 0 °C and 7.8 MPa, and 194200 at 15 °C and 1 MPa. The unit of the
    modulus is Pa, not Pa⁻¹.
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  at_0_5_MPa: {label: {uk: "При 0,5 МПа", en: At 0.5 MPa}, symbol: E, unit: Pa, scale: 1e4}
  at_1_MPa: {label: {uk: При 1 МПа, en: At 1 MPa}, symbol: E, unit: Pa, scale: 1e4}
  at_2_MPa: {label: {uk: При 2 МПа, en: At 2 MPa}, symbol: E, unit: Pa, scale: 1e4}
  at_3_9_MPa: {label: {uk: "При 3,9 МПа", en: At 3.9 MPa}, symbol: E, unit: Pa, scale: 1e4}
  at_7_8_MPa: {label: {uk: "При 7,8 МПа", en: At 7.8 MPa}, symbol: E, unit: Pa, scale: 1e4}
rows:
  - [0, 185400, 186400, 188400, 191300, 194200]
  - [5, 189300, 191300, 193300, 197200, 203100]
  - [10, 191300, 193300, 197200, 201100, 208000]
  - [15, 193300, 196200, 199100, 205000, 212900]
  - [20, 194200, 198200, 202100, 208000, 217800]
