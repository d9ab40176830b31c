caption: {uk: "Плоский затвор: вигляд збоку та спереду", en: "The plane gate, from the side and from the front"}
parts:
  - {area: 0 0 110 100}
  - {surface: 0 100 110 100}
  - {wall: 0 0 150 0}
  - {line: 110 0 110 100, stroke: bold}
  - {at: 120 108, text: A}
  - {at: 120 11, text: B}
  - {force: 45 42 108 42, label: P}
  - {dim: 110 42 110 100, offset: 32, label: y_p}
  - {polygon: 190 100; 245 0; 295 0; 350 100, fill: solid}
  - {dot: 270 60}
  - {dim: 270 60 270 100, label: y_c}
  - {dim: 245 0 295 0, offset: -20, label: b}
  - {dim: 350 0 350 100, offset: 14, label: AB}
  - {line: 295 0 350 0, stroke: thin}
  - {at: 207 42, label: m}
