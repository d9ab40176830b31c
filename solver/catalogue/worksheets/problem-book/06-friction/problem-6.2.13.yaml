format: 1
id: problem-6.2.13
subject: friction
title:
  uk: Задача 6.2.13. Витрата оливи до і після нагрівання
  en: Problem 6.2.13. Oil flow before and after warming
include: [friction-regime-trial, friction-factor]
statement:
  uk: |
    Трансформаторну оливу подають круглою трубою діаметром {d} і довжиною {l}. Труба — {pipe}, {ke}. Оливу нагрівають від {t1}
    до {t2}, а втрати тиску на тертя залишаються тими самими: {dp}.

    Знайдіть витрату за кожної температури та їх відношення $Q2/Q1$. Густину й в’язкість беріть із таблиці властивостей
    трансформаторної оливи з лінійною інтерполяцією. Послідовні наближення ведіть до точності 0,1 %.
  en: |
    Transformer oil is delivered by a round pipe of diameter {d} and length {l}. The pipe is {pipe}, with {ke}. The oil is
    warmed from {t1} to {t2}, while the pressure lost to friction stays at {dp}.

    Find the flow rate at each temperature, and the ratio $Q2/Q1$. Take the density and viscosity from the table of
    transformer oil, interpolating linearly. Carry successive approximations to within 0.1%.
note:
  uk: |
    Для останньої цифри шифру 5 у задачнику надруковано t₂ = 10 °C, хоча олива нагрівається від 40 °C; тут узято 100 °C.
    «Стару» безшовну трубу прийнято за трубу після кількох років експлуатації.
  en: |
    For a last digit of 5 the book prints t₂ = 10 °C, although the oil warms up from 40 °C; 100 °C is taken here.
    Its “old” seamless pipe is taken as one after some years of use.

givens:
  pipe:
    label: {uk: Матеріал і стан труби, en: Material and state of the pipe}
    symbol: {uk: труба, en: pipe}
    options:
      non_ferrous: {label: {uk: тягнена з кольорового металу, en: drawn non-ferrous metal}}
      seamless_new: {label: {uk: сталева безшовна нова, en: new seamless steel}}
      seamless_used: {label: {uk: сталева безшовна після кількох років експлуатації, en: seamless steel after some years of use}}
    by: last_digit
    values: [
      non_ferrous, seamless_new, seamless_used, non_ferrous, seamless_new, seamless_used, non_ferrous, seamless_new,
      seamless_used, seamless_new]
  ke: {quantity: roughness, by: last_digit, values: [0.001, 0.014, 0.2, 0.001, 0.014, 0.2, 0.001, 0.014, 0.2, 0.014]}
  t1:
    quantity: temperature
    label: {uk: Температура холодної оливи, en: Temperature of the cold oil}
    by: last_digit
    values: [10, 15, 20, 25, 30, 40, 50, 60, 35, 45]
  t2:
    quantity: temperature
    label: {uk: Температура нагрітої оливи, en: Temperature of the warm oil}
    by: last_digit
    values: [90, 80, 70, 60, 50, 100, 110, 90, 75, 120]
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: next_to_last_digit
    values: [15, 20, 25, 18, 22, 27, 30, 32, 28, 24]
  l:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: next_to_last_digit
    values: [90, 110, 120, 80, 70, 115, 95, 87, 97, 126]
  dp:
    quantity: pressure_loss
    label: {uk: Втрати тиску на тертя, en: Pressure lost to friction}
    symbol: Δp
    unit: kPa
    by: next_to_last_digit
    values: [200, 250, 270, 190, 180, 210, 195, 186, 192, 170]

variants:
  practice:
    - {d: 28.2, l: 107, dp: 204, pipe: non_ferrous, ke: 0.001, t1: 27, t2: 55}
    - {d: 17, l: 99, dp: 220, pipe: seamless_new, ke: 0.014, t1: 29, t2: 47}
    - {d: 31, l: 90.2, dp: 188, pipe: seamless_used, ke: 0.2, t1: 21, t2: 76}

