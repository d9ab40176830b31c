"""Plots as SVG. A plot is drawn from the values that it is handed, and never solves the worksheet."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from solver.render._chart import Chart, ChartAxis, Line, Spot
from solver.render._lettering import Run, label_runs
from solver.render._scales import LARGEST_VALUE
from solver.render.work import own_work
from solver.worksheet import Solution, Worksheet
from solver.worksheet.figure_model import Axis, Plot, Series
from solver.worksheet.formulas.formula import Formula

__all__ = ["comparison_svg", "has_points", "plot_svg", "scatter_svg"]

_Points = list[tuple[float, float]]
_SAMPLES = 40


def plot_svg(
    worksheet: Worksheet,
    plot: Plot,
    variant: str,
    language: str,
    values: Mapping[str, float],
    *,
    is_solution: bool = False,
) -> str:
    """The plot of `values`, which are in SI by field id. Without any it is an empty grid.

    Curves that are computed from a formula appear only with `is_solution`.
    """
    reader = _Reader(plot, own_work(worksheet, variant, values), language)
    lines = [line._replace(style=index) for index, line in enumerate(reader.lines(is_solution))]
    axes = reader.axis(plot.x), reader.axis(plot.y)
    return Chart(plot.title.get(language), *axes, lines, list(reader.spots()), language).as_svg()


def has_points(worksheet: Worksheet, plot: Plot, variant: str, values: Mapping[str, float]) -> bool:
    """Whether a student's `values` put anything on the plot."""
    return any(line.points for line in _Reader(plot, own_work(worksheet, variant, values), "en").lines(False))


def comparison_svg(
    worksheet: Worksheet, plot: Plot, works: Iterable[tuple[str, str, Mapping[str, float]]], language: str
) -> str:
    """The points of many works on one plot. Each work is a name, a variant and its values."""
    groups = []
    for name, variant, values in works:
        lines = _Reader(plot, own_work(worksheet, variant, values), language).lines(False)
        groups.append((name, [point for line in lines for point in line.points]))
    x, y = ((axis.symbol.get(language), axis.unit.label(language)) for axis in (plot.x, plot.y))
    return scatter_svg(plot.title.get(language), x, y, groups, language)


def scatter_svg(
    title: str,
    x: tuple[str, str],
    y: tuple[str, str],
    groups: Iterable[tuple[str, Sequence[tuple[float, float]]]],
    language: str,
) -> str:
    """Named groups of points. An axis is a symbol and the label of the unit that the points are in."""
    lines = [
        Line([Run(name)], [point for point in points if all(abs(one) < LARGEST_VALUE for one in point)], "none")
        for name, points in groups
    ]
    styled = [line._replace(style=index) for index, line in enumerate(lines)]
    return Chart(title, ChartAxis(*x), ChartAxis(*y), styled, [], language).as_svg()


class _Reader:
    """Reads the numbers of a plot from a work, in the units of its axes."""

    def __init__(self, plot: Plot, work: Solution, language: str) -> None:
        self._plot = plot
        self._work = work
        self._language = language

    def axis(self, axis: Axis) -> ChartAxis:
        least, most = (_value(self._work, formula, axis) for formula in (axis.least, axis.most))
        return ChartAxis(axis.symbol.get(self._language), axis.unit.label(self._language), least, most)

    def spots(self) -> Iterator[Spot]:
        for mark in self._plot.marks:
            x, y = _value(self._work, mark.x, self._plot.x), _value(self._work, mark.y, self._plot.y)
            if (x is None) == (mark.x is None) and (y is None) == (mark.y is None):
                yield Spot(x, y, label_runs(self._work.worksheet, mark.spec.label, mark.spec.text, self._language))

    def lines(self, is_solution: bool) -> Iterator[Line]:
        for series in self._plot.series:
            label = [Run(series.label.get(self._language))] if series.label else []
            rows = self._work.layout[series.table] if series.table else ()
            if series.sampling:
                yield Line(label, self._sampled(series) if is_solution else [], "broken", is_marked=False)
            elif not series.table:
                yield Line(label, self._points(series, self._work), series.joining)
            elif len(series.points) == 1:
                points = sorted(point for row in rows for point in self._points(series, self._work, row))
                yield Line(label, points, series.joining)
            else:
                yield from (self._row_line(series, row) for row in range(1, max(rows) + 1))

    def _row_line(self, series: Series, row: int) -> Line:
        names = self._work.worksheet.tables[series.table or ""].row_labels
        name = names[row - 1].get(self._language) if names else str(row)
        label = f"{series.label.get(self._language)} {name}" if series.label else name
        return Line([Run(label)], self._points(series, self._work, row), series.joining)

    def _points(self, series: Series, work: Solution, row: int | None = None) -> _Points:
        pairs = ((_value(work, x, self._plot.x, row), _value(work, y, self._plot.y, row)) for x, y in series.points)
        return [(x, y) for x, y in pairs if x is not None and y is not None]

    def _sampled(self, series: Series) -> _Points:
        assert series.sampling
        name, work = series.sampling.name, self._work
        start, end = work.evaluate(series.sampling.start), work.evaluate(series.sampling.end)
        if start is None or end is None:
            return []
        samples = (start + (end - start) * index / _SAMPLES for index in range(_SAMPLES + 1))
        works = (replace(work, values=work.values | {name: sample}) for sample in samples)
        return [point for sampled in works for point in self._points(series, sampled)]


def _value(work: Solution, formula: Formula | None, axis: Axis, row: int | None = None) -> float | None:
    value = work.evaluate(formula, row) if formula else None
    return axis.unit.from_si(value) if value is not None and abs(axis.unit.from_si(value)) < LARGEST_VALUE else None
