# Worksheets solved from the student's page, by routes other than their own, and with mistakes. All is model-written.
# Expressions are Python in SI, on the givens and on the earlier steps as they were written down.
# `w(x)` is a working value that is written down too. A step lists its routes, and one that starts with `_` has no field.
# A mistake is [step, the hints that would be true, the expression]. `right` is the step's value by its first route.
lecture-7:
  steps:
    p: [p0 + w(rho*g*H), rho*g*w(H + w(p0/(rho*g)))]
    p_abs: [p + p_atm, w(p0 + p_atm) + w(rho*g*H)]
    F_bottom: [p*a*b, (p_abs - p_atm)*a*b, w(p0*a*b) + w(rho*a*b*H)*g]
    F_wall: [w(p0*b*H) + w(rho*g*b*H**2/2), w(p - w(rho*g*H/2))*b*H, F_bottom*H/a - w(rho*g*b*H**2/2)]
    h_piezo: [H + w(p0/(rho*g)), p/w(rho*g)]
  mistakes:
    - [p, unit_not_converted term_dropped, p0/1000 + rho*g*H]
    - [p, term_dropped, rho*g*H]
    - [p_abs, sign, p_atm - p]
    - [F_bottom, gauge_absolute input_swapped, p_abs*a*b]
    - [F_bottom, result_unit, right*1000]
    - [F_wall, factor_dropped, (p0 + rho*g*H)*b*H]
    - [F_wall, brackets, p0 + rho*g*H/2*b*H]
    - [h_piezo, operator brackets, p/rho*g]
    - [h_piezo, digits, "swap(right, 1)"]
lecture-10:
  steps:
    w1: [Q/w(pi*d1**2/4), w(4/pi)*Q/w(d1**2)]
    w2: [w1*w((d1/d2)**2), Q/w(pi*d2**2/4)]
    p2: [rho*g*(w(p1/(rho*g)) + z1 - z2 - hw + w(w1**2/(2*g)) - w(w2**2/(2*g))), p1 + w(rho*g*(z1 - z2 - hw)) - w(rho*(w2**2 - w1**2)/2)]
    i_geom: [(z1 - z2)/l]
    i_piezo: [i_geom + w((p1 - p2)/(rho*g*l)), hw/l + w((w2**2 - w1**2)/(2*g*l))]
    i_hydr: [hw/l]
  mistakes:
    - [w1, power_forgotten, 4*Q/(3.14*d1)]
    - [w1, factor_dropped radius_diameter, Q/(3.14*d1**2)]
    - [w2, ratio_inverted input_swapped, w1*(d2/d1)**2]
    - [p2, sign, p1 + rho*g*(z1 - z2 + hw) + rho*(w1**2 - w2**2)/2]
    - [p2, brackets, p1 + rho*g*(z1 - z2 - hw) + rho*(w1 - w2)**2/2]
    - [i_geom, brackets, z1 - z2/l]
    - [i_hydr, result_unit, right*100]
lecture-12:
  steps:
    w: [phi*w(sqrt(2*g))*sqrt(H1), phi*w(sqrt(19.62*H1))]
    Q: [mu/phi*w(pi*d0**2/4)*w_, w(mu/phi)*pi*d0**2/4*w_]
    Q_nozzle: [Q*w(mu_nozzle/mu)]
    tau_empty: [2*w(pi*D**2/4*H1)/Q, 2*w((D/d0)**2)*sqrt(H1)/(mu*w(sqrt(2*g)))]
    tau: [tau_empty - w(2*(D/d0)**2*sqrt(H2)/(mu*sqrt(2*g))), 2*w((D/d0)**2)*(sqrt(H1) - sqrt(H2))/(mu*w(sqrt(2*g)))]
  mistakes:
    - [w, root_forgotten, phi*2*g*H1]
    - [w, brackets root_forgotten, phi*sqrt(2)*g*H1]
    - [Q, input_swapped, phi*3.14*d0**2/4*sqrt(2*g*H1)]
    - [tau, brackets, 2*(D/d0)**2*sqrt(H1 - H2)/(mu*sqrt(2*g))]
    - [tau_empty, factor_dropped authored, right/2]
