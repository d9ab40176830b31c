caption: {uk: Напірний бак і довгий трубопровід, en: The header tank and the long pipe}
parts:
  - {tank: 0 90 70 165, level: 150}
  - {pipe: 35 90; 35 0; 300 0, round: 12}
  - {at: 170 20, label: L d}
  - {flow: 305 0 340 0, label: Q}
  - {line: 70 150 290 150, stroke: thin}
  - {dim: 280 0 280 150, label: H}
