statement:
  uk: |
    **Гідравлічний удар.** Швидкість ударної хвилі в сталевій трубі $c = c_0/sqrt(1 + 0.01*d/delta)$, де {c_0}, а товщину стінки
    $delta$ беруть із таблиці. Якщо засувку закривають не довше, ніж триває фаза $T = hammer_phase(l, c)$, тиск зростає на
    $direct_surge(rho, V, c)$, а якщо за довший час $t$ — на $indirect_surge(rho, l, V, t)$.
  en: |
    **Water hammer.** The wave speed in a steel pipe is $c = c_0/sqrt(1 + 0.01*d/delta)$, with {c_0} and the wall thickness $delta$
    from the table. A valve that shuts within the phase $T = hammer_phase(l, c)$ raises the pressure by $direct_surge(rho, V, c)$,
    and one that takes a longer time $t$ by $indirect_surge(rho, l, V, t)$.

constants:
  c_0: {quantity: sound_speed, label: {uk: Швидкість звуку у воді, en: Speed of sound in water}, value: 1425}

definitions:
  wave_speed_in(d): c_0/sqrt(1 + 0.01*d/lookup(water_mains.wall, d))

questions:
  - uk: Що таке фаза гідравлічного удару і чим прямий удар відрізняється від непрямого?
    en: What is the phase of a water hammer, and how does a direct hammer differ from an indirect one?
  - uk: Чому ударна хвиля в трубі повільніша за звук у воді?
    en: Why is the pressure wave in a pipe slower than sound in water?
  - uk: Як захистити ваш трубопровід від гідравлічного удару?
    en: How could your pipeline be protected from water hammer?