lecture-15:
  steps:
    Q_p: [q*L]
    Q_in: [Q_t + Q_p]
    w_in: [Q_in/w(pi*d**2/4)]
    _B: [w(8*lam*L/(g*pi**2*d**5)), w(w(8/(g*pi**2))*lam*L/w(d**5))]
    h: [_B*w(Q_in**2 - Q_in*Q_p + Q_p**2/3), _B*(Q_in**3 - Q_t**3)/(3*Q_p)]
    h_full: [w(lam*L/d)*w(w_in**2/(2*g)), h*Q_in**2/(Q_t**2 + Q_t*Q_p + Q_p**2/3)]
  mistakes:
    - [w_in, input_swapped, 4*Q_t/(3.14*d**2)]
    - [h, term_dropped, _B*(Q_t**2 + Q_p**2/3)]
    - [h, factor_dropped, _B*(Q_t**2 + Q_t*Q_p + Q_p**2)]
    - [h_full, digits, "misread(right, 1)"]
lecture-19:
  steps:
    Q: [sqrt(w((H0 - Hg)/(a + k)))]
    H: [H0 - w(a*Q**2), (H0*k + Hg*a)/(a + k)]
    Q_par: [2*w(sqrt((H0 - Hg)/(a + 4*k))), Q*sqrt(w((a + k)/(a/4 + k)))]
    Q_ser: [sqrt(w((2*H0 - Hg)/(2*a + k)))]
    h_valve: [w(H0 - a*(r*Q)**2) - w(Hg + k*(r*Q)**2), (H0 - Hg)*(1 - r**2)]
    n_ratio: [sqrt((w(Hg + k*w(r*Q)**2) + w(a*w(r*Q)**2))/H0)]
  mistakes:
    - [Q, brackets, sqrt((H0 - Hg)/a + k)]
    - [Q, sign, sqrt((H0 + Hg)/(a + k))]
    - [H, unit_not_converted, Hg + k*(1000*Q)**2]
    - [Q_ser, factor_dropped, sqrt((2*H0 - Hg)/(a + k))]
    - [n_ratio, root_forgotten, right**2]
lecture-20:
  steps:
    u2: [w(2*pi*n1)*D2/2, pi*D2*w(n1)]
    H1: [u2*w(c2*w(cos(alpha2)))/g]
    N1: [rho*Q1*u2*w(c2*cos(alpha2)), w(rho*g*Q1)*H1]
    Q2: [Q1*w(n2/n1)]
    H2: [H1*(Q2/Q1)**2, H1*w(n2/n1)**2]
    N2: [N1*(Q2/Q1)*(H2/H1), N1*w(n2/n1)**3]
  mistakes:
    - [u2, unit_not_converted, 3.14*D2*n1*60]
    - [H1, angle_mode, u2*c2*cos(degrees(alpha2))/g]
    - [H1, angle_mode, u2*c2*cos(0.9*alpha2)/g]
    - [H1, wrong_function, u2*c2*sin(alpha2)/g]
    - [Q2, ratio_inverted, Q1*n1/n2]
    - [N2, power_forgotten, N1*(n2/n1)**2]
    - [H2, brackets, H1*n2/n1**2/60]
problem-3.2.9:
  steps:
    V: [w(pi*d**2/4)*l, w(pi/4)*d**2*l]
    dt: [(t1 + t2)/2 - t1]
    dV: [w(beta_t*dt)*V]
    Q_makeup: [Q0 - dV/tau]
  mistakes:
    - [V, factor_dropped radius_diameter, 3.14*d**2*l]
    - [dt, brackets, t2 - t1/2]
    - [dV, power_of_ten digits, 10*beta_t*dt*V]
    - [Q_makeup, sign, Q0 + dV/tau]
    - [Q_makeup, input_swapped, Q_net - dV/tau]
