"""Caps that a subprocess puts on itself before it reads or typesets a user's file."""

import os
import sys
from contextlib import suppress

_POLITENESS = 5  # A student's check goes first when the processor is busy.


def set_caps(memory: int, seconds: int) -> None:
    if sys.platform != "win32":
        import resource

        os.nice(_POLITENESS)
        # Not the address space, of which fonts and threads reserve much that they never use.
        for limit, most in ((resource.RLIMIT_DATA, memory), (resource.RLIMIT_CPU, seconds), (resource.RLIMIT_CORE, 0)):
            with suppress(ValueError, OSError):  # A lower cap is already set, or the system has none.
                resource.setrlimit(limit, (most, most))
