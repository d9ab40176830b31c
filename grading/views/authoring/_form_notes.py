"""What the form editor says under each row: its formulas typeset with their values, and what is wrong or missing."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from django.template.loader import get_template
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grading.services.library.form.applying import Applied
from grading.services.library.form.findings import Findings
from grading.spreadsheets.headings import split_heading
from grading.views.sheet import words
from grading.wording import problem_words
from solver import catalogue
from solver.arithmetic import Arithmetic
from solver.render import symbol_text
from solver.render.arithmetic import arithmetic_mathml
from solver.worksheet import Problem, Text
from solver.worksheet.formulas.cell_ids import cell_id, column_id, own_name, split_cell_id
from solver.worksheet.formulas.nodes import Node, Number, Option, free_names, rewrite, walk
from solver.worksheet.problems import Path
from solver.worksheet.units import parse_unit
from solver.worksheet.units.notation import format_number

_AT_THE_TOP = ("title", "statement", "note", "picture", "table", "count", "steps", "questions", "checks")
_FIELD_OF_KEY = {"variants": "table", "range": "range_low", "span": "span_low", "plausible": "plausible_low"}
_FIELD_OF_CODE = {"given_source": "value", "step_needs": "formula"}
_STILL_TO_DO = ("missing_key", "given_source", "step_needs", "nothing_to_mark", "empty_text", "too_few_items")
_IN_THE_FORMS_WORDS = {
    "missing_key": gettext_lazy("This is still to be filled in."),
    "given_source": gettext_lazy("Give it a value, a range or a column of the table."),
    "range_and_drawn": gettext_lazy("Give it both ends of a range, or a column of the table."),
    "exponent_not_constant": gettext_lazy(
        "A value that has a dimension can be raised only to a plain number. If the formula is empirical, say so under "
        "“More”."
    ),
    "unknown_unit": gettext_lazy("The unit “%(unit)s” is unknown. You can declare it under “Units of your own”."),
    "check_differs": gettext_lazy(
        "“%(name)s” comes out as %(found)s, and a known answer is %(expected)s. Correct the formula, or set that "
        "answer aside."
    ),
}
_GRAVITY = 9.81
_LONGEST_SYMBOL = 4
"""A longer word in a heading is a part of the name."""


class Offer(NamedTuple):
    """A given that one press would add."""

    symbol: str
    label: str = ""
    unit: str = ""
    value: str = ""


class Listed(NamedTuple):
    field: str
    """Empty for what only the text editor shows."""
    words: str


@dataclass
class Typeset:
    mathml: SafeString
    is_doubtful: bool
    unit: str | None
    """That of its dimension."""
    value: str
    is_secondary: bool
    """Whether its field is among those under “More”."""


@dataclass
class Note:
    formulas: list[Typeset] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    lacks: list[str] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)
    right_unit: str = ""


class Notes:
    """Until a check `is_asked` for, what is merely not filled in yet is not called a fault."""

    def __init__(self, applied: Applied, findings: Findings, checked: Iterable[Problem], *, is_asked: bool) -> None:
        self._applied = applied
        self._findings = findings
        self._is_asked = is_asked
        self._language = words.language()
        self._notes: dict[str, Note] = defaultdict(Note)
        self._paths = {name: path for path, name in applied.rows.items()}
        self._symbols = {one.id: one.symbol for one in applied.names.quantities}
        self.invalid: list[str] = []
        self.listed: list[Listed] = []
        for name, readings in applied.log.formulas.items():
            self._notes[self._slot(name)].formulas += [self._typeset(name, *reading) for reading in readings]
        for name, fault in applied.log.faults.items():
            self._say(name, fault)
        for name, lack in applied.log.lacks.items():
            self._say(name, lack, is_lack=True)
        told = {self._slot(name) for name in (*applied.log.faults, *applied.log.lacks)}
        for problem in (*findings.problems, *checked):
            if self._slot(name := self._field(problem)) not in told:
                self._tell(name, problem)
        headings = map(split_heading, applied.table.unknown_headings)
        self._notes["table"].offers += [_offer_of_heading(one.name, one.unit) for one in headings]

    def html(self) -> dict[str, str]:
        template = get_template("authoring/form/_note.html")
        return {slot: template.render({"note": note}) for slot, note in self._notes.items() if slot}

    def _slot(self, name: str) -> str:
        """The row that a field is in, or at the top of the form the field itself."""
        row = name
        while row and row not in self._paths:
            row = row.rpartition(".")[0]
        return row or name.partition(".")[0]

    def _field(self, problem: Problem) -> str:
        path = problem.path
        for length in (4, 2):
            if row := self._applied.rows.get(path[:length]):
                key = str(path[length]) if path[length:] else _FIELD_OF_CODE.get(problem.code, "")
                return f"{row}.{_FIELD_OF_KEY.get(key, key)}".rstrip(".")
        key = "count" if path[:3] == ("variants", "drawn", "count") else str(path[0]) if path else ""
        return key if (key := _FIELD_OF_KEY.get(key, key)) in _AT_THE_TOP else ""

    def _tell(self, name: str, problem: Problem) -> None:
        symbol = self._symbols.get(own_name(problem.details.get("name", "")))
        problem = replace(
            problem, details={**problem.details, "other_lines": ""} | ({"name": symbol} if symbol else {})
        )
        note = self._notes[self._slot(name)]
        own_words = _IN_THE_FORMS_WORDS.get(problem.code)
        said = (
            str(own_words) % problem.details
            if own_words and not problem.details.get("nearest")
            else problem_words(problem)
        )
        if problem.code == "step_needs":
            said = _("Write its formula.") if "formula" in problem.details["keys"] else _("Give it sample values.")
        elif problem.code == "dimension_mismatch" and (advice := self._on_bare_constant(name)):
            said = advice
        elif problem.code == "dimension_mismatch" and name.endswith(".formula") and note.formulas:
            found = note.formulas[0].unit
            if found is not None:
                said = _(
                    "The formula does not come out in the unit of this row. Correct one of them. "
                    "If the formula is empirical, say so under “More”."
                )
                note.right_unit = found or "1"
        self._say(name, said, is_lack=problem.code in _STILL_TO_DO)

    def _on_bare_constant(self, name: str) -> str:
        """Books write these two without their units."""
        nodes = (node for reading, _table in self._applied.log.formulas.get(name, ()) for node in walk(reading.tree))
        bare = {node.text for node in nodes if isinstance(node, Number) and node.unit is None}
        if bare & {"273", "273.15", "273.2"}:
            return _("Write 273.15[K], with its unit, to turn degrees Celsius into kelvins.")
        if bare & {"9.8", "9.81", "19.6", "19.62"}:
            return _("The acceleration of gravity has a unit. Write g in place of its number, and add g to the data.")
        return ""

    def _say(self, name: str, said: str, *, is_lack: bool = False) -> None:
        slot = self._slot(name)
        note = self._notes[slot]
        if said in note.faults or said in note.lacks:
            return
        if is_lack and not self._is_asked:
            note.lacks += [said] if slot in self._paths else []
            return
        note.faults.append(said)
        self.invalid.append(name)
        if self._is_asked or not name:
            symbol = self._symbols.get(str(self._paths[slot][-1])) if slot in self._paths else None
            self.listed.append(Listed(name, f"{symbol_text(symbol)}: {said}" if symbol else said))

    def _typeset(self, name: str, reading: Arithmetic, table: str | None) -> Typeset:
        applied, slot = self._applied, self._slot(name)
        offers = self._notes[slot].offers
        offers += [offer for symbol in reading.unknown if (offer := _offer(symbol)) not in offers]
        unit = applied.dimensions.unit_of(reading.tree, table)
        mathml = arithmetic_mathml(
            rewrite(reading.tree, self._as_named), self._language, self._symbols_in(reading, table)
        )
        value = self._value(self._paths[slot]) if name == f"{slot}.formula" else ""
        is_secondary = name.endswith(".also") or ".slips." in name
        label = unit.label(self._language) if unit else None
        return Typeset(mark_safe(mathml), bool(reading.other_readings), label, value, is_secondary)

    def _as_named(self, node: Node) -> Node:
        return Option(self._applied.names.labels.get(node.id, node.id)) if isinstance(node, Option) else node

    def _symbols_in(self, reading: Arithmetic, table: str | None) -> dict[str, str]:
        """A cell of a particular row has that row's number for an index."""
        symbols = self._applied.names.symbols(table)
        for cell in filter(None, map(split_cell_id, free_names(reading.tree))):
            symbol = self._symbols.get(cell.column, cell.column)
            symbols[str(cell)] = f"{symbol}{',' if '_' in symbol else '_'}{cell.row}"
        return symbols

    def _value(self, path: Path) -> str:
        """In the variant that is shown, and for a column in its first row."""
        solution, name = self._findings.solution, column_id(str(path[1]), str(path[3])) if path[2:] else str(path[1])
        if solution is None:
            return ""
        worksheet = solution.worksheet
        if name in worksheet.givens:
            quantity, value = worksheet.quantity(name), solution.givens.get(name)
        elif name in worksheet.steps:
            quantity, value = worksheet.quantity(name), solution.values.get(cell_id(name, 1))
        else:
            return ""
        return "" if value is None else words.value_words(quantity, value, unit=quantity.unit)


def _offer(symbol: str) -> Offer:
    if symbol != "g":
        return Offer(symbol)
    gravity, language = catalogue.library().quantities["gravity"], words.language()
    unit = parse_unit(gravity["unit"]).label(language)
    return Offer(symbol, Text(**gravity["label"]).get(language), unit, format_number(_GRAVITY, language))


def _offer_of_heading(name: str, unit: str) -> Offer:
    """A heading such as `Діаметр труби d, мм` has the name, the symbol and the unit."""
    label, _space, symbol = name.rpartition(" ")
    if len(symbol) > _LONGEST_SYMBOL and symbol.isalpha():
        label, symbol = name, name[0]
    return Offer(symbol, label, unit)
