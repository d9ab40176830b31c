statement:
  uk: |
    Користуйтеся формулами Абрамовича для круглої струмини з коефіцієнтом турбулентності {a}. Тут $r_0$ — радіус сопла, $u_0$
    — швидкість витікання, $Q_0$ — витрата через сопло, $x$ — відстань від його зрізу. Замість коефіцієнта 0,07 можна взяти
    0,066, якщо дотримуватися його в усій задачі.

    - Зведена відстань: $s = a*x/r_0 + 0.29$.
    - Довжина початкової ділянки, на якій швидкість на осі ще дорівнює $u_0$: $l_0 = 0.67*r_0/a$.
    - Радіус струмини: $R = 3.4*r_0*s$.
    - Швидкість на осі та витрата на основній ділянці: $u_max = 0.96*u_0/s$ і $Q = 2.2*Q_0*s$.
    - Швидкість на відстані $y$ від осі: $u = u_max*(1 - (y/R)^1.5)^2$.
  en: |
    Use Abramovich’s formulas for a round jet, with a turbulence coefficient of {a}. Here $r_0$ is the radius of the nozzle,
    $u_0$ the exit speed, $Q_0$ the flow through the nozzle, and $x$ the distance from the exit. The coefficient 0.07 may be
    taken as 0.066, if that is used throughout.

    - Reduced distance: $s = a*x/r_0 + 0.29$.
    - Length of the initial region, in which the axis still has the speed $u_0$: $l_0 = 0.67*r_0/a$.
    - Radius of the jet: $R = 3.4*r_0*s$.
    - Speed on the axis and flow in the main region: $u_max = 0.96*u_0/s$ and $Q = 2.2*Q_0*s$.
    - Speed at a distance $y$ from the axis: $u = u_max*(1 - (y/R)^1.5)^2$.

constants:
  a:
    label: {uk: Коефіцієнт турбулентності сопла, en: Turbulence coefficient of the nozzle}
    value: 0.07
    also: [0.066]
    consistent: true
