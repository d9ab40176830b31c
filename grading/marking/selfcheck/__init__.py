"""Checking that a worksheet solves and marks fairly, in this process or, if untrusted, in a sandbox."""

from grading.marking.selfcheck.selfcheck import blamed, check_source, check_worksheet

__all__ = ["blamed", "check_source", "check_worksheet"]
