"""One student of a class list."""

from dataclasses import dataclass

__all__ = ["MAX_LENGTHS", "ListedRow", "RosterRow"]

# The longest text that each field holds, in characters.
MAX_LENGTHS = {"family_name": 150, "given_names": 150, "record_book": 40, "email": 254, "group": 100, "canvas_id": 40}


@dataclass(frozen=True, slots=True)
class RosterRow:
    """A student as a class list gives them. Every field is text, and is empty where the list is silent."""

    family_name: str
    given_names: str = ""
    record_book: str = ""
    email: str = ""
    group: str = ""
    canvas_id: str = ""

    @property
    def full_name(self) -> str:
        return f"{self.family_name} {self.given_names}".strip()


@dataclass(frozen=True, slots=True)
class ListedRow:
    """A row as the preview of an import offers it."""

    row: RosterRow
    doubt: str = ""
    """Why the row starts unticked, if it does."""
    errors: tuple[str, ...] = ()
    """What must be corrected before the row can be imported."""
