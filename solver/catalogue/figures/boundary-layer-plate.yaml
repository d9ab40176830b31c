caption:
  uk: Примежовий шар на пластині
  en: The boundary layer on a plate
parts:
  - {area: 0 0; 10 6; 40 13; 110 21; 135 31; 200 47; 300 62; 300 0, fill: gas}
  - {line: 0 0; 10 6; 40 13; 110 21; 135 31; 200 47; 300 62, stroke: dashed, round: 30}
  - {wall: 0 0 300 0}
  - {flow: -55 10 -15 10}
  - {flow: -55 32 -15 32}
  - {flow: -55 54 -15 54, label: u}
  - {at: 55 42, text: {uk: ламінарний, en: laminar}}
  - {at: 200 72, text: {uk: турбулентний, en: turbulent}}
  - {dim: 260 0 260 56, label: delta}
  - {dim: 0 0 260 0, offset: -28, label: x}
