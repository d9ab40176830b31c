"""Files to download: a grade `sheet` in each of the `formats`, and a `report`, task sheets and answer keys as PDF."""
