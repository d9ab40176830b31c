"""Runs a Typst template that may set formulas, prose and drawings."""

import json
from pathlib import Path

import typst

__all__ = ["compile_pdf"]

_LIBRARY = Path(__file__).with_name("typeset.typ")


def compile_pdf(template: Path, data: object) -> bytes:
    """The template follows the functions of `typeset.typ`.

    It reads `data` as JSON from `sys.inputs.data`, so none of its text is ever markup.
    """
    # Half a surrogate pair has no UTF-8 form.
    text = json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()
    source = _LIBRARY.read_bytes() + template.read_bytes()
    return typst.compile(source, sys_inputs={"data": text}, ignore_system_fonts=True)
