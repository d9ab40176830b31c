"""What a check changes in a form that is already on the screen.

Each thing that a check can change has a stamp, which stands for how it looks. A page sends the stamps that it has, and
is sent only the things whose stamps differ.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any
from zlib import crc32

from django.template.loader import render_to_string

from grading.views.sheet.cells import verdict_mark
from grading.views.sheet.form import Form, LoneVerdict
from solver.worksheet.formulas.cell_ids import item_id

_VERDICTS, _WORKINGS = "verdicts-", "workings-"


def stamps_of(form: Form) -> dict[str, str]:
    """By field id, or by the `data-slot` of an element. What is empty has none."""
    stamps = {name: judgement.stamp for name, judgement in form.judgements.items()}
    return stamps | {slot: f"{crc32(look.encode()):x}" for slot, look in _slot_looks(form, stamps)}


def _slot_looks(form: Form, stamps: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for table in form.typed.worksheet.tables:
        noted = [(name, stamps[name]) for name in form.noted_cells if item_id(name) == table]
        if noted or form.is_narrow(table):
            yield _VERDICTS + table, repr((noted, form.is_narrow(table)))
    for item, boxes in form.working_boxes.items():
        yield _WORKINGS + item, repr([(box.field, box.diagnosed, box.is_fruitless) for box in boxes])


def changes_to(form: Form, shown: Mapping[str, object]) -> dict[str, Any]:
    """`cells` has the classes and the mark of each field that differs, and `slots` the elements to replace."""
    worksheet, stamps = form.typed.worksheet, stamps_of(form)
    changed = [name for name in stamps | dict(shown) if stamps.get(name) != shown.get(name)]
    cells, slots = {}, {}
    for name in changed:
        kind, _, item = name.partition("-")
        if name in worksheet.fields:
            cell, judgement = worksheet.fields[name], form.judgements.get(name)
            cells[name] = (judgement.classes, verdict_mark(cell, judgement, form.typed.language)) if judgement else None
            if not cell.step.table:
                slots[f"verdict-{name}"] = _lone_verdict(form.lone_verdict(cell.step), form.typed.language)
        elif f"{kind}-" == _VERDICTS and item in worksheet.tables:
            slots[name] = _rendered(form, "_table_verdicts", noted=form.table_verdicts(worksheet.tables[item]))
        elif f"{kind}-" == _WORKINGS and (item in worksheet.tables or item in worksheet.fields):
            slots[name] = _rendered(form, "_workings", item=item, boxes=form.working_boxes.get(item))
    return {"cells": cells, "slots": slots, "stamps": {name: stamps.get(name) for name in changed}}


@lru_cache(maxsize=4096)
def _lone_verdict(lone: LoneVerdict, language: str) -> str:
    return render_to_string("worksheet/_verdict.html", {"lone": lone}).strip()


def _rendered(form: Form, template: str, **context: object) -> str:
    return render_to_string(f"worksheet/{template}.html", {"form": form, **context}).strip()
