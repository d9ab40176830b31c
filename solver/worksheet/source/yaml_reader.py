"""Reads YAML as plain text, lists and mappings, and remembers the line of each. The file is untrusted."""

import codecs
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from solver.worksheet.problems import Path, Problem, WorksheetError, in_runs
from solver.worksheet.source._yaml_faults import fault_in, swallowed_latex
from solver.worksheet.source.attachments import MARK, without_attachments

__all__ = ["DEEPEST_NESTING", "LARGEST_FILE", "Document", "decode", "read_yaml"]

LARGEST_FILE = 200_000
"""In characters."""
DEEPEST_NESTING = 12
_MOST_VALUES = 40_000
_BEFORE_COMMA, _AFTER_COMMA = re.compile(r".*[0-9]", re.DOTALL), re.compile(r"[0-9]")
_SURROGATE_OR_NUL = re.compile("[\0\ud800-\udfff]")


@dataclass(frozen=True)
class Document:
    data: dict[str, Any]
    lines: Mapping[Path, int]

    def placed(self, problem: Problem) -> Problem:
        """The problem with the line of its key, or of the nearest key above it that the file has."""
        paths = (problem.path[:length] for length in range(len(problem.path), 0, -1))
        return replace(problem, line=problem.line or next((self.lines[p] for p in paths if p in self.lines), 1))

    def told_once(self, problems: Iterable[Problem]) -> list[Problem]:
        """The problems with their lines. One that recurs is told at its first place, and names its `other_lines`."""
        alike: dict[object, list[Problem]] = {}
        for problem in map(self.placed, problems):
            alike.setdefault((problem.code, *problem.details.items()), []).append(problem)
        return list(map(_as_one, alike.values()))


def _as_one(alike: list[Problem]) -> Problem:
    first = min(alike, key=lambda problem: problem.line or 0)
    lines = map(str, sorted({problem.line or 0 for problem in alike} - {first.line}))
    others = in_runs(lines, lambda last, line: int(line) == int(last) + 1)
    return replace(first, details={**first.details, "other_lines": others}) if others else first


def decode(content: bytes) -> str:
    """The text of a file saved as UTF-8, UTF-16 or Windows-1251."""
    if len(content.partition(MARK.encode())[0]) > LARGEST_FILE * 4:
        raise WorksheetError.of("file_too_large", limit=LARGEST_FILE)
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp1251"]
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise WorksheetError.of("not_text")


def read_yaml(text: str) -> Document:
    text = without_attachments(text)
    if len(text) > LARGEST_FILE:
        raise WorksheetError.of("file_too_large", limit=LARGEST_FILE)
    text = text.removeprefix("\ufeff")
    reader = _Reader(text)
    try:
        data = reader.document()
    except YAMLError as error:
        raise WorksheetError([fault_in(text, error, _data_of)]) from None
    except (AssertionError, OverflowError, UnicodeError, ValueError) as error:
        if isinstance(error, WorksheetError):
            raise
        # The parser lets these out for an unknown %YAML version or an escape beyond Unicode.
        problem = Problem.of("yaml_syntax", cause="yaml_other")
        raise WorksheetError([replace(problem, line=max(reader.lines.values(), default=1))]) from None
    if not isinstance(data, dict):
        raise WorksheetError([Problem("not_a_worksheet", line=1)])
    return Document(data, reader.lines)


def _data_of(text: str) -> Any:
    """What a text holds, or None if it cannot be read."""
    try:
        return _Reader(text).document()
    except (YAMLError, AssertionError, OverflowError, ValueError):
        return None


def _refusal(code: str, event: Any, **details: object) -> WorksheetError:
    return WorksheetError([replace(Problem.of(code, **details), line=event.start_mark.line + 1)])


class _Reader:
    def __init__(self, text: str) -> None:
        self._text = text
        self._stream: Iterator[Any] = YAML(typ="base", pure=True).parse(text)
        self._previous: Any = None
        self.lines: dict[Path, int] = {}

    def document(self) -> Any:
        self._next()
        if isinstance(self._next(), events.StreamEndEvent):
            return None
        data = self._value(self._next(), ())
        self._next()
        if not isinstance(event := self._next(), events.StreamEndEvent):
            raise _refusal("several_documents", event)
        return data

    def _next(self) -> Any:
        event, previous = next(self._stream), self._previous
        self._previous = event
        if isinstance(event, events.AliasEvent) or getattr(event, "anchor", None):
            raise _refusal("yaml_alias", event)
        if getattr(event, "ctag", None):
            raise _refusal("yaml_tag", event)
        if isinstance(event, events.ScalarEvent) and _SURROGATE_OR_NUL.search(event.value):
            raise _refusal("not_text", event)
        is_in_double_quotes = isinstance(event, events.ScalarEvent) and event.style == '"'
        if is_in_double_quotes and swallowed_latex(self._text[event.start_mark.index : event.end_mark.index]):
            raise _refusal("yaml_syntax", event, cause="yaml_backslash")
        if _is_split_number(previous, event):
            raise _refusal("decimal_comma", event, text=f"{previous.value},{event.value}")
        return event

    def _value(self, event: Any, path: Path) -> Any:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if len(self.lines) > _MOST_VALUES:
            raise _refusal("too_many_values", event, limit=_MOST_VALUES)
        if isinstance(event, events.ScalarEvent):
            return event.value
        if len(path) >= DEEPEST_NESTING:
            raise _refusal("nested_too_deep", event, limit=DEEPEST_NESTING)
        if isinstance(event, events.MappingStartEvent):
            return self._mapping(path)
        items: list[Any] = []
        while not isinstance(event := self._next(), events.SequenceEndEvent):
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, path: Path) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(event := self._next(), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise _refusal("unquoted_brace", event)
            if event.value in mapping:
                raise _refusal("repeated_key", event, name=event.value, first=self.lines[(*path, event.value)])
            self.lines[(*path, event.value)] = event.start_mark.line + 1
            mapping[event.value] = self._value(self._next(), (*path, event.value))
        return mapping


def _is_split_number(first: Any, second: Any) -> bool:
    """Whether two scalars are the halves of `0,5`, which YAML would silently take for two values."""
    return (
        all(isinstance(event, events.ScalarEvent) and not event.style for event in (first, second))
        and second.start_mark.index == first.end_mark.index + 1
        and second.start_mark.line == first.end_mark.line
        and bool(_BEFORE_COMMA.fullmatch(first.value) and _AFTER_COMMA.match(second.value))
    )
