"""A student's pages: the list of assignments, the form, its autosave and its check."""
