statement:
  uk: |
    Коефіцієнт Коріоліса дорівнює одиниці.
  en: |
    Take the Coriolis coefficient as 1.
constants:
  g: {quantity: gravity, value: 9.81}
steps:
  A: {quantity: area, label: {uk: Площа вузького перерізу, en: Area of the throat}, symbol: ω, formula: pipe_area(d)}
  n:
    quantity: ratio
    label: {uk: Відношення площ вузького і широкого перерізів, en: Area of the throat over that of the pipe}
    formula: (d/D)^2
  v:
    quantity: velocity
    label: {uk: Швидкість у вузькому перерізі без урахування втрат, en: Velocity in the throat with no losses}
    formula: sqrt(2*g*dh/(1 - n^2))
    slips:
      - formula: sqrt(2*g*dh)
        hint:
          uk: "Рідина має швидкість і в широкому перерізі: врахуйте її в рівнянні Бернуллі."
          en: "The liquid also moves in the wide section: allow for that in Bernoulli’s equation."
