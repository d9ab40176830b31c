statement:
  uk: |
    За таблицею властивостей води з лінійною інтерполяцією маємо {rho} і {nu}.
  en: |
    The table of the properties of water, interpolated linearly, gives {rho} and {nu}.
givens:
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, formula: "lookup(water.rho, t)"}
  nu:
    quantity: kinematic_viscosity
    label: {uk: Кінематична в’язкість води, en: Kinematic viscosity of water}
    formula: lookup(water.nu, t)
