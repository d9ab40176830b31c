statement:
  uk: |
    Течію вважайте ламінарною, якщо $Re < 2300$, і турбулентною в іншому разі.
  en: |
    Take the flow as laminar if $Re < 2300$, and as turbulent otherwise.
