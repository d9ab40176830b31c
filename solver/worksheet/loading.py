"""The ways to get a worksheet: from a file's text, a stored snapshot, or another with its rig or sections changed."""

import json
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from solver.worksheet.building.worksheet import build_worksheet
from solver.worksheet.formulas.cell_ids import cell_id, split_cell_id
from solver.worksheet.model import Worksheet
from solver.worksheet.problems import WorksheetError, nearest
from solver.worksheet.selfcheck import check_variant
from solver.worksheet.source.assembling import Library, assemble
from solver.worksheet.source.yaml_reader import read_yaml

__all__ = ["load_snapshot", "load_worksheet", "rig_settings", "with_rig", "with_sections"]


def load_worksheet(text: str, library: Library | None = None) -> Worksheet:
    """Read a worksheet file. Raises WorksheetError with every problem found, each with its line."""
    document = read_yaml(text)
    try:
        return build_worksheet(assemble(document.data, library or Library()))
    except WorksheetError as error:
        raise WorksheetError(document.told_once(error.problems)) from None


@lru_cache(maxsize=256)
def load_snapshot(snapshot: str) -> Worksheet:
    """The worksheet whose `snapshot` this is."""
    return build_worksheet(json.loads(snapshot))


def with_sections(worksheet: Worksheet, names: Collection[str]) -> Worksheet:
    """The worksheet with exactly these of its `optional_sections` switched on. Raises WorksheetError."""
    for name in names:
        if name not in worksheet.optional_sections:
            valid = ", ".join(worksheet.optional_sections) or "—"
            raise WorksheetError.of("unknown_section", name=name[:80], valid=valid)
    if set(names) == set(worksheet.switched_on):
        return worksheet
    data = json.loads(worksheet.snapshot)
    for section in data["sections"]:
        section.pop("switched_on", None)
        if section.get("optional") in names:
            section["switched_on"] = "true"
    return load_snapshot(json.dumps(data, ensure_ascii=False, separators=(",", ":")))


def rig_settings(worksheet: Worksheet) -> dict[str, float]:
    """What an instructor may set for a rig, with its present value in its own unit.

    The keys are constants, cells of given columns, and tables of runs, whose value is the number required.
    """
    common = worksheet.variants.common
    settings = {
        name: given.unit.from_si(common[name].si)
        for name, given in worksheet.givens.items()
        if given.rig and name in common
    }
    for step in worksheet.steps.values():
        for row, amount in enumerate(step.values if step.rig else (), 1):
            settings[cell_id(step.id, row)] = step.unit.from_si(amount.si)
    for table in worksheet.tables.values():
        if (
            worksheet.is_measured
            and not table.is_chosen
            and table.most_rows > 1
            and _has_most_rows(worksheet, table.id)
        ):
            settings[table.id] = table.rows
    return {name: float(f"{value:.14g}") for name, value in settings.items()}


def with_rig(worksheet: Worksheet, settings: Mapping[str, float]) -> Worksheet:
    """A copy of the worksheet with some of its `rig_settings` replaced. Raises WorksheetError.

    What is positive must stay so, and the sample readings must still solve: else teams would be told to check theirs.
    """
    present = rig_settings(worksheet)
    data = json.loads(worksheet.snapshot)
    for name, value in settings.items():
        if name not in present:
            raise WorksheetError.of("unknown_name", name=name, nearest=nearest(name, present))
        if name in worksheet.tables:
            _set_rows(data["steps"][name], value, worksheet.tables[name].most_rows)
        elif value <= 0 < present[name]:
            raise WorksheetError.of("impossible_rig", name=name)
        elif value != present[name]:
            _set_constant(data, name, repr(float(value)))
    if data != json.loads(worksheet.snapshot):
        data.pop("checks", None)  # They were computed for the other rig.
    rigged = build_worksheet(data)
    if check_variant(rigged, rigged.variants.names[0]):
        changed = (name for name, value in settings.items() if value != present[name])
        raise WorksheetError.of("impossible_rig", name=", ".join(changed))
    return rigged


def _has_most_rows(worksheet: Worksheet, table: str) -> bool:
    return "most_rows" in json.loads(worksheet.snapshot)["steps"][table]


def _set_constant(data: dict[str, Any], name: str, text: str) -> None:
    if cell := split_cell_id(name):
        spec = data["steps"][cell.table]["columns"][cell.column]
        spec["values"][int(cell.row) - 1] = text
    else:
        spec = data.get("constants", {}).get(name) or data["givens"][name]
        spec["value"] = text
    spec["rig"] = "own"


def _set_rows(table: dict[str, Any], rows: float, most: int) -> None:
    if rows not in range(1, most + 1):
        raise WorksheetError.of("bad_row_count", limit=most)
    table["rows"] = str(int(rows))
    for column in table["columns"].values():
        if column.get("input") == "measured":
            samples = column["values"]
            column["values"] = [samples[row % len(samples)] for row in range(int(rows))]
