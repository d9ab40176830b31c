title:
  uk: Еквівалентна шорсткість труб
  en: Equivalent roughness of pipes
source: {uk: Таблиця Б.1 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table B.1 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Де середнього значення немає, розрахунковим є середина діапазону.
  en: >-
    Where there is no mean, the value to use is the midpoint of the range.
columns:
  pipe: {label: {uk: Труби, en: Pipes}}
  ke_range: {label: {uk: Межі, en: Range}, symbol: k_e, unit: mm}
  ke: {label: {uk: Розрахункове значення, en: Value to use}, symbol: k_e, unit: mm}
names:
  drawn: {uk: "Тягнені зі скла й кольорових металів, нові", en: "Drawn glass or non-ferrous metal, new"}
  seamless_new: {uk: "Сталеві суцільнотягнені, нові", en: "Seamless steel, new"}
  seamless_used: {uk: "Сталеві суцільнотягнені, після експлуатації", en: "Seamless steel, used"}
  welded_new: {uk: "Сталеві зварні, нові", en: "Welded steel, new"}
  welded_rusty: {uk: "Сталеві зварні, помірно заржавілі", en: "Welded steel, moderately rusty"}
  welded_old: {uk: "Сталеві зварні, старі заржавілі", en: "Welded steel, old and rusty"}
  cast_iron_new: {uk: "Чавунні, нові", en: "Cast iron, new"}
  cast_iron_old: {uk: "Чавунні й сталеві зварні, старі", en: "Cast iron or welded steel, old"}
  asbestos_cement_new: {uk: "Азбестоцементні, нові", en: "Asbestos cement, new"}
  asbestos_cement_old: {uk: "Азбестоцементні, старі", en: "Asbestos cement, old"}
  concrete: {uk: Бетонні й залізобетонні, en: "Concrete, plain or reinforced"}
rows:
  - [drawn, "0..0.002", 0.001]
  - [seamless_new, "0.01..0.02", 0.014]
  - [seamless_used, "0.15..0.3", 0.2]
  - [welded_new, "0.03..0.1", 0.06]
  - [welded_rusty, "0.3..0.7", 0.5]
  - [welded_old, "0.8..1.5", 1.0]
  - [cast_iron_new, "0.25..1.0", 0.625]
  - [cast_iron_old, "0.8..1.5", 1.15]
  - [asbestos_cement_new, "0.05..0.1", 0.075]
  - [asbestos_cement_old, 0.6, 0.6]
  - [concrete, "0.3..0.8", 0.55]
