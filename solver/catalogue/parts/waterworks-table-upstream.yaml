# It follows `waterworks-profile-upstream`.
steps:
  surface:
    label: {uk: Перерізи кривої вільної поверхні, en: Sections of the surface curve}
    help:
      uk: >-
        Перший переріз — у кінці лотка, решта — проти течії, через п’ять рівних кроків глибини. Заповніть усі шість перерізів,
        навіть якщо останні виходять за межі лотка. Глибину й питому енергію записуйте з шістьма знаками після коми. Для першого
        перерізу довжину кроку залиште порожньою, а відстань дорівнює нулю.
        У формулах $N$ — номер перерізу.
      en: >-
        The first section is at the outlet, and the others follow upstream in five equal steps of depth. Fill in all six, even if
        the last ones lie beyond the flume. Write depths and specific energies to six decimals. At the first section, leave the
        length of the step empty; its distance is zero.
        In the formulas, $N$ is the number of the section.
    rows: 6
    columns:
      h:
        quantity: depth
        formula: if(N == 1, h_end, previous(h) - dh)
        also: [h_end - (N - 1)*dh]
        weight: 0.5
      omega:
        quantity: area
        label: {uk: Площа живого перерізу, en: Flow area}
        formula: trapezoid_area(b, m, h)
        weight: 0.5
      chi:
        quantity: length
        label: {uk: Змочений периметр, en: Wetted perimeter}
        formula: trapezoid_perimeter(b, m, h)
        weight: 0.5
      R: {quantity: length, label: {uk: Гідравлічний радіус, en: Hydraulic radius}, formula: omega/chi, weight: 0.5}
      K: {label: {uk: Модуль витрати, en: Flow modulus}, unit: m^3/s, formula: "pavlovsky_conveyance(omega, R, n)", weight: 0.5}
      i_f: {label: {uk: Похил тертя, en: Friction slope}, formula: (Q_flume/K)^2, weight: 0.5}
      E:
        quantity: head
        label: {uk: Питома енергія перерізу, en: Specific energy}
        formula: specific_energy(h, Q_flume, omega, g)
        weight: 0.5
      dl:
        quantity: length
        label: {uk: Довжина кроку від попереднього перерізу, en: Length of the step from the section before}
        symbol: Δl
        formula: if(N == 1, 0, abs((E - previous(E))/(i - (i_f + previous(i_f))/2)))
        no_value_if: N == 1
      l:
        quantity: length
        label: {uk: Відстань від першого перерізу, en: Distance from the first section}
        formula: if(N == 1, 0, previous(l) + dl)
        weight: 0.5
