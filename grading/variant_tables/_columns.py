"""What each column of a table holds, told from the cells that are stacked in its heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from django.utils.translation import gettext as _

from grading.spreadsheets.headings import Heading, split_heading
from grading.variant_tables._grids import NUMBER_HEADING, VARIANT_HEADING, Cell, Line, are_consecutive, is_number
from grading.variant_tables.givens import Given, Givens, Named, is_unit
from grading.variant_tables.inquiry import Inquiry
from solver.worksheet.problems import nearest

# Where variants run across, the row of their numbers begins with the heading of the column of quantities.
_CORNER = re.compile(
    r"величин|парамет|показ|познач|обознач|дан[іо]|данные|назва|наймен|quantit|parameter|symbol|data", re.I
)
_NAME_PREFIX = re.compile(r"^(?:(?:варіант|вариант|вар|variant|var)\b\.?|№|#) ?(?:№ ?)?(?=\w)", re.IGNORECASE)
_NO_UNIT = "-–—"
_LONGEST_SYMBOL = 8
_QUOTED = 80


@dataclass(frozen=True, slots=True)
class Column:
    position: int
    title: str
    """The heading as it is printed."""
    cells: Sequence[Cell]
    named: Named | None = None
    rank: int | None = None
    """For a column that may name the variants. The lowest is the surest."""


def variant_name(text: str) -> str:
    return re.sub(r"^(\d+)[.,]0+$", r"\1", _NAME_PREFIX.sub("", text).rstrip(".)"))


def read_columns(heading: Sequence[Line], body: Sequence[Line], givens: Givens, inquiry: Inquiry) -> list[Column]:
    """The columns of givens and of variants' names. Others are left out with a note, or asked about."""
    stacks = [list(dict.fromkeys(cell.text for cell in cells if cell.text)) for cells in zip(*heading, strict=True)]
    found = [_named(stack, givens) for stack in stacks]
    sure = [named.given for named in found if named and named.is_sure]
    columns: list[Column] = []
    for position, (stack, named) in enumerate(zip(stacks, found, strict=True)):
        column = Column(position, " ".join(stack)[:_QUOTED], [line[position] for line in body])
        texts = [cell.text for cell in column.cells if cell.text]
        if named and (named.is_sure or _is_only_claim(named, found, sure)):
            if not named.is_sure:
                words = _("The heading “%(heading)s” was taken for %(given)s.")
                inquiry.note(words % {"heading": column.title, "given": named.given.title})
        elif (rank := _rank_as_names(column.title, texts, columns)) is not None:
            columns.append(replace(column, rank=rank))
            continue
        else:
            named = _asked(column, stack, texts, named, givens, sure, inquiry)
        if named:
            columns.append(replace(column, named=_with_unit_from_above(named, position, heading, found)))
    return columns


def _is_only_claim(named: Named, found: Sequence[Named | None], sure: Sequence[Given]) -> bool:
    claims = [other for other in found if other and other.given is named.given]
    return bool(named.heading.unit) and named.given not in sure and len(claims) == 1


def _named(stack: Sequence[str], givens: Givens) -> Named | None:
    """The lowest cell that names a given decides. The unit may stand in that cell, above it or below it."""
    named = None
    for text in stack:
        if not text.strip(_NO_UNIT):
            continue
        other = givens.read(text)
        if named and named.given.takes_unit(text) and not named.heading.unit:
            unit = split_heading(f"{named.given.id}, {text.strip('()[]')}")
            named = named._replace(heading=unit if unit.power else named.heading._replace(unit=unit.unit))
        elif other and (other.is_sure or not named):
            named = other
        elif named and is_unit(text):
            named = named._replace(heading=named.heading._replace(unit=text))  # It is refused by its name later.
        elif named and len(text) <= _LONGEST_SYMBOL and not split_heading(text).unit:
            named = named._replace(is_sure=False, heading=Heading(text))
    return named and _with_unit(named, stack)


def _with_unit(named: Named, texts: Sequence[str]) -> Named:
    if named.heading.unit:
        return named
    for text in reversed(texts):
        heading = split_heading(text)
        if heading.unit and named.given.takes_unit(heading.unit):
            return named._replace(heading=heading if heading.power else named.heading._replace(unit=heading.unit))
    return named


def _with_unit_from_above(named: Named, position: int, heading: Sequence[Line], found: Sequence[Named | None]) -> Named:
    """Pasted, a heading such as `Розміри, мм` that is merged over several columns stands over the first alone."""
    for above, below in pairwise(heading):
        start = next((at for at in range(position, -1, -1) if above[at].text), position)
        if start < position and all(found[at] and below[at].text for at in range(start, position + 1)):
            named = _with_unit(named, [above[start].text])
    return named


def _rank_as_names(title: str, texts: Sequence[str], before: Sequence[Column]) -> int | None:
    names = list(map(variant_name, texts))
    are_short = bool(names) and len(set(names)) == len(names) and all(len(name) <= 3 for name in names)
    if not (are_short or any(map(is_number, names))):
        return None
    if VARIANT_HEADING.fullmatch(title):
        return 0
    if NUMBER_HEADING.fullmatch(title):
        return 2 if names[:3] == ["1", "2", "3"][: len(names)] else 1
    is_first = not any(column.named for column in before)
    is_in_corner = not title or bool(_CORNER.search(title)) or any(column.title == title for column in before)
    if is_in_corner and (is_first or are_consecutive(names)) and all(name.isalnum() for name in names):
        return 1
    is_counting = are_consecutive(names) and (len(names) > 2 or names[0] == "1") and not split_heading(title).unit
    return 3 if is_first and is_counting else None


def _asked(
    column: Column,
    stack: Sequence[str],
    texts: Sequence[str],
    guess: Named | None,
    givens: Givens,
    taken: Sequence[Given],
    inquiry: Inquiry,
) -> Named | None:
    """A column under an unknown heading. One of words is a remark, and one of values must not be lost unasked."""
    free = {name: given for name, given in givens.by_id.items() if given not in taken}
    choices = [given for given in free.values() if texts and all(map(given.option_named, texts))]
    if not choices and 2 * sum(map(is_number, texts)) <= len(texts):
        if any(text not in column.title and not VARIANT_HEADING.fullmatch(text) for text in texts):
            inquiry.note(_("“%(heading)s” holds no values, and was left out.") % {"heading": column.title or texts[0]})
        return None
    heading = split_heading(stack[-1] if stack else "")
    alike = [
        name for name in givens.by_id if name.casefold() in {heading.name.casefold(), heading.name[:-1].casefold()}
    ]
    likely = next(iter([given.id for given in choices] + alike), guess.given.id if guess else "")
    likely = likely or nearest(heading.name, givens.by_id)
    text = _("The heading “%(name)s” is not a given. What does it hold?") % {"name": column.title}
    if likely and column.title:
        words = _("The heading “%(name)s” is not a given. Did you mean “%(nearest)s”? Else add it under “givens”.")
        text = words % {"name": column.title, "nearest": givens.by_id[likely].name}
    options = {"-": _("Leave it out")} | {name: given.title for name, given in free.items()}
    answer = inquiry.ask(f"unknown_heading:{column.title or column.position + 1}", text, options)
    if answer not in free:
        return None
    lone_units = [f"{answer}, {text}" for text in stack[1:] if free[answer].takes_unit(text)]
    return _with_unit(Named(free[answer], heading), [*stack, *lone_units])
