# A worksheet defines `zeta_suction`, the sum of the loss coefficients of pipe 1, and gives `h_vac`.
steps:
  V1:
    quantity: velocity
    label: {uk: Швидкість у всмоктувальній трубі, en: Velocity in the suction pipe}
    formula: mean_velocity(Q, d1)
  h_w1:
    quantity: head_loss
    label: {uk: Втрати напору у всмоктувальній трубі, en: Head loss in the suction pipe}
    formula: short_pipe_loss(Q, V1, l1, d1, zeta_suction)
    also: ["loss_by_velocity(V1, l1, d1, zeta_suction)"]
  h_pump:
    quantity: height
    label: {uk: Висота осі насоса над рівнем у басейні, en: Height of the pump axis above the basin level}
    symbol: {uk: h_нас, en: h_pump}
    formula: h_vac - velocity_head(V1, g) - h_w1

questions:
  - uk: Що обмежує висоту встановлення насоса і що станеться, якщо її перевищити?
    en: What limits the height at which a pump may stand, and what happens if it is exceeded?
