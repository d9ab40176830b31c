statement:
  uk: |
    За таблицею властивостей води з лінійною інтерполяцією маємо {rho} і {nu}.
  en: |
    The table of the properties of water, interpolated linearly, gives {rho} and {nu}.
