"""Collects the strokes, tints and labels of a figure, and writes them in layers.

Nothing is painted in the colour of the page, which is unknown. A wall is really cut where a pipe passes through it,
and a thin line where a label lies on it.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from solver.render import _svg as svg
from solver.render._geometry import Box, Path, direction, hatching, without
from solver.render._lettering import Run


class Pen(NamedTuple):
    width: float
    colour: str = svg.INK
    dashes: str | None = None


PENS = {
    "solid": Pen(1.5),
    "thin": Pen(0.75),
    "bold": Pen(3.2),
    "dashed": Pen(0.9, dashes="5 3"),
    "axis": Pen(0.7, dashes="11 3 1.5 3"),
    "hatch": Pen(0.55),
    "surface": Pen(1.1, svg.BLUE),
    "oil surface": Pen(1.1, "#c98a00"),
    "brine surface": Pen(1.1, "#12966d"),
    "mercury surface": Pen(1.1, "#79818c"),
    "flow": Pen(1.3, svg.BLUE),
    "force": Pen(2, svg.RED),
}
_TINTS = {"water": "#4dabf7", "oil": "#f2b01e", "brine": "#20b486", "gas": "#c5ccd3", "solid": "#857a6c"}
_TINT_OPACITY = 0.34
_MERCURY = "#79818c"
_YIELD_TO_LABELS = frozenset({"thin", "dashed", "axis", "hatch", *(pen for pen in PENS if pen.endswith("surface"))})
_MOST_OPENINGS, _MOST_CUTS = 400, 30_000
"""Past these a tangled figure keeps its lines whole, so that drawing it stays quick."""
_LETTER_SIZE, _LABEL_GAP, _MARGIN, _ZOOM = 15, 4, 5, 1.25


def surface_pen(fill: str | None) -> str:
    """The edge of a liquid has the liquid's colour."""
    return f"{fill} surface" if f"{fill} surface" in PENS else "surface"


class _Line(NamedTuple):
    path: Path
    pen: str
    owner: object
    """For a wall, the part that it belongs to: the openings of other parts cut it."""


class Canvas:
    def __init__(self) -> None:
        self._lines: list[_Line] = []
        self._tints: list[tuple[str, Path]] = []
        self._solids: list[tuple[str, Path]] = []
        self._openings: list[tuple[object, Box, Path]] = []
        self._labels: list[tuple[Box, str]] = []

    def line(self, path: Path, pen: str = "solid", owner: object = None) -> None:
        self._lines.append(_Line(path, pen, owner))

    def fill(self, polygon: Path, fill: str) -> None:
        if len(polygon) < 3 or fill == "none":
            return
        if fill == "hatch":
            self._lines += [_Line(line, "hatch", None) for line in hatching(polygon)]
        else:
            self._tints.append((fill, polygon))

    def solid(self, polygon: Path, colour: str = svg.INK) -> None:
        self._solids.append((colour, polygon))

    def opening(self, convex: Path, owner: object) -> None:
        if len(self._openings) < _MOST_OPENINGS:
            self._openings.append((owner, Box.around(convex), convex))

    def arrowhead(self, tip: complex, heading: complex, size: float = 7.5, colour: str = svg.INK) -> None:
        back = direction(heading) * size
        self.solid([tip, tip - back * (1 + 0.3j), tip - back * (1 - 0.3j)], colour)

    def label(self, runs: Sequence[Run], at: complex, towards: complex = 0, colour: str = svg.INK) -> None:
        """Set a label clear of `at`, in the direction `towards`; with none, centred on it."""
        if not runs:
            return
        half = complex(svg.text_width(runs, _LETTER_SIZE) / 2 + 1, _LETTER_SIZE / 2)
        across, up = ((share > 0.35) - (share < -0.35) for share in (towards.real, towards.imag))
        centre = at + towards * _LABEL_GAP + complex(across * half.real, up * half.imag)
        drop = 2.5j if any(run.is_subscript for run in runs) else 0
        centre += drop if up > 0 else 0
        anchor = ("middle", "start", "end")[across]
        markup = svg.text(runs, centre - across * (half.real - 1), _LETTER_SIZE, anchor, colour)
        self._labels.append((Box.around([centre - half - drop, centre + half]), markup))

    def as_svg(self, title: str) -> str:
        """Empty if nothing was drawn."""
        points = [point for line in self._lines for point in line.path]
        points += [point for _, polygon in (*self._tints, *self._solids) for point in polygon]
        points += [point for box, _ in self._labels for point in box.corners]
        if not points:
            return ""
        left, bottom, right, top = Box.around(points)
        box = Box(left - _MARGIN, bottom - _MARGIN, right + _MARGIN, top + _MARGIN)
        solids = (svg.path([polygon], fill=colour) for colour, polygon in self._solids)
        layers = [*self._tint_layers(), *self._line_layers(), *solids, *(markup for _, markup in self._labels)]
        return svg.document("".join(layers), box, title, "figure", _ZOOM)

    def _tint_layers(self) -> list[str]:
        # Opaque within a translucent group, so that overlaps are no darker and a later tint covers an earlier one.
        pale = "".join(svg.path([polygon], fill=_TINTS[fill]) for fill, polygon in self._tints if fill in _TINTS)
        mercury = (svg.path([polygon], fill=_MERCURY) for fill, polygon in self._tints if fill == "mercury")
        return [svg.element("g", pale, opacity=_TINT_OPACITY), *mercury]

    def _line_layers(self) -> list[str]:
        labels = [(box, box.corners) for box, _ in self._labels]
        by_pen: dict[str, list[Path]] = defaultdict(list)
        cuts = 0
        for path, pen, owner in self._lines:
            holes = [(box, hole) for part, box, hole in self._openings if part is not owner] if owner else []
            holes += labels if pen in _YIELD_TO_LABELS else []
            bounds = Box.around(path)
            holes = [hole for hole in holes if bounds.meets(hole[0])]
            cuts += len(holes) * len(path)
            by_pen[pen] += without(path, holes) if holes and cuts <= _MOST_CUTS else [path]
        return [
            svg.path(by_pen[name], stroke=pen.colour, stroke_width=pen.width, stroke_dasharray=pen.dashes)
            for name, pen in PENS.items()
        ]
