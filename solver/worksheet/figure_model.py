"""The figures and plots of a worksheet, with their formulas compiled. `solver.render` draws them."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.worksheet.formulas.formula import Formula
from solver.worksheet.source.figure_schema import Joining, MarkSpec, PartSpec
from solver.worksheet.text import Text
from solver.worksheet.units import Unit

__all__ = ["FARTHEST_POINT", "Axis", "Figure", "Mark", "Measure", "Part", "Plot", "Sampling", "Series", "Vertex"]

FARTHEST_POINT = 2000
Measure = float | Formula


class Vertex(NamedTuple):
    x: Measure
    y: Measure
    sweep: float
    """The degrees, anticlockwise, of the arc that leads here. Zero for a straight line."""


@dataclass(frozen=True, eq=False)
class Part:
    kind: str
    vertices: tuple[Vertex, ...]
    levels: tuple[Measure, ...]
    bores: tuple[Measure, ...]
    radii: tuple[Measure, ...]
    condition: Formula | None
    spec: PartSpec


@dataclass(frozen=True, eq=False)
class Figure:
    caption: Text
    is_to_scale: bool
    condition: Formula | None
    parts: tuple[Part, ...]
    drawn_from: tuple[str, ...]
    """The steps and tables that it uses, in the order of the form. A figure of the task uses none."""
    picture: str | None = None
    """The name of an uploaded picture, which the figure has in place of parts."""

    @property
    def after(self) -> str | None:
        return self.drawn_from[-1] if self.drawn_from else None


@dataclass(frozen=True, eq=False)
class Axis:
    symbol: Text
    unit: Unit
    least: Formula | None
    most: Formula | None


@dataclass(frozen=True, eq=False)
class Sampling:
    name: str
    start: Formula
    end: Formula


@dataclass(frozen=True, eq=False)
class Series:
    label: Text | None
    table: str | None
    points: tuple[tuple[Formula, Formula], ...]
    """With a table, one point makes a line through the rows, and several make a line for each row."""
    joining: Joining
    sampling: Sampling | None


@dataclass(frozen=True, eq=False)
class Mark:
    x: Formula | None
    y: Formula | None
    spec: MarkSpec


@dataclass(frozen=True, eq=False)
class Plot:
    title: Text
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    marks: tuple[Mark, ...]
    drawn_from: tuple[str, ...]
    """The steps and tables that it uses, in the order of the form."""

    @property
    def after(self) -> str | None:
        return self.drawn_from[-1] if self.drawn_from else None

    @property
    def is_for_solutions(self) -> bool:
        """Whether it has a curve computed from a formula, which only a worked solution may show."""
        return any(series.sampling for series in self.series)
