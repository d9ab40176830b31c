"""Runs a Typst template that may set formulas, prose and drawings."""

import json
from pathlib import Path

import typst

__all__ = ["compile_pdf", "typst_source"]

_LIBRARY = Path(__file__).with_name("typeset.typ")


def typst_source(template: Path) -> bytes:
    """The template, after the functions of `typeset.typ`."""
    return _LIBRARY.read_bytes() + template.read_bytes()


def compile_pdf(template: Path, data: object) -> bytes:
    """The template reads `data` as JSON from `sys.inputs.data`, so none of its text is ever markup."""
    # Half a surrogate pair has no UTF-8 form.
    text = json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()
    return typst.compile(typst_source(template), sys_inputs={"data": text}, ignore_system_fonts=True)
