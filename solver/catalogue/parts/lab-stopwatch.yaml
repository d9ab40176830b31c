constants:
  D: {label: {uk: Похибка секундоміра, en: Error of the stopwatch}, symbol: Δ, unit: s, value: 0.2, rig: default}
