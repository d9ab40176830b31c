"""Where the cells of a pasted block go in the form. A heading says which column each belongs to, and in what unit."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import zip_longest

from django.utils.translation import gettext as _

from grading.marking import read_field
from grading.marking.numbers import Reading, is_ambiguous, read_number
from grading.marking.numbers.doubts import doubt_about
from grading.spreadsheets.headings import Heading, split_heading, symbol_key
from grading.spreadsheets.tables import read_tables
from grading.views.sheet import words
from solver.worksheet import Step, StepKind, Worksheet
from solver.worksheet.building.symbols import symbol_of
from solver.worksheet.formulas.cell_ids import cell_id, own_name
from solver.worksheet.text import LANGUAGES
from solver.worksheet.units import parse_unit
from solver.worksheet.units.notation import format_number

LONGEST_BLOCK = 100_000
_STARTS_AS_NUMBER = re.compile(r"[\s=≈+\-−–]*[.,]?\d")
_UNIT_WITH_DIGITS = re.compile(r"1 ?/ ?[^\W\d]|10 ?(?:\^|[⁰¹²³⁴-⁹⁻]).*[^\W\d⁰¹²³⁴-⁹]")
_ROW_NUMBERS = re.compile(
    r"(?:[№#].*|no\.?|n|nr\.?|п/п|з/п|row|run|point|номер.*|рядок|дослід|точка|режим)", re.IGNORECASE
)
_MOST_HEADING_ROWS = 3
_SHORTEST_LABEL = 4
_PURE = parse_unit("1")
_Rows = list[list[str]]


@dataclass
class Pasted:
    texts: dict[str, str] = field(default_factory=dict)
    """By field id."""
    left_out: int = 0
    """Cells for which there was no field."""
    notes: list[str] = field(default_factory=list)


def place_block(worksheet: Worksheet, start: str, text: str) -> Pasted:
    """`start` is the field into which it was pasted. Raises the `UnreadableError` of spreadsheets."""
    rows = [list(row) for row in read_tables(text, of_numbers=True)[0].rows]
    cell = worksheet.fields[start]
    if cell.step.table:
        table = worksheet.tables[cell.step.table]
        return _Placing(worksheet, table.columns, cell.step).of(rows, cell.row or 1, table.most_rows)
    lone = [step for step in worksheet.steps.values() if not step.table]
    return _Placing(worksheet, lone, cell.step).of_lone_steps(rows)


def _is_number(cell: str) -> bool:
    return bool(_STARTS_AS_NUMBER.match(cell)) and not _UNIT_WITH_DIGITS.match(cell)


def _is_heading(row: Sequence[str]) -> bool:
    """A dash or #DIV/0! is no word."""
    return any(cell[:1].isalpha() or cell[:1] in "№%°(" for cell in row if cell) and not any(map(_is_number, row))


def _turned(rows: _Rows) -> _Rows:
    return [list(column) for column in zip_longest(*rows, fillvalue="")]


def _counts_up(cells: Sequence[str]) -> bool:
    numbers = [cell.rstrip(".)") for cell in cells]
    return numbers == [str(number) for number in range(1, len(cells) + 1)]


