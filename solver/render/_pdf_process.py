"""The process that `pdf.py` starts. It works on the files of the current folder, and imports as little as it can."""

import json
import sys
from pathlib import Path
from typing import Any

from solver.caps import set_caps


def _compile(order: dict[str, Any]) -> None:
    import typst

    typst.compile(
        order["template"],
        order["output"],
        root=".",
        sys_inputs={"data": Path(order["data"]).read_text(encoding="utf-8")},
        ignore_system_fonts=not order["system_fonts"],
    )


def _join(order: dict[str, Any]) -> None:
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for piece in order["pieces"]:
        reader = PdfReader(piece)
        writer.add_metadata(reader.metadata or {})
        writer.append(reader)
        writer.reset_translation(reader)  # Or the writer would keep every reader in memory.
    writer.write(order["output"])


if __name__ == "__main__":
    _order = json.load(sys.stdin)
    set_caps(_order["memory"], _order["seconds"])
    (_join if "pieces" in _order else _compile)(_order)
