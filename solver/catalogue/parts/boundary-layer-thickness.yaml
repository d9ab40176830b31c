statement:
  uk: |
    Примежовий шар ламінарний, доки число Рейнольдса $u*x/nu$ менше за {Re_cr}, і тоді його товщина
    $delta = laminar_layer_thickness(K, nu, x, u)$, де {K}. Товщина турбулентного шару $delta = B*x^0.8$, де
    $B = turbulent_layer_growth(ke, nu, u)$, а всі довжини взято в метрах. В обох формулах $x$ відлічують від передньої
    кромки пластини.
  en: |
    The layer is laminar while the Reynolds number $u*x/nu$ is below {Re_cr}, and its thickness is then
    $delta = laminar_layer_thickness(K, nu, x, u)$ with {K}. A turbulent layer has $delta = B*x^0.8$, where
    $B = turbulent_layer_growth(ke, nu, u)$ and all lengths are in metres. In both formulas $x$ runs from the leading edge.

constants:
  Re_cr:
    quantity: reynolds_number
    label: {uk: Критичне число Рейнольдса, en: Critical Reynolds number}
    symbol: {uk: Re_кр, en: Re_cr}
    value: 485000
    also: [500000]
    consistent: true
  K:
    label: {uk: Множник у формулі товщини ламінарного шару, en: Factor in the thickness of a laminar layer}
    value: 3.46
    also: [4.64, 5]
    consistent: true

steps:
  B:
    label: {uk: Коефіцієнт у формулі товщини турбулентного шару, en: Factor in the thickness of a turbulent layer}
    unit: m^0.2
    formula: turbulent_layer_growth(ke, nu, u)
