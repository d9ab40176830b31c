"""Where the site's own files and its data are, in a checkout and in an installed package."""

import os
from pathlib import Path

__all__ = ["DOCS_DIR", "LOCALE_DIR", "STATIC_DIR", "TEMPLATES_DIR", "data_dir"]

_PACKAGE = Path(__file__).resolve().parent
_IS_CHECKOUT = not (_PACKAGE / "templates").is_dir()
_ROOT = _PACKAGE.parent if _IS_CHECKOUT else _PACKAGE

TEMPLATES_DIR = _ROOT / "templates"
STATIC_DIR = _ROOT / "static"
DOCS_DIR = _ROOT / "docs"
LOCALE_DIR = _ROOT / "locale"


def data_dir() -> Path:
    """The directory of the embedded database and its secret. An upgrade of the package never touches it."""
    if chosen := os.environ.get("HYDROMARK_DATA_DIR"):
        return Path(chosen).expanduser().resolve()
    if _IS_CHECKOUT:
        return _ROOT / "data"
    user_data = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".local" / "share"
    return Path(user_data) / "hydromark"
