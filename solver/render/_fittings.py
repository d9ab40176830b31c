"""The parts that are drawn as signs: valves, pumps, gauges and pistons."""

from solver.render._canvas import Canvas
from solver.render._geometry import Box, circle, closed, direction
from solver.render._placed import Placed
from solver.render._vessels import upper_side


def valve(canvas: Canvas, part: Placed) -> None:
    at, heading, half = part.points[0], part.heading, max((part.bores or [9.0])[0] / 2 + 2.5, 7)
    body = Box(-9, -half, 9, half).corners
    canvas.opening([at + heading * corner for corner in body], part)
    canvas.line(closed([at + heading * body[index] for index in (0, 1, 3, 2)]))
    handle = (half + 5) * 1j
    canvas.line([at, at + heading * handle])
    canvas.line([at + heading * (handle - 5), at + heading * (handle + 5)])
    side = part.side(heading * 1j)
    canvas.label(part.label, at + side * (half + 5), side)


def pump(canvas: Canvas, part: Placed) -> None:
    at, radius = part.points[0], (part.radii or [14.0])[0]
    casing = circle(at, radius)
    canvas.opening(casing[:-1:3], part)
    canvas.fill(casing, part.spec.fill or "water")
    canvas.line(casing)
    canvas.solid([at + part.heading * radius * corner for corner in (1, 0.05 + 0.5j, 0.05 - 0.5j)])
    side = part.side(1j)
    canvas.label(part.label, at + side * radius, side)


def gauge(canvas: Canvas, part: Placed) -> None:
    tap, dial = part.points
    radius, outward = (part.radii or [10.0])[0], direction(dial - tap)
    canvas.line([tap, dial - outward * radius])
    canvas.line(circle(dial, radius))
    needle = direction(1 + 1j) * radius * 0.78
    canvas.line([dial - needle * 0.8, dial + needle * 0.5], "thin")
    canvas.arrowhead(dial + needle, needle, 6)
    side = part.side(1j if outward.imag > -0.5 else 1)
    canvas.label(part.label, dial + side * radius, side)


def piston(canvas: Canvas, part: Placed) -> None:
    face, rod_end = part.points
    along, half, depth = direction(rod_end - face), (part.bores or [30.0])[0] / 2, part.spec.length or 9
    head = [face + along * corner for corner in Box(0, -half, depth, half).corners]
    canvas.fill(head, "solid")
    canvas.fill(head, "hatch")
    canvas.line(closed(head))
    if abs(rod_end - face) > depth:
        canvas.line([face + along * depth, rod_end], "bold")
    side = part.side(upper_side(along))
    canvas.label(part.label, face + along * depth / 2 + side * half, side)
