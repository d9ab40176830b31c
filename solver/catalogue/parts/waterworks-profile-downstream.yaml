statement:
  uk: |
    Від глибини на початку лотка рухайтеся за течією, щокроку збільшуючи глибину на $i*L/4$, доки сума кроків не досягне довжини
    лотка. Глибину в його кінці знайдіть лінійною інтерполяцією в межах останнього кроку.
  en: |
    From the depth at the inlet, go downstream and raise the depth by $i*L/4$ a step, until the steps add up to the length of the
    flume. Find the depth at its outlet by linear interpolation inside the last step.

givens:
  h_start: {quantity: depth, label: {uk: Глибина на початку лотка, en: Depth at the inlet}, symbol: {uk: h_поч, en: h_in}}

definitions:
  h_given: h_start
  dh: {formula: i*L/4, symbol: Δh, unit: m}
  depth_from(h, x):
    formula: profile_depth(x, h, dh, 100, Q_flume, b, m, n, i, g)
    symbol: h_x
    unit: m
    label:
      uk: глибина на відстані x від перерізу з глибиною h, знайдена кроками Δh
      en: the depth at a distance x from the section of depth h, found in steps of Δh

steps:
  dl1:
    quantity: length
    label: {uk: Довжина першого кроку, en: Length of the first step}
    symbol: Δl_1
    formula: step_length(h_start, h_start + dh)
    tolerance: 0.3%
  h_far:
    quantity: depth
    label: {uk: Глибина в кінці лотка, en: Depth at the outlet}
    symbol: {uk: h_кін, en: h_out}
    formula: if(dl1 < L, depth_from(h_start + dh, L - dl1), h_start + dh*L/dl1)
