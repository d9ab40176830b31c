"""Asking for hand-ins, and marking them in a queue."""
