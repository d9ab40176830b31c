"""The six waterworks assignments in plain Python, sharing nothing with the solver. `r` is a row of givens, in SI.

Every pipe gets the low-velocity correction here, so the worksheets that leave it out are shown not to need it.
"""

from itertools import pairwise
from math import atan2, hypot, pi, sin, sqrt

import numpy as np
from scipy.optimize import brentq

G, RHO = 9.81, 1000
THETA = {0.2: 1.41, 0.4: 1.2, 0.6: 1.11, 0.8: 1.06, 0.9: 1.04, 1: 1.03, 1.1: 1.015, 1.2: 1}
WALL_MM = {0.1: 4, 0.15: 5, 0.2: 6, 0.25: 7, 0.3: 8, 0.35: 9, 0.4: 9, 0.45: 9, 0.5: 9, 0.6: 10, 0.7: 10, 0.8: 10}
VALVE = {0.5: 2.06, 0.6: 0.98, 0.7: 0.44, 0.8: 0.17, 0.9: 0.06}


def zero(function, low, high):
    return brentq(function, low, high, xtol=1e-14)


def speed(Q, d):
    return 4 * Q / (pi * d * d)


def resistance(length, d):
    return 8 * 0.021 / (G * pi**2 * d**5.3) * length


def loss(Q, length, d, zeta=0):
    theta = np.interp(abs(speed(Q, d)), list(THETA), list(THETA.values()))
    return theta * resistance(length, d) * Q * abs(Q) + zeta * speed(Q, d) ** 2 / (2 * G)


def flow(head, *pipe):
    return zero(lambda Q: loss(Q, *pipe) - head, 0, 50)


def wave(d):
    return 1425 / sqrt(1 + 10 * d / WALL_MM[d])


def flume(r, Q, n, table=None):
    """A `table` is filled with the cells of the first six sections."""

    def area(h):
        return (r.b + r.m * h) * h

    def slope(h):
        R = area(h) / (r.b + 2 * h * hypot(1, r.m))
        return (Q * n / area(h) / R ** (0.5 + (1.3 if R > 1 else 1.5) * sqrt(n))) ** 2

    def energy(h):
        return h + (Q / area(h)) ** 2 / (2 * G)

    h0 = zero(lambda h: slope(h) - r.i, 1e-3, 9)
    h_cr = zero(lambda h: area(h) ** 3 / (r.b + 2 * r.m * h) - Q * Q / G, 1e-3, 9)
    if is_upstream := hasattr(r, "h_end"):
        depths = np.linspace(r.h_end, 1.02 * h0 if h0 > h_cr else h_cr, 6)
    else:
        depths = r.h_start + np.arange(12) * r.i * r.L / 4
    steps = [abs((energy(b) - energy(a)) / (r.i - (slope(a) + slope(b)) / 2)) for a, b in pairwise(depths)]
    if table is not None:
        distances = np.cumsum([0, *steps])
        for row, h in enumerate(depths[:6], 1):
            chi = r.b + 2 * h * hypot(1, r.m)
            cells = {"h": h, "omega": area(h), "chi": chi, "R": area(h) / chi, "K": Q / sqrt(slope(h)), "i_f": slope(h)}
            cells |= {"E": energy(h), "dl": [0, *steps][row - 1], "l": distances[row - 1]}
            table |= {f"surface.{row}.{column}": float(value) for column, value in cells.items()}
    found = {"h0": h0, "h_cr": h_cr, "curve": 1 if h0 > h_cr else 2, "dl1": steps[0]}
    if is_upstream:
        found["l_curve"] = min(r.L, sum(steps))
    return found | {"h_far": np.interp(r.L, np.cumsum([0, *steps]), depths)}


def plane_gate(r):
    """As a rectangle and a triangle, whose centres of pressure are at 2/3 and 1/2 of the height."""
    H = r.AB
    rectangle, triangle = RHO * G * H / 2 * r.b * H, RHO * G * H / 3 * r.m * H * H
    P = rectangle + triangle
    return {"y_c": P / (RHO * G * (r.b + r.m * H) * H), "P": P, "y_p": (rectangle * 2 / 3 + triangle / 2) * H / P}


def curved_gate(r):
    P_x, P_z = RHO * G * r.b * r.AB**2 / 2, RHO * G * r.b * pi * r.AB**2 / 4
    phi = atan2(P_z, P_x)
    return {"P_x": P_x, "P_z": P_z, "P": hypot(P_x, P_z), "phi": phi, "y_p": r.AB * sin(phi)}


def resistances(r, *pipes):
    return {f"S{k}": resistance(getattr(r, f"l{k}"), getattr(r, f"d{k}")) for k in pipes}


def suction(r, zeta):
    V1, h_w1 = speed(r.Q, r.d1), loss(r.Q, r.l1, r.d1, zeta)
    return {"V1": V1, "h_w1": h_w1, "h_pump": r.h_vac - V1**2 / (2 * G) - h_w1}


def phase(length, d):
    return {"c": wave(d), "T": 2 * length / wave(d)}


