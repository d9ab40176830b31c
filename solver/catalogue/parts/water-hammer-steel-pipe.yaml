statement:
  uk: |
    Швидкість ударної хвилі визначайте з урахуванням пружності стінок: $C = elastic_wave_speed(C0, E0, d, E, delta)$, де
    $C0 = rigid_wave_speed(E0, rho)$ — швидкість звуку у воді, $E0$ — модуль пружності води, а модуль пружності сталі {E}.
  en: |
    Allow for the elasticity of the wall in the speed of the pressure wave: $C = elastic_wave_speed(C0, E0, d, E, delta)$.
    Here $C0 = rigid_wave_speed(E0, rho)$ is the speed of sound in the water, $E0$ is its bulk modulus, and the modulus of
    steel is {E}.

constants:
  E: {quantity: modulus, label: {uk: Модуль пружності сталі, en: Young’s modulus of steel}, unit: GPa, value: 212, also: [210]}

steps:
  C0:
    quantity: sound_speed
    label: {uk: Швидкість звуку у воді, en: Speed of sound in the water}
    formula: rigid_wave_speed(E0, rho)
  C: {quantity: wave_speed, formula: "elastic_wave_speed(C0, E0, d, E, delta)"}
