"""Naming the slip behind a wrong value: what a student may have calculated instead, and which of that is likeliest."""
