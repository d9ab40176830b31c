"""Teams that take random readings and work each lab out in plain arithmetic, without the worksheets or the solver."""

from bisect import bisect_left
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context
from itertools import pairwise
from math import pi, sqrt

G, RHO = 9.81, 1000
MANUAL_UNITS = 98100, 98100 / 735.6
STANDARD_UNITS = 98066.5, 133.32
NETWORKS = {
    1: (2, 50, 0.02, 15),
    2: (-3, 150, 0.015, 23),
    3: (0, 275, 0.025, 6),
    4: (1, 340, 0.018, 34),
    5: (3, 820, 0.012, 16),
    6: (2.5, 78, 0.022, 40),
    7: (1.5, 93, 0.03, 82),
    8: (0.8, 85, 0.015, 28),
    9: (0, 240, 0.024, 55),
    10: (-2, 290, 0.016, 30),
    11: (0, 218, 0.018, 48),
    12: (-1.5, 175, 0.017, 27),
    13: (0, 46, 0.012, 48),
}


class Team:
    """With `figures` it rounds what it writes and takes any valid method; without, it follows the reference exactly."""

    def __init__(self, rng, figures=None, slip=(None, 1), extra_runs=0):
        self.rng, self.figures, self.slip, self.extra_runs = rng, figures, slip, extra_runs
        self.variant, self.readings, self.results = "1", {}, {}
        self.rounding = Context(figures or 17, self.either(ROUND_HALF_UP, ROUND_DOWN))
        self.carries_written = self.either(False, True)
        self.kgf, self.mm_hg = self.either(MANUAL_UNITS, STANDARD_UNITS)
        self.deviation = self.either(float, abs)

    @property
    def answers(self):
        return {name: str(value).replace(".", ",") for name, value in (self.readings | self.results).items()}

    def either(self, reference, *others):
        return self.rng.choice((reference, *others)) if self.figures else reference

    def runs(self, required):
        return range(1, required + self.extra_runs + 1)

    def read(self, name, low, high, decimals):
        self.readings[name] = round(self.rng.uniform(low, high), decimals)
        return self.readings[name]

    def write(self, name, value):
        value *= self.slip[1] if name == self.slip[0] else 1
        self.results[name] = self.rounding.create_decimal(f"{value:.13g}")
        return float(self.results[name]) if self.carries_written else value

    def choose(self, name, option):
        self.results[name] = option
        return option

    def analyse_errors(self, centre, scatter, decimals, to_si, error):
        xs = [self.read(f"repeat.{n}.x", centre - scatter, centre + scatter, decimals) * to_si for n in (1, 2, 3)]
        mean = self.write("err_mean", sum(xs) / 3)
        gaps = [0 if abs(x - mean) < 1e-12 * abs(x) else x - mean for x in xs]
        spread = self.write("err_sd", sqrt(sum(gap**2 for gap in gaps) / 2))
        for kind, half in (("inst", error * to_si), ("sd", spread)):
            self.write(f"err_{kind}_lo", mean - half)
            self.write(f"err_{kind}_hi", mean + half)


def difference(a, b):
    return 0 if abs(a - b) < 1e-13 * abs(a) else a - b


