statement:
  uk: |
    За таблицею властивостей води з лінійною інтерполяцією маємо {rho}.
  en: |
    The table of the properties of water, interpolated linearly, gives {rho}.
givens:
  rho: {quantity: density, label: {uk: Густина води, en: Density of water}, formula: "lookup(water.rho, t)"}
