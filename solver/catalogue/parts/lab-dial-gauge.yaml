# The worksheet supplies `full_scale`.
unit_factors: {kgf/cm^2: 98100, mH2O: 9810, mmHg: 133.3605220228385}  # The last is 98100/735.6.

statement:
  uk: |
    Одиниці тиску переводьте так: 1 кгс/см² = 98 100 Па = 10 м вод. ст. = 735,6 мм рт. ст. Можна також брати стандартні значення
    1 кгс/см² = 98 066,5 Па і 1 мм рт. ст. = 133,32 Па. Похибка манометра у відсотках від верхньої межі шкали дорівнює його класу точності.
  en: |
    Convert pressures by 1 kgf/cm² = 98 100 Pa = 10 m of water = 735.6 mm Hg. The standard values 1 kgf/cm² = 98 066.5 Pa and
    1 mm Hg = 133.32 Pa are also accepted. The error of a gauge, as a percentage of its full scale, equals its accuracy class.

constants:
  gauge_class: {label: {uk: Клас точності манометра, en: Accuracy class of the gauge}, symbol: K, value: 2.5, rig: default}
  D:
    label: {uk: Похибка манометра, en: Error of the gauge}
    symbol: Δ
    unit: kgf/cm^2
    formula: gauge_class*full_scale/100

definitions:  # A reading as it comes out by the standard value of its unit.
  standard(x): x*98066.5/98100
  standard_mercury(x): x*133.32/(98100/735.6)
