format: 1
id: problem-6.2.11
subject: friction
title:
  uk: Задача 6.2.11. Втрати на тертя в горизонтальній і вертикальній трубах
  en: Problem 6.2.11. Friction loss in a horizontal and a vertical pipe
include: [friction-water, friction-factor]
statement:
  uk: |
    Круглою трубою діаметром {d} і довжиною {L} тече вода з температурою {t}; масова витрата {G}. Труба — {pipe}, {ke}.

    Знайдіть втрати тиску й напору на тертя, а також перепад тиску $p_1 - p_2$, тобто тиск на вході мінус тиск на виході, зі
    знаком, у двох випадках:

    - труба горизонтальна;
    - труба вертикальна, і вода тече згори вниз.

    Тут $p_1$ і $p_2$ — тиски на початку і в кінці труби.
  en: |
    Water at {t} flows with a mass flow rate {G} in a round pipe of diameter {d} and length {L}. The pipe is {pipe}, with
    {ke}.

    Find the pressure and the head lost to friction. Then find the pressure drop $p_1 - p_2$, the pressure at the inlet minus
    that at the outlet, with its sign, in two cases:

    - the pipe is horizontal;
    - the pipe is vertical, and the water flows downward.

    Here $p_1$ and $p_2$ are the pressures at the start and the end of the pipe.
note:
  uk: |
    У задачнику не вказано одиниці витрати G; тут це кг/с. Для дуже старого чавуну, якого немає в таблиці Б.1, шорсткість
    узято з довідника.
  en: |
    The book gives no unit for G; here it is kg/s. Table B.1 lacks very old cast iron, so its roughness is the usual handbook
    one.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [50, 80, 100, 125, 150, 50, 80, 100, 125, 150]
  G: {quantity: mass_flow, by: last_digit, values: [3.1, 4.6, 10.5, 14.8, 28, 2.7, 5.4, 14.1, 17.2, 31]}
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: last_digit
    values: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      seamless_new: {label: {uk: сталева безшовна нова, en: new seamless steel}}
      non_ferrous: {label: {uk: тягнена з кольорового металу, en: drawn non-ferrous metal}}
      glass: {label: {uk: скляна, en: glass}}
      cast_iron_new: {label: {uk: чавунна нова, en: new cast iron}}
      welded_new: {label: {uk: сталева зварна нова, en: new welded steel}}
      cast_iron_very_old: {label: {uk: чавунна дуже стара, en: very old cast iron}}
      welded_old: {label: {uk: сталева зварна стара іржава, en: old rusty welded steel}}
    by: next_to_last_digit
    values: [
      seamless_new, non_ferrous, glass, cast_iron_new, welded_new, non_ferrous, glass, cast_iron_very_old, welded_old, non_ferrous]
  ke: {quantity: roughness, by: next_to_last_digit, values: [0.014, 0.001, 0.001, 0.625, 0.06, 0.001, 0.001, 3, 1, 0.001]}
  L:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: next_to_last_digit
    values: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20]

variants:
  practice:
    - {pipe: non_ferrous, ke: 0.001, L: 14.5, d: 88, G: 6.9, t: 24}
    - {pipe: cast_iron_new, ke: 0.625, L: 13.3, d: 88, G: 8.9, t: 74}
    - {pipe: glass, ke: 0.001, L: 15.7, d: 94, G: 8.7, t: 27}

steps:
  v: {quantity: mean_velocity, formula: "mean_velocity(G/rho, d)"}
  Re: {quantity: reynolds_number, formula: "reynolds(v, d, nu)"}
  lam: {quantity: friction_factor, formula: "standard_friction(Re, ke/d)", also: ["by_zones(Re, ke/d)", "by_colebrook(Re, ke/d)"]}
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску на тертя, en: Pressure lost to friction}
    symbol: Δp_l
    formula: friction_pressure_loss(lam, L, d, rho, v)
  h: {quantity: head_loss, label: {uk: Втрати напору на тертя, en: Head lost to friction}, symbol: h_l, formula: dp/(rho*g)}
  dp_horizontal:
    quantity: pressure_difference
    label: {uk: Перепад тиску в горизонтальній трубі, en: Pressure drop in the horizontal pipe}
    symbol: {uk: Δp_гор, en: Δp_hor}
    formula: dp
  dp_vertical:
    quantity: pressure_difference
    label: {uk: Перепад тиску у вертикальній трубі, en: Pressure drop in the vertical pipe}
    symbol: {uk: Δp_верт, en: Δp_vert}
    unit: kPa
    formula: dp - rho*g*L

figure:
  caption: {uk: "Два положення труби: 1 — вхід, 2 — вихід", en: "The two positions of the pipe: 1 is the inlet, 2 the outlet"}
  parts:
    - {pipe: 0 80 190 80, bore: 18}
    - {flow: 70 80 120 80}
    - {gauge: 20 89 20 120, label: p_1}
    - {gauge: 170 89 170 120, label: p_2}
    - {dim: 20 71 170 71, offset: -26, label: L}
    - {pipe: 270 175 270 -15, bore: 18}
    - {flow: 270 105 270 55}
    - {gauge: 279 155 310 155, label: p_1, side: right}
    - {gauge: 279 5 310 5, label: p_2, side: right}
    - {dim: 261 5 261 155, offset: -20, label: L}

checks:
  - {variant: "00", values: {h: 0.59557, dp: 5840.8, dp_horizontal: 5840.8, dp_vertical: -102.04}}
  - {variant: "47", values: {h: 0.472461, dp: 4504.14, dp_horizontal: 4504.14, dp_vertical: -138.496}}
