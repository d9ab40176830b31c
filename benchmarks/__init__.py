"""Measurements of speed, memory and fairness. `docs/performance.md` and `docs/marking.md` quote them."""
