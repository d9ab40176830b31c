format: 1
id: problem-11.2.3
subject: orifices
title: {uk: Задача 11.2.3. Розпилювальна трубка пароохолодника, en: Problem 11.2.3. Spray tube of a desuperheater}
statement:
  uk: |
    Охолоджувальну воду з температурою {t} впорскують у пароохолодник крізь просвердлені в трубці отвори діаметром {d}; їх
    кількість {n}. Тиск води в трубці {p1}, тиск у корпусі пароохолодника {p2}. Знайдіть витрату води.

    Коефіцієнт витрати отвору обчисліть за формулою Альтшуля $mu = sharp_orifice_discharge(Re)$, де $Re = w*d/nu$, а $w$ —
    теоретична (без втрат) швидкість витікання. Густину та в’язкість води знайдіть за таблицею лінійною інтерполяцією.
  en: |
    Cooling water at {t} is sprayed into a desuperheater through {n} holes of diameter {d} drilled in a tube. The pressure
    is {p1} in the tube and {p2} in the shell. Find the flow of water.

    Find the discharge coefficient of a hole by Altshul’s formula $mu = sharp_orifice_discharge(Re)$, where $Re = w*d/nu$
    and $w$ is the ideal (loss-free) speed of outflow. Interpolate the density and viscosity of the water linearly in the
    table.
note:
  uk: |
    У прикладах 11.1.1 і 11.1.2 задачника сталу формули Альтшуля надруковано з помилкою: 0,529 замість 0,592.
  en: |
    Examples 11.1.1 and 11.1.2 of the book misprint the constant of Altshul’s formula as 0.529 instead of 0.592.

givens:
  p1:
    quantity: pressure
    label: {uk: Тиск води в трубці, en: Pressure in the tube}
    unit: MPa
    by: last_digit
    values: [0.95, 0.98, 1.02, 1.05, 1.1, 1.08, 1.15, 1.18, 1.21, 1.24]
  p2:
    quantity: pressure
    label: {uk: Тиск у корпусі, en: Pressure in the shell}
    unit: MPa
    by: last_digit
    values: [0.79, 0.78, 0.77, 0.76, 0.75, 0.74, 0.73, 0.72, 0.71, 0.69]
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [10, 15, 20, 25, 30, 10, 15, 20, 25, 30]
  d:
    quantity: diameter
    label: {uk: Діаметр отвору, en: Diameter of a hole}
    unit: mm
    by: next_to_last_digit
    values: [2, 3, 4, 2, 3, 4, 2, 3, 4, 2]
  n:
    label: {uk: Кількість отворів, en: Number of holes}
    by: next_to_last_digit
    values: [18, 19, 20, 21, 22, 23, 24, 25, 26, 27]

variants:
  practice:
    - {t: 47, d: 2.5, n: 19, p1: 1.2, p2: 0.714}
    - {t: 54, d: 5.5, n: 27, p1: 0.96, p2: 0.786}
    - {t: 66, d: 6.5, n: 21, p1: 1.3, p2: 0.765}

steps:
  rho: {quantity: density, label: {uk: Густина води, en: Density of the water}, formula: "lookup(water.rho, t)"}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of the water}
    formula: lookup(water.nu, t)
  w:
    quantity: velocity
    label: {uk: Теоретична швидкість витікання, en: Ideal speed of outflow}
    formula: ideal_outflow_speed(p1 - p2, rho)
  Re: {quantity: reynolds_number, formula: "reynolds(w, d, nu)"}
  mu:
    quantity: discharge_coefficient
    formula: sharp_orifice_discharge(Re)
    also: [0.61, 0.62]
    slips:
      - formula: 0.529 + 5.5/sqrt(Re)
        hint:
          uk: Схоже, у сталій переставлено цифри. Звірте її з формулою в умові.
          en: Two digits of the constant seem to be swapped. Compare it with the formula in the statement.
  A: {quantity: area, label: {uk: Площа одного отвору, en: Area of one hole}, unit: mm^2, formula: pipe_area(d)}
  Q: {quantity: flow, label: {uk: Витрата води, en: Flow of water}, unit: L/s, formula: n*mu*A*w}

checks:
  - {variant: "00", values: {mu: 0.62523, Q: 0.63256}}
  - {variant: "47", values: {mu: 0.608616, Q: 2.87764}}
