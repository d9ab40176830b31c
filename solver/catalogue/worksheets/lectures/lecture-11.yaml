format: 1
id: lecture-11
subject: bernoulli
title:
  uk: "Лекція 11: діафрагма та трубка Піто — Прандтля"
  en: "Lecture 11: an orifice meter and a Pitot–Prandtl tube"
statement:
  uk: |
    У водопровідній трубі діаметром {D} встановлено діафрагму з отвором {d0}. Ртутний диференціальний манометр, у якому над ртуттю стоїть
    вода, показує {h}. Коефіцієнт витрати діафрагми {alpha}, а поправковий множник на шорсткість труби {k}. Знайдіть перепад
    тиску, витрату та середню швидкість у трубі. Густина води {rho}, ртуті {rho_m}; {g}.

    Що покаже такий самий манометр на трубці Піто — Прандтля, встановленій там, де місцева швидкість дорівнює середній?
    Швидкість дорівнює теоретичній, помноженій на коефіцієнт трубки {psi}.
  en: |
    A water pipe of bore {D} has an orifice plate of bore {d0}. Its mercury manometer, with water above the mercury, shows {h}.
    The discharge coefficient of the plate is {alpha}, and the factor that corrects for the roughness of the pipe is {k}. Find
    the difference of pressure, the flow and the mean velocity in the pipe. The density of water is {rho} and that of mercury
    {rho_m}; {g}.

    What would the same manometer show on a Pitot–Prandtl tube, set where the local velocity equals the mean? The velocity is
    the theoretical one times the coefficient of the tube, {psi}.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}
  rho_m: {label: {uk: Густина ртуті, en: Density of mercury}, symbol: {uk: ρ_рт, en: ρ_Hg}, unit: kg/m^3, value: 13600}

givens:
  D: {label: {uk: Діаметр труби, en: Bore of the pipe}, unit: mm, range: [100, 125], step: 5}
  d0: {label: {uk: Діаметр отвору діафрагми, en: Bore of the orifice}, unit: mm, range: [50, 65], step: 1}
  h: {label: {uk: Показ манометра діафрагми, en: Reading of the manometer at the plate}, unit: mm, range: [100, 400], step: 5}
  alpha: {label: {uk: Коефіцієнт витрати діафрагми, en: Discharge coefficient of the plate}, range: [0.62, 0.68], step: 0.01}
  k: {label: {uk: Поправка на шорсткість труби, en: Correction for the roughness of the pipe}, range: [1, 1.02], step: 0.01}
  psi: {label: {uk: Коефіцієнт трубки, en: Coefficient of the tube}, range: [0.96, 1], step: 0.01}

variants:
  drawn: {count: 1000}
  columns: [D, d0, h, alpha, k, psi]
  rows:
    example: [100, 55, 250, 0.64, 1.01, 0.98]

steps:
  dp:
    label: {uk: Перепад тиску на діафрагмі, en: Difference of pressure across the plate}
    symbol: Δp
    unit: kPa
    formula: column_difference(rho_m, rho, g, h)
  Q: {label: {uk: Витрата води, en: Flow of water}, unit: L/s, formula: "alpha*k*pipe_area(d0)*ideal_outflow_speed(dp, rho)"}
  w: {label: {uk: Середня швидкість у трубі, en: Mean velocity in the pipe}, unit: m/s, formula: "mean_velocity(Q, D)"}
  h_pitot:
    label: {uk: Показ манометра трубки, en: Reading of the manometer at the tube}
    symbol: {uk: h_тр, en: h_tube}
    unit: mm
    formula: velocity_head(w/psi, g)*rho/(rho_m - rho)

figure:
  caption: {uk: Діафрагма з диференціальним манометром, en: The orifice plate and its manometer}
  parts:
    - {pipe: 0 0 280 0, bore: 50}
    - {line: 140 25 140 12, stroke: bold}
    - {line: 140 -25 140 -12, stroke: bold}
    - {utube: 112 -25 168 -25, level: -95 -58, length: 100, above: [water, water]}
    - {dim: 112 -95 112 -58, offset: 85, label: h}
    - {dim: 140 -12 140 12, offset: 26, label: d0}
    - {dim: 50 -25 50 25, label: D, side: right}
    - {flow: -42 0 -6 0, label: Q}

checks:
  - variant: example
    values: {dp: 30902 Pa, Q: 0.012073 m^3/s, w: 1.5372, h_pitot: 0.0099527 m}

questions:
  - uk: Які тиски сприймає трубка Піто, а які — трубка Піто — Прандтля?
    en: Which pressures does a Pitot tube sense, and which does a Pitot–Prandtl tube?
  - uk: З яких ділянок складається труба Вентурі і чому вона втрачає менше напору, ніж діафрагма?
    en: What parts make up a Venturi meter, and why does it lose less head than an orifice plate?
  - uk: Які доданки рівняння Бернуллі змінюються, коли потік проходить крізь діафрагму?
    en: Which terms of Bernoulli’s equation change as the stream passes through the plate?
  - uk: Завдяки чому струминний насос засмоктує рідину, не маючи рухомих частин?
    en: How does a jet pump draw in liquid with no moving parts?
