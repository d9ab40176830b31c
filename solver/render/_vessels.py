"""The parts that hold a fluid: tanks, regions, pipes and tubes."""

from collections.abc import Iterator
from itertools import pairwise

from solver.render import _geometry as geometry
from solver.render._canvas import Canvas, surface_pen
from solver.render._geometry import Box, Path, direction
from solver.render._placed import Placed

_Bored = list[tuple[complex, float]]
"""The points of a centre line, each with the bore there."""
_BORES = {"pipe": [9.0], "piezometer": [6.0], "utube": [7.0], "nozzle": [14.0, 6.0], "jet": [6.0], "orifice": [9.0]}


def tank(canvas: Canvas, part: Placed) -> None:
    walls = part.outline
    box = Box.around(walls)
    fill = part.spec.fill or ("water" if part.levels else "none")
    if part.spec.above or (part.spec.closed and part.levels):
        canvas.fill(walls, (part.spec.above or ["gas"])[0])
    canvas.fill(geometry.below(walls, part.levels[0]) if part.levels else walls, fill)
    for level in part.levels:
        for index, (left, right) in enumerate(geometry.chords(walls, level)):
            canvas.line([left, right], surface_pen(fill), part)
            if index == 0 and abs(right - left) > 24:
                _level_mark(canvas, left + (part.spec.offset or min(20, abs(right - left) / 2)), fill)
    canvas.line(geometry.closed(walls) if part.spec.closed else walls, part.spec.stroke or "solid", part)
    if part.kind == "channel":
        _ground(canvas, walls, part)
    canvas.label(part.label, *_beside(box, part.side(0)))


def region(canvas: Canvas, part: Placed) -> None:
    is_round = part.kind == "circle"
    outline = geometry.circle(part.points[0], part.radii[0]) if is_round else part.outline
    fill = part.spec.fill or ("water" if part.kind == "area" or part.levels else "none")
    canvas.fill(geometry.below(outline, part.levels[0]) if part.levels else outline, fill)
    if part.kind != "area" or part.spec.stroke:
        canvas.line(geometry.closed(outline), part.spec.stroke or "solid", part)
    canvas.label(part.label, *_beside(Box.around(outline), part.side(0)))


def _beside(box: Box, side: complex) -> tuple[complex, complex]:
    across, up = ((share > 0) - (share < 0) for share in (side.real, side.imag))
    return box.centre + complex(across * box.width, up * box.height) / 2, side


def wall(canvas: Canvas, part: Placed) -> None:
    canvas.line(part.path, part.spec.stroke or "solid", part)
    _ground(canvas, part.path, part)
    canvas.label(part.label, Box.around(part.path).centre, part.side(1j))


def _ground(canvas: Canvas, path: Path, part: Placed) -> None:
    for point, heading in geometry.spaced(path, 6):
        canvas.line([point, point + heading * (-4.5 - 5.5j)], "hatch", part)


def surface(canvas: Canvas, part: Placed) -> None:
    start, end = part.points[0], part.points[-1]
    if start != end:
        canvas.line([start, end], part.spec.stroke or surface_pen(part.spec.fill), part)
    mark = start + direction(end - start) * (part.spec.offset or min(20, abs(end - start) / 2))
    _level_mark(canvas, mark, part.spec.fill)
    side = part.side(1)
    canvas.label(part.label, mark + 4 * side.real + (10j if side.imag >= 0 else -5j), side)


def _level_mark(canvas: Canvas, at: complex, fill: str | None) -> None:
    canvas.line([at, at + 4.5 + 7.5j, at - 4.5 + 7.5j, at], "thin")
    for depth, half in ((3j, 6), (6j, 3)):
        canvas.line([at - depth - half, at - depth + half], surface_pen(fill))


def pipe(canvas: Canvas, part: Placed) -> None:
    line = _centre_line(part)
    left, right = _walls(line)
    inside = [*left, *reversed(right)]
    if part.levels and part.spec.above:
        canvas.fill(inside, part.spec.above[0])
    canvas.fill(geometry.below(inside, part.levels[0]) if part.levels else inside, part.spec.fill or "water")
    for level in part.levels:
        for chord in geometry.chords(inside, level):
            canvas.line(chord, surface_pen(part.spec.fill))
    pen = part.spec.stroke or (surface_pen(part.spec.fill) if part.kind == "jet" else "solid")
    for path in [[*left, *reversed(right)]] if part.spec.closed else (left, right):
        canvas.line(path, pen, part)
    _open(canvas, line, part)
    (start, bore), (end, end_bore) = max(pairwise(line), key=lambda pair: abs(pair[1][0] - pair[0][0]))
    if part.kind == "piezometer":
        canvas.label(part.label, line[-1][0] + 3 * part.side(0), part.side(1j))
    else:
        side = part.side(upper_side(end - start))
        canvas.label(part.label, (start + end) / 2 + side * (bore + end_bore) / 4, side)