class _Placing:
    def __init__(self, worksheet: Worksheet, steps: Sequence[Step], first: Step) -> None:
        self._worksheet = worksheet
        self._steps = list(steps)
        self._from_first = self._steps[self._steps.index(first) :]
        self._pasted = Pasted()

    def of_lone_steps(self, rows: _Rows) -> Pasted:
        """They are one row of a table, which may be written across or down."""
        across = self._named_in(rows[0]) and len(rows) > 1 and _is_heading(rows[0])
        lines = [row for row in rows if any(map(_is_number, row[1:]))]
        if self._named_in([line[0] for line in lines]):
            # `symbol, value, unit`, with or without a heading of its own.
            return self.of(sorted(_turned(lines), key=lambda row: any(map(_is_number, row))), None, 1)
        if across and len(rows[0]) > 1:
            return self.of(rows, None, 1)
        heading = rows[0][0] if _is_heading(rows[0]) and len(rows) > 1 and not self._from_first[0].options else None
        values = rows[1:] if heading is not None else rows
        self._pasted.left_out += sum(bool(cell) for row in values for cell in row[1:])
        unit = split_heading(heading or "")
        for step, row in zip_longest(self._from_first, values):
            if row is not None:
                self._put(step, None, row[0], unit)
        return self._pasted

    def of(self, rows: _Rows, first_row: int | None, most_rows: int) -> Pasted:
        series = [row for row in rows if self._named_in(row[:1]) and any(map(_is_number, row[1:]))]
        if len(series) > max(1, self._named_in(rows[0])):  # The quantities run down the side.
            rows = _turned(series)
        headings, rows = self._split(rows)
        targets = self._targets(headings, rows)
        numbers = self._row_numbers(headings, rows, targets) if first_row == 1 else None
        for index, row in enumerate(rows):
            number = numbers[index] if numbers else (first_row or 1) + index
            for column, target in targets.items():
                place = number if first_row else None
                self._put(target if number <= most_rows else None, place, row[column], headings[column])
        return self._pasted

    def _split(self, rows: _Rows) -> tuple[list[Heading], _Rows]:
        """A heading may run over several rows, and stand under a title and above the numbers of its columns."""
        first = next((index for index, row in enumerate(rows) if any(map(_is_number, row))), 0)
        top = [row for row in rows[:first] if any(row)]
        is_choice = any(step.options for step in self._from_first[: len(rows[0])])
        if not top or not all(map(_is_heading, top)) or (is_choice and not any(map(self._named_in, top))):
            return [Heading("")] * len(rows[0]), rows
        top = top[-_MOST_HEADING_ROWS:]
        named = max(range(len(top)), key=lambda index: (self._named_in(top[index]), sum(map(bool, top[index]))))
        headings = []
        for name, *below in _turned(top[named:]):
            unit = " ".join(filter(None, below)).strip("()[]")
            is_unitless = unit in ("", "-", "–", "—")
            headings.append(split_heading(name if is_unitless else f"{name.rstrip(',')}, {unit}"))
        body = rows[first:]
        return headings, body[1:] if len(body[0]) > 2 and _counts_up(body[0]) else body

    def _targets(self, headings: list[Heading], rows: _Rows) -> dict[int, Step | None]:
        """The step of each pasted column, or None where there is none. A column of row numbers is not among them."""
        found = [self._step_named(heading.name, heading.unit) for heading in headings]
        columns = list(range(len(headings)))
        is_one_too_many = len(columns) == len(self._steps) + 1 and self._from_first == self._steps
        is_numbered = _ROW_NUMBERS.fullmatch(headings[0].name) or (
            (is_one_too_many or (any(found) and not headings[0].name)) and _counts_up([row[0] for row in rows])
        )
        if is_numbered and not found[0] and len(columns) > 1:
            columns.remove(0)
        elif not headings[0].name and len(columns) > 1 and len(rows) > 2 and _counts_up([row[0] for row in rows]):
            self._note(
                _("The first column counts 1, 2, 3. If those are row numbers, paste the block again without them.")
            )
        if not any(found):
            return dict(zip(columns, [*self._from_first, *[None] * len(columns)], strict=False))
        targets: dict[int, Step | None] = {}
        for column in columns:
            if found[column] and found[column] not in targets.values():
                targets[column] = found[column]
            elif any(row[column] for row in rows):
                name = headings[column].name or str(column + 1)
                self._note(_("The column “%(name)s” matches none in the form, so it was left out.") % {"name": name})
        return targets

    def _row_numbers(self, headings: list[Heading], rows: _Rows, targets: dict[int, Step | None]) -> list[int] | None:
        cells = [row[0].rstrip(".)") for row in rows]
        is_numbered = 0 not in targets and _ROW_NUMBERS.fullmatch(headings[0].name)
        if not is_numbered or not all(cell.isascii() and cell.isdigit() and len(cell) < 4 for cell in cells):
            return None
        numbers = list(map(int, cells))
        return numbers if min(numbers) > 0 and len(set(numbers)) == len(numbers) else None

    def _named_in(self, cells: Sequence[str]) -> int:
        return sum(self._step_named(split_heading(cell).name) is not None for cell in cells if not _is_number(cell))

    def _step_named(self, name: str, unit: str = "") -> Step | None:
        """By its symbol or id, else by those in another case, else by its label. It must be the only one."""
        counting = [step for step in self._steps if unit and step.number_of and _counts(step, unit)]
        if len(counting) == 1:  # Its task is to convert into that unit, which is therefore its name.
            return counting[0]
        key, plain = symbol_key(symbol_of(name).get("en") if name.isidentifier() else name), name.casefold()
        last_word = symbol_key(name.rpartition(" ")[2])
        for is_it in (
            lambda step: key in _symbols(step) or symbol_key(name) in _symbols(step),
            lambda step: key.casefold() in {one.casefold() for one in _symbols(step)},
            lambda step: plain in _labels(step),
            lambda step: " " in name and last_word in _symbols(step),
            lambda step: len(plain) >= _SHORTEST_LABEL and any(plain in label for label in _labels(step)),
        ):
            found = list(filter(is_it, self._steps)) if name else []
            if found:
                return found[0] if len(found) == 1 else None
        return None

    def _put(self, step: Step | None, row: int | None, text: str, heading: Heading) -> None:
        if step is not None and step.kind is StepKind.GIVEN:
            return
        written = None if step is None else self._as_typed(step, text, heading)
        if step is None or written is None:
            self._pasted.left_out += bool(text)
        else:
            self._pasted.texts[cell_id(step.id, row)] = written

    def _as_typed(self, step: Step, text: str, heading: Heading) -> str | None:
        if step.options:
            choice = read_field(step, text)
            return step.option_of(choice.si) if isinstance(choice, Reading) else None if text else ""
        number = read_number(text, _PURE)
        if not (heading.unit or heading.power) or not isinstance(number, Reading) or number.typed_unit:
            return text
        language = words.language()
        is_doubtful = language == "en" and is_ambiguous(text)
        if heading.power:
            # `ν·10⁶` stands above the values times a million, and `ν, 10⁻⁶ м²/с` above the same numbers.
            power = -heading.power if heading.power_is_on_name else heading.power
            text = _written(float(Decimal(repr(number.value)).scaleb(power)), number, language)
            factor = format_number(10.0**power, language)
            self._note(
                _("The numbers under “%(name)s” were multiplied by %(factor)s.")
                % {"name": heading.name, "factor": factor}
            )
        if not heading.unit:
            return text
        with_unit = f"{text} {heading.unit}"
        reading, names = read_field(step, with_unit), {"name": heading.name, "unit": heading.unit}
        if not isinstance(reading, Reading):
            self._note(_("“%(unit)s” is not a unit of “%(name)s”, so that column was left out.") % names)
            return None
        unit = reading.typed_unit
        if unit is None or (unit.factor == step.unit.factor and unit.scale_zero == step.unit.scale_zero):
            return text
        places = math.log10(unit.factor / step.unit.factor)
        is_decimal = math.isclose(places, round(places), abs_tol=1e-9) and unit.scale_zero == step.unit.scale_zero
        if is_doubtful or not is_decimal or doubt_about(step, with_unit, reading):
            return with_unit  # The figures stay as they were written, and the form reads the unit or asks about it.
        converted = _("“%(name)s” was converted from %(unit)s to %(own)s.")
        self._note(converted % (names | {"own": step.unit.label(language) or "1"}))
        return _written(reading.value, reading, language)

    def _note(self, text: str) -> None:
        if text not in self._pasted.notes:
            self._pasted.notes.append(text)


def _written(value: float, like: Reading, language: str) -> str:
    """With the same figures, since they count."""
    return format_number(value, language, min(like.digits, 15), keep_zeros=True)


def _counts(step: Step, unit: str) -> bool:
    return isinstance(read_field(step, f"1 {unit}"), Reading)


def _symbols(step: Step) -> set[str]:
    spellings = [
        *(step.symbol.get(one) for one in LANGUAGES),
        symbol_of(own_name(step.id)).get("en"),
        own_name(step.id),
    ]
    return {symbol_key(spelling) for spelling in spellings}


def _labels(step: Step) -> set[str]:
    return {step.label.get(language).casefold() for language in LANGUAGES}
