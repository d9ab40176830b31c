format: 1
id: problem-6.2.1
subject: friction
title:
  uk: Задача 6.2.1. Втрати напору за двома виміряними швидкостями
  en: Problem 6.2.1. Head loss from two measured velocities
statement:
  uk: |
    У водогоні діаметром {d} виміряли дві місцеві швидкості: {u_max} на осі та {u} на відстані {y} від стінки. Знайдіть
    коефіцієнт гідравлічного тертя, середню швидкість і втрати напору на ділянці довжиною {l}.

    Швидкість розподілена за степеневим законом $u/u_max = (y/r0)^(0.9*sqrt(lam))$, де $r0$ — радіус труби, а середня
    швидкість пов’язана з осьовою залежністю $u_max/v = 1 + 1.35*sqrt(lam)$.
  en: |
    Two local velocities were measured in a water main of diameter {d}: {u_max} on the axis, and {u} at {y} from the wall.
    Find the friction factor, the mean velocity and the head lost over a length {l}.

    The velocity follows the power law $u/u_max = (y/r0)^(0.9*sqrt(lam))$, where $r0$ is the radius of the pipe. The mean
    velocity is tied to that on the axis by $u_max/v = 1 + 1.35*sqrt(lam)$.

constants:
  g: {quantity: gravity, value: 9.81}

givens:
  d:
    quantity: diameter
    label: {uk: Внутрішній діаметр труби, en: Inner diameter of the pipe}
    unit: mm
    by: last_digit
    values: [600, 560, 540, 520, 480, 570, 560, 530, 550, 590]
  y:
    quantity: distance
    label: {uk: Відстань точки вимірювання від стінки, en: Distance of the measuring point from the wall}
    by: last_digit
    values: [0.18, 0.12, 0.13, 0.14, 0.15, 0.11, 0.125, 0.135, 0.15, 0.16]
  u_max:
    quantity: velocity
    label: {uk: Швидкість на осі труби, en: Velocity on the axis}
    by: next_to_last_digit
    values: [3.25, 3.6, 3.5, 3.4, 3.3, 3.2, 3.1, 3.0, 2.9, 2.8]
  u:
    quantity: velocity
    label: {uk: Швидкість у точці вимірювання, en: Velocity at the measuring point}
    by: next_to_last_digit
    values: [2.75, 3.16, 3.14, 3.10, 3.05, 2.8, 2.7, 2.6, 2.3, 2.2]
  l: {quantity: length, label: {uk: Довжина ділянки, en: Length of the stretch}, value: 10}

variants:
  practice:
    - {u_max: 2.93, u: 2.4, d: 531, y: 0.127}
    - {u_max: 3.26, u: 2.9, d: 568, y: 0.155}
    - {u_max: 3.45, u: 3.12, d: 510, y: 0.138}

steps:
  lam:
    quantity: friction_factor
    formula: (lg(u/u_max)/(0.9*lg(y/(d/2))))^2
    slips:
      - formula: (lg(u/u_max)/(0.9*lg(y/d)))^2
        hint:
          uk: У законі розподілу швидкості стоїть радіус труби, а не діаметр.
          en: The velocity law takes the radius of the pipe, not its diameter.
  v: {quantity: mean_velocity, formula: u_max/(1 + 1.35*sqrt(lam))}
  h:
    quantity: head_loss
    label: {uk: Втрати напору на тертя, en: Head lost to friction}
    symbol: h_l
    formula: friction_head_loss(lam, l, d, v, g)

figure:
  use: pipe-velocity-profile
  parts:
    - {at: 128 39, label: u}
    - {dim: 80 0 80 28, offset: -26, label: y}

checks:
  - {variant: "00", values: {lam: 0.13203, v: 2.1804, h: 0.53323}}
  - {variant: "47", values: {lam: 0.0168442, v: 2.80801, h: 0.127724}}
