title:
  uk: Стандартні водопровідні труби
  en: Standard water mains
note:
  uk: >-
    Товщини стінок — типові довідкові значення, прийняті для цих завдань. Питомий опір обчислено за формулою Шевелєва для
    ненових труб.
  en: >-
    The wall thicknesses are customary handbook values, adopted for these assignments. The specific resistance is from
    Shevelev’s formula for used pipes.
columns:
  d: {label: {uk: Внутрішній діаметр, en: Bore}, symbol: d, unit: m}
  wall: {label: {uk: Товщина стінки, en: Wall thickness}, symbol: δ, unit: mm}
  S0: {label: {uk: Питомий опір, en: Specific resistance}, symbol: S_0, unit: s^2/m^6}
rows:
  - [0.1, 4, 346.21]
  - [0.15, 5, 40.37]
  - [0.2, 6, 8.7878]
  - [0.25, 7, 2.6931]
  - [0.3, 8, 1.0247]
  - [0.35, 9, 0.45267]
  - [0.4, 9, 0.22306]
  - [0.45, 9, 0.11949]
  - [0.5, 9, 0.06836]
  - [0.6, 10, 0.02601]
  - [0.7, 10, 0.01149]
  - [0.8, 10, 0.0056619]
