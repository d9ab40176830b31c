title:
  uk: Коефіцієнт температурного розширення води
  en: Thermal expansion coefficient of water
source: {uk: Таблиця А.3 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.3 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Значення відповідає середині інтервалу; між серединами інтерполюють лінійно.
  en: >-
    A value belongs to the middle of its band; interpolate linearly between the middles.
corrections:
  uk: >-
    Множник — 10⁻⁶, а не 10⁻¹⁰, як у задачнику. Для 90–100 °C і 20 МПа у задачнику прочерк; 690 — оцінка за сусідніми
    значеннями.
  en: >-
    The multiplier is 10⁻⁶, not 10⁻¹⁰ as printed. The book has a dash at 90–100 °C and 20 MPa; 690 is an estimate from
    its neighbours.
columns:
  t: {label: {uk: Інтервал температур, en: Temperature band}, symbol: t, unit: degC}
  at_0_1_MPa: {label: {uk: "При 0,1 МПа", en: At 0.1 MPa}, symbol: β_t, unit: 1/K, scale: 1e-6}
  at_10_MPa: {label: {uk: При 10 МПа, en: At 10 MPa}, symbol: β_t, unit: 1/K, scale: 1e-6}
  at_20_MPa: {label: {uk: При 20 МПа, en: At 20 MPa}, symbol: β_t, unit: 1/K, scale: 1e-6}
  at_50_MPa: {label: {uk: При 50 МПа, en: At 50 MPa}, symbol: β_t, unit: 1/K, scale: 1e-6}
  at_90_MPa: {label: {uk: При 90 МПа, en: At 90 MPa}, symbol: β_t, unit: 1/K, scale: 1e-6}
rows:
  - ["1..10", 14, 43, 72, 149, 229]
  - ["10..20", 150, 165, 183, 236, 289]
  - ["40..50", 422, 422, 426, 429, 437]
  - ["60..70", 556, 548, 539, 523, 514]
  - ["90..100", 719, 704, 690, 661, 621]
