"""The process that `pdf.py` starts. It works on the files of the current folder, and imports nothing of the project."""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

_POLITENESS = 5  # A student's check goes first when the processor is busy.


def _set_caps(memory: int, seconds: int) -> None:
    if sys.platform != "win32":
        import resource

        os.nice(_POLITENESS)
        # Not the address space, of which fonts and threads reserve much that they never use.
        for limit, most in ((resource.RLIMIT_DATA, memory), (resource.RLIMIT_CPU, seconds), (resource.RLIMIT_CORE, 0)):
            with suppress(ValueError, OSError):  # A lower cap is already set, or the system has none.
                resource.setrlimit(limit, (most, most))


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
    _set_caps(_order["memory"], _order["seconds"])
    (_join if "pieces" in _order else _compile)(_order)