def upper_side(along: complex) -> complex:
    """The normal of a line that points up, or to the left if the line is vertical."""
    normal = direction(along) * 1j
    return normal if normal.imag > 0.01 or (abs(normal.imag) <= 0.01 and normal.real < 0) else -normal


def _centre_line(part: Placed) -> _Bored:
    bores = part.bores or _BORES[part.kind]
    if part.kind == "jet" or any(part.sweeps) or len(bores) == 1:
        path = geometry.spline(part.points) if part.kind == "jet" and not any(part.sweeps) else part.path
        spread = geometry.spline([complex(bore) for bore in bores])
        if len(spread) == len(path):
            return [(point, bore.real) for point, bore in zip(path, spread, strict=True)]
        growth = (bores[-1] - bores[0]) / max(len(path) - 1, 1)
        return [(point, bores[0] + growth * index) for index, point in enumerate(path)]
    if len(bores) == len(part.points):
        return list(zip(part.points, bores, strict=True))
    return [(point, bore) for ends, bore in zip(pairwise(part.points), bores, strict=True) for point in ends]


def _segments(line: _Bored) -> Iterator[tuple[complex, complex, complex, complex]]:
    """The start and end of each segment, and the vectors from them to its left wall."""
    for (start, first), (end, second) in pairwise(line):
        if abs(end - start) > 0.01:
            normal = direction(end - start) * 0.5j
            yield start, end, normal * first, normal * second


def _walls(line: _Bored) -> tuple[Path, Path]:
    walls: tuple[Path, Path] = ([], [])
    for start, end, first, second in _segments(line):
        for path, sign in zip(walls, (1, -1), strict=True):
            a, b = start + sign * first, end + sign * second
            if path and (mitre := _mitre(path[-2], path[-1], a, b, 2 * abs(first))) is not None:
                path[-1:] = [mitre, b]
            else:
                path += [a, b]
    return walls if walls[0] else ([line[0][0]], [line[0][0]])


def _mitre(a: complex, b: complex, c: complex, d: complex, reach: float) -> complex | None:
    """Where the wall from a to b meets the wall from c to d, if that is near their ends."""
    turn = geometry.cross(b - a, d - c)
    if abs(turn) < 1e-6:
        return None
    point = a + (b - a) * geometry.cross(c - a, d - c) / turn
    return point if abs(point - b) <= 2 * reach else None


def _open(canvas: Canvas, line: _Bored, part: Placed) -> None:
    for start, end, first, second in _segments(line):
        # A little longer, to cut a wall that it ends on, and a little narrower, to spare a pipe that continues it.
        along = direction(end - start)
        start, end, first, second = start - along, end + along, first - 0.4j * along, second - 0.4j * along
        canvas.opening([start + first, start - first, end - second, end + second], part)


def utube(canvas: Canvas, part: Placed) -> None:
    first, second = part.points
    bottom, bore = min(first.imag, second.imag) - (part.spec.length or 70), (part.bores or _BORES["utube"])[0]
    first, second = sorted(part.points, key=lambda point: point.real)
    radius = (second.real - first.real) / 2
    centre = complex(first.real + radius, bottom + radius)
    levels = part.levels or [bottom + 35]
    above = [*part.spec.above, "none", "none"]
    for top, sign, level, upper in ((first, -1, levels[0], above[0]), (second, 1, levels[-1], above[1])):
        bend = geometry.arc_between(centre + sign * radius, centre - radius * 1j, -sign * 1.5708)
        line = [(point, bore) for point in (top, centre + sign * radius, *bend, complex(centre.real - sign, bottom))]
        left, right = _walls(line)
        canvas.fill([*left, *reversed(right)], upper)
        canvas.fill(geometry.below([*left, *reversed(right)], level), part.spec.fill or "mercury")
        canvas.line(left, "solid", part)
        canvas.line(right, "solid", part)
        _open(canvas, line[:2], part)
    canvas.label(part.label, complex(centre.real, bottom - bore / 2), part.side(-1j))


def orifice(canvas: Canvas, part: Placed) -> None:
    at, half = part.points[0], (part.bores or _BORES["orifice"])[0] / 2
    canvas.opening([at + part.heading * corner for corner in Box(-7, -half, 7, half).corners], part)
    side = part.side(direction(1 + 1j))
    canvas.label(part.label, at + side * half, side)
