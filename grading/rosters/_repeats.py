"""Checks that compare the students of a list with each other."""

from collections import Counter
from collections.abc import Iterator, Sequence

from grading.rosters._students import Entry
from grading.rosters.mapping import Field
from grading.rosters.names import name_key
from grading.rosters.rows import RosterRow
from grading.spreadsheets.problems import TableProblem

_IDENTIFIERS = ("record_book", "email", "canvas_id")


def without_earlier(entries: list[Entry], earlier: Sequence[Entry]) -> list[Entry]:
    """A sheet's or a section's students, less those seen before if it mostly repeats them, as attendance does."""
    seen = {name_key(entry.student.full_name): entry.student for entry in earlier}
    new = [entry for entry in entries if not _may_be(entry.student, seen.get(name_key(entry.student.full_name)))]
    return new if len(new) < len(entries) / 2 else entries


def _may_be(student: RosterRow, namesake: RosterRow | None) -> bool:
    if namesake is None:
        return False
    pairs = ((getattr(student, name), getattr(namesake, name)) for name in (*_IDENTIFIERS, "group"))
    return all(one == other for one, other in pairs if one and other)


def drop_repeats(entries: Sequence[Entry], warnings: list[TableProblem]) -> list[Entry]:
    """Drops a row only if it equals an earlier one that has an identifier: namesakes stay two people."""
    first: dict[RosterRow, Entry] = {}
    kept = []
    for entry in entries:
        original = first.setdefault(entry.student, entry)
        if original is not entry and any(getattr(entry.student, name) for name in _IDENTIFIERS):
            text = entry.student.full_name
            warnings.append(
                entry.problem("repeated_student", Field.FAMILY_NAME, text=text, other=_row(original, entry))
            )
        else:
            kept.append(entry)
    return kept


def shared_values(entries: Sequence[Entry]) -> Iterator[TableProblem]:
    for code, name in (
        ("repeated_record_book", Field.RECORD_BOOK),
        ("repeated_email", Field.EMAIL),
        ("namesakes", Field.FULL_NAME),
    ):
        first: dict[str, Entry] = {}
        for entry in entries:
            text = getattr(entry.student, name)
            if text and (original := first.setdefault(name_key(text), entry)) is not entry:
                yield entry.problem(code, name, text=text, other=_row(original, entry))


def short_record_books(entries: Sequence[Entry]) -> Iterator[TableProblem]:
    """Numbers shorter than most, which is what a spreadsheet leaves of `0047`."""
    numbered = [entry for entry in entries if entry.student.record_book.isdigit()]
    for usual, count in Counter(len(entry.student.record_book) for entry in numbered).most_common(1):
        for entry in numbered if count > len(numbered) / 2 else ():
            if len(text := entry.student.record_book) < usual and not text.startswith("0"):
                yield entry.problem("short_record_book", Field.RECORD_BOOK, text=text)


def _row(entry: Entry, seen_from: Entry) -> str:
    return str(entry.number) if entry.sheet == seen_from.sheet else f"{entry.number} ({entry.sheet})"
