"""Findings on students' workings. Each wrong step of a check may have one, and it uses no further check."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from grading import marking
from grading.marking.workings.diagnosis import takes_working
from grading.models import Allocation, DiagnosedWorking, Submission
from grading.services import sql
from grading.services.checks import drafts, marks
from grading.services.checks.feedback import CheckFeedback

_MOST_WITH_A_CHECK = 5
"""So many are diagnosed as a check is made. The student may ask for the others one by one."""


class Working(NamedTuple):
    text: str
    finding: marking.Finding | None = None
    """None for one that has not been diagnosed."""
    at: str = ""


class Outcome(Enum):
    FOUND = auto()
    """There is a finding, new or from before."""
    NOTHING_TO_GO_ON = auto()
    """The working cannot be read, or uses none of the student's numbers. It may be mended and sent again."""
    NOT_WRONG = auto()
    """Or the student may not see whether it is."""


def wrong_steps(shown: CheckFeedback | None) -> list[str]:
    """The fields of a check that may have a working diagnosed. There are none where verdicts are hidden."""
    if shown is None or shown.result is None:
        return []
    worksheet, _variant = marks.marked_against(shown.submission)
    return [
        name
        for name, verdict in shown.result.verdicts.items()
        if verdict is marking.Verdict.WRONG
        and takes_working(worksheet.fields[name])
        and not (name in shown.decisions and shown.decisions[name].credit == 1)
    ]


def diagnosed(submission: Submission) -> dict[str, Working]:
    """By field."""
    found = sql.select(DiagnosedWorking, "submission_id = %s", submission.pk)
    return {one.step: Working(one.text, marking.Finding(one.finding), one.at) for one in found}


def diagnose(shown: CheckFeedback | None, field: str, text: str) -> Outcome:
    if shown is None or field not in wrong_steps(shown):
        return Outcome.NOT_WRONG
    submission = shown.submission
    if field in diagnosed(submission):
        return Outcome.FOUND
    found = marking.diagnose(*marks.marked_against(submission), submission.answers, field, text)
    if found.finding is None:
        return Outcome.NOTHING_TO_GO_ON
    # Of two that are sent at once, the first stays, and it is the only one that anybody is shown.
    row = DiagnosedWorking(submission=submission, step=field, text=text, finding=found.finding, at=found.at or "")
    DiagnosedWorking.objects.bulk_create([row], ignore_conflicts=True)
    return Outcome.FOUND


def diagnose_with_check(shown: CheckFeedback, workings: Mapping[str, str]) -> None:
    """A working that is as it was at an earlier diagnosis is left over from then, and must not use up this one."""
    wrong = [name for name in wrong_steps(shown) if name in workings] if workings else []
    if not wrong:
        return
    earlier = DiagnosedWorking.objects.filter(submission__allocation=shown.submission.allocation_id, step__in=wrong)
    known = set(earlier.values_list("step", "text"))
    for name in [name for name in wrong if (name, workings[name]) not in known][:_MOST_WITH_A_CHECK]:
        diagnose(shown, name, workings[name])


def shown_to_staff(allocation: Allocation, submission: Submission | None) -> dict[str, Working]:
    """By field: the working that was diagnosed for a check, or else the one that the draft now holds."""
    typed = {name: Working(text) for name, text in drafts.get_draft(allocation).workings.items()}
    return typed | (diagnosed(submission) if submission else {})
