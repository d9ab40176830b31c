caption: {uk: Розподіл швидкості в перерізі труби, en: The velocity across the pipe}
parts:
  - {area: 0 0 280 120}
  - {wall: 0 0 280 0}
  - {wall: 280 120 0 120}
  - {axis: -10 60 290 60}
  - {line: 80 0 80 120, stroke: thin}
  - {curve: 80 0; 125 4; 160 14; 182 32; 192 60; 182 88; 160 106; 125 116; 80 120}
  - {flow: 80 60 192 60, stroke: thin}
  - {flow: 80 92 178 92, stroke: thin}
  - {flow: 80 28 178 28, stroke: thin}
  - {at: 136 72, label: u_max}
  - {dim: 250 0 250 120, label: d}
