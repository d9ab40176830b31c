"""A student's questions about a step, and an instructor's answers."""
