"""One-dimensional flow of an ideal gas with the ratio of specific heats `k`. Pressures are absolute."""

from math import sqrt

from solver.physics.registry import law, require


@law("1", beta="1", k="1")
def outflow_function(beta: float, k: float) -> float:
    """Mass flux of an isentropic nozzle over sqrt(p0 rho0), at the ratio `beta` of outlet to stagnation pressure.

    It holds from the critical ratio to 1; at lower ratios a converging nozzle is choked.

    >>> round(outflow_function(101_325 / 141_325, 1.4), 5)
    0.62821
    """
    require(0 <= beta <= 1 and k > 1, "outflow_function")
    return sqrt(2 * k / (k - 1) * (beta ** (2 / k) - beta ** ((k + 1) / k)))
