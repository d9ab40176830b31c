"""Rows of cells to students: class lists, and points pasted against names. Nothing here touches the database."""
