"""Draws a chart: the grid, named axes, lines of points, marks and a legend."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from solver.physics.curves import smooth_points
from solver.render import _svg as svg
from solver.render._geometry import Box, Path, circle, closed, covered
from solver.render._lettering import Run, symbol_runs
from solver.render._scales import Scale
from solver.worksheet.units.typography import superscript

_WIDTH, _HEIGHT, _TEXT, _NAME, _ZOOM = 300, 210, 13, 15, 1.3
_FRAME = Box(0, 0, _WIDTH, _HEIGHT)
_COLOURS = (svg.BLUE, svg.RED, "#2f9e44", "#be4bdb", "#b08900", "#1098ad", "#e64980", "#868e96")
# Shapes tell the lines apart on a black-and-white printout.
_SHAPES = (
    circle(0, 3.3)[::4],
    Box(-2.9, -2.9, 2.9, 2.9).corners,
    [4.2j, -3.8 - 2.7j, 3.8 - 2.7j],
    [4.2j, -4.2, -4.2j, 4.2],
    [-4.2j, -3.8 + 2.7j, 3.8 + 2.7j],
)
_LONGEST_LEGEND = 40
_ROOMIEST_MARK = 4
"""Marks with more characters than this need a coarser grid."""


class ChartAxis(NamedTuple):
    symbol: str
    unit: str
    least: float | None = None
    most: float | None = None


class Line(NamedTuple):
    label: Sequence[Run]
    points: Sequence[tuple[float, float]]
    joining: str
    is_marked: bool = True
    style: int = 0


class Spot(NamedTuple):
    """A point, or with one coordinate a line across the chart."""

    x: float | None
    y: float | None
    label: Sequence[Run]


@dataclass
class Chart:
    title: str
    x: ChartAxis
    y: ChartAxis
    lines: Sequence[Line]
    spots: Sequence[Spot]
    language: str

    def __post_init__(self) -> None:
        points = [*(point for line in self.lines for point in line.points), *(spot[:2] for spot in self.spots)]
        xs = _within([x for x, _ in points if x is not None], self.x)
        self._across = Scale.covering(xs)
        if max(map(len, self._across.marks(self.language))) > _ROOMIEST_MARK:
            self._across = Scale.covering(xs, 6)
        self._up = Scale.covering(_within([y for _, y in points if y is not None], self.y))

    def as_svg(self) -> str:
        legend, depth = self._legend()
        left = -max(svg.text_width([Run(mark)], _TEXT) for mark in self._up.marks(self.language)) - 10
        grid = _grid(self._across, self._up, self.language, bool(self.spots) or any(line.points for line in self.lines))
        content = [*grid, *self._names(left), *map(self._line, self.lines), *map(self._spot, self.spots)]
        box = Box(left, depth, _WIDTH + 18, _HEIGHT + 30)
        return svg.document("".join(content) + legend, box, self.title, "plot", _ZOOM)

    def _at(self, x: float, y: float) -> complex:
        return complex(self._across.share(x) * _WIDTH, self._up.share(y) * _HEIGHT)

    def _names(self, left: float) -> Iterator[str]:
        yield svg.text(_name(self.x, self._across), complex(_WIDTH + 10, -30), _NAME, "end")
        yield svg.text(_name(self.y, self._up), complex(left + 4, _HEIGHT + 19), _NAME, "start")

    def _line(self, line: Line) -> str:
        colour = _COLOURS[line.style % len(_COLOURS)]
        points = [self._at(*point) for point in line.points]
        curve = [] if line.joining == "none" else _smooth(points) if line.joining == "smooth" else points
        markers = [_marker(line, point) for point in points if line.is_marked and _is_inside(point)]
        return svg.path(_inside(curve), stroke=colour, stroke_width=1.7) + svg.path(markers, fill=colour)

    def _spot(self, spot: Spot) -> str:
        at = self._at(
            self._across.ticks[0] if spot.x is None else spot.x, self._up.ticks[0] if spot.y is None else spot.y
        )
        if not _is_inside(at):
            return ""
        ring = ""
        if spot.x is None:
            guide, at = [at, at + _WIDTH], at + _WIDTH
        elif spot.y is None:
            guide, at = [at, at + _HEIGHT * 1j], at + (_HEIGHT - 22) * 1j
        else:
            guide = [at.imag * 1j, at, at.real] if spot.y else []
            ring = svg.path([circle(at, 4.5)], stroke=svg.INK, stroke_width=1.6)
        half = svg.text_width(spot.label, _TEXT + 1) / 2
        place = self._clearest(at, half)
        dashes = svg.path([guide], stroke=svg.INK, stroke_width=0.9, stroke_dasharray="4 3")
        return dashes + ring + (svg.text(spot.label, place, _TEXT + 1) if spot.label else "")

    def _clearest(self, at: complex, half: float) -> complex:
        """The middle of a label beside a point, inside the frame and across the fewest lines."""
        lines = ([self._at(*point) for point in line.points] for line in self.lines)
        segments = [(Box.between(*ends), *ends) for line in lines for ends in pairwise(line)]

        def fault(place: complex) -> int:
            box = Box.between(place - half - 8j, place + half + 8j)
            is_outside = box.left < 0 or box.right > _WIDTH + 16 or box.bottom < 0 or box.top > _HEIGHT + 8
            near = ((start, end) for around, start, end in segments if box.meets(around))
            return 100 * is_outside + sum(bool(covered(*ends, box.corners)) for ends in near)

        side = half + 7
        shifts = (side + 13j, side + 7, -side + 13j, side - 13j, -side - 13j, 20j, 32j, side + 26j, -side + 26j)
        return min((at + shift for shift in shifts), key=fault)

    def _legend(self) -> tuple[str, float]:
        """Its markup, and the height of the chart's lower edge."""
        entries, x, y = [], 0.0, -52.0
        for line in (line for line in self.lines if line.label and line.points):
            label = [run._replace(text=run.text[:_LONGEST_LEGEND]) for run in line.label]
            width = 1.15 * svg.text_width(label, _TEXT) + 36  # A browser may set it in a wider font.
            if x and x + width > _WIDTH + 30:
                x, y = 0.0, y - 18
            at, colour = complex(x, y), _COLOURS[line.style % len(_COLOURS)]
            entries += [
                svg.path([[at, at + 20]] if line.joining != "none" else [], stroke=colour, stroke_width=1.7),
                svg.path([_marker(line, at + 10)] if line.is_marked else [], fill=colour),
                svg.text(label, at + 25, _TEXT, "start"),
            ]
            x += width
        return "".join(entries), y - 12 if entries else -43


