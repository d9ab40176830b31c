caption: {uk: Вільна струмина та її ядро, en: A free jet and its core}
parts:
  - {area: 0 16; 290 84; 290 -84; 0 -16, fill: gas}
  - {polygon: 0 16; 110 0; 0 -16, fill: solid, stroke: dashed}
  - {line: 0 16 290 84, stroke: thin}
  - {line: 0 -16 290 -84, stroke: thin}
  - {line: -48 26; -22 16; 0 16, stroke: bold}
  - {line: -48 -26; -22 -16; 0 -16, stroke: bold}
  - {axis: -52 0 305 0}
