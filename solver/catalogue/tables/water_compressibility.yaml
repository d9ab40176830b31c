title:
  uk: Коефіцієнт об’ємного стиснення води
  en: Compressibility of water
source: {uk: Таблиця А.1 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.1 of the problem book “Hydrogasdynamics” (VNTU 2018)}
columns:
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  at_0_5_MPa: {label: {uk: "При 0,5 МПа", en: At 0.5 MPa}, symbol: β_w, unit: 1/Pa, scale: 1e-10}
  at_1_MPa: {label: {uk: При 1 МПа, en: At 1 MPa}, symbol: β_w, unit: 1/Pa, scale: 1e-10}
  at_2_MPa: {label: {uk: При 2 МПа, en: At 2 MPa}, symbol: β_w, unit: 1/Pa, scale: 1e-10}
  at_3_9_MPa: {label: {uk: "При 3,9 МПа", en: At 3.9 MPa}, symbol: β_w, unit: 1/Pa, scale: 1e-10}
  at_7_8_MPa: {label: {uk: "При 7,8 МПа", en: At 7.8 MPa}, symbol: β_w, unit: 1/Pa, scale: 1e-10}
rows:
  - [0, 5.4, 5.37, 5.31, 5.23, 5.15]
  - [5, 5.29, 5.23, 5.18, 5.08, 4.93]
  - [10, 5.23, 5.18, 5.08, 4.98, 4.81]
  - [15, 5.18, 5.1, 5.03, 4.88, 4.7]
  - [20, 5.15, 5.05, 4.95, 4.81, 4.6]
