caption:
  uk: Отвір (а), зовнішній (б) і внутрішній (в) насадки
  en: An orifice (a), an external nozzle (b) and an internal nozzle (c)
parts:
  - {tank: 0 0 50 100, level: 85}
  - {orifice: 50 28, bore: 10}
  - {jet: 50 28; 68 25; 86 14}
  - {at: 25 -14, text: {uk: а, en: a}}
  - {tank: 115 0 165 100, level: 85}
  - {pipe: 165 28 187 28, bore: 10}
  - {jet: 187 28; 197 26; 207 19, bore: 8}
  - {at: 140 -14, text: {uk: б, en: b}}
  - {tank: 230 0 280 100, level: 85}
  - {pipe: 256 28 280 28, bore: 10}
  - {jet: 280 28; 298 25; 316 14, bore: 8}
  - {at: 255 -14, text: {uk: в, en: c}}
  - {dim: 0 28 0 85, offset: -14, label: H}
  - {axis: 0 28 50 28}
