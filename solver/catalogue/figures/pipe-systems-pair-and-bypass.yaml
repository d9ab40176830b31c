caption:
  uk: Дві послідовні труби й паралельна їм третя
  en: Two pipes in series, and a third alongside
parts:
  - {pipe: 0 0 70 0}
  - {pipe: 70 0; 70 42; 250 42; 250 0, round: 14}
  - {pipe: 70 0; 70 -42; 250 -42; 250 0, round: 14}
  - {pipe: 250 0 320 0}
  - {line: 160 33 160 51, stroke: bold}
  - {flow: -38 0 -6 0}
  - {gauge: 35 4 35 32, label: p1}
  - {gauge: 285 4 285 32, label: p2}
