"""Figures as SVG."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from solver.render import _annotations, _fittings, _vessels
from solver.render import _svg as svg
from solver.render._canvas import Canvas
from solver.render._geometry import Box
from solver.render._lettering import label_runs
from solver.render._placed import Placed
from solver.render.work import own_work
from solver.worksheet import Solution, Worksheet
from solver.worksheet.figure_model import FARTHEST_POINT, Figure, Measure, Part
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.source.figure_schema import FILLS, PICTURE_NAME

__all__ = ["figure_svg"]

_PAINTERS: dict[str, Callable[[Canvas, Placed], None]] = {
    **dict.fromkeys(["tank", "channel"], _vessels.tank),
    **dict.fromkeys(["area", "polygon", "circle"], _vessels.region),
    **dict.fromkeys(["pipe", "piezometer", "nozzle", "jet"], _vessels.pipe),
    **dict.fromkeys(["line", "curve", "axis"], _annotations.line),
    **dict.fromkeys(["flow", "force"], _annotations.arrow),
    "wall": _vessels.wall,
    "surface": _vessels.surface,
    "utube": _vessels.utube,
    "orifice": _vessels.orifice,
    "valve": _fittings.valve,
    "pump": _fittings.pump,
    "gauge": _fittings.gauge,
    "piston": _fittings.piston,
    "dim": _annotations.dimension,
    "section": _annotations.section,
    "angle": _annotations.angle,
    "dot": _annotations.dot,
    "at": _annotations.note,
}
_SCALED_SIZE = 250
_WIDEST_PICTURE, _HIGHEST_PICTURE = 640, 480
_SMALLEST_EXTENT, _LARGEST_MEASURE = 1e-9, 1e9


def figure_svg(
    worksheet: Worksheet,
    figure: Figure,
    variant: str,
    language: str,
    values: Mapping[str, float] | None = None,
    *,
    pictures_at: str = "",
) -> str:
    """The figure for a variant, or an empty string if that variant has none of it.

    `values` are the work's own, in SI by field id. A part whose numbers are missing or absurd is left out.
    An uploaded picture is linked to, by its name after `pictures_at`.
    """
    work = own_work(worksheet, variant, values or {})
    if figure.condition and not work.evaluate(figure.condition):
        return ""
    if figure.picture:
        return _picture(figure.picture, pictures_at, figure.caption.get(language))
    placed = {part: found for part in figure.parts if (found := _place(part, work, language))}
    canvas = Canvas()
    for part in _to_scale(placed) if figure.is_to_scale else placed.values():
        if _reach(part) <= 2 * FARTHEST_POINT:
            _PAINTERS[part.kind](canvas, part)
    return canvas.as_svg(figure.caption.get(language))


def _picture(name: str, folder: str, caption: str) -> str:
    size = re.fullmatch(PICTURE_NAME, name)
    assert size is not None
    width, height = int(size[1]), int(size[2])
    image = svg.element("image", href=folder + name, width=width, height=height)
    zoom = min(1, _WIDEST_PICTURE / width, _HIGHEST_PICTURE / height)
    return svg.document(image, Box(0, -height, width, 0), caption, "figure", zoom)


def _place(part: Part, work: Solution, language: str) -> Placed | None:
    if part.condition and not work.evaluate(part.condition):
        return None

    def value(measure: Measure) -> float:
        found = work.evaluate(measure) if isinstance(measure, Formula) else measure
        if found is None or abs(found) > _LARGEST_MEASURE:
            raise LookupError
        return found

    try:
        points = [complex(value(vertex.x), value(vertex.y)) for vertex in part.vertices]
        levels, bores, radii = ([value(one) for one in group] for group in (part.levels, part.bores, part.radii))
    except LookupError:
        return None
    label = label_runs(work.worksheet, part.spec.label, part.spec.text, language)
    fills = {
        "fill": part.spec.fill and _tint(part.spec.fill, work),
        "above": [_tint(one, work) for one in part.spec.above],
    }
    sweeps = [vertex.sweep for vertex in part.vertices]
    return Placed(part.kind, points, sweeps, levels, bores, radii, label, part.spec.model_copy(update=fills))


def _tint(fill: str, work: Solution) -> str:
    """A fill may name a given, such as the liquid, whose option in this variant has the tint."""
    if fill in FILLS:
        return fill
    given = work.worksheet.givens[fill]
    option = given.option_of(work.givens[fill])
    return given.options[option].fill if option else "none"


def _reach(part: Placed) -> float:
    return max(abs(one) for one in (*part.points, *part.levels, *part.bores, *part.radii))


def _to_scale(placed: Mapping[Part, Placed]) -> list[Placed]:
    """The parts at the scale that the data set. One that an answer puts far outside the others is left out."""
    if not placed:
        return []
    frame = [found for part, found in placed.items() if not _uses_answers(part)] or list(placed.values())
    rims = [part.points[0] + part.radii[0] * turn for part in frame if part.kind == "circle" for turn in (1, -1)]
    box = Box.around([*rims, *(point for part in frame for point in part.path)])
    extent = max(box.width, box.height, _SMALLEST_EXTENT)
    scale = _SCALED_SIZE / extent
    return [
        replace(
            part,
            points=[(point - box.centre) * scale for point in part.points],
            levels=[(level - box.centre.imag) * scale for level in part.levels],
            bores=[bore * scale for bore in part.bores],
            radii=[radius * scale for radius in part.radii],
        )
        for part in placed.values()
        if all(abs(point - box.centre) <= 1.5 * extent for point in part.points)
    ]


def _uses_answers(part: Part) -> bool:
    measures = [*(measure for vertex in part.vertices for measure in vertex[:2]), *part.radii]
    return any(isinstance(one, Formula) and not one.fixed.issuperset(one.names) for one in measures)
