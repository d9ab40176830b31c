"""A cell's text from its differently formatted pieces."""

from collections.abc import Iterable
from typing import NamedTuple

from grading.spreadsheets.sheets import lowered, raised

# What the Latin letters and two signs look like in the Symbol font, in which older manuals write Greek.
_SYMBOL_FONT = str.maketrans("abcdefghjklmnpqrstuwxyzDFGLPQSW´×", "αβχδεφγηφκλμνπθρστυωξψζΔΦΓΛΠΘΣΩ×·")
_PRIVATE_SYMBOLS = {0xF000 + code: code for code in range(0x20, 0x100)}


class Run(NamedTuple):
    text: str
    position: str = ""  # "superscript", "subscript", or anything else for the baseline.
    is_struck: bool = False
    font: str = ""


def joined(runs: Iterable[Run]) -> tuple[str, bool]:
    """The text, and whether the cell is struck out. Struck-out words beside others have been replaced by those."""
    runs = list(runs)
    written = [run for run in runs if any(map(str.isalnum, run.text))]
    if not any(run.is_struck for run in written):
        return "".join(map(_shown, runs)), False
    struck_length = sum(len(run.text) for run in written if run.is_struck)
    rest = "".join(_shown(run) for run in runs if not run.is_struck)
    # A struck-out name may have a note beside it, or a number before it.
    is_corrected = rest.strip()[:1].isdigit() if written[0].text.strip()[:1].isdigit() else rest.strip()[:1].isupper()
    is_correction = is_corrected and written[0].is_struck and 2 * len(rest) >= struck_length
    return (rest, False) if is_correction else ("".join(map(_shown, runs)), True)


def _shown(run: Run) -> str:
    text = run.text.translate(_PRIVATE_SYMBOLS).translate(_SYMBOL_FONT) if run.font == "Symbol" else run.text
    if run.position == "superscript":
        return raised(text)
    return lowered(text) if run.position == "subscript" else text
