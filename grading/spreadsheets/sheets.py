"""A sheet as the parser of one format hands it over, before its cells are cleaned."""

from dataclasses import dataclass, field

from grading.spreadsheets.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS

__all__ = ["Place", "Sheet", "TooManyCellsError", "check_size", "lowered", "raised"]

Place = tuple[int, int]
"""A cell's row and column, both from 0."""

_RAISE = str.maketrans("0123456789-–−+oо", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺°°")
_LOWER = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class TooManyCellsError(Exception):
    pass


@dataclass(slots=True)
class Sheet:
    """The fields mean what those of `tables.Table` do."""

    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    separator: str = ""
    decimals: list[Place] = field(default_factory=list)
    rounded: list[tuple[int, int, str]] = field(default_factory=list)
    struck: list[Place] = field(default_factory=list)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    is_formatting_lost: bool = False


def check_size(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise TooManyCellsError


def raised(text: str) -> str:
    """Text that is formatted as a superscript. Left plain, 10⁵ would read as 105."""
    return text.translate(_RAISE)


def lowered(text: str) -> str:
    return text.translate(_LOWER)
