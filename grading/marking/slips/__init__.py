"""Naming the slip behind a wrong value: the formulas one edit away, and the search among them."""
