"""Merge each language's `.po` files into the one catalogue that Django reads, with no need for gettext."""

import atexit
import hashlib
import os
import shutil
import tempfile
from pathlib import Path

__all__ = ["compiled"]

_CATALOGUE = Path("LC_MESSAGES") / "django.mo"


def compiled(locale_dir: Path) -> Path:
    """Return a directory for `LOCALE_PATHS` whose catalogues match the `.po` files under `locale_dir`.

    That is `locale_dir` itself, unless it is stale and read-only: then it is a directory private to this process.
    """
    try:
        _compile_stale(locale_dir, locale_dir)
    except OSError:
        private = Path(tempfile.mkdtemp(prefix="hydromark-locale-"))
        atexit.register(_remove_own, private, os.getpid())
        _compile_stale(locale_dir, private)
        return private
    return locale_dir


def _remove_own(directory: Path, owner: int) -> None:
    if os.getpid() == owner:  # A forked worker inherits the hook, but not the directory.
        shutil.rmtree(directory, ignore_errors=True)


def _compile_stale(locale_dir: Path, destination: Path) -> None:
    for language in {source.parent.name for source in locale_dir.glob("*/*.po")}:
        sources = sorted((locale_dir / language).glob("*.po"))
        digest = hashlib.sha256(b"\0".join(source.read_bytes() for source in sources)).hexdigest()
        target = destination / language / _CATALOGUE
        if not (target.is_file() and digest.encode() in target.read_bytes()):
            _replace(target, _merge(sources, digest))


def _merge(sources: list[Path], digest: str) -> bytes:
    import polib  # Only a stale catalogue pays for the import.

    merged = polib.POFile()
    entries = {}
    for source in sources:
        catalogue = polib.pofile(str(source), encoding="utf-8")
        merged.metadata.update(catalogue.metadata)
        entries.update({(entry.msgctxt, entry.msgid): entry for entry in catalogue.translated_entries()})
    merged.extend(entries.values())
    merged.metadata.update({"Content-Type": "text/plain; charset=UTF-8", "X-Sources-Digest": digest})
    return merged.to_binary()


def _replace(target: Path, content: bytes) -> None:
    """Write through a rename, so that a process starting at the same moment never reads half a file."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f"{os.getpid()}.mo")
    partial.write_bytes(content)
    partial.replace(target)
