"""Tells a file's kind by its first bytes, and has the capped process write it anew."""

import json
import logging
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from grading.files.refusals import MOST_BYTES, FileRefused, Refusal

PDF = "application/pdf"
_LONGEST_SIDE = 2560
"""Of a photo that is kept. The 1 mm grid of an A4 sheet is still plain at this size."""
_MOST_MEMORY = 2**30
_MOST_SECONDS = 30
"""Of computing, so a busy machine refuses nothing."""
_SLOWEST_MACHINE = 5
_RUNNING_AT_ONCE = threading.BoundedSemaphore(2)
_LONGEST_WAIT_SECONDS = 5
"""A waiting file holds one of the threads that also take students' checks."""
_HEIF_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"hevx", b"mif1", b"msf1")
_PDF_STARTS_WITHIN = 1024
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class CleanFile:
    content: bytes
    media_type: str
    width: int
    height: int
    """In pixels. For a PDF, those of the picture of its first page."""
    pages: tuple[bytes, ...] = ()
    """JPEG pictures to show on a web page: a smaller copy of a photo, or each page of a PDF."""


def clean_picture(data: bytes, *, longest_side: int = _LONGEST_SIDE) -> CleanFile:
    """A JPEG, PNG or HEIC picture: upright, scaled down, on white, and with no location or other metadata.

    A PNG stays one unless it is a photo, and the rest become JPEG. Raises FileRefused.
    """
    _require_size(data)
    if not _is_picture(data):
        raise FileRefused(Refusal.NOT_A_PICTURE)
    return _run(data, kind="picture", longest_side=longest_side, with_pages=False)


def clean_file(data: bytes) -> CleanFile:
    """A picture as by `clean_picture`, or a PDF cut down to what its pages show. Both come with `pages`."""
    _require_size(data)
    if _is_picture(data):
        return _run(data, kind="picture", longest_side=_LONGEST_SIDE, with_pages=True)
    if b"%PDF-" in data[:_PDF_STARTS_WITHIN]:
        return _run(data, kind="pdf")
    raise FileRefused(Refusal.NOT_A_PICTURE_OR_PDF)


def _require_size(data: bytes) -> None:
    if not data:
        raise FileRefused(Refusal.EMPTY)
    if len(data) > MOST_BYTES:
        raise FileRefused(Refusal.TOO_LARGE)


def _is_picture(data: bytes) -> bool:
    is_heif = data[4:8] == b"ftyp" and data[8:12] in _HEIF_BRANDS
    return is_heif or data.startswith((b"\xff\xd8\xff", b"\x89PNG\r\n\x1a\n"))


@contextmanager
def _turn() -> Iterator[None]:
    if not _RUNNING_AT_ONCE.acquire(timeout=_LONGEST_WAIT_SECONDS):
        raise FileRefused(Refusal.BUSY)
    try:
        yield
    finally:
        _RUNNING_AT_ONCE.release()


def _run(data: bytes, **order: object) -> CleanFile:
    search_path = os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path)
    # The site's secrets are in its environment, and a decoder that is broken into must not find them.
    environment = {name: os.environ[name] for name in ("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH") if name in os.environ}
    environment |= {"PYTHONPATH": search_path, "RAYON_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    with _turn(), TemporaryDirectory(prefix="hydromark-file-") as name:
        folder = Path(name)
        (folder / "sent").write_bytes(data)
        try:
            done = subprocess.run(
                [sys.executable, "-P", "-m", "grading.files._process"],
                input=json.dumps(order | {"memory": _MOST_MEMORY, "seconds": _MOST_SECONDS}).encode(),
                cwd=folder,
                env=environment,
                capture_output=True,
                timeout=_MOST_SECONDS * _SLOWEST_MACHINE,
                check=True,
            )
        except (subprocess.TimeoutExpired, subprocess.CalledProcessError) as error:
            _log.warning("Reading a file broke off: %s", (error.stderr or b"").decode(errors="replace")[-500:] or error)
            raise FileRefused(Refusal.TOO_COMPLEX) from error
        answer = json.loads(done.stdout.splitlines()[-1])
        if "refusal" in answer:
            raise FileRefused(Refusal(answer["refusal"]))
        pages = tuple((folder / f"page-{index}").read_bytes() for index in range(answer.pop("page_count")))
        return CleanFile(content=(folder / "clean").read_bytes(), pages=pages, **answer)
