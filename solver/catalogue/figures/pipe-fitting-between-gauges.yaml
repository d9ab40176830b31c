caption: {uk: Місцевий опір між двома манометрами, en: A fitting between two gauges}
parts:
  - {pipe: 0 0 300 0, bore: 20}
  - {flow: -44 0 -6 0, label: G}
  - {gauge: 80 10 80 48, label: p_1}
  - {gauge: 220 10 220 48, label: p_2}
  - {dim: 300 -10 300 10, offset: 16, label: d}
