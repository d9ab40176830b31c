"""Plain SI functions by subject. Those marked with `law` or `routine` can be called from any worksheet."""
