caption: {uk: Циліндричний затвор, en: The curved gate}
parts:
  - {area: 0 0; 0 120; 100 120 ~90 220 0}
  - {surface: 0 120 100 120}
  - {wall: 0 0 290 0}
  - {line: 100 120 ~90 220 0, stroke: bold}
  - {line: 100 120; 220 120; 220 0, stroke: thin}
  - {dot: 220 120, text: O, side: above}
  - {at: 100 132, text: A}
  - {at: 231 11, text: B}
  - {dim: 100 120 220 120, offset: 34, label: AB}
  - {line: 220 120 150 22.5, stroke: dashed}
  - {force: 150 22.5 185 71.3, label: P, side: left}
  - {angle: 100 120; 220 120; 150 22.5, radius: 30, label: phi}
  - {line: 150 22.5 220 22.5, stroke: thin}
  - {dim: 220 22.5 220 120, offset: 44, label: y_p}
