title:
  uk: "Густина і кінематична в’язкість рідин при 0,1 МПа"
  en: Density and kinematic viscosity of liquids at 0.1 MPa
source: {uk: Таблиця А.7 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table A.7 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину.
  en: >-
    Calculations take the midpoint of a range.
corrections:
  uk: >-
    Виправлено густину 26 % розчину хлористого натрію (надруковано 1100), в’язкість етиленгліколю 60 % і 40 % (15,98 і
    4,6; нові значення наближені) та бензолу (0,07), назви холодоагенту R142 (R152) і турбінних олив. В’язкість
    розсолів залишено як у задачнику, хоча вона відхиляється від довідкової до 30 %. Оливи АС і ДС, надруковані серед
    авіаційних, названо моторними.
  en: >-
    Corrected: the density of 26% sodium chloride brine (printed as 1100), the viscosity of 60% and 40% glycol (15.98
    and 4.6; the new values are approximate) and of benzene (0.07), and the names of R142 (R152) and of the turbine
    oils. The viscosities of the brines are left as printed, though up to 30% from handbook values. The grades АС and
    ДС, printed among the aviation oils, are named motor oils.
columns:
  liquid: {label: {uk: Рідина, en: Liquid}}
  t: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
  rho: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
  nu: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s, scale: 1e-6}
names:
  aviation_petrol: {uk: Бензин авіаційний, en: Aviation petrol}
  motor_petrol: {uk: Бензин автомобільний, en: Motor petrol}
  diesel: {uk: Паливо дизельне, en: Diesel fuel}
  kerosene: {uk: Гас, en: Kerosene}
  fuel_oil: {uk: Мазут, en: Heavy fuel oil}
  ms14: {uk: Олива авіаційна МС-14, en: Aviation oil MS-14}
  ms20: {uk: Олива авіаційна МС-20, en: Aviation oil MS-20}
  mk22: {uk: Олива авіаційна МК-22, en: Aviation oil MK-22}
  as6: {uk: Олива моторна АС-6, en: Motor oil AS-6}
  as8: {uk: Олива моторна АС-8, en: Motor oil AS-8}
  as10: {uk: Олива моторна АС-10, en: Motor oil AS-10}
  ds8: {uk: Олива моторна ДС-8, en: Motor oil DS-8}
  ds11: {uk: Олива моторна ДС-11, en: Motor oil DS-11}
  mt14p: {uk: Олива моторна МТ-14п, en: Motor oil MT-14p}
  mt16p: {uk: Олива моторна МТ-16п, en: Motor oil MT-16p}
  mn7_5: {uk: "Олива моторна МН-7,5", en: Motor oil MN-7.5}
  ms6: {uk: Олива моторна МС-6, en: Motor oil MS-6}
  m20m: {uk: Олива моторна М-20М, en: Motor oil M-20M}
  i5a: {uk: Олива індустріальна И-5А, en: Industrial oil I-5A}
  i8a: {uk: Олива індустріальна И-8А, en: Industrial oil I-8A}
  i12a: {uk: Олива індустріальна И-12А, en: Industrial oil I-12A}
  i25a: {uk: Олива індустріальна И-25А, en: Industrial oil I-25A}
  i30a: {uk: Олива індустріальна И-30А, en: Industrial oil I-30A}
  i40a: {uk: Олива індустріальна И-40А, en: Industrial oil I-40A}
  i70a: {uk: Олива індустріальна И-70А, en: Industrial oil I-70A}
  i100a: {uk: Олива індустріальна И-100А, en: Industrial oil I-100A}
  amg10: {uk: Олива АМГ-10, en: Hydraulic oil AMG-10}
  spindle_oil: {uk: Олива веретенна АУ, en: Spindle oil AU}
  tp30: {uk: Олива турбінна ТП-30, en: Turbine oil TP-30}
  tp22: {uk: Олива турбінна ТП-22, en: Turbine oil TP-22}
  tp46: {uk: Олива турбінна ТП-46, en: Turbine oil TP-46}
  transformer_oil: {uk: Олива трансформаторна, en: Transformer oil}
  crude_oil: {uk: Нафта, en: Crude oil}
  R12: {uk: Холодоагент R12, en: Refrigerant R12}
  R22: {uk: Холодоагент R22, en: Refrigerant R22}
  R717: {uk: Холодоагент R717, en: Refrigerant R717}
  R502: {uk: Холодоагент R502, en: Refrigerant R502}
  R142: {uk: Холодоагент R142, en: Refrigerant R142}
  calcium_brine_30: {uk: "Розчин хлористого кальцію, 29,9 %", en: "Calcium chloride brine, 29.9%"}
  calcium_brine_26: {uk: "Розчин хлористого кальцію, 26 %", en: "Calcium chloride brine, 26%"}
  sodium_brine_23: {uk: "Розчин хлористого натрію, 23 %", en: "Sodium chloride brine, 23%"}
  sodium_brine_26: {uk: "Розчин хлористого натрію, 26 %", en: "Sodium chloride brine, 26%"}
  water_4: {uk: Вода дистильована, en: Distilled water}
  water_20: {uk: Вода дистильована, en: Distilled water}
  water_60: {uk: Вода дистильована, en: Distilled water}
  water_80: {uk: Вода дистильована, en: Distilled water}
  glycol_100: {uk: "Етиленгліколь, 100 %", en: "Ethylene glycol, 100%"}
  glycol_60: {uk: "Етиленгліколь, 60 %", en: "Ethylene glycol, 60%"}
  glycol_40: {uk: "Етиленгліколь, 40 %", en: "Ethylene glycol, 40%"}
  benzene: {uk: Бензол, en: Benzene}
  aniline: {uk: Анілін, en: Aniline}
  castor_oil: {uk: Олія рицинова, en: Castor oil}
  linseed_oil: {uk: Олія лляна, en: Linseed oil}
  glycerine: {uk: Гліцерин безводний, en: Anhydrous glycerine}
  mercury: {uk: Ртуть, en: Mercury}
  turpentine: {uk: Скипидар, en: Turpentine}
  ethanol: {uk: Спирт етиловий, en: Ethanol}
