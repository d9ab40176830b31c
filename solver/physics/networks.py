"""What solving pipes in series and in parallel needs: the flow that one pipe passes under a given loss."""

from math import isclose, pi, sqrt

from solver.physics.friction import altshul, laminar_friction
from solver.physics.registry import require, routine

__all__ = ["branch_flow"]

# Each pass cuts the error at least eightfold, since the speed depends on at most the eighth root of its last value.
_MOST_PASSES = 20


@routine("m^3/s", dp="Pa", L="m", d="m", ke="m", zeta="1", rho="kg/m^3", nu="m^2/s", Re_cr="1")
def branch_flow(dp: float, L: float, d: float, ke: float, zeta: float, rho: float, nu: float, Re_cr: float) -> float:
    """The flow at which a round pipe with local losses `zeta` loses the pressure `dp`.

    Friction is laminar below `Re_cr` and follows Altshul above it. The loss jumps there, and under any loss within
    the jump the flow stays critical. So the flow never falls as the loss grows, and a network has one solution.

    >>> round(branch_flow(5589, 16, 0.03, 1e-4, 4.5, 998.2, 1.006e-6, 2300) * 998.2, 4)
    0.5136
    """
    require(dp >= 0 and zeta >= 0 and min(L, d, rho, nu, Re_cr) > 0, "branch_flow")
    area, energy, critical_speed = pi * d**2 / 4, 2 * dp / rho, Re_cr * nu / d
    # The laminar loss is a quadratic in the speed; this form of its root holds at zeta = 0 too.
    viscous = laminar_friction(1) * nu * L / d**2
    speed = 2 * energy / (viscous + sqrt(viscous**2 + 4 * zeta * energy))
    if speed < critical_speed:
        return speed * area
    for _ in range(_MOST_PASSES):
        previous, speed = speed, sqrt(energy / (altshul(speed * d / nu, ke / d) * L / d + zeta))
        if isclose(speed, previous, rel_tol=1e-14):
            break
    return max(speed, critical_speed) * area
