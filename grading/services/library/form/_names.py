"""What the formulas of a form call the quantities of its worksheet: their symbols, or else their ids."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from solver.arithmetic import Arithmetic, UnreadableArithmeticError, formula_text, read_formula
from solver.worksheet import WorksheetError
from solver.worksheet.formulas.functions import BUILT_INS, Argument
from solver.worksheet.formulas.nodes import BINDERS, PI, Call, Name, Node, Number, rewrite, walk
from solver.worksheet.formulas.parser import parse_formula
from solver.worksheet.units import Factors

_QUOTED = re.compile(r"""["«“„]([^"«»“”„]{1,300})["»”“]""")
_PLAIN_SYMBOL = re.compile(r"[^\W\d_²³][^\W²³]*")
_UNKNOWN_OF_A_SEARCH = re.compile(r"\b(?:root|first)\( *([A-Za-z][A-Za-z0-9_]*) *[,;]")
_ID = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_RAISED = {"2": "²", "3": "³"}


class Named(NamedTuple):
    id: str
    table: str | None
    symbol: str
    options: Mapping[str, str]
    """The label of each, by its id."""

    def within(self, table: str | None) -> str:
        """What a formula of the file calls it."""
        return self.id if self.table in (None, table) else f"{self.table}.{self.id}"


