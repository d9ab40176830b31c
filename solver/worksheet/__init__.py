"""The worksheet format: reading a file, and solving its variants.

The names here are the public interface. The modules beneath are the project's own, and may change.
"""

from solver.worksheet.loading import load_snapshot, load_worksheet, rig_settings, with_rig, with_sections
from solver.worksheet.model import Cell, Given, Section, Step, StepKind, Table, Worksheet
from solver.worksheet.problems import Problem, WorksheetError
from solver.worksheet.solving import Solution, given_amounts, solve
from solver.worksheet.source.amounts import Amount
from solver.worksheet.source.assembling import Library
from solver.worksheet.text import Text

__all__ = [
    "Amount",
    "Cell",
    "Given",
    "Library",
    "Problem",
    "Section",
    "Solution",
    "Step",
    "StepKind",
    "Table",
    "Text",
    "Worksheet",
    "WorksheetError",
    "given_amounts",
    "load_snapshot",
    "load_worksheet",
    "rig_settings",
    "solve",
    "with_rig",
    "with_sections",
]
