"""Symbols as runs of italic, upright and lowered letters, which every output format sets in its own way."""

import re
from typing import NamedTuple

from solver.worksheet import Text, Worksheet
from solver.worksheet.building.symbols import symbol_of
from solver.worksheet.formulas.cell_ids import named_column, own_name, step_id
from solver.worksheet.model import Definition, Quantity

_LETTERS = re.compile(r"([A-Za-zα-ωϑϕϵ]+)|([^A-Za-zα-ωϑϕϵ]+)")
_UPRIGHT = frozenset({"Re", "Fr", "Eu", "Ar", "Ga", "Pr", "Ma", "St", "We"})
_ENDS_IN_A_NAME = re.compile(r"(?:^|\s)[^\W_]\d?$")
_NAME_IN_LABEL = re.compile(r"([A-Za-z][A-Za-z0-9]*(?:\.[A-Za-z0-9]+)*(?:_\w+)*|[^\W\d_]+_\w+)")


class Run(NamedTuple):
    text: str
    is_italic: bool = False
    is_subscript: bool = False


def symbol_runs(symbol: str) -> list[Run]:
    """`Δp_max` is an upright Δ, an italic p and a lowered, upright max."""
    stem, _, subscript = symbol.partition("_")
    runs = [Run(match[0], bool(match[1]) and _is_variable(match[0])) for match in _LETTERS.finditer(stem)]
    return [*runs, Run(subscript, is_subscript=True)] if subscript else runs


def _is_variable(letters: str) -> bool:
    return len(letters) <= 2 and letters not in _UPRIGHT


def symbol_for(worksheet: Worksheet, name: str, language: str) -> str:
    """The worksheet's own symbol for a given, step, column or definition; for another name, what its spelling says."""
    short_name = own_name(name)
    known: Quantity | Definition | None
    known = worksheet.givens.get(name) or worksheet.definitions.get(name) or worksheet.steps.get(step_id(name))
    if not known and (column := named_column(name)):
        known = worksheet.steps.get(str(column))
    known = known or next((step for step in worksheet.steps.values() if step.table and own_name(step.id) == name), None)
    return (known.symbol if known else symbol_of(short_name)).get(language)


def label_runs(worksheet: Worksheet, symbols: str | None, words: Text | None, language: str) -> list[Run]:
    """The label of a part or a mark: its words, then its symbols between commas.

    Words that end in the name of a point get a colon, or "C" before `H_C` would read as a product.
    """
    text = words.get(language)[:80] if words else ""
    gap = ": " if _ENDS_IN_A_NAME.search(text) else " "
    runs = [Run(text + (gap if symbols else ""))] if words else []
    listed = re.sub(r"(?<=[\w)]),?\s+(?=[\w(])", ", ", symbols or "")
    for index, piece in enumerate(_NAME_IN_LABEL.split(listed)):
        if index % 2:
            runs += symbol_runs(symbol_for(worksheet, piece, language))
        elif piece:
            piece = piece.replace("*", "").replace("-", "−").replace("'", "′")
            runs.append(Run(re.sub(r"(?<=\d)\.(?=\d)", ",", piece) if language == "uk" else piece))
    return runs
