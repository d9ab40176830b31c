"""Stored data. Read it anywhere, but change it only through `grading.services`."""

from grading.gradebook.totals import Band
from grading.models.accounts import ApiToken, OneTimeLink, User
from grading.models.assignments import (
    Assignment,
    Counting,
    Extension,
    Feedback,
    LatePolicy,
    Membership,
    Part,
    Team,
    VariantRule,
)
from grading.models.courses import AuditEntry, Course, Enrolment, Group
from grading.models.files import StoredFile
from grading.models.grades import EarlierGrade, Excusal, GradeMove, InheritedExtension, TypedMark
from grading.models.hand_ins import (
    Criterion,
    Delivery,
    FilePage,
    HandIn,
    HandInFile,
    HandInKind,
    HandInWork,
    SavedComment,
)
from grading.models.jobs import Job, JobFilePiece, JobState
from grading.models.questions import Question
from grading.models.regrades import Regrade, RegradeChunk, RegradeState, ScoreChange
from grading.models.scales import scale_presets
from grading.models.work import (
    Adjustment,
    Allocation,
    Defence,
    DiagnosedWorking,
    Draft,
    Mark,
    Override,
    PendingMark,
    Submission,
)
from grading.models.worksheets import OwnWorksheet, Picture, Snapshot, WorksheetVersion

__all__ = [
    "Adjustment",
    "Allocation",
    "ApiToken",
    "Assignment",
    "AuditEntry",
    "Band",
    "Counting",
    "Course",
    "Criterion",
    "Defence",
    "Delivery",
    "DiagnosedWorking",
    "Draft",
    "EarlierGrade",
    "Enrolment",
    "Excusal",
    "Extension",
    "Feedback",
    "FilePage",
    "GradeMove",
    "Group",
    "HandIn",
    "HandInFile",
    "HandInKind",
    "HandInWork",
    "InheritedExtension",
    "Job",
    "JobFilePiece",
    "JobState",
    "LatePolicy",
    "Mark",
    "Membership",
    "OneTimeLink",
    "Override",
    "OwnWorksheet",
    "Part",
    "PendingMark",
    "Picture",
    "Question",
    "Regrade",
    "RegradeChunk",
    "RegradeState",
    "SavedComment",
    "ScoreChange",
    "Snapshot",
    "StoredFile",
    "Submission",
    "Team",
    "TypedMark",
    "User",
    "VariantRule",
    "WorksheetVersion",
    "scale_presets",
]
