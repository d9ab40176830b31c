statement:
  uk: |
    Коефіцієнт опору раптового звуження, віднесений до швидкості у вузькій трубі, дорівнює $contraction_loss(eps)$, де
    $eps = jet_contraction(n)$ — коефіцієнт стиснення струмини, а $n$ — відношення меншої площі до більшої. Зараховується
    також формула Ідельчика $zeta = sudden_contraction(n)$.
  en: |
    The loss coefficient of a sudden contraction, for the velocity in the narrow pipe, is $contraction_loss(eps)$. Here
    $eps = jet_contraction(n)$ is the contraction of the jet, and $n$ is the smaller area over the larger. Idelchik’s formula,
    $zeta = sudden_contraction(n)$, is accepted too.
