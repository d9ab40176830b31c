"""The one reader of typed numbers."""

from grading.marking.numbers.numbers import MAX_LENGTH, Reading, Unreadable, is_ambiguous, read_number
from grading.marking.numbers.syntax import Problem

__all__ = ["MAX_LENGTH", "Problem", "Reading", "Unreadable", "is_ambiguous", "read_number"]