problem-4.2.3:
  steps:
    A: [pi*(d/2)**2]
    p0: [w(m1*g/A) + w(m2*g/A), w((m1 + m2)*g)/A]
    p_abs: [p_atm + p0 + w(rho*g*h)]
    p_gauge: [p0 + w(rho*g*h), rho*g*w(h + p0/(rho*g))]
  mistakes:
    - [p0, term_dropped, m2*g/A]
    - [p0, factor_dropped, (m1 + m2)/A]
    - [p0, brackets, m1 + m2*g/A]
    - [p_gauge, gravity_ten, p0 + rho*10*h]
    - [p_gauge, result_unit, right/1000]
    - [p_gauge, result_unit, right/98100]
problem-4.2.12:
  steps:
    rho_air: ["table('air', 'rho', t)"]
    rho_gas: ["table('flue_gas', 'rho', t2)"]
    dp: [w(g*H)*(rho_air - rho_gas), w(rho_air*g*H) - w(rho_gas*g*H)]
  mistakes:
    - [rho_gas, table_row, "table('flue_gas', 'rho', 100*floor(t2/100 - 0.01))"]
    - [rho_air, table_row, "table('air', 'rho', 10*floor(t/10 + 1))"]
    - [dp, brackets, rho_air - rho_gas*g*H]
    - [dp, digits, "(swap(rho_air, 1) - rho_gas)*g*H"]
problem-6.2.12:
  steps:
    a: [w(2/3**0.25)*sqrt(w_), sqrt(4*w_/w(sqrt(3)))]
    d: [a/w(sqrt(3)), 4*w_/w(3*a)]
    v: [Q/w_]
    Re: [4*Q/(3*a*nu), "v*d*rho/table('water', 'mu', t)", v*d/w(nu)]
    lam: [0.11*w(sqrt(w(sqrt(w(68/Re) + w(ke/d)))))]
    dp: [w(lam*L/d)*w(rho*v**2/2), rho*9.81*w(lam*L/d*v**2/19.62)]
  mistakes:
    - [d, operator brackets, 4*w_/3*a]
    - [Re, table_row, "v*d/table('water', 'nu', 20 if abs(t - 20) > 3 else 40)"]
    - [Re, table_row, "v*d/table('water', 'mu', t)"]
    - [Re, input_swapped, v*a/nu]
    - [lam, brackets root_forgotten, 0.11*(68/Re + ke/d)/4]
    - [lam, brackets, (0.11*(68/Re + ke/d))**0.25]
    - [lam, unit_not_converted, 0.11*(68/Re + 1000*ke/d)**0.25]
    - [dp, power_forgotten, lam*L/d*rho*v/2]
    - [dp, digits, "swap(lam, 1)*L/d*rho*v**2/2"]
problem-7.2.1:
  steps:
    v1: [Q/w(pi*d1**2/4)]
    n: [w(pi*d1**2/4)/w(pi*d2**2/4), w(d1/d2)**2]
    v2: [v1*n, Q/w(pi*d2**2/4)]
    dp_smooth: [w(rho*v1**2/2)*(1 - n**2), w(rho*v1**2/2) - w(rho*v2**2/2)]
    h_exp: [w((1 - n)**2)*w(v1**2/(2*g)), w((1/n - 1)**2)*v2**2/(2*g)]
    dp_exp: [rho*v2*(v1 - v2), dp_smooth - w(rho*(v1 - v2)**2/2)]
    zeta_con: [(1/w(0.57 + 0.043/(1.1 - n)) - 1)**2]
    h_con: [zeta_con*w(v1**2/(2*g))]
    dp_con: [w(rho*v1**2/2)*w(1 - n**2 + zeta_con), dp_smooth + w(rho*g*h_con)]
  mistakes:
    - [h_exp, brackets authored, (v1**2 - v2**2)/(2*g)]
    - [h_exp, operator brackets, (v1 - v2)**2/2*g]
    - [dp_smooth, power_forgotten, rho*(v1 - v2)/2]
    - [zeta_con, power_forgotten, sqrt(right)]
    - [h_con, input_swapped authored, zeta_con*v2**2/(2*g)]
    - [dp_con, sign, dp_smooth - rho*g*h_con]
