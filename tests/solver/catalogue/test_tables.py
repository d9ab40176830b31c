from itertools import pairwise

import pytest

from solver.catalogue import get_table, table_ids
from solver.physics.registry import NoValueError
from solver.worksheet.formulas.nodes import option_code


def look_up(column, key):
    table, name = column.split(".")
    return get_table(table).columns[name].at(option_code(key) if isinstance(key, str) else key)


def rows(table):
    """The rows of a table that has no gaps, in SI."""
    columns = get_table(table).columns
    values = zip(*(column.values for column in columns.values()), strict=True)
    return [dict(zip(columns, row, strict=True)) for row in values]


@pytest.mark.parametrize("table", table_ids())
def test_every_column_has_data(table):
    assert all(column.values for column in get_table(table).columns.values())


@pytest.mark.parametrize("table", ["water", "steam", "flue_gas"])
def test_the_two_viscosities_agree(table):
    for row in rows(table):
        assert row["mu"] / row["rho"] == pytest.approx(row["nu"], rel=0.012), row["t"]


@pytest.mark.parametrize("table", ["water", "steam", "flue_gas", "transformer_oil"])
def test_diffusivity_and_prandtl_number_follow_from_the_other_columns(table):
    for row in rows(table):
        assert row["lambda"] / (row["rho"] * row["cp"]) == pytest.approx(row["a"], rel=0.03), row["t"]
        assert row["nu"] / row["a"] == pytest.approx(row["Pr"], rel=0.035), row["t"]


@pytest.mark.parametrize(("table", "normal_density"), [("air", 1.293), ("flue_gas", 1.295)])
def test_gases_obey_the_gas_law(table, normal_density):
    for row in rows(table):
        assert row["rho"] * (row["t"] + 273.15) / 273.15 == pytest.approx(normal_density, rel=0.015), row["t"]


def test_the_modulus_of_water_is_the_reciprocal_of_its_compressibility():
    for modulus, compressibility in zip(rows("water_modulus"), rows("water_compressibility"), strict=True):
        for pressure in modulus.keys() - {"t"}:
            assert modulus[pressure] * compressibility[pressure] == pytest.approx(1, rel=0.003)


def test_water_and_steam_share_a_saturation_line():
    for row in rows("water"):
        if row["t"] >= 100:
            assert row["p"] == pytest.approx(look_up("steam.p", row["t"]), rel=0.006)


@pytest.mark.parametrize(
    ("table", "sign"),
    [
        ("water_density", -1),
        ("refrigerant_density", -1),
        ("glycol_density", -1),
        ("vapour_pressure", 1),
        ("refrigerant_vapour_pressure", 1),
    ],
)
def test_heating_thins_a_liquid_and_raises_its_vapour_pressure(table, sign):
    for column in list(get_table(table).columns.values())[1:]:
        assert all(sign * (warm - cold) >= 0 for cold, warm in pairwise(column.values)), column.id


@pytest.mark.parametrize(
    ("column", "key", "value"),
    [
        # Cells that the book misprints.
        ("water_modulus.at_7_8_MPa", 0, 1.942e9),
        ("water_modulus.at_1_MPa", 15, 1.962e9),
        ("water_expansion.at_0_1_MPa", 15, 150e-6),
        ("liquid_properties.rho", "R142", 1121),
        ("liquid_properties.rho", "sodium_brine_26", 1200),
        ("liquid_properties.nu", "glycol_60", 1.7e-6),
        ("liquid_properties.nu", "glycol_40", 1.05e-6),
        ("liquid_properties.nu", "benzene", 0.74e-6),
        ("liquid_elasticity.beta_w", "water", 0.485e-9),
        ("liquid_elasticity.beta_t", "water", 1.82e-4),
        ("liquid_elasticity.beta_w", "mercury", 0.039e-9),
        ("vapour_pressure.water", 140, 361e3),
        ("refrigerant_density.R11", -30, 1600),
        ("refrigerant_density.R21", 40, 1328),
        ("refrigerant_density.R113", 80, 1428),
        ("refrigerant_density.R142", 60, 1015),
        ("refrigerant_density.R717", -10, 652),
        ("glycol_density.glycol_100", 120, 1038),
        ("water.nu", 20, 1.006e-6),
        ("water.mu", 60, 469.9e-6),
        ("water.mu", 100, 282.4e-6),
        ("water.p", 260, 46.94e5),
        ("air.nu", 1200, 223.7e-6),
        ("steam.lambda", 360, 0.1279),
        ("flue_gas.rho", 900, 0.301),
        ("transformer_oil.a", 120, 5.5e-8),
        ("local_losses.zeta", "foot_valve", 10),
        # Interpolation, midpoints of ranges, and multipliers.
        ("water.nu", 30, 0.8325e-6),
        ("air.nu", 5, 13.71e-6),
        ("water_density.rho", 62, 982.2),
        ("liquids.rho", "mercury", 13547),
        ("liquids.rho", "aviation_petrol", 759.5),
        ("liquid_viscosity.nu", "crude_oil", 8.7e-6),
        ("gases.nu", "carbon_monoxide", 13.5e-6),
        ("solids.E", "steel", 2.12e11),
        ("solids.rho", "cast_iron", 7000),
        ("roughness.ke", "seamless_new", 0.014e-3),
        ("roughness.ke", "cast_iron_new", 0.625e-3),
        ("outflow.mu", "orifice", 0.62),
    ],
)
def test_known_values(column, key, value):
    assert look_up(column, key) == pytest.approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("column", "key"),
    [("water.rho", -1), ("air.nu", 1201), ("refrigerant_density.R11", -40), ("solids.rho", "concrete")],
)
def test_there_is_no_value_beyond_the_data(column, key):
    with pytest.raises(NoValueError):
        look_up(column, key)
