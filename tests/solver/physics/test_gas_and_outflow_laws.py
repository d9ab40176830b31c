"""The laws of gas flow, outflow, water hammer, boundary layers and branches, against `fluids` where it has them."""

import math
from itertools import pairwise, product

import fluids
import pytest
from fluids import compressible
from scipy.integrate import quad

from solver.physics import boundary_layer, gas, hammer, networks, orifices
from solver.physics.registry import NoValueError

RATIOS_OF_HEATS = [1.13, 1.4, 1.667]
RHO, NU = 998.2, 1.006e-6


@pytest.mark.parametrize("k", RATIOS_OF_HEATS)
def test_isentropic_relations(k):
    R = fluids.constants.R / 0.029
    cp = gas.isobaric_heat_capacity(k, R)
    a = gas.gas_sound_speed(k, R, 300)
    T0 = gas.stagnation_temperature(300, 250, cp)
    assert a == pytest.approx(fluids.c_ideal_gas(300, k, MW=29))
    assert compressible.T_stagnation_ideal(300, 250, cp) == pytest.approx(T0)
    assert gas.stagnation_temperature_ratio(250 / a, k) == pytest.approx(T0 / 300)
    assert gas.isentropic_pressure(1e5, T0 / 300, k) == pytest.approx(compressible.P_stagnation(1e5, 300, T0, k))
    critical_speed = fluids.c_ideal_gas(compressible.T_critical_flow(T0, k), k, MW=29)
    assert gas.critical_gas_speed(k, R, T0) == pytest.approx(critical_speed)


@pytest.mark.parametrize(("M", "k"), list(product([1, 1.5, 3.8], RATIOS_OF_HEATS)))
def test_a_normal_shock_conserves_mass_momentum_and_energy(M, k):
    def fluxes(p, mach):
        """At one stagnation temperature, which is what conserves energy."""
        return p * mach * math.sqrt(1 + (k - 1) / 2 * mach**2), p * (1 + k * mach**2)

    behind = gas.mach_behind_shock(M, k)
    assert fluxes(gas.pressure_behind_shock(1, M, k), behind) == pytest.approx(fluxes(1, M))
    assert behind <= 1


def test_orifice_flow_is_that_of_a_meter_in_an_endless_vessel():
    theirs = fluids.flow_meter_discharge(D=1e3, Do=0.1, P1=1e5 + RHO * 9.81 * 5, P2=1e5, rho=RHO, C=0.62)
    assert orifices.orifice_flow(0.62, math.pi * 0.1**2 / 4, 5, 9.81) == pytest.approx(theirs / RHO)


def test_emptying_time_is_the_integral_of_the_falling_flow():
    integral, _ = quad(lambda head: 2.4 / orifices.orifice_flow(0.82, 1.6e-3, head, 9.81), 0, 2.9)
    assert orifices.emptying_time(2.4, 2.9, 0.82, 1.6e-3, 9.81) == pytest.approx(integral)


def test_a_closure_of_one_phase_gives_the_full_surge():
    surge = hammer.direct_surge(RHO, 2, 1200)
    assert hammer.safe_closing_time(RHO, 500, 2, surge) == pytest.approx(hammer.hammer_phase(500, 1200))


@pytest.mark.parametrize("Re", [1e6, 1e7])
def test_a_smooth_plate_has_the_friction_of_prandtls_power_law(Re):
    assert boundary_layer.turbulent_plate_friction(0, Re) == pytest.approx(0.072 / Re**0.2, rel=0.01)


@pytest.mark.parametrize(("Re", "ke", "zeta"), list(product([10, 2299, 2301, 1e6], [0, 1e-3], [0, 20])))
def test_branch_flow_inverts_the_loss_of_a_pipe(Re, ke, zeta):
    speed = Re * NU / 0.02
    friction = fluids.friction_laminar(Re) if Re < 2300 else fluids.Alshul_1952(Re, ke / 0.02)
    loss = fluids.dP_from_K(fluids.K_from_f(friction, 5, 0.02) + zeta, RHO, speed)
    flow = networks.branch_flow(loss, 5, 0.02, ke, zeta, RHO, NU, 2300)
    assert flow == pytest.approx(speed * math.pi * 0.02**2 / 4, rel=1e-11)


def test_branch_flow_rises_from_rest_and_stays_critical_within_the_jump():
    # At Re = 2300 this pipe loses 46.5 Pa by the laminar formula and 76.2 Pa by Altshul's.
    flows = [networks.branch_flow(loss, 5, 0.02, 0, 0, RHO, NU, 2300) for loss in range(100)]
    critical = pytest.approx(2300 * NU * math.pi * 0.02 / 4)
    assert flows[0] == 0
    assert all(low <= high for low, high in pairwise(flows))
    assert [loss for loss, flow in enumerate(flows) if flow == critical] == list(range(47, 77))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (gas.gas_sound_speed, (1.4, 287, -3)),
        (gas.isobaric_heat_capacity, (1, 287)),
        (gas.pressure_behind_shock, (1e5, 0.9, 1.4)),
        (gas.mach_behind_shock, (0.9, 1.4)),
        (orifices.orifice_flow, (0.62, 1e-3, -1, 9.81)),
        (orifices.sharp_orifice_discharge, (5000,)),
        (orifices.emptying_time, (1e-3, 1, 0.62, 2e-3, 9.81)),
        (hammer.elastic_wave_speed, (1400, 1.96e9, 0.1, 2.12e11, 0)),
        (boundary_layer.turbulent_layer_growth, (3e-5, 1.5e-5, 0)),
        (networks.branch_flow, (-1, 5, 0.02, 0, 0, RHO, NU, 2300)),
    ],
)
def test_a_law_refuses_arguments_outside_its_range(function, arguments):
    with pytest.raises(NoValueError, match=function.__name__):
        function(*arguments)
