"""Builds the plots of a worksheet."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from solver.worksheet.building.context import Context
from solver.worksheet.building.figures import items_used
from solver.worksheet.figure_model import Axis, Mark, Plot, Sampling, Series
from solver.worksheet.formulas.cell_ids import as_authors_write, named_column
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.problems import ProblemList, WorksheetError, nearest
from solver.worksheet.source.figure_schema import AxisSpec, MarkSpec, PlotSpec, SeriesSpec
from solver.worksheet.units import Unit

__all__ = ["build_plots"]


def build_plots(context: Context, problems: ProblemList) -> tuple[Plot, ...]:
    plots = []
    for index, spec in enumerate(context.spec.plots):
        with problems.at("plots", index):
            plots.append(_PlotBuilder(context, spec).build())
    return tuple(plots)


class _PlotBuilder:
    def __init__(self, context: Context, spec: PlotSpec) -> None:
        self._context = context
        self._spec = spec
        self._formulas: list[Formula] = []
        self._x, self._y = self._axis("x", spec.x), self._axis("y", spec.y)

    def build(self) -> Plot:
        problems, series, marks = ProblemList(), [], []
        for index, series_spec in enumerate(self._spec.series):
            with problems.at("series", index):
                series.append(self._series(series_spec))
        for index, mark_spec in enumerate(self._spec.marks):
            with problems.at("marks", index):
                marks.append(self._mark(mark_spec))
        problems.raise_if_any()
        drawn_from = items_used(self._context, self._formulas)
        return Plot(self._spec.title, self._x, self._y, tuple(series), tuple(marks), drawn_from)

    def _formula(self, text: str, unit: Unit, table: str | None = None) -> Formula:
        self._formulas.append(self._context.formula(text, table, unit.dimension))
        return self._formulas[-1]

    def _optional(self, text: str | None, unit: Unit) -> Formula | None:
        return None if text is None else self._formula(text, unit)

    def _axis(self, key: str, spec: AxisSpec) -> Axis:
        known = {as_authors_write(name): entry for name, entry in self._context.descriptions.items()}
        if spec.of is not None and spec.of not in known:
            raise WorksheetError.of("unknown_name", key, name=spec.of, nearest=nearest(spec.of, known))
        if spec.of is not None:
            symbol, unit = spec.symbol or known[spec.of]["symbol"], known[spec.of]["unit"]
        elif spec.symbol:
            symbol, unit = spec.symbol, self._context.unit("1")
        else:
            raise WorksheetError.of("missing_key", key, name="of")
        unit = unit if spec.unit is None else self._context.unit(spec.unit)
        return Axis(symbol, unit, self._optional(spec.min, unit), self._optional(spec.max, unit))

    def _series(self, spec: SeriesSpec) -> Series:
        table, pairs = (spec.table, spec.points) if spec.points else self._columns(spec)
        tables = self._context.namespace.most_rows
        if table is not None and table not in tables:
            raise WorksheetError.of("unknown_name", "table", name=table, nearest=nearest(table, tables))
        sampling = self._sampling(spec)
        with self._variable(sampling.name, self._context.unit(spec.unit)) if sampling else nullcontext():
            points = tuple(
                (self._formula(x, self._x.unit, table), self._formula(y, self._y.unit, table)) for x, y in pairs
            )
        return Series(spec.label, table, points, spec.line, sampling)

    def _columns(self, spec: SeriesSpec) -> tuple[str | None, list[tuple[str, str]]]:
        """The table and the point of a series. `pipe.Q` means the column `Q` in each row of `pipe`."""
        table, texts = spec.table, []
        for key, text in (("x", spec.x or self._spec.x.of), ("y", spec.y or self._spec.y.of)):
            if text is None:
                raise WorksheetError.of("missing_key", name=key)
            if (named := named_column(text)) and str(named) in self._context.descriptions:
                table = table or named.table
                text = named.column if table == named.table else text
            texts.append(text)
        return table, [(texts[0], texts[1])]

    def _sampling(self, spec: SeriesSpec) -> Sampling | None:
        if spec.over is None and spec.span is None:
            return None
        if spec.over is None or spec.span is None:
            raise WorksheetError.of("missing_key", name="span" if spec.over else "over")
        if spec.points:
            raise WorksheetError.of("too_many_items", "points", limit=0)
        unit = self._context.unit(spec.unit)
        return Sampling(spec.over, self._formula(spec.span[0], unit), self._formula(spec.span[1], unit))

    @contextmanager
    def _variable(self, name: str, unit: Unit) -> Iterator[None]:
        namespace = self._context.namespace
        if name in namespace.units or name in namespace.macros:
            raise WorksheetError.of("repeated_name", "over", name=name)
        namespace.units[name] = unit
        try:
            yield
        finally:
            del namespace.units[name]

    def _mark(self, spec: MarkSpec) -> Mark:
        if spec.x is None and spec.y is None:
            raise WorksheetError.of("missing_key", name="x")
        return Mark(self._optional(spec.x, self._x.unit), self._optional(spec.y, self._y.unit), spec)
