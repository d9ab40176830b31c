"""Says why a text is not YAML, and at which line. The parser knows only where it could go no further."""

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from pydantic import ValidationError
from ruamel.yaml.error import YAMLError

from solver.worksheet.problems import Problem
from solver.worksheet.source.schema import WorksheetSpec

_MOST_REREAD = 120_000
"""Characters that may be parsed again in the search for a wrong indent."""
_MOST_LINES_BACK = 60
_SECOND_COLON = re.compile(r"\s*(?:- )?[^\s:]+: +[^\s'\"{\[].*:(?: |$)")
_BRACE_THEN_WORDS = re.compile(r"\s*(?:- |[^\s:]+: +)(?:\{[^{}:]*\}|\[[^\[\]]*\])\s*[^\s#]")
_QUOTE_THEN_WORDS = re.compile(r"""\s*(?:- |[^\s:]+: +)(?:"[^"]*"|'[^']*')\s*[^\s#]""")
_NO_SPACE_AFTER_COLON = re.compile(r"\s*\w+:[^\s]")
_OPENED = re.compile(r"""(?:^|[\s\[{,])(["'])""")
# The commands of LaTeX that start with a letter which YAML takes for an escape.
_SWALLOWED = re.compile(
    r"\$[^$]*(?<!\\)\\(?:frac|nu|rho|right|tau|theta|times|tan|text|alpha|approx|beta|eta|varepsilon|varphi)(?![a-z])"
)


def swallowed_latex(quoted: str) -> bool:
    """Whether a text in double quotes holds LaTeX whose backslash would silently turn into a control character."""
    return "$" in quoted and any(_SWALLOWED.match(f"${part}") for part in quoted.split("$")[1:-1:2])


def fault_in(text: str, error: YAMLError, read: Callable[[str], Any]) -> Problem:
    """`read` gives what another text holds, or None if it cannot be read either."""
    lines = text.rstrip().split("\n")
    mark, opening = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    # A character that YAML forbids is reported by its position alone.
    stop = min(mark.line if mark else text.count("\n", 0, getattr(error, "position", 0)), len(lines) - 1)
    start = min(opening.line, stop) if opening else stop
    said = f"{getattr(error, 'context', '')} {getattr(error, 'problem', '')}"
    cause, index = _plain_cause(said, lines, start, stop) if mark else ("yaml_character", stop)
    if cause == "yaml_other" and (moved := _wrong_indent(lines, stop, read)):
        return Problem("yaml_syntax", {"cause": "yaml_indent", "subject": str(moved[1])}, line=moved[0] + 1)
    return Problem("yaml_syntax", {"cause": cause}, line=index + 1)


def _plain_cause(said: str, lines: list[str], start: int, stop: int) -> tuple[str, int]:
    line = lines[stop][:2000]
    if "escape" in said:
        return "yaml_backslash", stop
    if "'\\t'" in said:
        return "yaml_tab", stop
    if "cannot start any token" in said:
        return "yaml_first_sign", stop
    if "quoted scalar" in said:
        return "yaml_open_quote", start
    for index in range(max(start, stop - _MOST_LINES_BACK), stop):
        if (quote := _OPENED.search(lines[index])) and lines[index].count(quote[1]) % 2 and "flow" in said:
            return "yaml_open_quote", index
    if "flow" in said:
        is_closed = all(
            lines[start].count(left) <= lines[start].count(right) for left, right in (("{", "}"), ("[", "]"))
        )
        return ("yaml_in_braces", stop) if is_closed else ("yaml_open_bracket", start)
    if "mapping values" in said and _SECOND_COLON.match(line):
        return "yaml_colon", stop
    if _BRACE_THEN_WORDS.match(line) or _QUOTE_THEN_WORDS.match(line):
        return "yaml_first_sign", stop
    for index in (start, stop - 1):
        if index >= 0 and _NO_SPACE_AFTER_COLON.match(lines[index]):
            return "yaml_no_space", index
    for index in range(stop - 1, max(-1, stop - _MOST_LINES_BACK), -1):
        if (quote := re.match(r"""\s*[^\s:]+: +(["'])""", lines[index])) and lines[index].count(quote[1]) % 2:
            return "yaml_open_quote", index
    return "yaml_other", start if "simple key" in said else stop


def _wrong_indent(lines: list[str], stop: int, read: Callable[[str], Any]) -> tuple[int, int] | None:
    """The line that, moved to another indent, makes the text most like a worksheet; and that indent."""
    found: list[tuple[int, int, int, int]] = []
    tries = max(1, _MOST_REREAD // (sum(map(len, lines)) + len(lines)))
    for order, (index, indent) in enumerate(islice(_other_indents(lines, stop), tries)):
        data = read("\n".join([*lines[:index], " " * indent + lines[index].lstrip(), *lines[index + 1 :]]))
        if isinstance(data, dict):
            found.append((_faults(data), order, index, indent))
            if not found[-1][0]:
                break
    return min(found)[2:] if found else None


def _other_indents(lines: list[str], stop: int) -> Iterator[tuple[int, int]]:
    """From where the parser stopped, upwards: each line that breaks the pattern, with the indents around it."""
    filled = [index for index, line in enumerate(lines) if line.strip() and not line.lstrip().startswith("#")]
    indents = [len(lines[index]) - len(lines[index].lstrip(" ")) for index in filled]
    last = max((place for place, index in enumerate(filled) if index <= stop), default=-1)
    for place in range(last, max(-1, last - _MOST_LINES_BACK), -1):
        own, above = indents[place], indents[place - 1] if place else 0
        below = indents[place + 1] if place + 1 < len(filled) else above
        opens = place > 0 and lines[filled[place - 1]].rstrip().endswith((":", "|", ">"))
        if place >= last - 1 or own < above or opens == (own == above):
            near = [above + 2, below, below - 2] if opens else [above, below, below - 2, above - 2, above + 2]
            others = dict.fromkeys([*near, *sorted(set(indents))[:4]])
            yield from ((filled[place], indent) for indent in others if 0 <= indent != own)


def _faults(data: dict[str, Any]) -> int:
    try:
        WorksheetSpec.model_validate(data)
    except ValidationError as error:
        return error.error_count()
    return 0
