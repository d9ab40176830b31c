"""Plane geometry for drawings. A point is a complex number, with y upward."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

Path = list[complex]
_ARC_STEP = math.radians(7.5)
_MOST_HATCH_LINES = 150
_NEAR = 1e-6


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def between(cls, one: complex, other: complex) -> "Box":
        """`around` for two points, in a third of the time."""
        left, right = (one.real, other.real) if one.real < other.real else (other.real, one.real)
        bottom, top = (one.imag, other.imag) if one.imag < other.imag else (other.imag, one.imag)
        return cls(left, bottom, right, top)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> Path:
        """Anticlockwise, from the top left."""
        left, bottom, right, top = self
        return [complex(left, top), complex(left, bottom), complex(right, bottom), complex(right, top)]

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.bottom <= other.bottom and other.top <= self.top

    def meets(self, other: "Box") -> bool:
        across = self.left <= other.right and other.left <= self.right
        return across and self.bottom <= other.top and other.bottom <= self.top


def direction(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > _NEAR else 1


def cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag


def closed(path: Sequence[complex]) -> Path:
    return [*path, *path[:1]]


def arc(centre: complex, start: complex, sweep: float) -> Path:
    """From `start` round `centre` by `sweep` radians, anticlockwise."""
    count = max(2, math.ceil(abs(sweep) / _ARC_STEP))
    return [centre + (start - centre) * cmath.rect(1, sweep * index / count) for index in range(count + 1)]


def arc_between(start: complex, end: complex, sweep: float) -> Path:
    """The points after `start` on an arc of `sweep` radians to `end`."""
    if abs(sweep) < _ARC_STEP / 10:
        return [end]
    return arc((start + end) / 2 + (end - start) * 0.5j / math.tan(sweep / 2), start, sweep)[1:]


def circle(centre: complex, radius: float) -> Path:
    return arc(centre, centre + radius, math.tau)


def rounded_corner(before: complex, corner: complex, after: complex, radius: float) -> Path:
    entry, leave = direction(corner - before), direction(after - corner)
    turn = cmath.phase(leave / entry)
    reach = min(radius * abs(math.tan(turn / 2)), abs(corner - before) / 2, abs(after - corner) / 2)
    if reach < 0.5:
        return [corner]
    return [corner - entry * reach, *arc_between(corner - entry * reach, corner + leave * reach, turn)]


def rounded(path: Path, radius: float) -> Path:
    corners = (rounded_corner(a, b, c, radius) for a, b, c in zip(path, path[1:], path[2:], strict=False))
    return [path[0], *(point for corner in corners for point in corner), path[-1]] if radius and path[2:] else path


def spline(path: Path, pieces: int = 8) -> Path:
    """A Catmull-Rom curve through the points, with `pieces` segments between neighbours."""
    if len(path) < 3:
        return path
    padded = [3 * path[0] - 3 * path[1] + path[2], *path, 3 * path[-1] - 3 * path[-2] + path[-3]]
    points = []
    for index in range(len(path) - 1):
        a, b, c, d = padded[index : index + 4]
        for t in (piece / pieces for piece in range(pieces)):
            points.append(b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2)
    return [*points, path[-1]]


def below(polygon: Sequence[complex], level: float) -> Path:
    """The part of a polygon under a height."""
    kept = []
    for start, end in pairwise(closed(polygon)):
        if start.imag <= level:
            kept.append(start)
        if (start.imag <= level) != (end.imag <= level):
            kept.append(start + (end - start) * (level - start.imag) / (end.imag - start.imag))
    return kept


def chords(polygon: Sequence[complex], level: float) -> list[Path]:
    """The stretches of a horizontal line that lie inside a polygon, from left to right."""
    edges = ((a, b) for a, b in pairwise(closed(polygon)) if (a.imag < level) != (b.imag < level))
    xs = sorted(a.real + (b.real - a.real) * (level - a.imag) / (b.imag - a.imag) for a, b in edges)
    return [[complex(left, level), complex(right, level)] for left, right in zip(xs[::2], xs[1::2], strict=True)]


def hatching(polygon: Sequence[complex], gap: float = 6) -> Iterator[Path]:
    slant = cmath.rect(1, math.pi / 4)
    turned = [point / slant for point in polygon]
    box = Box.around(turned)
    gap = max(gap, box.height / _MOST_HATCH_LINES)
    for index in range(math.ceil(box.bottom / gap), math.floor(box.top / gap) + 1):
        yield from ([start * slant, end * slant] for start, end in chords(turned, index * gap))


def spaced(path: Sequence[complex], gap: float) -> Iterator[tuple[complex, complex]]:
    """Points at even distances along a path, each with the direction of travel."""
    gap = max(gap, sum(abs(end - start) for start, end in pairwise(path)) / _MOST_HATCH_LINES)
    distance = gap / 2
    for start, end in pairwise(path):
        heading, length = direction(end - start), abs(end - start)
        while distance <= length:
            yield start + heading * distance, heading
            distance += gap
        distance -= length


def covered(start: complex, end: complex, convex: Sequence[complex]) -> tuple[float, float] | None:
    """The shares of a segment between which it lies inside an anticlockwise convex polygon."""
    enter, leave = 0.0, 1.0
    for a, b in pairwise(closed(convex)):
        depth, rate = cross(b - a, start - a), cross(b - a, end - start)
        if abs(rate) > _NEAR:
            enter, leave = (max(enter, -depth / rate), leave) if rate > 0 else (enter, min(leave, -depth / rate))
        elif depth < 0:
            return None
    return (enter, leave) if enter < leave else None


def without(path: Sequence[complex], holes: Sequence[tuple[Box, Path]]) -> list[Path]:
    """What remains of a path outside some convex polygons, each given with the box around it."""
    pieces: list[Path] = []
    for start, end in pairwise(path):
        box, reached = Box.between(start, end), 0.0
        gaps = sorted(filter(None, (covered(start, end, hole) for around, hole in holes if box.meets(around))))
        for enter, leave in [*gaps, (1.0, 1.0)]:
            if enter > reached:
                first, last = (start + (end - start) * share for share in (reached, enter))
                if pieces and abs(pieces[-1][-1] - first) < _NEAR:
                    pieces[-1].append(last)
                else:
                    pieces.append([first, last])
            reached = max(reached, leave)
    return pieces
