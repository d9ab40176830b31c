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
    PracticeRule,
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
from grading.models.outbox import GradeColumn, GradeNotice, OutboxGrade
from grading.models.platforms import Activity, Member, Platform, PlatformCourse, PlatformTeacher, SigningKey, UsedNonce
from grading.models.practice import PracticeWork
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
    "Activity",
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
    "GradeColumn",
    "GradeMove",
    "GradeNotice",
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
    "Member",
    "Membership",
    "OneTimeLink",
    "OutboxGrade",
    "Override",
    "OwnWorksheet",
    "Part",
    "PendingMark",
    "Picture",
    "Platform",
    "PlatformCourse",
    "PlatformTeacher",
    "PracticeRule",
    "PracticeWork",
    "Question",
    "Regrade",
    "RegradeChunk",
    "RegradeState",
    "SavedComment",
    "ScoreChange",
    "SigningKey",
    "Snapshot",
    "StoredFile",
    "Submission",
    "Team",
    "TypedMark",
    "UsedNonce",
    "User",
    "VariantRule",
    "WorksheetVersion",
    "scale_presets",
]
