"""Figures and plots in a worksheet file, key by key. `docs/figures.md` is the reference for authors."""

from typing import Annotated, Any, Literal, NamedTuple, get_args

from pydantic import Field, GetJsonSchemaHandler, StringConstraints, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from solver.worksheet.text import Identifier, Label, Spec, Symbol, Text, allow_shorthand

__all__ = [
    "FILLS",
    "MOST_FIGURES",
    "MOST_PLOTS",
    "MOST_POINTS",
    "PART_KINDS",
    "PICTURE_NAME",
    "AxisSpec",
    "FigureSpec",
    "Fill",
    "Joining",
    "MarkSpec",
    "PartSpec",
    "PlotSpec",
    "SeriesSpec",
]

MOST_FIGURES = 12
MOST_PLOTS = 12
PICTURE_NAME = r"[0-9a-f]{32}-([1-9][0-9]{0,3})x([1-9][0-9]{0,3})\.(?:png|jpg)"
"""A digest of the picture's content, and its size in pixels."""
MOST_PARTS = 150
MOST_POINTS = 500
"""In all the parts of one figure."""

Numbers = Annotated[str, StringConstraints(max_length=1000), Field(description="Numbers or formulas, between spaces.")]
Expression = Annotated[str, Field(description="A formula.")]
Symbols = Annotated[str, StringConstraints(max_length=60), Field(description="Ids or symbols, between spaces.")]
Fill = Literal["water", "oil", "brine", "mercury", "gas", "solid", "hatch", "none"]
Stroke = Literal["solid", "thin", "bold", "dashed", "axis"]
FILLS = get_args(Fill)
Side = Literal["above", "below", "left", "right", "centre", "above-left", "above-right", "below-left", "below-right"]
Joining = Literal["smooth", "broken", "none"]


class PointCount(NamedTuple):
    least: int
    most: int


_ONE, _TWO, _ONE_OR_TWO, _PATH = PointCount(1, 1), PointCount(2, 2), PointCount(1, 2), PointCount(2, 60)
PART_KINDS = {
    **dict.fromkeys(["tank", "channel", "area", "polygon", "wall", "line", "curve", "axis"], _PATH),
    **dict.fromkeys(["pipe", "piezometer", "jet", "flow", "force"], _PATH),
    **dict.fromkeys(["utube", "nozzle", "gauge", "piston", "dim", "section"], _TWO),
    **dict.fromkeys(["orifice", "valve", "pump", "circle", "dot"], _ONE),
    **dict.fromkeys(["surface", "at"], _ONE_OR_TWO),
    "angle": PointCount(3, 3),
}


class PartSpec(Spec):
    """One part of a figure. Exactly one of the keys from `tank` to `at` gives its kind and its points."""

    tank: Numbers | None = None
    channel: Numbers | None = None
    area: Numbers | None = None
    polygon: Numbers | None = None
    wall: Numbers | None = None
    line: Numbers | None = None
    curve: Numbers | None = None
    axis: Numbers | None = None
    pipe: Numbers | None = None
    piezometer: Numbers | None = None
    jet: Numbers | None = None
    flow: Numbers | None = None
    force: Numbers | None = None
    utube: Numbers | None = None
    nozzle: Numbers | None = None
    gauge: Numbers | None = None
    piston: Numbers | None = None
    dim: Numbers | None = None
    section: Numbers | None = None
    orifice: Numbers | None = None
    valve: Numbers | None = None
    pump: Numbers | None = None
    circle: Numbers | None = None
    dot: Numbers | None = None
    surface: Numbers | None = None
    angle: Numbers | None = None
    at: Numbers | None = None

    label: Symbols | None = None
    text: Text | None = None
    side: Side | None = None
    fill: Identifier | None = None
    above: list[Identifier] = Field([], max_length=2)
    stroke: Stroke | None = None
    level: Numbers | None = None
    bore: Numbers | None = None
    radius: Numbers | None = None
    closed: bool = False
    round: Annotated[float, Field(ge=0, le=500)] = 0
    offset: Annotated[float, Field(ge=-500, le=500)] = 0
    turn: Annotated[float, Field(ge=-360, le=360)] = 0
    length: Annotated[float, Field(ge=-500, le=500)] = 0
    condition: Expression | None = Field(None, alias="if")


class FigureSpec(Spec):
    caption: Text
    to_scale: bool = False
    condition: Expression | None = Field(None, alias="if")
    parts: list[PartSpec] = Field([], max_length=MOST_PARTS)
    picture: Annotated[str, StringConstraints(pattern=f"^{PICTURE_NAME}$")] | None = None


class AxisSpec(Spec):
    of: Expression | None = None
    symbol: Symbol | None = None
    unit: str | None = None
    min: Expression | None = None
    max: Expression | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, value: Any) -> Any:
        return {"of": value} if isinstance(value, str) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler, /) -> JsonSchemaValue:
        return allow_shorthand(schema, handler)


class SeriesSpec(Spec):
    label: Label | None = None
    table: Identifier | None = None
    x: Expression | None = None
    y: Expression | None = None
    points: list[tuple[Expression, Expression]] = Field([], max_length=20)
    line: Joining = "smooth"
    over: Identifier | None = None
    unit: str = "m"
    span: tuple[Expression, Expression] | None = None


class MarkSpec(Spec):
    x: Expression | None = None
    y: Expression | None = None
    label: Symbols | None = None
    text: Text | None = None


class PlotSpec(Spec):
    title: Label
    x: AxisSpec
    y: AxisSpec
    series: list[SeriesSpec] = Field(default_factory=lambda: [SeriesSpec()], min_length=1, max_length=8)
    marks: list[MarkSpec] = Field([], max_length=8)
