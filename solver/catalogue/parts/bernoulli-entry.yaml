constants:
  zeta_in:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору входу в трубу, en: Loss coefficient of the entry}
    symbol: {uk: ζ_вх, en: ζ_in}
    value: 0.5
