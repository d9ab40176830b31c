"""Builds the figures of a worksheet."""

import re
from collections.abc import Iterable, Iterator

from solver.worksheet.building.context import Context
from solver.worksheet.figure_model import FARTHEST_POINT, Figure, Measure, Part, Vertex
from solver.worksheet.formulas.cell_ids import item_id
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.problems import ProblemList, WorksheetError
from solver.worksheet.source.figure_schema import FILLS, MOST_POINTS, PART_KINDS, FigureSpec, PartSpec

__all__ = ["build_figures", "items_used"]

_PLAIN_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
_ARC = re.compile(r"~(-?[0-9]{1,3}(?:\.[0-9]+)?)")
_WIDEST_SWEEP = 350
_POINTS_IN_A_CURVE = 4


def build_figures(context: Context, problems: ProblemList) -> tuple[Figure, ...]:
    spec = context.spec
    placed: list[tuple[tuple[str | int, ...], FigureSpec]] = [(("figure",), spec.figure)] if spec.figure else []
    placed += [(("figures", index), figure) for index, figure in enumerate(spec.figures)]
    figures = []
    for path, figure in placed:
        with problems.at(*path):
            figures.append(_figure(context, figure))
    return tuple(figures)


def items_used(context: Context, measures: Iterable[Measure | None]) -> tuple[str, ...]:
    """The steps and tables that any of the formulas uses, in the order of the form."""
    used = {item_id(name) for one in measures if isinstance(one, Formula) for name in one.names}
    return tuple(name for name in context.spec.steps if name in used)


def _figure(context: Context, spec: FigureSpec) -> Figure:
    if bool(spec.parts) == bool(spec.picture):
        raise WorksheetError.of("figure_content")
    problems, parts = ProblemList(), []
    for index, part_spec in enumerate(spec.parts):
        with problems.at("parts", index):
            parts.append(_part(context, part_spec))
        if sum(map(_point_count, parts)) > MOST_POINTS:
            raise WorksheetError.of("too_many_items", "parts", limit=MOST_POINTS)
    problems.raise_if_any()
    condition = context.condition(spec.condition) if spec.condition else None
    measures: list[Measure | None] = [condition]
    for part in parts:
        measures += [part.condition, *part.levels, *part.bores, *part.radii]
        measures += [measure for vertex in part.vertices for measure in vertex[:2]]
    return Figure(spec.caption, spec.to_scale, condition, tuple(parts), items_used(context, measures), spec.picture)


def _point_count(part: Part) -> int:
    is_curved = part.spec.round or part.kind in ("curve", "jet", "circle", "utube")
    return sum(_POINTS_IN_A_CURVE if is_curved or vertex.sweep else 1 for vertex in part.vertices)


def _part(context: Context, spec: PartSpec) -> Part:
    kinds = [kind for kind in PART_KINDS if getattr(spec, kind) is not None]
    if len(kinds) != 1:
        raise WorksheetError.of("figure_part_kind", valid=", ".join(PART_KINDS))
    kind = kinds[0]
    vertices = _vertices(context, kind, getattr(spec, kind))
    levels, bores, radii = (
        tuple(_measure(context, word) for word in _words(text or "")) for text in (spec.level, spec.bore, spec.radius)
    )
    if len(bores) not in (0, 1, len(vertices) - 1, len(vertices)):
        raise WorksheetError.of("wrong_length", "bore", found=len(bores), expected=len(vertices))
    if len(levels) > (most_levels := 2 if kind == "utube" else 1):
        raise WorksheetError.of("too_many_items", "level", limit=most_levels)
    named = [name for name in context.descriptions if name in context.fixed and context.descriptions[name]["options"]]
    for key, fill in (("fill", spec.fill), *(("above", fill) for fill in spec.above)):
        if fill not in (None, *FILLS, *named):
            raise WorksheetError.of("not_one_of", key, text=fill, valid=", ".join([*FILLS, *named]))
    if kind == "circle" and not radii:
        raise WorksheetError.of("missing_key", "radius", name="radius")
    condition = context.condition(spec.condition) if spec.condition else None
    return Part(kind, vertices, levels, bores, radii, condition, spec)


def _vertices(context: Context, kind: str, text: str) -> tuple[Vertex, ...]:
    measures: list[Measure] = []
    sweeps: dict[int, float] = {}
    for word in _words(text):
        if (arc := _ARC.fullmatch(word)) and abs(float(arc[1])) <= _WIDEST_SWEEP:
            sweeps[len(measures)] = float(arc[1])
        else:
            measures.append(_measure(context, word))
    least, most = PART_KINDS[kind]
    starts = range(0, len(measures), 2)
    if len(measures) % 2 or not least <= len(starts) <= most or not set(sweeps) <= set(starts[1:]):
        raise WorksheetError.of("figure_points", kind, name=kind, least=least, most=most, found=len(measures))
    return tuple(Vertex(measures[start], measures[start + 1], sweeps.get(start, 0.0)) for start in starts)


def _words(text: str) -> Iterator[str]:
    """The pieces between spaces and semicolons. Brackets keep a formula with spaces together."""
    word, depth = "", 0
    for character in text + " ":
        depth += (character in "([") - (character in ")]")
        if depth > 0 or not (character.isspace() or character == ";"):
            word += character
        elif word:
            yield word
            word = ""
    if word:
        yield word


def _measure(context: Context, word: str) -> Measure:
    if not _PLAIN_NUMBER.fullmatch(word):
        return context.formula(word, None, None)
    if abs(float(word)) > FARTHEST_POINT:
        raise WorksheetError.of("figure_too_large", limit=FARTHEST_POINT)
    return float(word)
