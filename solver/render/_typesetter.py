"""Sets the names, numbers and functions of a worksheet's formulas, as symbols or with values put in."""

from collections.abc import Mapping

from solver.physics.registry import physics_functions
from solver.render import _boxes as boxes
from solver.render._algebra import Algebra, Binding, Term
from solver.render._boxes import THIN, MathBox, box, fence, operator, row, words
from solver.render._lettering import symbol_for
from solver.worksheet import Given, Text, Worksheet
from solver.worksheet.building.symbols import symbol_of
from solver.worksheet.formulas.cell_ids import (
    EVERY_ROW,
    PREVIOUS_ROW,
    THIS_ROW,
    cell_id,
    is_whole_column,
    row_of,
    step_id,
)
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.nodes import PI, Call, Column, Name, Node, Number, Option
from solver.worksheet.model import Definition
from solver.worksheet.units.notation import DEFAULT_FIGURES

FROM_GRAPH = Text(uk="за графіком", en="from the graph")
_FROM_TABLE = Text(uk="за таблицею «{}»", en="from the table “{}”")
_FROM_POINTS = Text(uk="інтерполяцією між рядками таблиці", en="by interpolation between the rows of the table")
_IS_READ = Text(uk="визначають {}", en="is read {}")
_ROOT = Text(uk="— корінь рівняння", en="solves")
_FIRST = Text(uk="— перше значення з таблиці «{}», для якого", en="is the first value in the table “{}” with")
_SPELLINGS = {
    "tan": Text(uk="tg", en="tan"),
    "atan": Text(uk="arctg", en="arctan"),
    "asin": Text.same("arcsin"),
    "acos": Text.same("arccos"),
    "least": Text.same("min"),
    "greatest": Text.same("max"),
}
_STATED_FIGURES = 8
_COUNT, _SIGMA = MathBox("italic", "n"), MathBox("upright", "Σ")


def function_name(name: str, language: str) -> str:
    return _SPELLINGS[name].get(language) if name in _SPELLINGS else name