problem-7.2.6:
  steps:
    v: [w(G/rho)/w(pi*d**2/4), G/(w(rho)*pi*d**2/4)]
    p_dyn: [w(rho)*v**2/2, G*v/(2*w(pi*d**2/4))]
    zeta: [2*dP/(rho*v**2), w(dP/(rho*9.81))/w(v**2/19.62)]
  mistakes:
    - [v, factor_dropped, 4*G/(3.14*d**2)]
    - [p_dyn, brackets, (rho*v)**2/2]
    - [zeta, unit_not_converted power_of_ten, dP/1e5/p_dyn]
    - [zeta, digits, "misread(right, 0)"]
problem-8.2.8:
  steps:
    v3: [w(sqrt(2*g))*w(sqrt(H))]
    Q: [v3*w(pi*d3**2/4)]
    v1: [v3*w((d3/d1)**2), Q/w(pi*d1**2/4)]
    v2: [v1*(d1/d2)**2, v3*(d3/d2)**2]
    p1: [rho*(v3**2 - v1**2)/2, rho*g*(H - w(v1**2/(2*g))), w(rho*g*H)*w(1 - (d3/d1)**4)]
    p2: [p1 + w(rho*(v1**2 - v2**2)/2), w(rho*g)*(H - w(v2**2/(2*g)))]
  mistakes:
    - [Q, result_unit, right*1000]
    - [Q, brackets, v3*(3.14*d3)**2/4]
    - [v2, input_swapped, 4*Q/(3.14*d1**2)]
    - [p1, sign, rho*g*H + rho*v1**2/2]
    - [v3, digits, "lose(right, 1)"]
problem-8.2.13:
  steps:
    v: [Q/w(pi*d**2/4)]
    h_v: [w(v**2)/19.62, 8*Q**2/(g*w(pi**2)*w(d**4))]
    zeta_sys: [zeta_in + zeta_bend + lam*w(L/d)]
    H: [h_v + w(zeta_in*h_v) + w(zeta_bend*h_v) + w(lam*L/d*h_v), w(1 + zeta_sys)*v**2/(2*g)]
  mistakes:
    - [zeta_sys, term_dropped, zeta_in + lam*L/d]
    - [zeta_sys, brackets, (zeta_in + zeta_bend + lam)*L/d]
    - [zeta_sys, unit_not_converted power_of_ten, zeta_in + zeta_bend + lam*L/(1000*d)]
    - [H, brackets, 1 + zeta_sys*h_v]
    - [h_v, digits, "misread(v, 1)**2/19.62"]
problem-9.2.1:
  steps:
    # The round before the last, whose friction factors give the flows.
    _G1: ["1.002*solve(lambda x: branch(x/rho, L1, d1, ke1, nu, zeta) - branch((G - x)/rho, L2, d2, ke2, nu, zeta), G)"]
    lambda1: ["altshul(4*_G1/(rho*pi*d1*nu), ke1/d1)"]
    lambda2: ["altshul(4*(G - _G1)/(rho*pi*d2*nu), ke2/d2)"]
    _ratio: [w((d1/d2)**2*sqrt((lambda2*L2/d2 + zeta)/(lambda1*L1/d1 + zeta)))]
    G1: [G*_ratio/(1 + _ratio)]
    G2: [G - G1, G/(1 + _ratio)]
    v1: [G1/(rho*w(pi*d1**2/4)), 4*_G1/(rho*pi*d1**2)]
    Re1: [4*G1/(pi*d1*w(rho*nu)), v1*d1/nu]
    v2: [G2/(rho*w(pi*d2**2/4))]
    Re2: [4*G2/(pi*d2*w(rho*nu))]
    dp: [w(lambda1*L1/d1 + zeta)*w(rho*v1**2/2), w(lambda2*L2/d2 + zeta)*rho*v2**2/2]
    p2: [p1 - dp]
  mistakes:
    - [Re2, input_swapped, v2*d1/nu]
    - [dp, term_dropped, lambda1*L1/d1*rho*v1**2/2]
    - [dp, brackets, lambda1*L1/d1 + zeta*rho*v1**2/2]
    - [v2, input_swapped, 4*G/(rho*3.14*d2**2)]
