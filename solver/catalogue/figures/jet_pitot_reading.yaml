caption: {uk: Точка A в перерізі струмини, en: The point A in a section of the jet}
parts:
  - {area: 0 16; 290 84; 290 -84; 0 -16, fill: gas}
  - {polygon: 0 16; 110 0; 0 -16, fill: water, stroke: dashed}
  - {line: 0 16 290 84, stroke: thin}
  - {line: 0 -16 290 -84, stroke: thin}
  - {line: -48 26; -22 16; 0 16, stroke: bold}
  - {line: -48 -26; -22 -16; 0 -16, stroke: bold}
  - {axis: -52 0 305 0}
  - {dim: -22 -16 -22 16, offset: -44, label: d_0}
  - {line: 215 -66 215 66}
  - {dim: 0 0 215 0, offset: -100, label: x}
  - {dot: 215 36, label: A, side: above-left}
  - {flow: 215 36 258 36, label: u}
  - {dim: 215 0 215 36, offset: -36, label: y}
  - {dim: 215 -66 215 0, offset: 22, label: R}
