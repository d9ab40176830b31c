"""The worksheet file, key by key. `docs/authoring.md` is the reference for authors."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, GetJsonSchemaHandler, StringConstraints, Tag, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from solver.worksheet.source.figure_schema import MOST_FIGURES, MOST_PLOTS, FigureSpec, Fill, PlotSpec
from solver.worksheet.text import Identifier, Label, Spec, Symbol, Text, allow_shorthand

__all__ = [
    "FORMAT_VERSION",
    "MOST_CRITERIA",
    "MOST_HAND_INS",
    "MOST_ROWS",
    "MOST_STEPS",
    "MOST_VARIANTS",
    "VARIANT_NAME",
    "CheckSpec",
    "Described",
    "GivenSpec",
    "HandInSpec",
    "LookupColumnSpec",
    "LookupTableSpec",
    "OptionSpec",
    "QuantitySpec",
    "StepSpec",
    "TableSpec",
    "UnitSpec",
    "WorksheetSpec",
]

FORMAT_VERSION = "1"
MOST_STEPS = 200
MOST_ROWS = 40
MOST_HAND_INS = 20
MOST_CRITERIA = 8
MOST_VARIANTS = 2000
VARIANT_NAME = r"^[\w.-]{1,20}$"
_MOST_METHODS = 8

FormulaText = Annotated[str, Field(description="A formula.")]
NumberText = Annotated[str, Field(description="A number, with its own unit if that differs.")]
VariantName = Annotated[str, StringConstraints(pattern=VARIANT_NAME)]
RowCount = Annotated[int, Field(ge=1, le=MOST_ROWS)]
Rig = Literal["printed", "default", "own"]


class OptionSpec(Spec):
    label: Label
    value: float | None = None
    fill: Fill = "water"


class QuantitySpec(Spec):
    """A kind of quantity, which lends its label, symbol, unit and options to whatever names it."""

    label: Label
    symbol: Symbol | None = None
    unit: str = "1"
    options: dict[Identifier, OptionSpec] = Field({}, max_length=40)


class Described(Spec):
    quantity: Identifier | None = None
    label: Label | None = None
    symbol: Symbol | None = None
    unit: str | None = None
    options: dict[Identifier, OptionSpec] = Field({}, max_length=40)


class GivenSpec(Described):
    value: NumberText | None = None
    by: Literal["last_digit", "next_to_last_digit"] | None = None
    values: list[NumberText] = []
    formula: FormulaText | None = None
    range: tuple[NumberText, NumberText] | None = None
    step: NumberText | None = None
    figures: Annotated[int, Field(ge=1, le=8)] | None = None
    also: list[NumberText] = Field([], max_length=20)
    consistent: bool = False
    rig: Rig | None = None
    hidden: bool = False


class DefinitionSpec(Spec):
    formula: FormulaText
    label: Label | None = None
    symbol: Symbol | None = None
    unit: str = "1"
    empirical: bool = False

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, value: Any) -> Any:
        return {"formula": value} if isinstance(value, str) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler, /) -> JsonSchemaValue:
        return allow_shorthand(schema, handler)


class UnitSpec(Spec):
    """A unit of the worksheet's own."""

    equals: Annotated[str, Field(description="What it is worth: a number, and a known unit unless it only counts.")]
    label: Symbol | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, value: Any) -> Any:
        return {"equals": value} if isinstance(value, str) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler, /) -> JsonSchemaValue:
        return allow_shorthand(schema, handler)


class RuleSpec(Spec):
    require: FormulaText
    message: Text
    level: Literal["refuse", "warn"] = "refuse"
    except_rows: Annotated[int, Field(ge=0)] = 0


class SlipSpec(Spec):
    formula: FormulaText
    hint: Text


class StepSpec(Described):
    help: Text | None = None
    formula: FormulaText | None = None
    formulas: list[FormulaText] = Field([], max_length=MOST_ROWS)
    also: list[FormulaText] = Field([], max_length=_MOST_METHODS)
    from_graph: list[FormulaText] = Field([], max_length=_MOST_METHODS)
    tolerance: NumberText | None = None
    figures: Annotated[int, Field(ge=1, le=4)] | None = None
    resolution: NumberText | None = None
    number_of: str | None = None
    hide_formula: bool = False
    empirical: bool = False
    discrete: bool = False
    weight: Annotated[float, Field(ge=0, le=100)] = 1
    no_value_if: FormulaText | None = None
    if_unsolvable: Text | None = None
    slips: list[SlipSpec] = Field([], max_length=20)
    input: Literal["chosen", "measured", "given"] | None = None
    span: tuple[FormulaText, FormulaText] | None = None
    plausible: tuple[NumberText, NumberText] | None = None
    distinct: bool = False
    rules: list[RuleSpec] = Field([], max_length=20)
    values: list[NumberText] = Field([], max_length=MOST_ROWS)
    rig: Rig | None = None


