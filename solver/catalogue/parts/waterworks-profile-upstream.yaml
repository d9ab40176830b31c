statement:
  uk: |
    Від глибини в кінці лотка рухайтеся проти течії, зменшуючи глибину п’ятьма рівними кроками до граничної: до $1.02*h0$, якщо
    похил менший за критичний, і до $h_cr$, якщо більший. Якщо сума кроків досягне довжини лотка, крива займає весь лоток, а глибину
    на його початку знаходять лінійною інтерполяцією в межах кроку. Інакше довжина кривої дорівнює сумі п’яти кроків, а глибина у
    верхньому її кінці — граничній; рівномірну течію чи гідравлічний стрибок вище від неї не розраховують.
  en: |
    From the depth at the outlet, go upstream and lower the depth in five equal steps to its limit: $1.02*h0$ on a mild slope, or
    $h_cr$ on a steep one. If the steps reach the length of the flume, the curve fills the flume, and the depth at the inlet is found
    by linear interpolation inside that step. Otherwise the curve is as long as the five steps, and the depth at its upper end is
    the limit; the uniform flow or the hydraulic jump above it is not computed.

givens:
  h_end: {quantity: depth, label: {uk: Глибина в кінці лотка, en: Depth at the outlet}, symbol: {uk: h_кін, en: h_out}}

definitions:
  h_given: h_end
  h_lim: {formula: 'if(curve == "steep", h_cr, 1.02*h0)', symbol: {uk: h_гр, en: h_lim}, unit: m}
  dh: {formula: (h_end - h_lim)/5, symbol: Δh, unit: m}
  later_steps:
    formula: profile_length(h_end - dh, -dh, 4, Q_flume, b, m, n, i, g)
    symbol: Δl_2–5
    unit: m
    label: {uk: сума довжин кроків від другого до п’ятого, en: the total length of steps 2 to 5}
  depth_beyond(x):
    formula: profile_depth(x, h_end - dh, -dh, 4, Q_flume, b, m, n, i, g)
    symbol: h
    unit: m
    label: {uk: глибина на відстані x від кінця першого кроку, en: the depth at a distance x from the end of the first step}
  depth_upstream(x): if(dl1 < x, depth_beyond(x - dl1), h_end - dh*x/dl1)

steps:
  dl1:
    quantity: length
    label: {uk: Довжина першого кроку, en: Length of the first step}
    symbol: Δl_1
    formula: step_length(h_end, h_end - dh)
    tolerance: 0.3%
  l_curve:
    quantity: length
    label: {uk: Довжина кривої в межах лотка, en: Length of the curve within the flume}
    symbol: {uk: l_крив, en: l_curve}
    formula: min(L, dl1 + later_steps)
  h_far:
    quantity: depth
    label: {uk: Глибина у верхньому кінці кривої, en: Depth at the upstream end of the curve}
    symbol: {uk: h_верх, en: h_up}
    formula: if(dl1 + later_steps < L, h_lim, depth_upstream(L))
    # Follows a student whose own curve ends short of the inlet, by more than rounding explains.
    also: ["if(l_curve < 0.99*L, h_lim, depth_upstream(L))"]
