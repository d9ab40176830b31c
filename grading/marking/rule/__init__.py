"""The parts of the marking rule: intervals, windows, regimes, and the allowances for rounding."""
