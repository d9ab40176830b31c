"""The figures and plots of a work. They are drawn from the values handed in, and from nothing else."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe

from grading.views.sheet import words
from solver.render.figures import figure_svg
from solver.render.plots import plot_svg
from solver.worksheet import StepKind, Worksheet
from solver.worksheet.figure_model import Figure, Plot
from solver.worksheet.formulas.cell_ids import item_id, step_id

_Values = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Drawing:
    id: str
    caption: str
    svg: SafeString
    after: str | None
    """The step or table below which it stands."""


def task_drawings(worksheet: Worksheet, variant: str) -> list[Drawing]:
    language = words.language()
    folder = reverse("picture", args=["_"]).removesuffix("_")
    figures = (figure for figure in worksheet.figures if not figure.after)
    drawn = ((figure, figure_svg(worksheet, figure, variant, language, pictures_at=folder)) for figure in figures)
    return [Drawing("", figure.caption.get(language), mark_safe(svg), None) for figure, svg in drawn if svg]


def work_drawings(
    worksheet: Worksheet,
    variant: str,
    values: Mapping[str, float],
    *,
    changed: Collection[str] | None = None,
    is_solution: bool = False,
) -> Iterator[Drawing]:
    """What is drawn from a work's `values`. With `changed`, only what those fields may have altered."""
    steps = None if changed is None else {step_id(name) for name in changed}
    language = words.language()
    for index, figure in enumerate(worksheet.figures):
        if figure.after and (steps is None or steps & _steps_in(worksheet, figure)):
            # Until then it would give away what the student is to work out, such as the shape of a pressure body.
            is_reached = any(item_id(name) == figure.after for name in values)
            drawn = _of_steps(values, _steps_in(worksheet, figure))
            svg = _figure(worksheet, figure, variant, language, drawn) if is_reached else ""
            yield Drawing(f"figure-{index}", figure.caption.get(language), mark_safe(svg), figure.after)
    for index, plot in enumerate(worksheet.plots):
        if (is_solution or not plot.is_for_solutions) and (steps is None or steps & _steps_on(plot)):
            drawn = _of_steps(values, worksheet.steps if is_solution else _steps_on(plot))
            svg = _plot(worksheet, plot, variant, language, drawn, is_solution)
            yield Drawing(f"plot-{index}", plot.title.get(language), mark_safe(svg), plot.after)


def drawn_with(worksheet: Worksheet, changed: Collection[str]) -> frozenset[str]:
    """The steps of those figures and plots of a work that these fields may have altered."""
    steps = {step_id(name) for name in changed}
    return frozenset().union(*(drawn for drawn in _drawn_steps(worksheet) if not drawn.isdisjoint(steps)))


@lru_cache(maxsize=256)
def _drawn_steps(worksheet: Worksheet) -> tuple[frozenset[str], ...]:
    of_figures = (_steps_in(worksheet, figure) for figure in worksheet.figures if figure.after)
    return (*of_figures, *map(_steps_on, worksheet.plots))


def _of_steps(values: Mapping[str, float], steps: Collection[str]) -> _Values:
    return tuple(sorted(pair for pair in values.items() if step_id(pair[0]) in steps))


@lru_cache(maxsize=1024)
def _figure(worksheet: Worksheet, figure: Figure, variant: str, language: str, values: _Values) -> str:
    return figure_svg(worksheet, figure, variant, language, dict(values))


@lru_cache(maxsize=2048)
def _plot(
    worksheet: Worksheet,
    plot: Plot,
    variant: str,
    language: str,
    values: _Values,
    is_solution: bool,
) -> str:
    """Cached, since a page shows the very plots that the last save has drawn."""
    return plot_svg(worksheet, plot, variant, language, dict(values), is_solution=is_solution)


@lru_cache(maxsize=512)
def _steps_in(worksheet: Worksheet, figure: Figure) -> frozenset[str]:
    """A column that is shown filled in may follow from any other step."""
    used = [step for step in worksheet.steps.values() if (step.table or step.id) in figure.drawn_from]
    return frozenset(
        [*(step.id for step in used), *(need for step in used if step.kind is StepKind.GIVEN for need in step.needs)]
    )


@lru_cache(maxsize=512)
def _steps_on(plot: Plot) -> frozenset[str]:
    formulas = [
        *(formula for series in plot.series for point in series.points for formula in point),
        *(formula for mark in plot.marks for formula in (mark.x, mark.y)),
        *(formula for axis in (plot.x, plot.y) for formula in (axis.least, axis.most)),
    ]
    return frozenset(step_id(name) for formula in formulas if formula for name in formula.names)
