statement:
  uk: |
    На раптовому розширенні втрачається напір $(v_1 - v_2)^2/(2*g)$, де $v_1$ і $v_2$ — швидкості до і після нього. Коефіцієнт
    опору раптового звуження, віднесений до швидкості у вузькій трубі, беріть за Ідельчиком: $zeta = sudden_contraction(n)$,
    де $n$ — відношення меншої площі до більшої.
  en: |
    A sudden expansion loses the head $(v_1 - v_2)^2/(2*g)$, where $v_1$ and $v_2$ are the velocities before and after it. For
    a sudden contraction take Idelchik’s coefficient for the velocity in the narrow pipe, $zeta = sudden_contraction(n)$,
    where $n$ is the smaller area over the larger.
