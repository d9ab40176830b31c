format: 1
id: problem-6.2.7
subject: friction
title:
  uk: Задача 6.2.7. Кругла і квадратна труби однакової площі
  en: Problem 6.2.7. Round and square pipes of equal area
include: [friction-water, friction-factor]
statement:
  uk: |
    Дві сталеві труби, кругла і квадратна, мають однакові довжину {l}, площу живого перерізу {w} та еквівалентну шорсткість
    {ke}. В обох тече вода з температурою {t} і середньою швидкістю {v}.

    Знайдіть втрати тиску на тертя в кожній трубі. За діаметр беріть еквівалентний: $d = 4*w/chi$, де $chi$ — змочений
    периметр.
  en: |
    Two steel pipes, one round and one square, have the same length {l}, flow area {w} and equivalent roughness {ke}. Both
    carry water at {t} with a mean velocity {v}.

    Find the pressure lost to friction in each. Use the equivalent diameter, $d = 4*w/chi$, where $chi$ is the wetted
    perimeter.
note:
  uk: |
    Задачник не вказує шорсткості; її взято з прикладу 6.1.1.
  en: |
    The book gives no roughness; that of its example 6.1.1 is taken.

givens:
  l:
    quantity: length
    label: {uk: Довжина труби, en: Length of the pipe}
    by: last_digit
    values: [110, 120, 130, 140, 150, 160, 170, 180, 190, 200]
  w:
    quantity: area
    label: {uk: Площа живого перерізу, en: Flow area}
    symbol: ω
    by: last_digit
    values: [0.032, 0.034, 0.036, 0.038, 0.040, 0.042, 0.044, 0.046, 0.048, 0.05]
  v: {quantity: mean_velocity, by: last_digit, values: [5.2, 5.4, 5.6, 5.8, 6.0, 6.2, 6.4, 6.6, 6.8, 7.0]}
  t:
    quantity: temperature
    label: {uk: Температура води, en: Water temperature}
    by: next_to_last_digit
    values: [5, 15, 20, 25, 30, 35, 40, 45, 50, 55]
  ke: {quantity: roughness, value: 0.05}

variants:
  practice:
    - {t: 23, l: 184, w: 0.047, v: 6.7}
    - {t: 33, l: 144, w: 0.039, v: 5.9}
    - {t: 17, l: 144, w: 0.039, v: 5.9}

steps:
  d_round:
    quantity: diameter
    label: {uk: Еквівалентний діаметр круглої труби, en: Equivalent diameter of the round pipe}
    symbol: {uk: d_кр, en: d_round}
    formula: sqrt(4*w/pi)
  Re_round:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса круглої труби, en: Reynolds number of the round pipe}
    symbol: {uk: Re_кр, en: Re_round}
    formula: reynolds(v, d_round, nu)
  lam_round:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя круглої труби, en: Friction factor of the round pipe}
    symbol: {uk: λ_кр, en: λ_round}
    formula: standard_friction(Re_round, ke/d_round)
    also: ["by_zones(Re_round, ke/d_round)", "by_colebrook(Re_round, ke/d_round)"]
  dp_round:
    quantity: pressure_loss
    label: {uk: Втрати тиску вздовж круглої труби, en: Pressure lost along the round pipe}
    symbol: {uk: Δp_кр, en: Δp_round}
    unit: kPa
    formula: friction_pressure_loss(lam_round, l, d_round, rho, v)
  d_square:
    quantity: diameter
    label: {uk: Еквівалентний діаметр квадратної труби, en: Equivalent diameter of the square pipe}
    symbol: {uk: d_кв, en: d_square}
    formula: sqrt(w)
  Re_square:
    quantity: reynolds_number
    label: {uk: Число Рейнольдса квадратної труби, en: Reynolds number of the square pipe}
    symbol: {uk: Re_кв, en: Re_square}
    formula: reynolds(v, d_square, nu)
  lam_square:
    quantity: friction_factor
    label: {uk: Коефіцієнт гідравлічного тертя квадратної труби, en: Friction factor of the square pipe}
    symbol: {uk: λ_кв, en: λ_square}
    formula: standard_friction(Re_square, ke/d_square)
    also: ["by_zones(Re_square, ke/d_square)", "by_colebrook(Re_square, ke/d_square)"]
  dp_square:
    quantity: pressure_loss
    label: {uk: Втрати тиску вздовж квадратної труби, en: Pressure lost along the square pipe}
    symbol: {uk: Δp_кв, en: Δp_square}
    unit: kPa
    formula: friction_pressure_loss(lam_square, l, d_square, rho, v)

figure:
  caption: {uk: Перерізи двох труб, en: The sections of the two pipes}
  parts:
    - {circle: 0 50, radius: 56, fill: water, label: w, side: centre}
    - {dim: -56 50 56 50, offset: -80, label: d_round}
    - {polygon: 120 0 220 100, fill: water, label: w}
    - {dim: 120 0 220 0, offset: -30, label: a}
    - {dim: 220 0 220 100, offset: 20, label: a}

checks:
  - {variant: "00", values: {dp_round: 110.67, dp_square: 128.71}}
  - {variant: "47", values: {dp_round: 221.194, dp_square: 257.242}}
