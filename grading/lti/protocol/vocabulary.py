"""The names that the specifications give to claims, scopes and roles."""

from collections.abc import Collection
from typing import Final

VERSION: Final = "1.3.0"
ALGORITHM = "RS256"
CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINK_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/"

_GRADE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/"
EDIT_COLUMNS = f"{_GRADE_SCOPE}lineitem"
READ_COLUMNS = f"{_GRADE_SCOPE}lineitem.readonly"
READ_RESULTS = f"{_GRADE_SCOPE}result.readonly"
SEND_SCORES = f"{_GRADE_SCOPE}score"
READ_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SCOPES = (EDIT_COLUMNS, READ_COLUMNS, READ_RESULTS, SEND_SCORES, READ_MEMBERS)

_COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


def is_teacher(roles: Collection[str]) -> bool:
    return _has(roles, "Instructor") or _has(roles, "ContentDeveloper")


def is_learner(roles: Collection[str]) -> bool:
    return _has(roles, "Learner")


def _has(roles: Collection[str], role: str) -> bool:
    """Only a role in the course counts: a student may well be an instructor of the institution."""
    return role in roles or _COURSE_ROLE + role in roles
