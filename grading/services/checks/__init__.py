"""A work from its draft to its mark, what its student may see, and what an instructor decides about it."""
