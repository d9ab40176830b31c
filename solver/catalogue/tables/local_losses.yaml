title:
  uk: Коефіцієнти місцевих опорів у квадратичній зоні
  en: Local loss coefficients in fully rough flow
source: {uk: Таблиця Б.2 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table B.2 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину. Для плавного повороту на кут φ коефіцієнт множать на φ/90°.
  en: >-
    Calculations take the midpoint of a range. For a smooth bend through an angle φ, multiply the coefficient by φ/90°.
corrections:
  uk: >-
    Значення 10 стосується входу в трубу, хоча в задачнику його надруковано як різновид виходу.
  en: >-
    The value 10 is for an inlet, though the book prints it as a kind of exit.
columns:
  fitting: {label: {uk: Вид опору, en: Fitting}}
  zeta: {label: {uk: Коефіцієнт опору, en: Loss coefficient}, symbol: ζ}
names:
  plug_cock: {uk: Пробковий кран, en: Plug cock}
  globe_valve: {uk: Вентиль, en: Globe valve}
  gate_valve: {uk: "Засувка, повністю відкрита", en: "Gate valve, fully open"}
  entry: {uk: Вхід із бака в трубу, en: Entry from a tank}
  exit: {uk: Вихід із труби в бак, en: Exit into a tank}
  foot_valve: {uk: Вхід у трубу із сіткою та зворотним клапаном, en: Inlet with a strainer and foot valve}
  sharp_bend_30: {uk: Різкий поворот на 30°, en: Sharp bend of 30°}
  sharp_bend_45: {uk: Різкий поворот на 45°, en: Sharp bend of 45°}
  sharp_bend_60: {uk: Різкий поворот на 60°, en: Sharp bend of 60°}
  sharp_bend_90: {uk: Різкий поворот на 90°, en: Sharp bend of 90°}
  smooth_bend_1_5: {uk: "Плавний поворот на 90° радіусом 1,5·D", en: "Smooth bend of 90°, radius 1.5·D"}
  smooth_bend_2_5: {uk: "Плавний поворот на 90° радіусом 2,5·D", en: "Smooth bend of 90°, radius 2.5·D"}
rows:
  - [plug_cock, "0.4..1.5"]
  - [globe_valve, "2.5..6"]
  - [gate_valve, 0.17]
  - [entry, 0.5]
  - [exit, 1]
  - [foot_valve, 10]
  - [sharp_bend_30, 0.155]
  - [sharp_bend_45, 0.318]
  - [sharp_bend_60, 0.555]
  - [sharp_bend_90, 1.19]
  - [smooth_bend_1_5, 0.45]
  - [smooth_bend_2_5, 0.42]
