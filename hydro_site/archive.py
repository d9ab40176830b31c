"""The file of a backup: a ZIP with a manifest and, for each table, one JSON array a row. It names no database."""

import json
import os
import tempfile
import zipfile
import zlib
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import pydantic
from django.core.management import CommandError

__all__ = ["FORMAT", "Manifest", "Reader", "Table", "Writer", "made_by_later_release", "reading", "writing"]

FORMAT = 1
_MANIFEST = "hydromark-backup.json"
_LARGEST_MANIFEST = 2**20
# Which of these `zipfile` raises depends on the byte that was spoilt.
_SIGNS_OF_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


class Table(pydantic.BaseModel):
    columns: list[str]
    rows: int


class _Header(pydantic.BaseModel):
    """What every format will keep."""

    format: int
    release: str


class Manifest(_Header):
    created_at: datetime
    migrations: list[str]
    tables: dict[str, Table] = {}

    @property
    def row_count(self) -> int:
        return sum(table.rows for table in self.tables.values())


class Writer:
    def __init__(self, archive: zipfile.ZipFile, manifest: Manifest) -> None:
        self._archive, self.manifest = archive, manifest

    def add(self, name: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """Times and decimals are written as their text and bytes in Base64, which loses nothing."""
        count = 0
        with self._archive.open(_member(name), "w", force_zip64=True) as member:
            for row in rows:
                line = json.dumps(row, ensure_ascii=False, separators=(",", ":"), default=_as_text)
                member.write(line.encode() + b"\n")
                count += 1
        self.manifest.tables[name] = Table(columns=list(columns), rows=count)


class Reader:
    def __init__(self, archive: zipfile.ZipFile, manifest: Manifest) -> None:
        self._archive, self.manifest = archive, manifest

    def rows(self, name: str) -> Iterator[list[Any]]:
        with self._archive.open(_member(name)) as member:
            yield from map(json.loads, member)


@contextmanager
def writing(path: Path, release: str, migrations: Sequence[str]) -> Iterator[Writer]:
    """The file appears only once it is whole and on the disk. Its owner alone can read it."""
    manifest = Manifest(format=FORMAT, release=release, created_at=datetime.now(UTC), migrations=list(migrations))
    handle, partial = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.", suffix=".partial")
    try:
        with os.fdopen(handle, "wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                yield Writer(archive, manifest)
                archive.writestr(_MANIFEST, manifest.model_dump_json(indent=1))
            file.flush()
            os.fsync(handle)
        Path(partial).replace(path)
    finally:
        Path(partial).unlink(missing_ok=True)


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    """Read the whole file once against its checksums and counts, and only then hand it over."""
    with path.open("rb") as file:
        try:
            archive = zipfile.ZipFile(file)
            manifest = _manifest_of(archive)
            for name, table in manifest.tables.items():
                with archive.open(_member(name)) as member:
                    if sum(block.count(b"\n") for block in iter(lambda: member.read(2**20), b"")) != table.rows:
                        raise CommandError(f"{path} is damaged: rows of {name} are missing or added.")
        except _SIGNS_OF_DAMAGE as error:
            raise CommandError(f"{path} is damaged, or is not a backup of Hydromark.") from error
        with archive:
            yield Reader(archive, manifest)


def made_by_later_release(release: str) -> CommandError:
    return CommandError(f"This backup is from a later Hydromark, release {release}. Upgrade, then restore it.")


def _manifest_of(archive: zipfile.ZipFile) -> Manifest:
    with archive.open(_MANIFEST) as member:
        text = member.read(_LARGEST_MANIFEST)
    header = _Header.model_validate_json(text)
    if header.format > FORMAT:
        raise made_by_later_release(header.release)
    return Manifest.model_validate_json(text)


def _as_text(value: object) -> str:
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def _member(table: str) -> str:
    return f"tables/{table}.jsonl"
