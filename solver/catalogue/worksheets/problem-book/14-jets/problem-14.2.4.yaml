format: 1
id: problem-14.2.4
subject: jets
title:
  uk: Задача 14.2.4. Швидкість на осі в перерізі із заданою витратою
  en: Problem 14.2.4. Axis speed in a section with a given flow
include: [jets_round]
statement:
  uk: |
    Розгляньте переріз круглої струмини, у якому відношення її витрати до початкової дорівнює {n}. З’ясуйте, чи лежить він на
    початковій ділянці, і знайдіть для нього відношення швидкості на осі до швидкості витікання.

    Застосуйте закон витрати для основної ділянки, хоч би де опинився переріз. Якщо переріз лежить на початковій
    ділянці, зараховується також її закон $Q/Q_0 = 1 + 0.76*z + 1.32*z^2$, де $z = a*x/r_0$.
  en: |
    Consider the section of a round jet where the ratio of its flow to the initial one is {n}. Decide whether it lies in the
    initial region, and find the ratio of the speed on its axis to the exit speed.

    Apply the flow law of the main region, wherever the section turns out to be. If it lies in the initial region, the
    law of that region, $Q/Q_0 = 1 + 0.76*z + 1.32*z^2$ with $z = a*x/r_0$, is also accepted.
note:
  uk: |
    Задачник перелічує шість діаметрів сопла, але відповідь від діаметра не залежить, тому її запитано один раз. Формули, по
    які він відсилає до іншої книжки, наведено в умові.
  en: |
    The book lists six diameters of the nozzle, but the answer does not depend on the diameter, so it is asked once. The
    formulas that it leaves to another book are given in the statement.

givens:
  n:
    label: {uk: Відношення витрати струмини до витрати сопла, en: Flow of the jet over that of the nozzle}
    symbol: Q/Q_0
    range: [2.5, 8]
    step: 0.02

variants:
  columns: [n]
  rows:
    1: [2]
  drawn: {first: 2, count: 99, distinct: true}
  practice: [{n: 2.35}, {n: 8.5}, {n: 9}]

steps:
  z:
    label: {uk: "Відносна відстань перерізу від зрізу, ax/r₀", en: "Relative distance of the section from the exit, ax/r₀"}
    formula: n/2.2 - 0.29
    also: ["if(n < 2.2, (sqrt(0.76^2 + 4*1.32*(n - 1)) - 0.76)/(2*1.32), n/2.2 - 0.29)"]
  in_core:
    quantity: yes_or_no
    label: {uk: Чи лежить переріз на початковій ділянці?, en: Does the section lie in the initial region?}
    formula: if(z <= 0.67, "yes", "no")
  ratio:
    label: {uk: Відношення швидкості на осі до швидкості витікання, en: Speed on the axis over the exit speed}
    symbol: u_max/u_0
    formula: if(z <= 0.67, 1, round_jet_decay(z + 0.29))
    slips:
      - formula: round_jet_decay(z + 0.29)
        hint:
          uk: Швидкість на осі не може перевищувати швидкість витікання. Перевірте, на якій ділянці лежить переріз.
          en: The speed on the axis cannot exceed the exit speed. Check in which region the section lies.

figure:
  use: free_jet
  caption:
    uk: "Кругла струмина: початкова ділянка з ядром і основна ділянка"
    en: "A round jet: the initial region with its core, and the main region"
  parts:
    - {dim: -22 -16 -22 16, offset: -44, label: d_0}
    - {dim: 0 0 110 0, offset: 68, label: l_0}
    - {flow: 8 0 48 0}
    - {at: 20 -4 10 -44, label: u_0}

checks:
  - variant: 1
    values: {ratio: 1.0000}