problem-10.2.5:
  steps:
    rho: ["table('water', 'rho', t)"]
    C0: [w(sqrt(E0))/w(sqrt(rho))]
    C1: [1/sqrt(rho*(w(1/E0) + w(d1/(E*delta)))), C0/w(sqrt(1 + w(E0/E)*d1/delta))]
    C2: [sqrt(w(E0/(1 + E0*d2/(E*delta)))/rho)]
    tau_min: [2*(w(l1/C1) + w(l2/C2))]
    v2: [Q/w(pi*d2**2/4)]
    dp: [rho*C2*Q/w(pi*d2**2/4)]
  mistakes:
    - [C1, brackets, C0/(1 + sqrt(E0*d1/(E*delta)))]
    - [C1, ratio_inverted input_swapped, C0/sqrt(1 + E*d1/(E0*delta))]
    - [C2, input_swapped, C1]
    - [tau_min, factor_dropped, l1/C1 + l2/C2]
    - [dp, input_swapped authored, rho*v2*C0]
    - [dp, result_unit, right*10]
problem-11.2.3:
  steps:
    rho: ["table('water', 'rho', t)"]
    nu: ["table('water', 'nu', t)", "table('water', 'mu', t)/rho"]
    w: [sqrt(19.62*w((p1 - p2)/(rho*9.81)))]
    Re: [w_*d/nu, "w_*d*rho/table('water', 'mu', t)"]
    mu: [0.592 + w(5.5/w(sqrt(Re)))]
    A: [pi*(d/2)**2]
    Q: [n*w(mu*A*w_), w(n*A)*mu*sqrt(2*(p1 - p2)/rho)]
  mistakes:
    - [nu, table_row, "table('water', 'a', t)"]
    - [w, term_dropped input_swapped, sqrt(2*p1/rho)]
    - [w, unit_not_converted power_of_ten, sqrt(2*(p1 - p2)/1e6/rho)]
    - [mu, root_forgotten, 0.592 + 5.5/Re]
    - [Q, factor_dropped, mu*A*w_]
problem-12.2.5:
  steps:
    cp: [w(k/(k - 1))*R]
    T: [T0 - w(C**2/(2*cp))]
    a: [w(sqrt(k*R))*w(sqrt(T)), sqrt(k*R*T0 - (k - 1)/2*C**2)]
    M: [C/a]
    a_cr: [w(sqrt(k*R*T0))*w(sqrt(2/(k + 1))), sqrt(k*R*w(2*T0/(k + 1)))]
    lam: [M*a/a_cr, sqrt((k + 1)*M**2/(2 + (k - 1)*M**2))]
  mistakes:
    - [cp, brackets, k*R/k - 1]
    - [T, operator brackets, T0 - C**2/2*cp]
    - [a, input_swapped authored, sqrt(k*R*T0)]
    - [a, celsius_kelvin, sqrt(k*R*(T - 273))]
    - [lam, ratio_inverted, a_cr/C]
