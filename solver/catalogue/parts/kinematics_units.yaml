statement:
  uk: |
    У формулах координати виражено в метрах, час — у секундах, а швидкості — у метрах за секунду.
  en: |
    In the formulas, coordinates are in metres, time is in seconds, and velocities are in metres per second.