rows:
  - [aviation_petrol, 20, "710..780", "0.4..0.5"]
  - [motor_petrol, 20, "690..760", "0.55..0.75"]
  - [diesel, 20, "830..860", "2..6"]
  - [kerosene, 20, "790..860", 2.5]
  - [fuel_oil, 80, "880..940", "43..420"]
  - [ms14, 100, 860, 14]
  - [ms20, 100, 870, 20.5]
  - [mk22, 100, 880, 22]
  - [as6, 100, 860, 6]
  - [as8, 100, 870, 8]
  - [as10, 100, 870, 10]
  - [ds8, 100, 860, 8]
  - [ds11, 100, 880, 11]
  - [mt14p, 100, 870, "13.5..14.5"]
  - [mt16p, 100, 870, "16..17.5"]
  - [mn7_5, 100, 870, 7.5]
  - [ms6, 50, 850, 6]
  - [m20m, 100, 850, 20]
  - [i5a, 50, 890, "4..5"]
  - [i8a, 50, 900, "6..8"]
  - [i12a, 50, 880, "10..14"]
  - [i25a, 50, 890, "24..27"]
  - [i30a, 50, 890, "28..33"]
  - [i40a, 50, 895, "35..45"]
  - [i70a, 50, 910, "65..75"]
  - [i100a, 50, 920, "90..118"]
  - [amg10, 50, 850, 13]
  - [spindle_oil, 100, "890..900", 3.6]
  - [tp30, 50, 900, "28..32"]
  - [tp22, 50, 900, "20..24"]
  - [tp46, 50, 900, "44..48"]
  - [transformer_oil, 50, "880..890", 9]
  - [crude_oil, 18, "760..900", "25..140"]
  - [R12, 20, 1327, 0.199]
  - [R22, 20, 1211, 0.198]
  - [R717, 20, 610, 0.237]
  - [R502, 20, 1259, 0.142]
  - [R142, 20, 1121, 0.292]
  - [calcium_brine_30, 20, 1286, 2.75]
  - [calcium_brine_26, 20, 1240, 1.53]
  - [sodium_brine_23, 20, 1175, 1.84]
  - [sodium_brine_26, 20, 1200, 1.53]
  - [water_4, 4, 1000, 1.57]
  - [water_20, 20, 998, 1.01]
  - [water_60, 60, 983, 0.48]
  - [water_80, 80, 972, 0.37]
  - [glycol_100, 20, 1113, 19.17]
  - [glycol_60, 60, 1051, 1.7]
  - [glycol_40, 60, 1029, 1.05]
  - [benzene, 20, "870..880", 0.74]
  - [aniline, 20, 945, 4.3]
  - [castor_oil, 20, 970, 1000]
  - [linseed_oil, 20, 930, 55]
  - [glycerine, 20, 1260, 870]
  - [mercury, 15, 13560, 0.11]
  - [turpentine, 16, 870, 1.83]
  - [ethanol, 20, 790, 1.51]
