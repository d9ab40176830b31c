steps:
  C:
    quantity: velocity
    label: {uk: Швидкість газів у трубі, en: Speed of the gas in the chimney}
    formula: G/(rho_1*pipe_area(d))
  Re: {quantity: reynolds_number, formula: "reynolds(C, d, nu)"}
  lambda:
    quantity: friction_factor
    formula: altshul(Re, ke/d)
    also: ["if(Re > (120*d/ke)^1.125, 1/(1.14 + 2*lg(d/ke))^2, altshul(Re, ke/d))"]
