statement:
  uk: |
    **Труби.** Прийміть {g} і {rho}; коефіцієнт Коріоліса дорівнює 1, усі тиски надлишкові. Труби ненові, задані діаметри —
    внутрішні. Коефіцієнт гідравлічного тертя визначайте за формулою Шевелєва $lambda = shevelev(d)$ (діаметр у метрах), питомий опір — як
    $S_0 = specific_resistance(lambda, d, g)$, опір труби — як $S = S_0*l$. Втрати напору по довжині дорівнюють $S*Q^2$. У довгій
    трубі враховують лише їх, без надбавки до довжини, а швидкісним напором нехтують, зокрема на вході й виході. У короткій трубі
    додають місцеві втрати $zeta*V^2/(2*g)$ на кожному опорі.

    Тут $l$ і $d$ — довжина й діаметр труби, $Q$ і $V$ — витрата та середня швидкість у ній, $zeta$ — коефіцієнт місцевого опору.
  en: |
    **Pipes.** Take {g} and {rho}; the kinetic-energy coefficient is 1, and all pressures are gauge. The pipes are used ones, and
    their diameters are bores. The friction factor is Shevelev’s $lambda = shevelev(d)$ (with the bore in metres), the specific
    resistance is $S_0 = specific_resistance(lambda, d, g)$, and the resistance of a pipe is $S = S_0*l$. Friction takes the head
    $S*Q^2$. A long pipe loses only that, with no allowance on its length, and its velocity head is neglected, at its inlet and
    outlet too. A short pipe also loses $zeta*V^2/(2*g)$ at each fitting.

    Here $l$ and $d$ are the length and the bore of a pipe, $Q$ and $V$ are the flow and the mean velocity in it, and $zeta$ is a
    local loss coefficient.

constants:
  g: {quantity: gravity, value: 9.81}
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, value: 1000}

definitions:
  friction(d): {formula: shevelev(d), symbol: λ}
  resistance(l, d): "specific_resistance(friction(d), d, g)*l"
  pipe_S(l, d): {formula: "resistance(l, d)", symbol: S, unit: s^2/m^5}
  short_pipe_loss(Q, V, l, d, zeta): "pipe_S(l, d)*Q^2 + zeta*velocity_head(V, g)"
  loss_by_velocity(V, l, d, zeta): "(friction(d)*l/d + zeta)*velocity_head(V, g)"

questions:
  - uk: Чим довгий трубопровід відрізняється від короткого? Які з ваших труб довгі і чому?
    en: How does a long pipe differ from a short one? Which of your pipes are long, and why?
  - uk: Як зміниться опір труби, якщо її діаметр зменшити вдвічі?
    en: How does the resistance of a pipe change if its bore is halved?
  - uk: Чому коефіцієнт гідравлічного тертя за Шевелєвим не залежить від числа Рейнольдса? Коли це перестає бути правдою?
    en: Why does Shevelev’s friction factor not depend on the Reynolds number? When does that stop being true?
