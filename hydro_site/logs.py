"""Keep secrets and students' answers out of the log."""

import logging
import re

_REDACTIONS = [
    (re.compile(r"(/link/)[^/\s]+"), r"\1…"),
    (re.compile(r"(Bearer\s+)\S+", re.IGNORECASE), r"\1…"),
    (re.compile(r"(://[^:/@\s]*:)[^@\s]+@"), r"\1…@"),
    # PostgreSQL quotes the row or the JSON that it refused.
    (re.compile(r"^(DETAIL|CONTEXT|LINE \d+):.*$", re.MULTILINE), r"\1: …"),
]


class RedactingFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        for pattern, replacement in _REDACTIONS:
            text = pattern.sub(replacement, text)
        return text
