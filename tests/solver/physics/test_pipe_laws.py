"""The laws of pipe flow, against the `fluids` package where it has them."""

import math
from itertools import product

import fluids
import pytest
from fluids import fittings
from fluids import friction as their_friction

from solver.physics import friction, local_losses, pipes
from solver.physics.registry import NoValueError

TURBULENT = list(product([2300, 4000, 1e5, 1e7], [0, 1e-5, 1e-3, 0.05]))
AREA_RATIOS = [0.05, 0.25, 0.5, 0.8]


@pytest.mark.parametrize(("Re", "roughness"), TURBULENT)
def test_turbulent_friction_factors(Re, roughness):
    assert friction.colebrook(Re, roughness) == pytest.approx(their_friction.Colebrook(Re, roughness), rel=1e-9)
    assert friction.standard_friction(Re, roughness) == pytest.approx(their_friction.Alshul_1952(Re, roughness))
    assert friction.blasius(Re) == pytest.approx(their_friction.Blasius(Re))


@pytest.mark.parametrize(("Re", "roughness"), list(product([1e-3, 1, 50, 1e12], [0, 0.01, 0.9])))
def test_colebrook_converges_wherever_a_search_for_a_root_may_stray(Re, roughness):
    root = math.sqrt(friction.colebrook(Re, roughness))
    assert 1 / root == pytest.approx(-2 * math.log10(roughness / 3.7 + 2.51 / (Re * root)))


def test_standard_friction_is_laminar_right_up_to_the_limit():
    assert friction.standard_friction(2299, 0.01) == pytest.approx(their_friction.friction_laminar(2299))


@pytest.mark.parametrize("Re", [1e5, 1e6, 3e6])
def test_konakov_follows_the_smooth_pipe_law(Re):
    assert friction.konakov(Re) == pytest.approx(their_friction.Prandtl_von_Karman_Nikuradse(Re), rel=0.03)


def test_darcy_weisbach():
    zeta = fluids.K_from_f(fd=0.023, L=140, D=0.08)
    assert pipes.friction_pressure_loss(0.023, 140, 0.08, 870, 1.7) == pytest.approx(fluids.dP_from_K(zeta, 870, 1.7))
    assert pipes.friction_head_loss(0.023, 140, 0.08, 1.7, 9.81) == pytest.approx(fluids.head_from_K(zeta, 1.7, 9.81))
    assert pipes.reynolds(1.7, 0.08, 9e-6) == pytest.approx(fluids.Reynolds(V=1.7, D=0.08, nu=9e-6))


@pytest.mark.parametrize("n", AREA_RATIOS)
def test_sudden_changes_of_bore(n):
    narrow = math.sqrt(n)
    assert local_losses.sudden_expansion(n) == pytest.approx(fittings.diffuser_sharp(narrow, 1))
    assert local_losses.sudden_contraction(n) == pytest.approx(fittings.contraction_sharp(1, narrow, method="Crane"))


@pytest.mark.parametrize("n", AREA_RATIOS[:3])
def test_an_orifice_plate_agrees_with_the_loss_of_a_standard_meter(n):
    bore = math.sqrt(n)
    discharge = fluids.C_Reader_Harris_Gallagher(D=1, Do=bore, rho=1000, mu=1e-3, m=1000, taps="corner")
    assert local_losses.orifice_plate(n) == pytest.approx(
        fluids.discharge_coefficient_to_K(1, bore, discharge), rel=0.1
    )


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (friction.standard_friction, (0, 0.01)),
        (friction.colebrook, (1e5, -0.01)),
        (friction.konakov, (5,)),
        (pipes.mean_velocity, (1, 0)),
        (pipes.reynolds, (1, 1, 0)),
        (local_losses.jet_contraction, (1.05,)),
        (local_losses.sudden_expansion, (4,)),
        (local_losses.sudden_contraction, (4,)),
        (local_losses.orifice_plate, (0,)),
    ],
)
def test_arguments_outside_the_range_of_validity_are_refused(function, arguments):
    with pytest.raises(NoValueError):
        function(*arguments)
