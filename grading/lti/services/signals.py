"""How the outbox reaches the workers without importing them."""

from django.dispatch import Signal

grades_waiting = Signal()
"""There is something to send to a platform. It is never sent within a request."""
