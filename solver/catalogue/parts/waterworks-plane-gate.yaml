statement:
  uk: |
    **Плоский затвор.** Закритий вертикальний затвор заввишки {AB} перекриває трапецеїдальний переріз лотка. Нерухома вода стоїть
    урівень із його верхньою кромкою A, нижня кромка B лежить на дні, з другого боку води немає. Глибини потоку тут ролі не грають.
  en: |
    **Plane gate.** A closed vertical gate of height {AB} fills the trapezoid of the flume. Still water stands level with its top
    edge A, its edge B is on the bed, and its other face is dry. The depths of the flowing water play no part here.

givens:
  AB: {quantity: height, label: {uk: Висота затвора, en: Height of the gate}, symbol: AB}

definitions:
  central_moment: AB^3*(b^2 + 4*b*top_width(AB) + top_width(AB)^2)/(36*(b + top_width(AB)))

steps:
  y_c:
    quantity: depth
    label: {uk: Глибина центра ваги затвора, en: Depth of the centroid of the gate}
    formula: gate_first_moment(b, m, AB)/flow_area(AB)
  P:
    quantity: force
    label: {uk: Сила тиску на затвор, en: Force on the gate}
    unit: kN
    formula: rho*g*y_c*flow_area(AB)
  y_p:
    quantity: depth
    label: {uk: Глибина центра тиску, en: Depth of the centre of pressure}
    formula: gate_second_moment(b, m, AB)/(y_c*flow_area(AB))
    also: [y_c + central_moment/(y_c*flow_area(AB)), "rho*g*gate_second_moment(b, m, AB)/P"]

questions:
  - uk: Чому центр тиску на плоский затвор лежить нижче за центр ваги його площі?
    en: Why does the centre of pressure on a plane gate lie below the centroid of its area?
  - uk: Чи залежить сила тиску на затвор від кількості води перед ним?
    en: Does the force on the gate depend on how much water stands behind it?
