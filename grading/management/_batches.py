"""What `mark` and `solve --batch` share: a file of JSON lines in, and one JSON line out for each."""

import codecs
import io
import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from django.core.management.base import BaseCommand, CommandError

from grading.wording import describe
from solver.catalogue import get_worksheet, read_worksheet
from solver.worksheet import Worksheet, WorksheetError, with_sections
from solver.worksheet.formulas.cell_ids import item_id
from solver.worksheet.problems import nearest
from solver.worksheet.source.yaml_reader import LARGEST_FILE, decode

LONGEST_LINE = 500_000
"""In characters: room for the largest worksheet with every field full."""
_PROGRESS_EVERY = 200


class LineError(ValueError):
    """A line that cannot be answered."""


class Request(NamedTuple):
    worksheet: Worksheet
    variant: str
    answers: dict[str, str]
    workings: dict[str, str]


def words_of(error: WorksheetError) -> str:
    return " ".join(map(describe, error.problems))


def worksheet_text(path: str) -> str:
    """Raises CommandError or WorksheetError."""
    with _opened(path) as file:
        return decode(file.read(LARGEST_FILE * 4 + 1))


def add_own_worksheets_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--worksheet-file", action="append", default=[], metavar="YAML", help="a worksheet of your own that lines name"
    )


def answer_lines(
    command: BaseCommand, path: str, own_files: Sequence[str], answer: Callable[[Request], object]
) -> None:
    """Print the answer to each line, or its error in its place. Memory does not grow with the file."""
    try:
        own = {sheet.id: sheet for sheet in (read_worksheet(worksheet_text(file)) for file in own_files)}
    except WorksheetError as error:
        raise CommandError(words_of(error)) from None
    shows_progress = command.stderr.isatty() and not command.stdout.isatty()
    count = failed = 0
    with _opened(path) as file:
        for count, line in enumerate(_lines(file), 1):
            try:
                output = answer(_request(line, own))
            except (LineError, WorksheetError) as error:
                output = {"error": words_of(error) if isinstance(error, WorksheetError) else str(error)}
                failed += 1
            command.stdout.write(json.dumps(output))
            if shows_progress and count % _PROGRESS_EVERY == 0:
                command.stderr.write(f"\rLines done: {count}", str, ending="")
    if command.stderr.isatty():
        command.stderr.write(f"\rLines done: {count}", str)
    if failed:
        raise CommandError(f"{failed} of {count} lines had an error.")


@contextmanager
def _opened(path: str) -> Iterator[io.BufferedReader]:
    try:
        file = sys.stdin.buffer if path == "-" else Path(path).open("rb")  # noqa: SIM115  # Closed below.
    except OSError as error:
        raise CommandError(f"Cannot open {path}: {error.strerror}") from None
    with file:
        yield file if isinstance(file, io.BufferedReader) else io.BufferedReader(io.BytesIO(file.read()))


def _lines(file: io.BufferedReader) -> Iterator[str]:
    """The lines that are not empty. One past the limit is cut, and the rest of it is never held."""
    start = file.peek(4)[:4]
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    else:
        encoding = "utf-16-be" if start[:1] == b"\0" else "utf-16-le" if start[1:2] == b"\0" else "utf-8-sig"
    text = io.TextIOWrapper(file, encoding, errors="surrogateescape" if encoding == "utf-8-sig" else "replace")
    while line := text.readline(LONGEST_LINE + 1):
        rest = line
        while len(rest) > LONGEST_LINE and not rest.endswith("\n"):
            rest = text.readline(LONGEST_LINE + 1)
        if len(line) > LONGEST_LINE or line.strip("\x1a\ufeff \t\r\n"):
            yield line if line.isascii() else _mended(line)


def _mended(line: str) -> str:
    """A line that is not UTF-8 was saved by a Ukrainian Windows."""
    try:
        line.encode()
    except UnicodeEncodeError:
        return line.encode(errors="surrogateescape").decode("cp1251", "replace")
    return line


def _request(line: str, own: Mapping[str, Worksheet]) -> Request:
    if len(line) > LONGEST_LINE:
        raise LineError(f"The line is longer than the limit of {LONGEST_LINE} characters.")
    try:
        # Numbers stay as written, since their figures count.
        data = json.loads(line.lstrip("\ufeff"), parse_int=str, parse_float=str, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise LineError(f"The line is not JSON: {error}.") from None
    if not isinstance(data, dict) or not isinstance(data.get("worksheet"), str):
        raise LineError('A line must be an object such as {"worksheet": "coursework", "variant": "17", "answers": {}}.')
    worksheet = own.get(data["worksheet"].strip()) or get_worksheet(data["worksheet"].strip())
    sections = data.get("sections", list(worksheet.switched_on))
    if not isinstance(sections, list) or not all(isinstance(name, str) for name in sections):
        raise LineError('"sections" must be a list of the names of optional sections.')
    worksheet = with_sections(worksheet, sections)
    variants = worksheet.variants
    variant = data.get("variant", variants.implied)
    if not isinstance(variant, str):
        raise LineError(f'The line needs a "variant". The variants are: {variants.summary}.')
    answers = _texts(worksheet, data.get("answers", {}), "answer")
    workings = _texts(worksheet, data.get("workings") or {}, "working")
    return Request(worksheet, variants.normalise(variant), answers, workings)


def _texts(worksheet: Worksheet, answers: Any, kind: str) -> dict[str, str]:
    if not isinstance(answers, dict):
        raise LineError(f'"{kind}s" must be an object of texts by step id.')
    for name, text in answers.items():
        if name not in worksheet.fields:
            table = worksheet.tables.get(item_id(name))
            limit = f" That table holds at most {table.most_rows} rows." if table else ""
            advice = f" Did you mean “{closest}”?" if (closest := nearest(name, worksheet.fields)) else ""
            raise LineError(f"There is no step “{name[:80]}”.{advice}{limit}")
        if not isinstance(text, str | None):
            raise LineError(f"The {kind} {'to' if kind == 'answer' else 'of'} “{name}” must be a text or a number.")
    return {name: text for name, text in answers.items() if text is not None}
