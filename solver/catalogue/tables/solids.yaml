title:
  uk: Густина і модуль пружності твердих тіл
  en: Density and Young’s modulus of solids
source: {uk: Таблиця А.6 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.6 of the problem book “Hydrogasdynamics” (VNTU 2018)}
corrections:
  uk: >-
    Густину скла і модуль пружності льоду залишено як у задачнику; довідники дають близько 2500 кг/м³ і 9 ГПа.
  en: >-
    The density of glass and the modulus of ice are left as printed; handbooks give about 2500 kg/m³ and 9 GPa.
columns:
  material: {label: {uk: Матеріал, en: Material}}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3, scale: 1e3}
  E: {label: {uk: Модуль пружності, en: Young’s modulus}, symbol: E, unit: Pa, scale: 1e10}
names:
  aluminium: {uk: Алюміній, en: Aluminium}
  concrete: {uk: Бетон, en: Concrete}
  bismuth: {uk: Вісмут, en: Bismuth}
  tungsten: {uk: Вольфрам, en: Tungsten}
  oak: {uk: Дуб, en: Oak}
  pine: {uk: Сосна, en: Pine}
  mahogany: {uk: Червоне дерево, en: Mahogany}
  duralumin: {uk: Дюралюміній, en: Duralumin}
  steel: {uk: Залізо (сталь), en: Iron (steel)}
  gold: {uk: Золото, en: Gold}
  quartz: {uk: Кварц, en: Quartz}
  brass: {uk: Латунь, en: Brass}
  ice: {uk: Лід, en: Ice}
  magnesium: {uk: Магній, en: Magnesium}
  copper: {uk: Мідь, en: Copper}
  marble: {uk: Мармур, en: Marble}
  nickel: {uk: Нікель, en: Nickel}
  platinum: {uk: Платина, en: Platinum}
  lead: {uk: Свинець, en: Lead}
  silver: {uk: Срібло, en: Silver}
  glass: {uk: Скло, en: Glass}
  zinc: {uk: Цинк, en: Zinc}
  cast_iron: {uk: Чавун, en: Cast iron}
rows:
  - [aluminium, 2.7, 7.05]
  - [concrete, "-", 2.12]
  - [bismuth, 9.8, 3.19]
  - [tungsten, 19.15, 41.1]
  - [oak, 0.7, 1.3]
  - [pine, 0.5, 0.9]
  - [mahogany, 0.8, 0.86]
  - [duralumin, 2.8, 7.1]
  - [steel, 7.8, 21.2]
  - [gold, 19.3, 7.8]
  - [quartz, 2.65, 7.3]
  - [brass, 8.5, 10]
  - [ice, 0.92, 0.28]
  - [magnesium, 1.74, 4.26]
  - [copper, 8.9, 12.98]
  - [marble, 2.7, 3.5]
  - [nickel, 8.8, 20.4]
  - [platinum, 21.4, 16.8]
  - [lead, 11.3, 1.62]
  - [silver, 10.5, 8.27]
  - [glass, 3, 6]
  - [zinc, 7.1, 9]
  - [cast_iron, 7, 11.5]