class Typesetter(Algebra):
    """`values` are put in for the names that have one. What needs explaining gathers in `notes` and `definitions`."""

    def __init__(
        self,
        worksheet: Worksheet,
        language: str,
        *,
        values: Mapping[str, float] | None = None,
        row_number: int | None = None,
        figures: int = DEFAULT_FIGURES,
        typed_figures: Mapping[str, int] | None = None,
        is_inline: bool = False,
    ) -> None:
        super().__init__(language, is_inline=is_inline)
        self._worksheet = worksheet
        self._values = values
        self._row = row_number
        self._figures, self._typed_figures = figures, typed_figures or {}
        self._unknowns: dict[str, MathBox] = {}
        self._routines: dict[str, int] = {}
        self.notes: dict[tuple[MathBox, ...], None] = {}
        self.definitions: dict[str, Definition] = {}

    def operand(self, node: Node) -> Term:
        match node:
            case Number(value, text, unit):
                if unit is None or self._values is not None or (unit.factor == 1 and not unit.scale_zero):
                    return self._number(value, None if unit is None else _STATED_FIGURES)
                amount = self._number(float(text), None).box
                return Term(boxes.with_unit(amount, unit.label(self.language)), Binding.PRODUCT)
            case Name(name):
                return self._name(name)
            case Option(option):
                return Term(words(self._option_label(option)))
            case Column(data):
                return Term(boxes.symbol(data.symbol.get(self.language)))
        return self._call(node)

    def described(self, unknown: MathBox, node: Node) -> tuple[MathBox, ...] | None:
        """What `root`, `first` or `lookup` says about `unknown`, in pieces between which a line may break."""
        match node:
            case Call("root", (Name(name), condition, _, _)):
                phrase = _ROOT.get(self.language)
            case Call("first", (Name(name), Column(data), condition)):
                phrase = _FIRST.get(self.language).format(self._table_title(data.table))
            case Call("lookup", (Column(data), key)):
                source = _FROM_TABLE.get(self.language).format(self._table_title(data.table))
                return self.applied(unknown, (key,)).box, self.read_from(source)
            case _:
                return None
        self._unknowns[name] = unknown
        return unknown, words(phrase), self.term(condition).box

    def read_from(self, source: str) -> MathBox:
        return words(_IS_READ.get(self.language).format(source))

    def _number(self, value: float, figures: int | None, typed: int = 0) -> Term:
        content = boxes.number(value, self.language, figures, typed)
        is_plain = content.kind == "number"
        return Term(content, Binding.SIGNED if value < 0 else Binding.ATOM if is_plain else Binding.PRODUCT)

    def _name(self, name: str) -> Term:
        if name == PI:
            return Term(MathBox("italic", "π"))
        if "#" in name:
            return Term(self._unknowns.get(name) or self._symbol(name.partition("#")[0]))
        value = (self._values or {}).get(cell_id(name, self._row))
        if value is not None:
            quantity = self._worksheet.quantity(name)
            option = quantity.option_of(value)
            if option:
                return Term(words(quantity.options[option].label.get(self.language)))
            is_stated = isinstance(quantity, Given) and not quantity.is_hidden
            typed = self._typed_figures.get(cell_id(name, self._row), 0)
            return self._number(value, _STATED_FIGURES if is_stated else self._figures, typed)
        if name in self._worksheet.definitions:
            self.definitions[name] = self._worksheet.definitions[name]
        known = self._worksheet.givens.get(name) or self._worksheet.steps.get(step_id(name))
        if known and known.options:
            label = known.label.get(self.language)
            return Term(words(label[:1].lower() + label[1:] if label[1:2].islower() else label))
        place = row_of(name) or THIS_ROW
        # A symbol such as ΔV/V is itself an expression, and needs brackets as a factor or under a power.
        is_compound = not set("/+−").isdisjoint(symbol_for(self._worksheet, name, self.language).partition("_")[0])
        content = self._symbol(name, {THIS_ROW: "", PREVIOUS_ROW: "N−1", EVERY_ROW: "i"}.get(place, place))
        return Term(content, Binding.SUM if is_compound else Binding.ATOM)

    def _symbol(self, name: str, index: str = "") -> MathBox:
        return boxes.symbol(symbol_for(self._worksheet, name, self.language), index)

    def _option_label(self, option: str) -> str:
        quantities = (*self._worksheet.givens.values(), *self._worksheet.steps.values())
        labels = [one.options[option].label for one in quantities if option in one.options]
        labels += [table.names[option] for table in self._worksheet.lookups.values() if option in table.names]
        return labels[0].get(self.language) if labels else option

    def _table_title(self, table: str) -> str:
        return self._worksheet.lookups[table].title.get(self.language)

    def _call(self, node: Call) -> Term:
        match node:
            case Call("root" | "first", (Name(name), *_)) if "#" in name:
                unknown = boxes.symbol(symbol_of(name.partition("#")[0]).get(self.language))
                self.notes[self.described(unknown, node) or ()] = None
                return Term(unknown)
            case Call("lookup", (Column(data) as column, key)):
                return self._read_off(column, key, _FROM_TABLE.get(self.language).format(self._table_title(data.table)))
            case Call("interpolate" | "log_interpolate", (_, Name(name), key)):
                return self._read_off(
                    Name(step_id(name) if is_whole_column(name) else name), key, _FROM_POINTS.get(self.language)
                )
            case Call(name, _) if "crossing" in name and name in BUILT_INS:
                return Term(words(FROM_GRAPH.get(self.language)), Binding.RELATION)
            case Call("sum" | "mean" | "stdev" | "count" as name, (column,)):
                return self._statistic(name, column)
            case Call(name, arguments) if name in self._worksheet.definitions:
                self.definitions[name] = self._worksheet.definitions[name]
                return self.applied(self._symbol(name), arguments)
        if node.name in physics_functions():
            return self.applied(self._routine(node.name), node.arguments)
        spelling = function_name(node.name, self.language)
        is_named = node.name in BUILT_INS or len(node.name.partition("_")[0]) > 6 or len(node.name) > 9
        function = MathBox("upright", spelling.replace("_", " ")) if is_named else self._symbol(node.name)
        return self.applied(function, node.arguments)._replace(binding=Binding.POWER if is_named else Binding.ATOM)

    def _routine(self, name: str) -> MathBox:
        """A procedure has no formula and no name in the reader's language, so it is f, and the next is f₂."""
        place = self._routines.setdefault(name, len(self._routines) + 1)
        return boxes.symbol("f", str(place) if place > 1 else "")

    def _read_off(self, column: Node, key: Node, source: str) -> Term:
        name = self._symbol(column.id) if isinstance(column, Name) else self.operand(column).box
        self.notes[name, self.read_from(source)] = None
        return self.applied(name, (key,))

    def _statistic(self, name: str, column: Node) -> Term:
        each = self.term(column).within(Binding.PRODUCT)
        if name == "count":
            return Term(_COUNT)
        if name == "stdev":
            mean = self._symbol(column.id) if isinstance(column, Name) else each
            square = box("power", fence(row(each, operator("−"), box("bar", mean))), MathBox("number", "2"))
            freedom = row(_COUNT, operator("−"), MathBox("number", "1"))
            return Term(box("sqrt", box("fraction", row(_SIGMA, square), freedom)), Binding.POWER)
        total = row(_SIGMA, THIN, each)
        return Term(total if name == "sum" else box("fraction", total, _COUNT), Binding.PRODUCT)
