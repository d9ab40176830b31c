import csv
from pathlib import Path

import pytest
from scipy.optimize import brentq

from benchmarks.plain_coursework import plain_values
from solver.catalogue import get_worksheet
from solver.worksheet import solve

DATA = Path(__file__).parents[2] / "data"


def rows(name):
    return list(csv.DictReader((DATA / name).read_text(encoding="utf-8").splitlines()))


def printed_data(row):
    data = {key.split("_")[0]: float(row[key]) / (1000 if key.endswith("_mm") else 1) for key in list(row)[1:]}
    densities = {float(line["t_C"]): float(line["rho_kg_m3"]) for line in rows("water-density.csv")}
    return data | {"table_density": densities[data["t"]]}


@pytest.mark.parametrize("row", rows("coursework-variants.csv"), ids=lambda row: row["variant"])
def test_each_printed_variant_agrees_with_a_calculation_by_hand(row):
    data = printed_data(row)
    flows, pressures = [1e-5, 7e-5, 4e-4], [500.0, 20_000.0]
    entries = {f"pipe.{n}.Q": q for n, q in enumerate(flows, 1)} | {
        f"nozzle.{n}.p2": p for n, p in enumerate(pressures, 1)
    }
    solution = solve(get_worksheet("coursework"), row["variant"], entries)

    def pressure(flow):
        return plain_values(data, [flow], [])["pipe.1.p2"] * 1000

    most = brentq(pressure, 1e-4, 1e-2, xtol=1e-15)
    flow = brentq(lambda q: plain_values(data, [], [pressure(q)])["nozzle.1.Q"] - q, 1e-4, most * 0.999, xtol=1e-15)
    expected = plain_values(data, flows, pressures) | {
        "Q_max": most * 1e3,
        "Q_op": flow * 1e3,
        "p_op": pressure(flow) / 1e3,
    }
    found = {cell.id: cell.step.unit.from_si(solution.values[cell.id]) for cell in solution.cells}
    assert found == pytest.approx(expected, rel=1e-8)


def test_a_choked_nozzle_keeps_its_greatest_outflow():
    assert solve(get_worksheet("coursework"), "example", {"nozzle.1.p2": 2e5}).values["nozzle.1.B"] == 0.68473


def test_there_are_29_defence_questions():
    assert len(get_worksheet("coursework").questions) == 29
