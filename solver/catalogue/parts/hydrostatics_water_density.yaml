definitions:
  water_rho(t): if(t == 4[degC], 1000[kg/m^3], lookup(water.rho, t))