def broken_line(points, x):
    right = min(max(bisect_left(points, (x,)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[right - 1 : right + 1]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def friction(Re, d, laminar=64, ke=0.0002):
    if Re < 2320:
        return "laminar", laminar / Re
    if Re < 40 * d / ke:
        return "smooth", 0.3164 / Re**0.25
    if Re < 500 * d / ke:
        return "transitional", 0.11 * (ke / d + 68 / Re) ** 0.25
    return "rough", 0.11 * (ke / d) ** 0.25


def lab_1(team):
    runs, thickness, points = team.runs(4), team.rng.uniform(0.5, 3), []
    for n in runs:
        t = team.read(f"runs.{n}.temp", 16 + 49 * (n - 1) / len(runs), 15 + 49 * n / len(runs), 1)
        usual = 55 + thickness * 900 * 0.95 ** (t - 15)
        E = team.write(f"runs.{n}.E", team.read(f"runs.{n}.tau", usual, usual * 1.05, 1) / 51)
        nu = team.write(f"runs.{n}.nu", (0.0731 * E - 0.0631 / E) * 1e-4)
        team.write(f"runs.{n}.mu", nu * team.write(f"runs.{n}.rho", 880 / (1 + 0.00075 * (t - 50))))
        points.append((t, nu))
    cst = 1e6 * team.write("nu50", broken_line(points, 50) * team.either(1, 0.92))
    limits = {20: "fast_acting", 40: "machines_10", 60: "machines_10_20", 110: "none_listed", 150: "presses"}
    team.choose("use", next((use for limit, use in limits.items() if cst < limit), "none_listed"))
    team.analyse_errors(usual + 10, 1.5, 1, 1, 0.2)


def lab_2(team):
    kgf = team.kgf
    atmosphere = team.write("units.1.Pa", team.read("p_atm", 720, 790, 0) * team.mm_hg)
    gauge = team.write("units.2.Pa", team.read("p_gauge", 0.1, 6, 2) * kgf)
    vacuum = team.write("units.3.Pa", team.read("p_vac", 0.05, 0.95, 2) * kgf)
    absolute = team.write("units.4.Pa", atmosphere + gauge), team.write("units.5.Pa", atmosphere - vacuum)
    sizes = {"kPa": 1e3, "MPa": 1e6, "bar": 1e5, "at": kgf, "mH2O": kgf / 10, "mmHg": team.mm_hg}
    for n, pressure in enumerate((atmosphere, gauge, vacuum, *absolute), 1):
        for unit, size in sizes.items():
            team.write(f"units.{n}.{unit}", pressure / size)
    depths = {2: team.read("h1", 20, 90, 0) / 100, 3: team.read("h2", 100, 200, 0) / 100}
    by_measured = team.either(True, False)
    for n in team.runs(4):
        top = team.read(f"runs.{n}.M1", 0.2, 1.7, 2)
        for k, depth in depths.items():
            measured = kgf * team.read(f"runs.{n}.M{k}", top + depth / 10 - 0.03, top + depth / 10 + 0.03, 2)
            pressure = team.write(f"runs.{n}.P{k}", top * kgf + RHO * G * depth)
            base = measured if by_measured else pressure
            team.write(f"runs.{n}.dev{k}", team.deviation(difference(measured, pressure) / base))
    team.analyse_errors(1.5, 0.03, 2, kgf, 0.0625)


def lab_3(team):
    for n in team.runs(2):
        Q = team.write(
            f"runs.{n}.Q", team.read(f"runs.{n}.W", 100, 5000, 0) / 1e6 / team.read(f"runs.{n}.tau", 5, 300, 1)
        )
        Re = team.write(f"runs.{n}.Re", team.write(f"runs.{n}.V", 4 * Q / (pi * 0.01**2)) * 0.01 / 1e-6)
        team.choose(f"runs.{n}.regime", "laminar" if Re < 2320 else "turbulent")
    team.analyse_errors(team.rng.uniform(6, 299), 0.5, 1, 1, 0.2)


def lab_4(team):
    Q, level, heads = team.read("Q", 0.2, 1.2, 2) / 1000, team.rng.uniform(500, 1150), {}
    alpha = team.either(1.06, 1, 1.04, 1.05, 1.08)
    for n, d in enumerate((0.04, 0.025, 0.04), 1):
        V = team.write(f"sections.{n}.V", 4 * Q / (pi * d**2))
        team.write(f"sections.{n}.Re", V * d / 1e-6)
        hv = team.write(f"sections.{n}.hv", V**2 / (2 * G))
        piezo = team.read(f"sections.{n}.piezo", level - 30 * n - 1000 * hv, level - 30 * (n - 1) - 1000 * hv, 0)
        pitot = team.read(f"sections.{n}.pitot", piezo + 1000 * hv, piezo + 1300 * hv, 0)
        heads[n] = team.write(f"sections.{n}.E", piezo / 1000 + alpha * hv)
        team.write(f"sections.{n}.dE", team.deviation(difference(pitot / 1000, heads[n])))
    for a, b in ((1, 2), (2, 3), (1, 3)):
        team.write(f"h{a}{b}", difference(heads[a], heads[b]))
    team.analyse_errors(level, 3, 0, 0.001, 1)


def lab_5(team):
    t, d, laminar = team.read("temp", 5, 35, 0), 0.0155, team.either(64, 75)
    nu = team.write("nu", 1.775e-6 / (1 + 0.0337 * t + 0.000221 * t**2) * team.either(1, 0.985, 1.015))
    for n in team.runs(3):
        Q = team.write(
            f"runs.{n}.Q", team.read(f"runs.{n}.W", 1, 30, 1) / 1000 / team.read(f"runs.{n}.tau", 15, 300, 1)
        )
        V = team.write(f"runs.{n}.V", 4 * Q / (pi * d**2))
        zone, factor = friction(team.write(f"runs.{n}.Re", V * d / nu), d, laminar)
        team.choose(f"runs.{n}.zone", zone)
        local, usual = team.read(f"runs.{n}.hm", 0, 600, 0), min(max(factor * 15 / d * V**2 / (2 * G) * 1000, 12), 1700)
        loop = team.read(f"runs.{n}.hw", local + 0.9 * usual, local + 1.1 * usual, 0)
        measured = team.write(
            f"runs.{n}.lam_exp", 2 * G * d * team.write(f"runs.{n}.hl", (loop - local) / 1000) / (15 * V**2)
        )
        calculated = team.write(f"runs.{n}.lam_calc", factor)
        team.write(f"runs.{n}.dev", team.deviation((measured - calculated) / measured))
    team.analyse_errors(team.rng.uniform(16, 299), 1, 1, 1, 0.2)


def lab_7(team):
    Vt, found = team.write("Vt", sqrt(2 * G * team.read("H", 30, 150, 0) / 100)), {}
    for n, d in enumerate((0.014, 0.01, 0.0065), 1):
        X, Z = team.read(f"nozzles.{n}.X", 15, 150, 0) / 100, team.read(f"nozzles.{n}.Z", 5, 60, 0) / 100
        team.write(f"nozzles.{n}.phi", team.write(f"nozzles.{n}.V", X * sqrt(G / (2 * Z))) / Vt)
        area = team.write(f"nozzles.{n}.area", pi * d**2 / 4)
        rise, time = team.read(f"nozzles.{n}.dh", 3, 40, 1) / 100, team.read(f"nozzles.{n}.tau", 60, 300, 0)
        Q, Qt = team.write(f"nozzles.{n}.Q", 0.25 * rise / time), team.write(f"nozzles.{n}.Qt", area * Vt)
        found[n] = area, team.write(f"nozzles.{n}.mu", Q / Qt)
    start = team.read("H1", 30, 150, 0)
    end, (area, mu) = team.read("H2", start - 20, start - 10, 0), found[2]
    time = 2 * 0.16 * (sqrt(start / 100) - sqrt(end / 100)) / (team.either(mu, 0.82) * area * sqrt(2 * G))
    time = team.write("t_calc", time)
    measured = team.read("t_exp", 0.95 * time, 1.05 * time, 1)
    team.write("t_dev", team.deviation((measured - time) / measured))
    team.analyse_errors(measured + 1, 1, 1, 1, 0.2)


def lab_8(team):
    team.variant, curve = str(team.rng.randint(1, 13)), []
    shut_off, most = team.rng.uniform(1, 3.5), team.rng.uniform(0.3, 0.9)
    for n in range(1, 7):
        share, time = (n - 1) / 5, team.read(f"runs.{n}.tau", 30, 100, 1)
        volume = team.read(f"runs.{n}.W", 0.95 * share * most * time, 1.05 * share * most * time, 1)
        usual = shut_off * (1 - 0.85 * share**2)
        pm, pv = team.read(f"runs.{n}.pm", 0.93 * usual, 1.07 * usual, 2), team.read(f"runs.{n}.pv", 15 * n, 20 * n, 0)
        Q = team.write(f"runs.{n}.Q", volume / 1000 / time)
        H = team.write(f"runs.{n}.H", (pm * team.kgf + pv * team.mm_hg) / (RHO * G))
        shaft = team.read(f"runs.{n}.I", 0.5, 10, 2) * team.read(f"runs.{n}.U", 190, 250, 0) * 0.9 * 0.85
        useful = team.write(f"runs.{n}.N_useful", RHO * G * Q * H)
        team.write(f"runs.{n}.eta", useful / team.write(f"runs.{n}.N_shaft", shaft))
        curve.append((Q, H))
    network_table(team, *NETWORKS[int(team.variant)])
    points = {}
    for name, abreast, stages in (("one", 1, 1), ("par", 2, 1), ("ser", 1, 2)):
        Q, H = operating_point([(abreast * q, stages * h) for q, h in curve], *NETWORKS[int(team.variant)])
        points[name] = (
            team.write(f"Q_{name}", Q * team.either(1, 0.96, 1.04)),
            team.write(f"H_{name}", H * team.either(1, 0.96, 1.04)),
        )
    team.write("K_par", points["par"][0] / points["one"][0])
    team.write("K_ser", points["ser"][1] / points["one"][1])
    team.analyse_errors(shut_off, 0.05, 2, team.kgf, 0.1)


def network_table(team, static, length, d, zeta):
    for n in range(1, 7):
        V = team.write(f"net.{n}.V", 4 * team.write(f"net.{n}.Q", (n - 1) * 0.00024) / (pi * d**2))
        Re, factor = team.write(f"net.{n}.Re", V * d / 1e-6), 0
        if n > 1:
            zone, factor = friction(Re, d)
            team.choose(f"net.{n}.zone", zone)
            factor = team.write(f"net.{n}.lam", factor)
        team.write(f"net.{n}.H", static + team.write(f"net.{n}.hw", (factor * length / d + zeta) * V**2 / (2 * G)))


def operating_point(curve, static, length, d, zeta):
    """The first crossing, by a scan in steps of 0.2% and then halving."""

    def is_reached(Q):
        V = 4 * Q / (pi * d**2)
        return static + (friction(V * d / 1e-6, d)[1] * length / d + zeta) * V**2 / (2 * G) >= broken_line(curve, Q)

    low, high = next(pair for pair in pairwise(1e-5 * 1.002**k for k in range(4000)) if is_reached(pair[1]))
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if is_reached(middle) else (middle, high)
    return high, broken_line(curve, high)


LABS = {"lab-1": lab_1, "lab-2": lab_2, "lab-3": lab_3, "lab-4": lab_4, "lab-5": lab_5, "lab-7": lab_7, "lab-8": lab_8}


def team_work(lab, rng, *args, **options):
    team = Team(rng, *args, **options)
    LABS[lab](team)
    return team
