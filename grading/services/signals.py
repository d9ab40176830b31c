"""How services reach what stands above them without importing it."""

from django.dispatch import Signal

work_waiting = Signal()
"""There is batch work to do. Sent with `count`, the number of workers that could be kept busy."""

jobs_waiting = Signal()
"""A job waits for a worker. Unlike batch work, it is never done within the request."""