@lru_cache(maxsize=1024)
def _grid(across: Scale, up: Scale, language: str, is_numbered: bool) -> tuple[str, ...]:
    """Kept, since a class's plots share a few scales."""
    xs = [across.share(tick) * _WIDTH for tick in across.ticks]
    ys = [up.share(tick) * _HEIGHT for tick in up.ticks]
    rules = [*([x, complex(x, _HEIGHT)] for x in xs), *([y * 1j, complex(_WIDTH, y)] for y in ys)]
    zeros = [rule for rule, tick in zip(rules, [*across.ticks, *up.ticks], strict=True) if tick == 0]
    lines = (
        svg.path(rules, stroke=svg.INK, stroke_width=0.6, opacity=0.25),
        svg.path([_FRAME.corners[:3], *zeros], stroke=svg.INK, stroke_width=1),
    )
    below = (svg.text([Run(mark)], x - 12j, _TEXT) for x, mark in zip(xs, across.marks(language), strict=True))
    beside = (
        svg.text([Run(mark)], complex(-6, y), _TEXT, "end") for y, mark in zip(ys, up.marks(language), strict=True)
    )
    return (*lines, *below, *beside) if is_numbered else lines


def _within(values: list[float], axis: ChartAxis) -> list[float]:
    """The values that the axis must cover, with those past a cut-off brought back to it."""
    if axis.most is not None:
        values = [min(value, axis.most) for value in values]
    if axis.least is not None:
        values = [axis.least, *(max(value, axis.least) for value in values)]
    return values


def _name(axis: ChartAxis, scale: Scale) -> list[Run]:
    unit = " ".join(filter(None, [f"10{superscript(scale.power)}" if scale.power else "", axis.unit]))
    return [*symbol_runs(axis.symbol), *([Run(f", {unit}")] if unit else [])]


def _marker(line: Line, at: complex) -> Path:
    return closed([at + corner for corner in _SHAPES[line.style % len(_SHAPES)]])


def _is_inside(point: complex) -> bool:
    return -1 <= point.real <= _WIDTH + 1 and -1 <= point.imag <= _HEIGHT + 1


def _smooth(points: Path) -> Path:
    """Points that share an x have no curve through them, and are joined by straight lines."""
    points = sorted(set(points), key=lambda point: (point.real, point.imag))
    is_function = all(after.real - before.real > 1e-6 for before, after in pairwise(points))
    if len(points) < 3 or not is_function or max(map(abs, points)) > 1e9:
        return points
    return [complex(*point) for point in smooth_points([p.real for p in points], [p.imag for p in points], 100)]


def _inside(curve: Path) -> list[Path]:
    """The stretches of a curve that lie within the frame."""
    frame = Box(-0.5, -0.5, _WIDTH + 0.5, _HEIGHT + 0.5)
    if len(curve) > 1 and frame.holds(Box.around(curve)):
        return [curve]
    pieces: list[Path] = []
    for start, end in pairwise(curve):
        if shares := covered(start, end, frame.corners):
            first, last = (start + (end - start) * share for share in shares)
            if not (_is_inside(first) and _is_inside(last)):
                continue  # From very far outside, rounding can put the crossing anywhere.
            if pieces and abs(pieces[-1][-1] - first) < 0.01:
                pieces[-1].append(last)
            else:
                pieces.append([first, last])
    return pieces
