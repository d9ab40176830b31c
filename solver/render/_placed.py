"""A part of a figure with its numbers worked out, in the units of the drawing."""

import cmath
import math
from dataclasses import dataclass

from solver.render._geometry import Box, Path, arc_between, direction, rounded
from solver.render._lettering import Run
from solver.worksheet.source.figure_schema import PartSpec

_SIDES = {"above": 1j, "below": -1j, "left": -1, "right": 1, "centre": 0}


@dataclass(frozen=True, eq=False)
class Placed:
    kind: str
    points: Path
    sweeps: list[float]
    levels: list[float]
    bores: list[float]
    radii: list[float]
    label: list[Run]
    spec: PartSpec

    @property
    def path(self) -> Path:
        """Through the points, with its arcs and rounded corners."""
        if not any(self.sweeps):
            return rounded(self.points, self.spec.round)
        path = self.points[:1]
        for point, sweep in zip(self.points[1:], self.sweeps[1:], strict=True):
            path += arc_between(path[-1], point, math.radians(sweep))
        return path

    @property
    def outline(self) -> Path:
        """Like `path`, but two points are the opposite corners of a rectangle."""
        if len(self.points) == 2 and not any(self.sweeps):
            return rounded(Box.around(self.points).corners, self.spec.round)
        return self.path

    @property
    def heading(self) -> complex:
        return cmath.rect(1, math.radians(self.spec.turn))

    def side(self, default: complex) -> complex:
        """The direction in which its label lies."""
        if self.spec.side is None:
            return default
        total = sum(_SIDES[word] for word in self.spec.side.split("-"))
        return direction(total) if total else 0
