givens:
  d0: {quantity: diameter, label: {uk: Діаметр сопла, en: Diameter of the nozzle}, unit: mm, value: 40}
  u: {quantity: velocity, label: {uk: Швидкість газу в точці A, en: Speed of the gas at A}, value: 25.1}
  y: {quantity: distance, label: {uk: Відстань точки A від осі, en: Distance of A from the axis}, value: 0.04}
  x_a:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (а), en: Distance of A from the exit (a)}
    symbol: {uk: x_а, en: x_a}
    value: 0.3
  x_b:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (б), en: Distance of A from the exit (b)}
    symbol: {uk: x_б, en: x_b}
    value: 0.4
  x_c:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (в), en: Distance of A from the exit (c)}
    symbol: {uk: x_в, en: x_c}
    value: 0.45
  x_d:
    quantity: distance
    label: {uk: Відстань точки A від зрізу сопла (г), en: Distance of A from the exit (d)}
    symbol: {uk: x_г, en: x_d}
    value: 0.5

steps:
  s_a:
    label: {uk: Зведена відстань (а), en: Reduced distance (a)}
    symbol: {uk: s_а, en: s_a}
    formula: round_jet_distance(a, x_a, d0/2)
  R_a:
    quantity: radius
    label: {uk: Радіус струмини (а), en: Radius of the jet (a)}
    symbol: {uk: R_а, en: R_a}
    formula: round_jet_radius(d0/2, s_a)
    also: [d0/2 + 3.4*a*x_a]
  u_max_a:
    quantity: velocity
    label: {uk: Швидкість на осі (а), en: Speed on the axis (a)}
    symbol: {uk: "u_max,а", en: "u_max,a"}
    formula: u/jet_profile(y/R_a)
  u0_a:
    quantity: velocity
    label: {uk: Швидкість витікання (а), en: Exit speed (a)}
    symbol: {uk: "u_0,а", en: "u_0,a"}
    formula: u_max_a*s_a/0.96
  s_b:
    label: {uk: Зведена відстань (б), en: Reduced distance (b)}
    symbol: {uk: s_б, en: s_b}
    formula: round_jet_distance(a, x_b, d0/2)
  R_b:
    quantity: radius
    label: {uk: Радіус струмини (б), en: Radius of the jet (b)}
    symbol: {uk: R_б, en: R_b}
    formula: round_jet_radius(d0/2, s_b)
    also: [d0/2 + 3.4*a*x_b]
  u_max_b:
    quantity: velocity
    label: {uk: Швидкість на осі (б), en: Speed on the axis (b)}
    symbol: {uk: "u_max,б", en: "u_max,b"}
    formula: u/jet_profile(y/R_b)
  u0_b:
    quantity: velocity
    label: {uk: Швидкість витікання (б), en: Exit speed (b)}
    symbol: {uk: "u_0,б", en: "u_0,b"}
    formula: u_max_b*s_b/0.96
  s_c:
    label: {uk: Зведена відстань (в), en: Reduced distance (c)}
    symbol: {uk: s_в, en: s_c}
    formula: round_jet_distance(a, x_c, d0/2)
  R_c:
    quantity: radius
    label: {uk: Радіус струмини (в), en: Radius of the jet (c)}
    symbol: {uk: R_в, en: R_c}
    formula: round_jet_radius(d0/2, s_c)
    also: [d0/2 + 3.4*a*x_c]
  u_max_c:
    quantity: velocity
    label: {uk: Швидкість на осі (в), en: Speed on the axis (c)}
    symbol: {uk: "u_max,в", en: "u_max,c"}
    formula: u/jet_profile(y/R_c)
  u0_c:
    quantity: velocity
    label: {uk: Швидкість витікання (в), en: Exit speed (c)}
    symbol: {uk: "u_0,в", en: "u_0,c"}
    formula: u_max_c*s_c/0.96
  s_d:
    label: {uk: Зведена відстань (г), en: Reduced distance (d)}
    symbol: {uk: s_г, en: s_d}
    formula: round_jet_distance(a, x_d, d0/2)
  R_d:
    quantity: radius
    label: {uk: Радіус струмини (г), en: Radius of the jet (d)}
    symbol: {uk: R_г, en: R_d}
    formula: round_jet_radius(d0/2, s_d)
    also: [d0/2 + 3.4*a*x_d]
  u_max_d:
    quantity: velocity
    label: {uk: Швидкість на осі (г), en: Speed on the axis (d)}
    symbol: {uk: "u_max,г", en: "u_max,d"}
    formula: u/jet_profile(y/R_d)
  u0_d:
    quantity: velocity
    label: {uk: Швидкість витікання (г), en: Exit speed (d)}
    symbol: {uk: "u_0,г", en: "u_0,d"}
    formula: u_max_d*s_d/0.96
