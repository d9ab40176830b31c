title:
  uk: Коефіцієнти витікання з отворів і насадків
  en: Outflow coefficients of orifices and nozzles
source: {uk: Таблиця Б.3 задачника «Гідрогазодинаміка» (ВНТУ 2018), en: Table B.3 of the problem book “Hydrogasdynamics” (VNTU 2018)}
note:
  uk: >-
    Для діапазону в розрахунках беруть його середину. Коефіцієнти розбіжного насадка віднесено до його вихідного
    перерізу.
  en: >-
    Calculations take the midpoint of a range. The coefficients of the diverging cone refer to its outlet area.
columns:
  outlet: {label: {uk: Отвір або насадок, en: Orifice or nozzle}}
  epsilon: {label: {uk: Коефіцієнт стиснення, en: Contraction coefficient}, symbol: ε}
  phi: {label: {uk: Коефіцієнт швидкості, en: Velocity coefficient}, symbol: φ}
  mu: {label: {uk: Коефіцієнт витрати, en: Discharge coefficient}, symbol: μ}
names:
  orifice: {uk: Круглий отвір, en: Round orifice}
  external: {uk: Зовнішній циліндричний насадок, en: External cylindrical nozzle}
  internal: {uk: Внутрішній циліндричний насадок, en: Internal cylindrical nozzle}
  diverging: {uk: "Конічний розбіжний насадок, 5–7°", en: "Diverging cone, 5–7°"}
  converging: {uk: "Конічний збіжний насадок, 13°24′", en: "Converging cone, 13°24′"}
  conoidal: {uk: Коноїдальний насадок, en: Conoidal nozzle}
rows:
  - [orifice, 0.64, 0.97, 0.62]
  - [external, 1.0, 0.82, 0.82]
  - [internal, 1.0, 0.707, 0.707]
  - [diverging, 1.0, "0.45..0.50", "0.45..0.50"]
  - [converging, 0.98, 0.96, 0.94]
  - [conoidal, 1.0, 0.98, 0.98]
