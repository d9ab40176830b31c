# The givens of `jets_pitot_reading`, for a worksheet that draws its variants.
givens:
  d0: {quantity: diameter, label: {uk: Діаметр сопла, en: Diameter of the nozzle}, unit: mm, range: [30, 56], step: 2}
  u: {quantity: velocity, label: {uk: Швидкість газу в точці A, en: Speed of the gas at A}, range: [15, 35], step: 0.1}
  y: {quantity: distance, label: {uk: Відстань точки A від осі, en: Distance of A from the axis}, range: [0.02, 0.06], step: 0.005}
  x_a:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (а), en: Distance of A from the exit (a)}
    symbol: {uk: x_а, en: x_a}
    range: [0.3, 0.38]
    step: 0.01
  x_b:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (б), en: Distance of A from the exit (b)}
    symbol: {uk: x_б, en: x_b}
    range: [0.39, 0.44]
    step: 0.01
  x_c:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (в), en: Distance of A from the exit (c)}
    symbol: {uk: x_в, en: x_c}
    range: [0.45, 0.49]
    step: 0.01
  x_d:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (г), en: Distance of A from the exit (d)}
    symbol: {uk: x_г, en: x_d}
    range: [0.5, 0.6]
    step: 0.01
