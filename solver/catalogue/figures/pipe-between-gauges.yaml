caption: {uk: Пряма горизонтальна труба, en: A straight horizontal pipe}
parts:
  - {pipe: 0 0 320 0, bore: 20}
  - {flow: -40 0 -6 0}
  - {gauge: 40 10 40 46, label: p_1}
  - {gauge: 280 10 280 46, label: p_2}
  - {dim: 40 -10 280 -10, offset: -28, label: l}
  - {at: 170 4 190 36, label: d ke}