problem-12.2.7:
  steps:
    T: [t + 273.15, t + 273]
    cp: [3.5*R]
    a: [sqrt(k*R*T)]
    _M: [w(C/a)]
    T0: [T*w(1 + 0.2*_M**2), T + w(C**2/(2*cp))]
    p0: [p*w(1 + 0.2*_M**2)**3.5, p*w((T0/T)**3.5)]
    rho0: [w(p/(R*T))*w((T0/T)**2.5), p0/w(R*T0)]
  mistakes:
    - [p0, brackets, p*(T0/T)**k/(k - 1)]
    - [p0, ratio_inverted, p*(T0/T)**((k - 1)/k)]
    - [rho0, unit_not_converted power_of_ten, p0/1e6/(R*T0)]
    - [rho0, input_swapped, p0/(R*T)]
    - [T0, digits, "swap(right, 0)"]
problem-13.2.2:
  steps:
    rho: ["table('air', 'rho', t)"]
    nu: ["table('air', 'nu', t)"]
    Re: [w(u*L)/nu]
    C_F: [0.03*w((w(ke/L) + w(83/Re))**0.2)]
    F: [2*w(C_F*w(rho*u**2/2)*L*l)]
  mistakes:
    - [Re, input_swapped, u*l/nu]
    - [C_F, brackets, 0.03*(ke/L + 83/Re**0.2)]
    - [C_F, unit_not_converted, 0.03*(1000*ke/L + 83/Re)**0.2]
    - [F, power_forgotten, C_F*rho*u*L*l]
    - [F, table_row, "C_F*table('air', 'rho', t + 20)*u**2*L*l"]
problem-14.2.2:
  steps:
    u0: [w(G/rho)/w(pi*d0**2/4)]
    s: [a*w(2*x/d0) + 0.29]
    R: [3.4*(a*x + 0.29*d0/2)]
    u_max: [0.96*3.4*u0*d0/2/R, u0*w(0.96/s)]
    u_25: [u_max*w(0.875**2)]
    u_50: [u_max*w(1 - w(0.5**1.5))**2]
    u_75: [u_max*w((1 - 0.75**1.5)**2)]
  mistakes:
    - [s, radius_diameter factor_dropped authored, a*x/d0 + 0.29]
    - [s, term_dropped, 2*a*x/d0]
    - [u_max, operator, 0.96*u0*s]
    - [u_75, brackets, u_max*(1 - 0.75**3)]
waterworks-f:
  steps:
    S2: [w(8*w(0.021/d2**0.3)/(g*pi**2*d2**5))*l2, w(0.021/d2**0.3)*l2/d2/(2*g*w(pi*d2**2/4)**2)]
    S3: [w(8*w(0.021/d3**0.3)/(g*pi**2*d3**5))*l3]
    Q2: [sqrt(w(H/S2))]
    Q3: [Q2*sqrt(S2/S3), w(sqrt(H))/w(sqrt(S3))]
    Q: [sqrt(H)*(w(1/sqrt(S2)) + w(1/sqrt(S3))), Q2*(1 + w(sqrt(S2/S3)))]
    V1: [Q/w(pi*d1**2/4)]
    H1: ["(w(w(0.021/d1**0.3)*l1/d1) + zeta_in + table('gate_valve', 'zeta', opening) + zeta_out)*w(V1**2/(2*g))"]
    y_c: [AB/3*(3*b + 2*m*AB)/(2*b + 2*m*AB), w(b*AB*AB/2 + m*AB**2*AB/3)/w((b + m*AB)*AB)]
    P: [w(rho*g*b*AB**2/2) + w(rho*g*m*AB**3/3), w(rho*g*y_c)*w((b + m*AB)*AB)]
    y_p: [AB*(2*b + m*AB)/(3*b + 2*m*AB), (w(rho*g*b*AB**2/2)*2*AB/3 + w(rho*g*m*AB**3/3)*AB/2)/P]
  mistakes:
    - [Q2, ratio_inverted, sqrt(S2/H)]
    - [Q3, brackets root_forgotten, H/sqrt(S3)]
    - [V1, input_swapped, 4*Q2/(3.14*d1**2)]
    - [P, factor_dropped, rho*y_c*(b + m*AB)*AB]
    - [S2, power_forgotten, 8*0.021/d2**0.3/(g*pi**2*d2**4)*l2]
