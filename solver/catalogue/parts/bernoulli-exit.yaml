constants:
  zeta_out:
    quantity: loss_coefficient
    label: {uk: Коефіцієнт опору виходу в бак, en: Loss coefficient of the exit}
    symbol: {uk: ζ_вих, en: ζ_out}
    value: 1
