constants:
  zeta_bend:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору плавного повороту на 90°, en: Loss coefficient of a smooth bend of 90°}
    symbol: {uk: ζ_пов, en: ζ_bend}
    value: 0.45
