"""Changes keys in the text of a worksheet file, and leaves the rest of the text as its author wrote it."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache, reduce
from operator import getitem
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode

from solver.worksheet.problems import WorksheetError
from solver.worksheet.source.assembling import Library, assemble
from solver.worksheet.source.yaml_reader import read_yaml

__all__ = ["document_of", "remove_key", "rewritten", "set_key", "written_out"]

_WIDTH = 110
_INDENT = "  "
_NEVER_PLAIN = re.compile(r"""^$|^[\s,\[\]{}#&*!|>'"%@`?:]|^-(?:\s|$)|^0\d+$|[\s:]$|:\s|\s#|[\t\n]""")
_NOT_PLAIN_IN_BRACES = re.compile(r"[,\[\]{}:?]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_COMMENT = re.compile(r"(?:^|[ \t])(# .*)$", re.MULTILINE)
_PLACES = {"constants": "givens", "givens": "statement", "definitions": "givens", "tables": "givens"}


def written_out(text: str, library: Library) -> str:
    """The file with the shared parts and figures that it names written into it, so that all of it can be edited.

    Shared quantities and reference tables stay borrowed: a file overrides them by name.
    """
    data = document_of(text)
    whole = assemble(data, library)
    for key, shelf in (("tables", library.tables), ("quantities", library.quantities)):
        entries = whole.get(key, {}).items()
        whole[key] = {name: entry for name, entry in entries if entry is not shelf.get(name)}
    keys = list(data)
    for key in (key for key, value in whole.items() if value and key not in data):
        after = _PLACES.get(key, "statement")
        keys.insert(keys.index(after) + 1 if after in keys else len(keys), key)
    return rewritten(text, {key: whole.get(key) or data[key] for key in keys if key != "include"})


def set_key(text: str, path: Sequence[str], value: Any, after: str = "") -> str:
    """Give the key at `path` a value made of strings, lists and mappings. Raises WorksheetError if the text is no YAML.

    A new key follows its neighbour `after`, or else all its neighbours.
    """
    parent, (name, *deeper) = _root(text), path
    while deeper and name in _entries(parent) and isinstance(inner := _entries(parent)[name][1], MappingNode):
        parent, (name, *deeper) = inner, deeper
    for part in reversed(deeper):
        value = {part: value}
    entries = _entries(parent)
    if parent.flow_style and (above := path[: -1 - len(deeper)]) and not _fits("", value):
        # Too long for the braces that it would go into, so they are opened out.
        return set_key(text, above, reduce(getitem, above, read_yaml(text).data) | {name: value})
    if parent.flow_style:
        entry = _flow({name: value})[1:-1]
        if name in entries:
            return text[: _start(entries[name][0])] + entry + text[_end(text, entries[name][1]) :]
        place = _start(parent) + 1
        return text[:place] + entry + (", " if entries else "") + text[place:]
    indent = " " * parent.start_mark.column
    if name in entries:
        return _replaced(text, *entries[name], value, indent)
    place = _end_of_line(text, _end(text, entries.get(after, parent.value[-1])[1]))
    return text[:place] + ("\n" if indent else "\n\n") + "\n".join(_block(name, value, indent)) + text[place:]


def remove_key(text: str, path: Sequence[str]) -> str:
    """The text without the key at `path`, if it has that key."""
    parent: Node = _root(text)
    for name in path[:-1]:
        if name not in _entries(parent):
            return text
        parent = _entries(parent)[name][1]
    entries = _entries(parent)
    if not isinstance(parent, MappingNode) or path[-1] not in entries:
        return text
    if len(entries) == 1 and len(path) > 1:
        return set_key(text, path[:-1], {})
    index = list(entries).index(path[-1])
    start, end = _start(parent.value[index][0]), _end(text, parent.value[index][1])
    if parent.flow_style and index:
        start = _end(text, parent.value[index - 1][1])
    elif parent.flow_style:
        end = _start(parent.value[1][0]) if len(entries) > 1 else end
    elif not text[end : _end_of_line(text, end)].strip():
        start, end = text.rfind("\n", 0, start) + 1, _end_of_line(text, end) + 1
    return text[:start] + text[end:]


def rewritten(text: str, data: dict[str, Any]) -> str:
    """A text that holds `data`, in its order, and keeps the comments and the layout of all that has not changed."""
    old = document_of(text)
    if _is_same(old, data):
        return text
    root = _root(text)
    if not root.flow_style:
        start = _start_of_line(text, _start(root))
        body, end = _patched(text, root, old, data, start)
        found = text[:start] + body + text[end:]
        with suppress(WorksheetError):
            if _is_same(document_of(found), data):
                return found
    # The layout is one that cannot be followed, so the comments are gathered at the top.
    lines = (line for name, value in data.items() for line in _block(name, value, ""))
    return "\n".join([*_comments(text), *lines]) + "\n"


@lru_cache(maxsize=32)
def document_of(text: str) -> dict[str, Any]:
    """Shared, and not to be changed. The form editor rewrites one and the same text after every pause in typing."""
    return read_yaml(text).data


def _is_same(first: Any, second: Any) -> bool:
    """The order of keys matters: it is that of the givens and the steps."""
    return json.dumps(first) == json.dumps(second)


def _patched(text: str, node: MappingNode, old: dict[str, Any], new: dict[str, Any], start: int) -> tuple[str, int]:
    """The entries of a block from `start` on, each with the comments above it; and where they ended in `text`."""
    indent, kept = " " * node.start_mark.column, {}
    for key, value in node.value:
        end = _end_of_line(text, _end(text, value)) + 1
        if key.value in new:
            kept[key.value] = _patched_entry(text, key, value, old[key.value], new[key.value], start, end)
        start = end
    fresh = {name: "\n" * (not indent) + "\n".join(_block(name, new[name], indent)) for name in new if name not in kept}
    entries = (kept.get(name) or fresh[name] for name in new)
    return "".join(entry if entry.endswith("\n") else entry + "\n" for entry in entries), start


def _patched_entry(text: str, key: Node, node: Node, old: Any, new: Any, start: int, end: int) -> str:
    if _is_same(old, new):
        return text[start:end]
    if isinstance(node, MappingNode) and not node.flow_style and new and isinstance(new, dict):
        below = _end_of_line(text, _start(key)) + 1
        return text[start:below] + _patched(text, node, old, new, below)[0]
    indent, last = " " * key.start_mark.column, _end(text, node)
    comments = [] if isinstance(node, ScalarNode) else _comments(text[_start(key) : last])
    lines, remark = _block(key.value, new, indent), text[last:end].rstrip()
    lines[0] += remark if remark.lstrip().startswith("#") else ""
    return text[start : _start_of_line(text, _start(key))] + "\n".join([*(indent + one for one in comments), *lines])


def _comments(text: str) -> list[str]:
    return _COMMENT.findall(text)


def _start_of_line(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _replaced(text: str, key: Node, old: Node, value: Any, indent: str) -> str:
    lines = _block(key.value, value, indent)
    if isinstance(old, MappingNode) and not old.flow_style and isinstance(value, dict) and len(lines) > 1:
        # Comments between the key and its first entry stay.
        inner = " " * old.start_mark.column
        lines, key = [line for name, item in value.items() for line in _block(name, item, inner)], old
    return text[: _start(key)] + "\n".join(lines).lstrip(" ") + text[_end(text, old) :]


@lru_cache(maxsize=16)
def _root(text: str) -> MappingNode:
    document_of(text)  # It refuses aliases, and all else that would make the tree costly.
    root: MappingNode = YAML(typ="base", pure=True).compose(text)
    return root


def _entries(node: Node) -> dict[str, tuple[Node, Node]]:
    return {key.value: (key, value) for key, value in node.value} if isinstance(node, MappingNode) else {}


def _start(node: Node) -> int:
    return int(node.start_mark.index)


def _end(text: str, node: Node) -> int:
    """Where a value's last character is. The parser's own mark takes in the comments that follow a block."""
    while not isinstance(node, ScalarNode) and not getattr(node, "flow_style", False):
        node = node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1]
    if node.value == "" and not getattr(node, "style", None):
        return text.rfind(":", 0, node.end_mark.index) + 1
    return len(text[: node.end_mark.index].rstrip())


def _end_of_line(text: str, index: int) -> int:
    return found if (found := text.find("\n", index)) >= 0 else len(text)


def _scalar(text: str, *, in_braces: bool) -> str:
    if _NEVER_PLAIN.search(text) or _UNPRINTABLE.search(text) or (in_braces and _NOT_PLAIN_IN_BRACES.search(text)):
        return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
    return text


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return _scalar(value, in_braces=True)


def _block(key: str, value: Any, indent: str) -> list[str]:
    head, inner = f"{indent}{_scalar(key, in_braces=False)}:", indent + _INDENT
    if isinstance(value, str):
        words = value.removesuffix("\n")
        if "\n" in value and words and words == words.strip() and not _UNPRINTABLE.search(words):
            return [f"{head} {'|-' if words == value else '|'}", *(line and inner + line for line in words.split("\n"))]
        return [f"{head} {_scalar(value, in_braces=False)}"]
    if _fits(head, value) and not _is_a_collection_of_entries(value, indent):
        return [f"{head} {_flow(value)}"]
    if isinstance(value, dict):
        return [head, *(line for name, item in value.items() for line in _block(name, item, inner))]
    return [head, *(line for item in value for line in _item(item, inner))]


def _item(value: Any, indent: str) -> list[str]:
    if not isinstance(value, dict) or _fits(indent, value):
        return [f"{indent}- {_flow(value)}"]
    first, *rest = (line for name, item in value.items() for line in _block(name, item, indent + _INDENT))
    return [f"{indent}- {first.lstrip()}", *rest]


def _fits(head: str, value: Any) -> bool:
    is_row = isinstance(value, list) and all(isinstance(item, str) and len(item) < 30 for item in value)
    return is_row or not value or (len(head) + len(flow := _flow(value)) < _WIDTH and "\\n" not in flow)


def _is_a_collection_of_entries(value: Any, indent: str) -> bool:
    """Givens, steps, rows and parts read best one to a line, however short they are."""
    items = list(value.values() if isinstance(value, dict) else value)
    kinds = list if indent else list | dict
    return len(indent) <= len(_INDENT) and bool(items) and all(isinstance(item, kinds) for item in items)
