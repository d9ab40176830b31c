# A worksheet names the flow in its flume by defining `Q_flume`, and gives the roughness `n`.
statement:
  uk: |
    **Лоток.** За глибини $h$ площа живого перерізу $omega = trapezoid_area(b, m, h)$, змочений периметр $chi = trapezoid_perimeter(b, m, h)$,
    гідравлічний радіус $R = omega/chi$, ширина по верху $B = trapezoid_top_width(b, m, h)$. Модуль витрати визначайте за
    Павловським: $K = omega*R^z/n$, де $z = 0.5 + 1.5*sqrt(n)$ і {n}; за радіуса понад 1 м замість 1,5 беріть 1,3. Нормальну глибину
    знайдіть із рівняння $K*sqrt(i) = Q$, критичну — з рівняння $omega^3/B = Q^2/g$, обидві підбором із похибкою до 0,2 %.

    Криву вільної поверхні будуйте методом Чарномського. Відстань між сусідніми перерізами дорівнює модулю різниці їхніх питомих
    енергій $E = specific_energy(h, Q, omega, g)$, поділеної на $i - i_f$, де $i_f$ — середнє арифметичне похилів тертя $(Q/K)^2$ у
    цих двох перерізах. Різниця енергій мала, тому глибини й енергії записуйте з шістьма знаками після коми.
  en: |
    **Flume.** At a depth $h$, the flow area is $omega = trapezoid_area(b, m, h)$, the wetted perimeter $chi = trapezoid_perimeter(b, m, h)$, the
    hydraulic radius $R = omega/chi$ and the top width $B = trapezoid_top_width(b, m, h)$. The flow modulus is Pavlovsky’s
    $K = omega*R^z/n$, with $z = 0.5 + 1.5*sqrt(n)$ and {n}; for a radius above 1 m, put 1.3 for 1.5. The normal depth solves
    $K*sqrt(i) = Q$ and the critical depth $omega^3/B = Q^2/g$. Find both by trial, to within 0.2%.

    Build the water surface by Charnomsky’s method. The distance between two neighbouring sections is the magnitude of the
    difference of their specific energies $E = specific_energy(h, Q, omega, g)$ divided by $i - i_f$, where $i_f$ is the mean of the
    friction slopes $(Q/K)^2$ at the two. The difference of energies is small, so keep six decimals in depths and energies.

givens:
  L: {quantity: length, label: {uk: Довжина лотка, en: Length of the flume}}
  i: {quantity: slope, label: {uk: Похил дна, en: Bed slope}}
  b: {quantity: width, label: {uk: Ширина по дну, en: Bottom width}}
  m: {label: {uk: Коефіцієнт закладання укосів, en: "Side slope, run over rise"}}

definitions:
  flow_area(h): {formula: "trapezoid_area(b, m, h)", symbol: ω, unit: m^2}
  top_width(h): {formula: "trapezoid_top_width(b, m, h)", symbol: B, unit: m}
  hydraulic_radius(h): {formula: "flow_area(h)/trapezoid_perimeter(b, m, h)", symbol: R, unit: m}
  conveyance(h): {formula: "pavlovsky_conveyance(flow_area(h), hydraulic_radius(h), n)", symbol: K, unit: m^3/s}
  energy(h): {formula: "specific_energy(h, Q_flume, flow_area(h), g)", symbol: E, unit: m}
  friction_slope(h): {formula: (Q_flume/conveyance(h))^2, symbol: i_f}
  step_length(h1, h2): abs((energy(h2) - energy(h1))/(i - (friction_slope(h1) + friction_slope(h2))/2))
  bed(x): i*(L - x)

steps:
  h0:
    quantity: depth
    label: {uk: Нормальна глибина, en: Normal depth}
    formula: root(h, conveyance(h)*sqrt(i) == Q_flume, 0.1[mm], 50[m])
    tolerance: 0.2%
  h_cr:
    quantity: depth
    label: {uk: Критична глибина, en: Critical depth}
    symbol: {uk: h_кр, en: h_cr}
    formula: root(h, flow_area(h)^3/top_width(h) == Q_flume^2/g, 0.1[mm], 50[m])
    tolerance: 0.2%
  curve:
    label: {uk: Тип кривої вільної поверхні, en: Type of the surface curve}
    symbol: {uk: крива, en: curve}
    options:
      mild: {label: {uk: "крива підпору, похил менший за критичний", en: backwater on a mild slope (M1)}, value: 1}
      steep: {label: {uk: "крива підпору, похил більший за критичний", en: backwater on a steep slope (S1)}, value: 2}
      drawdown: {label: {uk: крива спаду, en: drawdown}, value: 3}
    formula: if(min(h0, h_cr) < h_given and h_given < max(h0, h_cr), "drawdown", h0 > h_cr, "mild", "steep")

questions:
  - uk: Що таке нормальна глибина і від чого вона залежить?
    en: What is the normal depth, and on what does it depend?
  - uk: Що таке критична глибина? Чи зміниться вона, якщо лоток зробити крутішим?
    en: What is the critical depth? Would it change if the flume were made steeper?
  - uk: Спокійний чи бурхливий потік у вашому лотку за заданої глибини? А за нормальної?
    en: Is the flow in your flume tranquil or rapid at the given depth? And at the normal one?
  - uk: Як ви визначили тип кривої вільної поверхні? За яких глибин вона була б кривою спаду?
    en: How did you tell the type of the surface curve? At what depths would it be a drawdown?
  - uk: Яке рівняння лежить в основі методу Чарномського і як кількість кроків впливає на точність?
    en: On which equation does Charnomsky’s method rest, and how does the number of steps affect its accuracy?
