statement:
  uk: |
    У формулах координати $x$, $y$, $z$ виражено в метрах, час $t$ — у секундах, а проєкції швидкості $u$, $v$, $w$ на ці осі —
    у метрах за секунду.
  en: |
    In the formulas, the coordinates $x$, $y$, $z$ are in metres, the time $t$ is in seconds, and the components $u$, $v$, $w$ of
    the velocity along these axes are in metres per second.
