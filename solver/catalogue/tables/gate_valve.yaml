title:
  uk: Коефіцієнт опору засувки
  en: Loss coefficient of a gate valve
note:
  uk: Типові довідкові значення.
  en: Customary handbook values.
columns:
  opening: {label: {uk: Ступінь відкриття, en: Opening}, symbol: a/d}
  zeta: {label: {uk: Коефіцієнт опору, en: Loss coefficient}, symbol: {uk: ζ_з, en: ζ_valve}}
rows:
  - [0.5, 2.06]
  - [0.6, 0.98]
  - [0.7, 0.44]
  - [0.8, 0.17]
  - [0.9, 0.06]
