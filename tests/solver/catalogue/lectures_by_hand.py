"""The lecture exercises in plain Python, sharing nothing with the solver.

Each function takes the givens in SI and returns the results in the order of the form.
"""

from math import cos, log, pi, sqrt

G, RHO, NU = 9.81, 1000, 1e-6


def area(d):
    return pi * d * d / 4


def lecture_1(V, m, beta_p, dp, beta_t, dT):
    return m / V, m * G / V, 1 / beta_p, beta_p * V * dp, beta_t * V * dT


def lecture_2(M0, G_in, G_out, tau, rho, q_in, q_out, P):
    dM = (G_in - G_out) * tau
    return dM, M0 + dM, (M0 + dM) / rho, (q_in - q_out + P) * tau


def lecture_5(w, l, rho, mu, dp, k):  # noqa: E741
    nu = mu / rho
    w_m = w * k * NU / nu
    return w * l / nu, w * w / (G * l), dp / (rho * w * w), G * l**3 / nu**2, w_m, dp * RHO / rho * (w_m / w) ** 2


def lecture_6(p1, rho, z1, z2, dp):
    p2 = p1 + rho * G * (z1 - z2)
    return p2, p2 / (rho * G), z1 + p1 / (rho * G), p2 + dp


def lecture_7(a, b, H, rho, p0, p_atm):
    p = p0 + rho * G * H
    return p, p + p_atm, p * a * b, (p0 + p) / 2 * b * H, H + p0 / (rho * G)


def lecture_8(D, d, Q, rho, mu):
    S, Re = area(D) - area(d), 4 * Q * rho / (pi * (D + d) * mu)
    return S, D - d, Q / S, rho * Q, Re, "laminar" if Re < 2320 else "turbulent" if Re > 10_000 else "transitional"


def lecture_9(d1, d2, w1, rho1, rho2):
    M = rho1 * w1 * area(d1)
    return M / rho1, M, M / rho2, w1 * rho1 / rho2 * (d1 / d2) ** 2


def lecture_10(Q, d1, d2, z1, z2, p1, hw, l):  # noqa: E741
    w1, w2 = Q / area(d1), Q / area(d2)
    fall = hw + (w2 * w2 - w1 * w1) / (2 * G)
    return w1, w2, p1 + RHO * G * (z1 - z2 - fall), (z1 - z2) / l, fall / l, hw / l


def lecture_11(D, d0, h, alpha, k, psi):
    Q = alpha * k * area(d0) * sqrt(2 * G * 12.6 * h)
    return 12_600 * G * h, Q, Q / area(D), h * (alpha * k / psi) ** 2 * (d0 / D) ** 4


def lecture_12(D, d0, H1, H2):
    ideal, rate = sqrt(2 * G * H1), 0.62 * (d0 / D) ** 2 * sqrt(G / 2)
    return 0.97 * ideal, 0.62 * area(d0) * ideal, 0.82 * area(d0) * ideal, (sqrt(H1) - sqrt(H2)) / rate, sqrt(H1) / rate


def lecture_13(d, L, Q, nu, rho):
    Re, dp = 4 * Q / (pi * d * nu), 128 * rho * nu * L * Q / (pi * d**4)
    return Q / area(d), Re, 64 / Re, dp / (rho * G), dp


def lecture_14(Q, d, L, ke, zeta):
    w = Q / area(d)
    Re, head = w * d / NU, w * w / (2 * G)
    lam = 0.3164 / Re**0.25 if Re < 10 * d / ke else 0.11 * (ke / d + (68 / Re if Re < 500 * d / ke else 0)) ** 0.25
    return w, Re, lam, lam * L / d * head, zeta * head, (lam * L / d + zeta) * RHO * w * w / 2


def lecture_15(L, d, q, Q_t, lam):
    Q_in, per_metre = Q_t + q * L, lam / d / (2 * G * area(d) ** 2)
    return q * L, Q_in, Q_in / area(d), per_metre * (Q_in**3 - Q_t**3) / (3 * q), per_metre * L * Q_in**2


def lecture_16(L, d, delta, w, t_close):
    c = 1 / sqrt(RHO * (1 / 2.06e9 + d / (2e11 * delta)))
    return sqrt(2.06e9 / RHO), c, 2 * L / c, RHO * c * w, 2 * RHO * L * w / t_close


def lecture_17(d, rho_p, H0, w):
    Ar, per_reynolds = G * d**3 * 1.2 * (rho_p - 1.2) / 1.8e-5**2, 1.8e-5 / (1.2 * d)
    Re_mf = Ar / (1400 + 5.2 * sqrt(Ar))
    w_mf = Re_mf * per_reynolds
    return Ar, Re_mf, w_mf, (4 * Ar / 55.5) ** (1 / 1.4) * per_reynolds, w / w_mf, (rho_p - 1.2) * G * 0.6 * H0


def lecture_18(Q, p_man, p_vac, dz, d1, d2, eta_v, eta_h, eta_m, n):
    H = dz + (p_man + p_vac) / (RHO * G) + ((Q / area(d2)) ** 2 - (Q / area(d1)) ** 2) / (2 * G)
    useful, eta, rpm = RHO * G * Q * H, eta_v * eta_h * eta_m, 60 * n
    return H, useful, eta, useful / eta, useful / eta / (pi * rpm / 30)


def lecture_19(H0, a, Hg, k, r):
    Q, valve = sqrt((H0 - Hg) / (a + k)), (H0 - Hg) * (1 - r * r)
    parallel, series = sqrt((H0 - Hg) / (a / 4 + k)), sqrt((2 * H0 - Hg) / (2 * a + k))
    return Q, H0 - a * Q * Q, parallel, series, valve, sqrt(1 - valve / H0)


def lecture_20(D2, n1, c2, alpha2, Q1, n2):
    u2, s = pi * D2 * n1, n2 / n1
    H1 = u2 * c2 * cos(alpha2) / G
    return u2, H1, RHO * G * Q1 * H1, Q1 * s, H1 * s * s, RHO * G * Q1 * H1 * s**3


def lecture_21(Q, p, rho, eta, m):
    return p / (rho * G), Q * p / eta, m * Q * p / eta / 0.92, 1.05 * Q, 1.32 * p / rho


def lecture_22(Q1, p1, T1, p2, n, eta_iso, eta_m):
    R, e = 8314 / 29, p2 / p1
    T2, T_ad = T1 * e ** (1 - 1 / n), T1 * e ** (2 / 7)
    works = R * T1 * log(e), n / (n - 1) * R * (T2 - T1), 3.5 * R * (T_ad - T1)
    return p1 * Q1 / (R * T1), *works, T2, p1 * Q1 * log(e) / (eta_iso * eta_m)
