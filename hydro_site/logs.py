"""Keep secrets and students' answers out of the log."""

import logging
import re

__all__ = ["RedactingFormatter", "redact_line"]

_REDACTIONS = [
    (re.compile(r"((?:/|%2F)link(?:/|%2F))[^/\s]+", re.IGNORECASE), r"\1…"),
    (re.compile(r"\b((?:invitation|registration_token)=)[^&\s]+"), r"\1…"),
    (re.compile(r"(Bearer\s+)\S+", re.IGNORECASE), r"\1…"),
    (re.compile(r"(://[^:/@\s]*:)[^@\s]+@"), r"\1…@"),
    # PostgreSQL quotes the row or the JSON that it refused.
    (re.compile(r"^(DETAIL|CONTEXT|LINE \d+):.*$", re.MULTILINE), r"\1: …"),
]


class RedactingFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _redacted(super().format(record))


def redact_line(record: logging.LogRecord) -> bool:
    """A filter for a logger whose formatter is not ours."""
    record.msg, record.args = _redacted(record.getMessage()), None
    return True


def _redacted(text: str) -> str:
    for pattern, replacement in _REDACTIONS:
        text = pattern.sub(replacement, text)
    return text
