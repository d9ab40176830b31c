"""Runs a Typst template that may set formulas, prose and drawings.

Typst keeps what it has laid out and never gives that memory back, so each run is a process of its own, under caps.
"""

import json
import os
import re
import subprocess
import sys
import threading
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

__all__ = ["PdfError", "compile_pdf", "compile_pdf_in_batches"]

_LIBRARY = Path(__file__).with_name("typeset.typ")
_PROCESS = Path(__file__).with_name("_pdf_process.py")
_MOST_MEMORY = 800 * 2**20
_MOST_SECONDS = 120
"""Of computing, for one batch."""
_SLOWEST_MACHINE = 5
"""How many seconds may pass for each one of computing, before the process is taken to hang."""
_RUNNING_AT_ONCE = threading.BoundedSemaphore(2)
_BEYOND_OWN_FONTS = re.compile(r"[^\0-\u017f\u0300-\u045fҐґʼ\u2000-\u22ff\U0001d400-\U0001d7ff]")
"""Typst's own fonts have Latin, Greek, Slavic Cyrillic and mathematics. Looking through the system's takes time."""


class PdfError(Exception):
    """The document needs more memory or time than it may have, or holds something that cannot be typeset."""


def compile_pdf(template: Path, data: object, files: Mapping[str, bytes] | None = None) -> bytes:
    """The template follows the functions of `typeset.typ`.

    It reads `data` as JSON from `sys.inputs.data`, so none of its text is ever markup. It can open `files`, such as
    pictures, by their names, and no other file.
    """
    return compile_pdf_in_batches(template, [data], files)


def compile_pdf_in_batches(
    template: Path, batches: Iterable[object], files: Mapping[str, bytes] | None = None
) -> bytes:
    """One PDF of the template's pages for each batch of data. The memory needed is that of one batch.

    `files` may grow while `batches` is read.
    """
    with TemporaryDirectory(prefix="hydromark-pdf-") as name:
        folder = Path(name)
        (folder / ".main.typ").write_bytes(_LIBRARY.read_bytes() + template.read_bytes())
        pieces = [
            _compile(folder, data, {} if files is None else files, f".{number}.pdf")
            for number, data in enumerate(batches)
        ]
        if len(pieces) == 1:
            return (folder / pieces[0]).read_bytes()
        _run(folder, pieces=pieces, output=".whole.pdf")
        return (folder / ".whole.pdf").read_bytes()


def _compile(folder: Path, data: object, files: Mapping[str, bytes], output: str) -> str:
    for name, content in files.items():
        if not re.fullmatch(r"\w[\w.-]*", name):
            raise ValueError(f"{name!r} is not a plain file name")
        if not (folder / name).exists():
            (folder / name).write_bytes(content)
    text = json.dumps(data, ensure_ascii=False)
    (folder / ".data.json").write_bytes(text.encode(errors="replace"))  # Half a surrogate pair has no UTF-8 form.
    needs_system_fonts = bool(_BEYOND_OWN_FONTS.search(text))
    _run(folder, template=".main.typ", data=".data.json", system_fonts=needs_system_fonts, output=output)
    return output


def _run(folder: Path, **order: object) -> None:
    search_path = os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path)
    try:
        with _RUNNING_AT_ONCE:
            subprocess.run(
                [sys.executable, "-P", str(_PROCESS)],
                input=json.dumps(order | {"memory": _MOST_MEMORY, "seconds": _MOST_SECONDS}).encode(),
                cwd=folder,
                env=os.environ | {"PYTHONPATH": search_path, "RAYON_NUM_THREADS": "1"},
                capture_output=True,
                timeout=_MOST_SECONDS * _SLOWEST_MACHINE,
                check=True,
            )
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError) as error:
        raise PdfError((error.stderr or b"").decode(errors="replace")[-2000:] or str(error)) from error
