statement:
  uk: |
    Вода має температуру 20 °C, густину {rho} і в’язкість {nu}. Коефіцієнт гідравлічного тертя визначайте для кожної труби окремо:
    $lambda = laminar_friction(Re)$, якщо число Рейнольдса менше за {Re_cr}, інакше $lambda = altshul(Re, ke/d)$.
    Швидкісними напорами на кінцях і втратами, яких не названо в умові, знехтуйте. Кожну витрату уточнюйте послідовними
    наближеннями до точності 0,3 %.

    У цих формулах $Re$, $d$ і $ke$ — число Рейнольдса, діаметр і шорсткість відповідної труби.
  en: |
    The water is at 20 °C, with a density of {rho} and a viscosity of {nu}. Find the friction factor of each pipe
    separately: $lambda = laminar_friction(Re)$ if its Reynolds number is below {Re_cr}, and $lambda = altshul(Re, ke/d)$
    otherwise. Neglect the velocity heads at the ends, and any loss that the statement does not name. Iterate until every
    flow is within 0.3%.

    In these formulas $Re$, $d$ and $ke$ are the Reynolds number, the diameter and the roughness of the pipe in question.

constants:
  rho: {quantity: density, label: {uk: Густина води при 20 °C, en: Density of water at 20 °C}, value: 998.2}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість води при 20 °C, en: Kinematic viscosity of water at 20 °C}
    value: 1.006e-6
  Re_cr:
    quantity: reynolds_number
    label: {uk: Критичне число Рейнольдса, en: Critical Reynolds number}
    symbol: {uk: Re_кр, en: Re_cr}
    value: 2300

definitions:
  friction(Re, d, ke): {formula: "if(Re < Re_cr, laminar_friction(Re), altshul(Re, ke/d))"}
  loss(lambda, L, d, zeta, v): {formula: "(lambda*L/d + zeta)*dynamic_pressure(rho, v)"}
  reynolds_at(Q, d): {formula: 4*Q/(pi*d*nu), symbol: Re}
  friction_at(Q, d, ke): {formula: "friction(reynolds_at(Q, d), d, ke)", symbol: λ}
  loss_at(Q, L, d, ke, zeta): {formula: "loss(friction_at(Q, d, ke), L, d, zeta, mean_velocity(Q, d))"}
