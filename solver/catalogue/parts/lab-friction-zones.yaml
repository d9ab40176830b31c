statement:
  uk: |
    Зону опору та коефіцієнт гідравлічного тертя визначайте за першою з умов, що виконується:

    - $Re < 2320$ — ламінарна течія, $lambda = 64/Re$ (допускається також $75/Re$);
    - $Re < 40*d/ke$ — гідравлічно гладкі труби, $lambda = blasius(Re)$;
    - $Re < 500*d/ke$ — перехідна зона, $lambda = altshul(Re, ke/d)$;
    - за більших $Re$ — шорсткі труби (квадратична зона), $lambda = shifrinson(ke/d)$.
  en: |
    Take the friction zone and the friction factor from the first condition that holds:

    - $Re < 2320$: laminar, $lambda = 64/Re$ ($75/Re$ is also accepted);
    - $Re < 40*d/ke$: smooth, $lambda = blasius(Re)$;
    - $Re < 500*d/ke$: transitional, $lambda = altshul(Re, ke/d)$;
    - at any higher $Re$: rough, $lambda = shifrinson(ke/d)$.

definitions:
  zone_at(Re): if(Re < 2320, "laminar", Re < 40*d/ke, "smooth", Re < 500*d/ke, "transitional", "rough")
  # By the zone that was chosen, so that a wrong choice costs one step and not two.
  friction_in(zone, Re): >-
    if(zone == "laminar", laminar_friction(Re), zone == "smooth", blasius(Re), zone == "transitional", altshul(Re, ke/d),
    shifrinson(ke/d))
  friction_at(Re): if(Re < 2320, laminar_friction(Re), Re < 40*d/ke, blasius(Re), Re < 500*d/ke, altshul(Re, ke/d), shifrinson(ke/d))
