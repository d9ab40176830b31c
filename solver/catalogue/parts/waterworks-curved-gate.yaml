statement:
  uk: |
    **Циліндричний затвор.** Затвор у формі чверті циліндра радіусом {AB} перекриває прямокутний отвір завширшки {b}. Його вісь O
    лежить на рівні води із сухого боку, кромка A — на рівні води, кромка B — на дні під віссю. Нерухома вода тисне на опуклу
    поверхню. Складові сили записуйте за модулем, а кут її нахилу відлічуйте від горизонталі.
  en: |
    **Curved gate.** A quarter cylinder of radius {AB} closes a rectangular opening of width {b}. Its axis O is at water level on
    the dry side, its edge A is at water level, and its edge B is on the bed below the axis. Still water wets the convex face. Give
    the components of the force as magnitudes, and its angle from the horizontal.

givens:
  AB: {quantity: radius, label: {uk: Радіус затвора AB, en: Radius of the gate AB}, symbol: r}

steps:
  P_x:
    quantity: force
    label: {uk: Горизонтальна складова сили на затвор, en: Horizontal component of the force on the gate}
    unit: kN
    formula: rho*g*(AB/2)*(b*AB)
  P_z:
    quantity: force
    label: {uk: Вертикальна складова сили, en: Vertical component of the force}
    unit: kN
    formula: rho*g*(b*pi*AB^2/4)
  P: {quantity: force, label: {uk: Повна сила тиску на затвор, en: Resultant force on the gate}, unit: kN, formula: sqrt(P_x^2 + P_z^2)}
  phi:
    quantity: angle
    label: {uk: Кут нахилу сили до горизонталі, en: Angle of the force to the horizontal}
    formula: atan(P_z/P_x)
    also: [acos(P_x/P), asin(P_z/P)]
  y_p:
    quantity: depth
    label: {uk: Глибина точки прикладання сили, en: Depth of the point where the force meets the gate}
    formula: AB*sin(phi)
    also: [AB*P_z/P]

questions:
  - uk: Покажіть тіло тиску вашого затвора. Куди спрямована вертикальна складова сили і чому?
    en: Show the pressure body of your gate. Which way does the vertical component of the force point, and why?
  - uk: Чому рівнодійна сил тиску проходить через вісь циліндричного затвора?
    en: Why does the resultant of the pressure pass through the axis of the curved gate?
