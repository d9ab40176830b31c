"""Who gets what mark: reading typed numbers, verdicts, slips and the score. No database, and no words.

The names here, with the modules `numbers`, `simulation`, `copying` and `selfcheck`, are the public interface.
The other modules are the project's own, and may change.
"""

from grading.marking._precheck import Level, Notice, bears_no_notice, precheck
from grading.marking.marker import mark, reference_for
from grading.marking.results import MarkingSettings, Result, Slip, StepResult, Verdict
from grading.marking.rule.fields import read_field, read_work
from grading.marking.rule.small_differences import small_differences
from grading.marking.workings.diagnosis import Diagnosis, Finding, diagnose

__all__ = [
    "Diagnosis",
    "Finding",
    "Level",
    "MarkingSettings",
    "Notice",
    "Result",
    "Slip",
    "StepResult",
    "Verdict",
    "bears_no_notice",
    "diagnose",
    "mark",
    "precheck",
    "read_field",
    "read_work",
    "reference_for",
    "small_differences",
]
