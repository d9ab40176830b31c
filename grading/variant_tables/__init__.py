"""Rows of cells to a worksheet's variants, as textbooks print them. Where a reading is in doubt, it is a question."""
