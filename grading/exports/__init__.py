"""Writing a grade sheet as a file. `formats` lists the formats; `sheet` is their common input."""