class TableSpec(Spec):
    label: Label
    help: Text | None = None
    rows: RowCount
    most_rows: RowCount | None = None
    row_labels: list[Label] = []
    columns: dict[Identifier, StepSpec] = Field(min_length=1, max_length=30)


def _step_or_table(value: Any) -> str:
    is_table = isinstance(value, TableSpec) or (isinstance(value, dict) and ("columns" in value or "rows" in value))
    return "<table>" if is_table else "<step>"


StepOrTable = Annotated[
    Annotated[StepSpec, Tag("<step>")] | Annotated[TableSpec, Tag("<table>")], Discriminator(_step_or_table)
]


class SectionSpec(Spec):
    first: Identifier
    title: Label
    text: Text | None = None
    optional: Identifier | None = None
    switched_on: bool = False


class DrawnSpec(Spec):
    first: Annotated[int, Field(ge=0, le=100_000)] = 1
    count: Annotated[int, Field(ge=1, le=MOST_VARIANTS)] = 1000
    require: list[FormulaText] = Field([], max_length=30)
    distinct: bool = False


class VariantsSpec(Spec):
    columns: list[Identifier] = []
    rows: dict[VariantName, list[NumberText]] = Field({}, max_length=MOST_VARIANTS)
    drawn: DrawnSpec | None = None
    notes: dict[VariantName, Text] = Field({}, max_length=100)
    practice: list[dict[Identifier, NumberText]] = Field([], max_length=10)


class LookupColumnSpec(Spec):
    label: Label
    symbol: Symbol | None = None
    unit: str = "1"
    scale: Annotated[float, Field(gt=0)] = 1


class LookupTableSpec(Spec):
    title: Label
    source: Text | None = None
    note: Text | None = None
    corrections: Text | None = None
    columns: dict[Identifier, LookupColumnSpec] = Field(min_length=1, max_length=30)
    names: dict[Identifier, Label] = {}
    rows: list[list[str]] = Field(min_length=1, max_length=500)


class CheckSpec(Spec):
    """Values from an outside calculation, which the solver must reproduce."""

    variant: str = "1"
    answers: dict[str, NumberText] = {}
    values: dict[str, NumberText] = Field(min_length=1)
    set_aside: bool = False


class HandInSpec(Spec):
    """A text or files that the worksheet suggests asking for. A person marks them, outside the worksheet's score."""

    kind: Literal["text", "files"]
    title: Label
    text: Text | None = None
    share: Annotated[float, Field(ge=0, le=100, description="Per cent of the worksheet's points.")] = 10
    rubric: list[Label] = Field([], max_length=MOST_CRITERIA)


class WorksheetSpec(Spec):
    format: Literal["1"]
    id: Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]{0,63}$")]
    title: Label
    subject: Identifier | None = None
    statement: Text
    note: Text | None = None
    unit_factors: dict[str, Annotated[float, Field(gt=0)]] = Field({}, max_length=10)
    units: dict[str, UnitSpec] = Field({}, max_length=20)
    quantities: dict[Identifier, QuantitySpec] = {}
    tables: dict[Identifier, LookupTableSpec] = Field({}, max_length=20)
    constants: dict[Identifier, GivenSpec] = Field({}, max_length=60)
    givens: dict[Identifier, GivenSpec] = Field({}, max_length=60)
    variants: VariantsSpec = Field(default_factory=VariantsSpec)
    definitions: dict[str, DefinitionSpec] = Field({}, max_length=60)
    sections: list[SectionSpec] = []
    steps: dict[Identifier, StepOrTable] = Field(min_length=1, max_length=MOST_STEPS)
    figure: FigureSpec | None = None
    figures: list[FigureSpec] = Field([], max_length=MOST_FIGURES)
    plots: list[PlotSpec] = Field([], max_length=MOST_PLOTS)
    questions: list[Text] = Field([], max_length=200)
    hand_ins: dict[Identifier, HandInSpec] = Field({}, max_length=MOST_HAND_INS)
    checks: list[CheckSpec] = Field([], max_length=50)
