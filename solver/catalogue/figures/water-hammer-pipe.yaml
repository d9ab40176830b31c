caption:
  uk: Трубопровід із засувкою в кінці
  en: A pipeline with a valve at its end
parts:
  - {tank: 0 0 60 90, level: 72}
  - {pipe: 60 25 320 25, bore: 14}
  - {valve: 290 25, bore: 14}
  - {flow: 120 45 165 45, label: v}
