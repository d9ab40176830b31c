title:
  uk: Поправка на малу швидкість
  en: Correction for a low velocity
note:
  uk: Для ненових сталевих і чавунних труб. Між рядками інтерполюють лінійно, за межами таблиці беруть крайнє значення.
  en: For used steel and cast-iron pipes. Interpolate linearly between the rows, and keep the end value beyond them.
columns:
  V: {label: {uk: Середня швидкість, en: Mean velocity}, symbol: V, unit: m/s}
  theta: {label: {uk: Множник до втрат по довжині, en: Factor of the friction loss}, symbol: θ}
rows:
  - [0.2, 1.41]
  - [0.4, 1.2]
  - [0.6, 1.11]
  - [0.8, 1.06]
  - [0.9, 1.04]
  - [1, 1.03]
  - [1.1, 1.015]
  - [1.2, 1]