class Names:
    def __init__(
        self,
        quantities: Sequence[Named],
        definitions: Mapping[str, int],
        units: Factors,
        language: str,
        before: "Names | None" = None,
    ) -> None:
        """`definitions` gives the number of arguments of each. The symbols of `before` go on meaning what they did."""
        self.quantities = quantities
        self.units = units
        self.language = language
        self._definitions = definitions
        self._before = before
        self._spellings: dict[str | None, dict[str, str]] = {}
        self._readings: dict[tuple[str, str | None], Arithmetic] = {}
        self.labels = {option: label for one in quantities for option, label in one.options.items()}

    def spellings(self, table: str | None) -> dict[str, str]:
        """The meaning of each word in the formulas of a table, or of lone steps. The nearer quantity wins."""
        if table not in self._spellings:
            lone = [one for one in self.quantities if one.table is None]
            own = [one for one in self.quantities if table and one.table == table]
            others = [one for one in self.quantities if one.table not in (None, table)]
            found = _by_symbol(others, table) | {name: name for name, count in self._definitions.items() if not count}
            found |= {one.id: one.id for one in lone} | _by_symbol(lone, table)
            found |= {one.id: one.id for one in own} | _by_symbol(own, table)
            meanings = {one.within(table) for one in self.quantities}
            former = self._before.spellings(table).items() if self._before else ()
            kept = {word: meaning for word, meaning in former if meaning in meanings}
            self._spellings[table] = ({"N": "N"} if table else {}) | kept | found
        return self._spellings[table]

    def symbols(self, table: str | None) -> dict[str, str]:
        return {one.within(table): one.symbol for one in self.quantities if one.symbol}

    def words(self, table: str | None) -> dict[str, str]:
        """The symbols that can stand for their quantities in a formula: not one such as ΔV/V, nor one that two have."""
        spellings = self.spellings(table)
        own = ((meaning, symbol) for meaning, symbol in self.symbols(table).items() if spellings.get(symbol) == meaning)
        return {meaning: symbol for meaning, symbol in own if _PLAIN_SYMBOL.fullmatch(symbol)}

    def read(self, typed: str, table: str | None) -> Arithmetic:
        """Raises UnreadableArithmeticError or WorksheetError."""
        if (typed, table) not in self._readings:
            self._readings[typed, table] = self._read(typed, table)
        return self._readings[typed, table]

    def _read(self, typed: str, table: str | None) -> Arithmetic:
        options = {label.casefold(): option for option, label in self.labels.items()}

        def option(quoted: re.Match[str]) -> str:
            word = quoted[1].strip()
            return f'"{word if word in self.labels else options.get(word.casefold(), word)}"'

        functions = {name: count for name, count in self._definitions.items() if count}
        text = _QUOTED.sub(option, typed)
        spellings = self._spellings_for(text, table)
        # In `root(size; …)` the unknown is one name, and is not the column of another table that has that symbol.
        bound = {name: name for name in _UNKNOWN_OF_A_SEARCH.findall(text) if "." in spellings.get(name, ".")}
        found = read_formula(text, spellings | bound, functions=functions, unit_factors=self.units)
        return replace(found, tree=rewrite(found.tree, lambda node: self._with_whole_columns(node, table)))

    def _spellings_for(self, text: str, table: str | None) -> dict[str, str]:
        """An id beside a symbol counts only where it is spelt out: `ρv` is a product, though ρ_в has the id `rho_v`."""
        symbols = {one.symbol for names in (self, self._before) if names for one in names.quantities}
        unmeant = self.words(table).keys() - symbols - set(_ID.findall(text))
        return {word: meaning for word, meaning in self.spellings(table).items() if word not in unmeant}

    def _with_whole_columns(self, node: Node, table: str | None) -> Node:
        """In `mean(Q)`, the row's own Q stands for its column."""
        if not (isinstance(node, Call) and node.name in BUILT_INS and table):
            return node
        kinds = BUILT_INS[node.name].arguments
        if len(kinds) != len(node.arguments):
            return node
        own: dict[Node, Node] = {
            Name(one.id): Name(f"{table}.{one.id}") for one in self.quantities if one.table == table
        }
        pairs = zip(node.arguments, kinds, strict=True)
        return Call(node.name, tuple(own.get(one, one) if kind is Argument.COLUMN else one for one, kind in pairs))

    def meaning(self, typed: str, table: str | None) -> Node | None:
        try:
            return self.read(typed, table).tree
        except (UnreadableArithmeticError, WorksheetError):
            return None

    def stored(self, text: str, table: str | None) -> Node | None:
        """The tree of a formula of the file, unless it is still as it was typed and cannot be computed."""
        with suppress(WorksheetError):
            tree = parse_formula(text, self.units)
            nodes = list(walk(tree))
            bound = {node.arguments[0] for node in nodes if isinstance(node, Call) and node.name in BINDERS}
            known = {PI, "N", *self._definitions, *(one.within(table) for one in self.quantities)}
            names = (node.id for node in nodes if isinstance(node, Name) and node not in bound)
            return tree if all(name in known or "." in name for name in names) else None
        return None

    def written(self, text: str, table: str | None) -> str:
        """A formula of the file as a person would write it, provided that it is then read as the same."""
        tree = self.stored(text, table)
        if tree is None:
            return text
        for choice in (self.words(table), {}):
            found = self._spelt(tree, choice | {PI: "π"})
            if self.meaning(found, table) == tree:
                return found
        return text

    def _spelt(self, tree: Node, words: Mapping[str, str]) -> str:
        has_commas = self.language == "uk"

        def spell(node: Node) -> Node:
            if isinstance(node, Name):
                return Name(words.get(node.id, node.id))
            return replace(node, text=node.text.replace(".", ",")) if has_commas and isinstance(node, Number) else node

        text = formula_text(rewrite(tree, spell)).replace("*", "·").replace(" [", "[")
        text = re.sub(r"\^([23])(?![\d.eE^\[]|,\d)", lambda power: _RAISED[power[1]], text)
        text = re.sub(r"\bsqrt\(", "√(", text.replace(", ", "; ") if has_commas else text)
        return _QUOTED.sub(lambda quoted: f'"{self.labels.get(quoted[1], quoted[1])}"', text)


def _by_symbol(quantities: Sequence[Named], table: str | None) -> dict[str, str]:
    uses = Counter(one.symbol for one in quantities)
    return {one.symbol: one.within(table) for one in quantities if one.symbol and uses[one.symbol] == 1}
