statement:
  uk: |
    Густини повітря й газів вважайте сталими по висоті. При {T_n} і {p_n} вони дорівнюють {rho_an} і {rho_1n}; перерахуйте
    їх за рівнянням стану: для повітря на $p_atm$ і $t_a$, для газів на $p1$ і $t1$. Тяга долає розрідження біля основи,
    розганяє гази й покриває втрати на тертя:

    $$(rho_a - rho_1)*g*H = (p_atm - p1) + (1 + lambda*H/d)*rho_1*C^2/2$$

    Тут $C$ — швидкість газів у трубі, а $lambda = altshul(Re, ke/d)$ за шорсткості {ke}. В’язкість газів при $t1$ знайдіть
    за таблицею лінійною інтерполяцією.
  en: |
    Take the densities of the air and the gas as constant over the height. At {T_n} and {p_n} they are {rho_an} and
    {rho_1n}; convert them by the gas law, the air to $p_atm$ and $t_a$, and the gas to $p1$ and $t1$. The draught overcomes
    the suction at the base, accelerates the gas and makes up for friction:

    $$(rho_a - rho_1)*g*H = (p_atm - p1) + (1 + lambda*H/d)*rho_1*C^2/2$$

    Here $C$ is the speed of the gas in the chimney, and $lambda = altshul(Re, ke/d)$ with a roughness of {ke}. Interpolate
    the viscosity of the gas at $t1$ linearly in the table.

constants:
  g: {quantity: gravity, value: 9.81}
  T_n:
    quantity: absolute_temperature
    label: {uk: "Температура, для якої задано густини (0 °C)", en: Temperature of the stated densities (0 °C)}
    symbol: {uk: T_н, en: T_n}
    value: 273.15
    also: [273]
    consistent: true
  p_n:
    quantity: absolute_pressure
    label: {uk: "Тиск, для якого задано густини", en: Pressure of the stated densities}
    symbol: {uk: p_н, en: p_n}
    unit: kPa
    value: 100
  rho_an:
    quantity: density
    label: {uk: Густина повітря за цих умов, en: Density of air in that state}
    symbol: {uk: "ρ_пов,н", en: "ρ_a,n"}
    value: 1.293
  rho_1n:
    quantity: density
    label: {uk: Густина димових газів за цих умов, en: Density of flue gas in that state}
    symbol: {uk: "ρ_1,н", en: "ρ_1,n"}
    value: 1.295
  ke: {quantity: roughness, label: {uk: Еквівалентна шорсткість труби, en: Equivalent roughness of the chimney}, value: 2}

steps:
  rho_a:
    quantity: density
    label: {uk: Густина зовнішнього повітря, en: Density of the outside air}
    symbol: {uk: ρ_пов, en: ρ_a}
    formula: rho_an*(p_atm/p_n)*T_n/(t_a + T_n)
  rho_1:
    quantity: density
    label: {uk: Густина димових газів, en: Density of the flue gas}
    formula: rho_1n*(p1/p_n)*T_n/(t1 + T_n)
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість газів, en: Kinematic viscosity of the gas}
    formula: lookup(flue_gas.nu, t1)
