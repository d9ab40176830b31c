statement:
  uk: |
    Користуйтеся формулами Абрамовича для плоскої струмини з коефіцієнтом турбулентності {a}. Тут $x$ — відстань від зрізу
    сопла, $u_0$ — швидкість витікання.

    - Зведена відстань: $s = a*x/b0 + 0.41$.
    - Довжина початкової ділянки, на якій швидкість на осі ще дорівнює $u_0$: $l0 = 1.03*b0/a$.
    - Півширина струмини: $b = 2.4*b0*s$.
    - Швидкість на осі на основній ділянці: $u_max = 1.2*u_0/sqrt(s)$.
  en: |
    Use Abramovich’s formulas for a plane jet, with a turbulence coefficient of {a}. Here $x$ is the distance from the exit,
    and $u_0$ the exit speed.

    - Reduced distance: $s = a*x/b0 + 0.41$.
    - Length of the initial region, in which the axis still has the speed $u_0$: $l0 = 1.03*b0/a$.
    - Half-width of the jet: $b = 2.4*b0*s$.
    - Speed on the axis in the main region: $u_max = 1.2*u_0/sqrt(s)$.

constants:
  a: {label: {uk: Коефіцієнт турбулентності сопла, en: Turbulence coefficient of the nozzle}, value: 0.1}

steps:
  l0:
    quantity: length
    label: {uk: Довжина початкової ділянки, en: Length of the initial region}
    formula: plane_jet_core_length(a, b0)