def a(r):
    def branches(head):
        return flow(head - 3, r.l2, r.d2), flow(head - 3, r.l3, r.d3)

    H_B = zero(lambda head: head + loss(sum(branches(head)), r.l1, r.d1) - r.H_A, 3, r.H_A)
    Q_C, Q_D = branches(H_B)
    return {
        **resistances(r, 1, 2, 3), "Q1": Q_C + Q_D, "H_B": H_B, "Q_C": Q_C, "Q_D": Q_D, **flume(r, Q_C, 0.014),
        "V4": speed(Q_C, r.d4), "H_siphon": loss(Q_C, r.l4, r.d4, 1.81), **plane_gate(r),
        "c2": wave(r.d2), "dp_C": RHO * wave(r.d2) * speed(Q_C, r.d2),
        "c3": wave(r.d3), "dp_D": RHO * wave(r.d3) * speed(Q_D, r.d3),
    }  # fmt: skip


def b(r):
    Q_C, Q2 = flow(r.H_C, r.l3, r.d3, 3.36), flow(r.H_B - r.H_C, r.l2, r.d2)
    V3 = speed(Q_C, r.d3)
    return {
        **resistances(r, 1, 2, 3), "Q_C": Q_C, "Q2": Q2, "Q1": Q_C - Q2, "H_A": r.H_C + loss(Q_C - Q2, r.l1, r.d1),
        **flume(r, Q_C, 0.012), **curved_gate(r), "V3": V3, **phase(r.l3, r.d3), "dp": 2 * RHO * V3 * r.l3 / r.t_close,
    }  # fmt: skip


def c(r):
    h_w2, V2 = loss(r.Q, r.l2, r.d2), speed(r.Q, r.d2)
    z_A = r.p_man / (RHO * G) - h_w2
    H_c = z_A - loss(r.Q, r.l3, r.d3)
    return {
        **flume(r, r.Q, 0.014), **suction(r, 10.45), "h_w2": h_w2, "z_A": z_A, "H_c": H_c,
        "z_B_low": H_c - loss(0.4 * r.Q, r.l4, r.d4), "z_B_high": H_c + loss(0.2 * r.Q, r.l4, r.d4), **plane_gate(r),
        "V2": V2, **phase(r.l2, r.d2), "dp": 2 * RHO * V2 * r.l2 / r.t_close, "t_min": 2 * RHO * V2 * r.l2 / r.p_man,
    }  # fmt: skip


def tank_level(r, Q, bore):
    return r.z_C + r.H_C - loss(Q, r.l3, bore, 3 * 1.19 + VALVE[r.opening] + 1)


def d(r):
    A, B, C = r.z_A + r.H_A, r.z_B + r.H_B, r.z_C + r.H_C
    Q1, Q2 = flow(A - C, r.l1, r.d1), flow(B - C, r.l2, r.d2)
    Q = Q1 + Q2
    bore = next(size for size in WALL_MM if tank_level(r, Q, size) >= r.z_D + r.h_start)
    return {
        **resistances(r, 1, 2), "Q1": Q1, "Q2": Q2, "Q_max": Q, "Q_off": flow(A - B, r.l1, r.d1), "V3": speed(Q, r.d3),
        "h_w3": C - tank_level(r, Q, r.d3), "z_tank": tank_level(r, Q, r.d3),
        "d3_new": bore, "z_tank_new": tank_level(r, Q, bore), **flume(r, Q, 0.025), **plane_gate(r),
        "c": wave(r.d3), "dp": RHO * wave(r.d3) * speed(Q, r.d3),
    }  # fmt: skip


def e(r):
    def branches(head):
        return flow(head - r.z_B, r.l3, r.d3), flow(head - r.z_B, r.l4, r.d4), flow(head - r.z_C, r.l5, r.d5)

    H_A = zero(lambda head: sum(branches(head)) - (r.Q - r.Q_p), r.z_B, 500)
    (Q3, Q4, Q_C), V2 = branches(H_A), speed(r.Q, r.d2)
    return {
        **flume(r, r.Q, 0.012), **suction(r, 0.95), "H_A": H_A, "p_A": RHO * G * (H_A - r.z_A),
        "Q3": Q3, "Q4": Q4, "Q_B": Q3 + Q4, "Q_C": Q_C, **curved_gate(r),
        "V2": V2, **phase(r.l2, r.d2), "t_min": 2 * RHO * V2 * r.l2 / r.p_lim,
    }  # fmt: skip


def f(r):
    Q2, Q3 = flow(r.H, r.l2, r.d2), flow(r.H, r.l3, r.d3)
    Q, V1 = Q2 + Q3, speed(Q2 + Q3, r.d1)
    return {
        **resistances(r, 2, 3), "Q2": Q2, "Q3": Q3, "Q": Q, "V1": V1, "H1": loss(Q, r.l1, r.d1, 1.5 + VALVE[r.opening]),
        **flume(r, Q, 0.014), **plane_gate(r), **phase(r.l1, r.d1), "dp": 2 * RHO * V1 * r.l1 / r.t_close,
    }  # fmt: skip
