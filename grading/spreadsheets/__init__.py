"""Any file or pasted text to rows of cells. Class lists and tables of variants are read through it."""
