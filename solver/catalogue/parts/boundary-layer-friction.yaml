statement:
  uk: |
    Шар вважайте турбулентним від самої передньої кромки. Для пластини довжиною $L$ уздовж потоку й шириною $l$ сила тертя
    на обох боках $F = plate_drag(C_F, rho, u, L, l)$, де $C_F = turbulent_plate_friction(ke/L, Re)$ і $Re = u*L/nu$.
  en: |
    Take the layer as turbulent from the very leading edge. For a plate of length $L$ along the stream and width $l$, the
    friction on both faces is $F = plate_drag(C_F, rho, u, L, l)$, where $C_F = turbulent_plate_friction(ke/L, Re)$ and
    $Re = u*L/nu$.
