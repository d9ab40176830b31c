"""Plain SI functions by subject. Those marked with `law` or `routine` can be called from any worksheet.

Those are the public interface. `curves`, `registry` and `roots` are the project's own, and may change.
"""
