caption:
  uk: Димова труба
  en: The chimney
parts:
  - {area: 0 0 110 34, fill: gas}
  - {tank: 0 0 110 34, closed: true}
  - {pipe: 80 34 80 200, bore: 30, fill: gas}
  - {wall: -25 0 215 0}
  - {flow: 80 100 80 145}
  - {flow: 80 212 80 245, label: G, side: right}
  - {at: 48 17, label: p1 t1}
  - {at: 10 110, label: t_a}
  - {at: 190 14, label: p_atm}
  - {at: 65 175 35 185, label: d}
  - {line: 95 200 110 200, stroke: thin}
  - {dim: 110 0 110 200, offset: 24, label: H}
