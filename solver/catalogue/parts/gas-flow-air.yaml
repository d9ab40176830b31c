statement:
  uk: |
    Повітря вважайте ідеальним газом із показником адіабати {k} і газовою сталою {R}.
  en: |
    Treat air as an ideal gas with a ratio of specific heats of {k} and a gas constant of {R}.

constants:
  k: {quantity: adiabatic_index, label: {uk: Показник адіабати повітря, en: Ratio of specific heats of air}, value: 1.4}
  R: {quantity: gas_constant, label: {uk: Газова стала повітря, en: Gas constant of air}, value: 287}
