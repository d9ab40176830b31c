"""The parts that explain a drawing: lines, arrows, dimensions, sections, angles and labels."""

import cmath

from solver.render._canvas import PENS, Canvas
from solver.render._geometry import arc, circle, direction, spline
from solver.render._placed import Placed
from solver.render._vessels import upper_side

_SHORTEST_INNER_DIMENSION = 19


def line(canvas: Canvas, part: Placed) -> None:
    path = spline(part.points) if part.kind == "curve" else part.path
    pen = part.spec.stroke or ("axis" if part.kind == "axis" else "solid")
    canvas.line(path, pen, part if pen == "solid" else None)
    if part.kind == "axis":
        canvas.label(part.label, path[-1], part.side(direction(path[-1] - path[-2])))
    else:
        start, end = path[len(path) // 2 - 1], path[len(path) // 2]
        canvas.label(part.label, (start + end) / 2, part.side(upper_side(end - start)))


def arrow(canvas: Canvas, part: Placed) -> None:
    path, length = part.path, part.spec.length
    heading = direction(path[-1] - path[-2])
    if length:
        path = [path[-1], path[-1] + heading * length] if length > 0 else [path[-1] + heading * length, path[-1]]
    pen, size = part.spec.stroke or part.kind, 10 if part.kind == "force" and not part.spec.stroke else 8
    tip, colour = path[-1], PENS[pen].colour
    shaft = [path[0], *(point for point in path[1:-1] if abs(point - tip) > size), tip - heading * size * 0.8]
    canvas.line(shaft, pen)
    canvas.arrowhead(tip, heading, size, colour)
    if part.kind == "force" and length > 0:
        canvas.label(part.label, tip, part.side(heading))
    elif part.kind == "force" and part.spec.side is None:
        canvas.label(part.label, path[0], -direction(path[1] - path[0]))
    else:
        side = part.side(upper_side(tip - path[0]))
        lean = (side / direction(tip - path[0])).real
        canvas.label(part.label, tip if lean > 0.9 else path[0] if lean < -0.9 else (path[0] + tip) / 2 + side, side)


def dimension(canvas: Canvas, part: Placed) -> None:
    first, second = part.points
    along = direction(second - first)
    upper = upper_side(along)
    # A positive offset is upward, or to the right for a vertical dimension.
    shift = (upper if upper.imag > 0.01 else -upper) * part.spec.offset
    start, end = first + shift, second + shift
    for point in (first, second):
        reach = direction(shift) * 4 if shift else upper * 4
        canvas.line([point if shift else point - reach, point + shift + reach], "thin")
    is_short = abs(end - start) < _SHORTEST_INNER_DIMENSION
    overrun = along * 13 if is_short else 0
    canvas.line([start - overrun, end + overrun], "thin")
    canvas.arrowhead(start, along if is_short else -along)
    canvas.arrowhead(end, -along if is_short else along)
    side = part.side(direction(shift) if shift else upper)
    lean = (side / along).real
    at = end + overrun if lean > 0.9 else start - overrun if lean < -0.9 else (start + end) / 2
    canvas.label(part.label, at + side * 2 if is_short else at, side)


def section(canvas: Canvas, part: Placed) -> None:
    start, end = part.points
    canvas.line([start, end], part.spec.stroke or "dashed")
    canvas.label(part.label, end, direction(end - start))
    canvas.label(part.label, start, direction(start - end))


def angle(canvas: Canvas, part: Placed) -> None:
    first, vertex, second = part.points
    start, radius = direction(first - vertex), (part.radii or [24.0])[0]
    path = arc(vertex, vertex + start * radius, cmath.phase(direction(second - vertex) / start))
    canvas.line(path, "thin")
    middle = (path[len(path) // 2] + path[(len(path) - 1) // 2]) / 2
    canvas.label(part.label, middle, part.side(direction(middle - vertex)))


def dot(canvas: Canvas, part: Placed) -> None:
    canvas.solid(circle(part.points[0], 2.6)[::3])
    side = part.side(direction(1 + 1j))
    canvas.label(part.label, part.points[0] + side, side)


def note(canvas: Canvas, part: Placed) -> None:
    target, at = part.points[0], part.points[-1]
    if target != at:
        canvas.line([target, at], "thin")
    canvas.label(part.label, at, part.side(direction(at - target) if target != at else 0))
