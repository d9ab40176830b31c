"""Who gets what mark: reading typed numbers, verdicts, slips and the score. No database, and no words.

The names here, with the modules `numbers`, `simulation`, `copying` and `selfcheck`, are the public interface.
The other modules are the project's own, and may change.
"""

from grading.marking._marker import mark, reference_for
from grading.marking._precheck import Level, Notice, precheck
from grading.marking._reading import read_field, read_work
from grading.marking._roughness import small_differences
from grading.marking.results import MarkingSettings, Result, Slip, StepResult, Verdict

__all__ = [
    "Level",
    "MarkingSettings",
    "Notice",
    "Result",
    "Slip",
    "StepResult",
    "Verdict",
    "mark",
    "precheck",
    "read_field",
    "read_work",
    "reference_for",
    "small_differences",
]
