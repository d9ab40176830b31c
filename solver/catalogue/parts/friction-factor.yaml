statement:
  uk: |
    Якщо $Re < 2300$, течія ламінарна і $lambda = 64/Re$. У турбулентній течії коефіцієнт гідравлічного тертя обчислюйте за формулою
    Альтшуля $lambda = altshul(Re, ke/d)$. Зараховуються також формула Блазіуса за $Re < 10*d/ke$, формула Шифринсона за
    $Re > 500*d/ke$ і рівняння Колбрука. Тут $Re$ — число Рейнольдса.
  en: |
    Below $Re = 2300$ the flow is laminar and $lambda = 64/Re$. In turbulent flow, take the friction factor from Altshul’s
    formula, $lambda = altshul(Re, ke/d)$. Blasius’s formula for $Re < 10*d/ke$, Shifrinson’s for $Re > 500*d/ke$ and
    Colebrook’s equation are accepted too. Here $Re$ is the Reynolds number.
definitions:
  by_zones(Re, roughness): if(Re < 2300, laminar_friction(Re), friction_by_zone(Re, roughness, 10))
  by_colebrook(Re, roughness): if(Re < 2300, laminar_friction(Re), colebrook(Re, roughness))
