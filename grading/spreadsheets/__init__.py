"""Any file or pasted text to rows of cells. Class lists, tables of variants and pasted numbers are read through it."""
