"""The dimension of any formula of a draft, and the units that follow for the steps that have none."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from grading.services.library.form._codecs import unit_named
from grading.services.library.form._layout import Entry, is_table
from grading.services.library.form._names import Names
from grading.services.library.form.origin import DATA_KEYS, STAND_IN
from solver import catalogue
from solver.worksheet import WorksheetError
from solver.worksheet.building.worksheet import context_of
from solver.worksheet.formulas.cell_ids import column_id, step_id
from solver.worksheet.formulas.dimensions import dimension_of
from solver.worksheet.formulas.nodes import Node, Number, free_names, walk
from solver.worksheet.formulas.resolving import Namespace, Resolver
from solver.worksheet.problems import Path
from solver.worksheet.source.assembling import assemble
from solver.worksheet.source.schema import MOST_ROWS
from solver.worksheet.units import DIMENSIONLESS, Unit, parse_unit

_DECLARING = ("unit_factors", "tables", "definitions")


class Dimensions:
    """It needs no more of the draft to be sound than the names in the one formula."""

    def __init__(self, data: Entry, names: Names) -> None:
        self._data = data
        self._names = names
        self._namespace = Namespace()
        self._kinds = dict(catalogue.library().quantities)
        with suppress(WorksheetError):
            whole = assemble(data, catalogue.library())
            self._kinds |= whole.get("quantities", {})
            self._namespace = context_of(STAND_IN | {key: whole[key] for key in _DECLARING if key in whole}).namespace
        self._namespace.units.clear()
        self._namespace.options.update(option for one in names.quantities for option in one.options)
        for key in (*DATA_KEYS, "steps"):
            for name, entry in (data.get(key) or {}).items():
                if key == "steps" and is_table(entry):
                    self._namespace.most_rows[name] = MOST_ROWS
                    for column, step in entry["columns"].items():
                        self._declare(column_id(name, column), step)
                else:
                    self._declare(name, entry)

    def _declare(self, name: str, entry: Entry) -> None:
        lent = self._kinds.get(entry.get("quantity", ""))
        code = entry.get("unit", lent.get("unit", "") if isinstance(lent, dict) else "")
        if isinstance(code, str) and (unit := unit_named(code, self._names.units)):
            self._namespace.units[name] = unit

    def unit_of(self, tree: Node, table: str | None) -> Unit | None:
        """The unit of SI that a formula comes out in, or None where that cannot be said."""
        units = self._namespace.units
        try:
            self._namespace.visits = 0
            resolved = Resolver(self._namespace, table).resolve(tree)
            dimension = dimension_of(resolved, units) or DIMENSIONLESS
        except WorksheetError:
            return None
        # A temperature stays on the scale of those that it is made from, unless kelvins are added to it.
        inputs = (units.get(step_id(name)) for name in free_names(resolved))
        scale = next((unit for unit in inputs if unit and unit.dimension == dimension and unit.scale_zero), None)
        return scale if scale and not _has_kelvins(tree) else unit_named(str(dimension), ())

    def fill_in(self, blank: Iterable[Path]) -> dict[Path, Unit]:
        """Give each of these entries the unit of its formula. Returns those that need one."""
        pending = {path: column_id(str(path[1]), str(path[3])) if path[2:] else str(path[1]) for path in blank}
        for name in pending.values():
            self._namespace.units.pop(name, None)
        found: dict[Path, Unit] = {}
        while pending:
            units = {path: unit for path in pending if (unit := self._settle(path, pending[path]))}
            if not units:
                # One that cannot be read, or that needs the row above, counts as a plain number to begin with.
                first = next(iter(pending))
                if pending[first] not in self._namespace.units and "previous" in str(self._entry(first).get("formula")):
                    self._namespace.units |= dict.fromkeys(pending.values(), parse_unit("1"))
                else:
                    del pending[first]
            for path, unit in units.items():
                del pending[path]
                if unit.terms:
                    self._entry(path)["unit"], found[path] = unit.code, unit
        return found

    def _settle(self, path: Path, name: str) -> Unit | None:
        table = str(path[1]) if path[2:] else None
        entry = self._entry(path)
        tree = self._names.stored(entry.get("formula") or next(iter(entry.get("formulas", ())), ""), table)
        unit = self.unit_of(tree, table) if tree else None
        if unit:
            self._namespace.units[name] = unit
        return unit

    def _entry(self, path: Path) -> Entry:
        entry: Any = self._data
        for key in path:
            entry = entry[key]
        assert isinstance(entry, dict)
        return entry


def _has_kelvins(tree: Node) -> bool:
    return any(isinstance(node, Number) and node.unit and node.unit.scale_zero == 0 for node in walk(tree))