definitions:
  loss(lam, rho, v): friction_pressure_loss(lam, l, d, rho, v)
  turbulent(rho, nu):
    formula: root(v, loss(altshul(reynolds(v, d, nu), ke/d), rho, v) == dp, 0.001[m/s], 100[m/s])
    symbol: {uk: v_т, en: v_turb}
    unit: m/s
  turbulent_by_zones(rho, nu): root(v, loss(friction_by_zone(reynolds(v, d, nu), ke/d, 10), rho, v) == dp, 0.001[m/s], 100[m/s])
  turbulent_by_colebrook(rho, nu): root(v, loss(colebrook(reynolds(v, d, nu), ke/d), rho, v) == dp, 0.001[m/s], 100[m/s])

steps:
  rho1:
    quantity: density
    label: {uk: Густина холодної оливи, en: Density of the cold oil}
    formula: lookup(transformer_oil.rho, t1)
  nu1:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість холодної оливи, en: Kinematic viscosity of the cold oil}
    formula: lookup(transformer_oil.nu, t1)
  v1:
    quantity: mean_velocity
    label: {uk: Пробна ламінарна швидкість холодної оливи, en: Trial laminar velocity of the cold oil}
    formula: dp*d^2/(32*rho1*nu1*l)
  Re1:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса за цієї пробної швидкості, en: Reynolds number at that trial velocity}
    formula: reynolds(v1, d, nu1)
  Q1:
    quantity: flow
    label: {uk: Витрата холодної оливи, en: Flow rate of the cold oil}
    formula: pipe_area(d)*if(Re1 < 2300, v1, turbulent(rho1, nu1))
    also:
      - pipe_area(d)*if(Re1 < 2300 or reynolds(turbulent(rho1, nu1), d, nu1) < 2300, v1, turbulent(rho1, nu1))
      - pipe_area(d)*if(Re1 < 2300, v1, turbulent_by_zones(rho1, nu1))
      - pipe_area(d)*if(Re1 < 2300, v1, turbulent_by_colebrook(rho1, nu1))
      - pipe_area(d)*if(Re1 < 2300 or reynolds(turbulent_by_colebrook(rho1, nu1), d, nu1) < 2300, v1, turbulent_by_colebrook(rho1, nu1))
    tolerance: 0.5%
    weight: 2
  rho2:
    quantity: density
    label: {uk: Густина нагрітої оливи, en: Density of the warm oil}
    formula: lookup(transformer_oil.rho, t2)
  nu2:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість нагрітої оливи, en: Kinematic viscosity of the warm oil}
    formula: lookup(transformer_oil.nu, t2)
  v2:
    quantity: mean_velocity
    label: {uk: Пробна ламінарна швидкість нагрітої оливи, en: Trial laminar velocity of the warm oil}
    formula: dp*d^2/(32*rho2*nu2*l)
  Re2:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса за цієї пробної швидкості, en: Reynolds number at that trial velocity}
    formula: reynolds(v2, d, nu2)
  Q2:
    quantity: flow
    label: {uk: Витрата нагрітої оливи, en: Flow rate of the warm oil}
    formula: pipe_area(d)*if(Re2 < 2300, v2, turbulent(rho2, nu2))
    also:
      - pipe_area(d)*if(Re2 < 2300, v2, turbulent_by_zones(rho2, nu2))
      - pipe_area(d)*if(Re2 < 2300, v2, turbulent_by_colebrook(rho2, nu2))
    tolerance: 0.5%
    weight: 2
  ratio:
    quantity: ratio
    label: {uk: Відношення витрат після і до нагрівання, en: Flow rate after warming over that before}
    symbol: n
    formula: Q2/Q1
    tolerance: 0.5%

figure:
  use: pipe-between-gauges
  parts:
    - {area: 0 -10 320 10, fill: oil}

checks:
  - {variant: "00", values: {Q1: 8.2191e-5, Q2: 0.00027069, ratio: 3.2935}}
  - {variant: "45", values: {Q1: 0.000647555, Q2: 0.000725817, ratio: 1.12086}}
