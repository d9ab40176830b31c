"""The process that `cleaning` starts. It reads the file `sent` of the current folder, and writes `clean` and pages."""

import json
import sys
from pathlib import Path
from typing import Any

from grading.files import _pictures
from grading.files.cleaning import CleanFile
from grading.files.refusals import FileRefused, Refusal
from solver.caps import set_caps


def _clean(order: dict[str, Any]) -> CleanFile:
    if order["kind"] == "picture":
        return _pictures.clean(Path("sent"), order["longest_side"], with_pages=order["with_pages"])
    from grading.files import _documents  # Its libraries take as long to load as a photo takes to clean.

    return _documents.clean(Path("sent"))


def _answer(order: dict[str, Any]) -> dict[str, Any]:
    try:
        file = _clean(order)
    except FileRefused as refused:
        return {"refusal": refused.code}
    except (MemoryError, RecursionError):
        return {"refusal": Refusal.TOO_COMPLEX}
    except ImportError:
        raise
    except Exception:  # A decoder raises whatever the spoilt byte leads it to.
        return {"refusal": Refusal.DAMAGED}
    Path("clean").write_bytes(file.content)
    for index, page in enumerate(file.pages):
        Path(f"page-{index}").write_bytes(page)
    return {"media_type": file.media_type, "width": file.width, "height": file.height, "page_count": len(file.pages)}


if __name__ == "__main__":
    _order = json.load(sys.stdin)
    set_caps(_order["memory"], _order["seconds"])
    print(json.dumps(_answer(_order)))
