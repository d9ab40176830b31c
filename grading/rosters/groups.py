"""Telling which names mean one group, and which of a student's several groups is their own."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from grading.rosters import _cells
from grading.rosters.names import as_cyrillic, name_key

__all__ = ["choose_groups", "group_key", "one_spelling"]


def group_key(name: str) -> str:
    """What the spellings of one group share, whatever their case, alphabet, dashes and spaces.

    >>> group_key("TE-21") == group_key("те 21") != group_key("ТЕ-2-1")
    True
    """
    return " ".join(re.findall(r"\d+|[^\W\d_]+|[+*']", as_cyrillic(name_key(name)))) or name_key(name)


def one_spelling(names: Sequence[str]) -> list[str]:
    """The names, with each group spelt as it most often is."""
    spellings: dict[str, str] = {}
    for name, _ in Counter(names).most_common():
        spellings.setdefault(group_key(name), name)
    return [spellings[group_key(name)] for name in names]


def choose_groups(memberships: Sequence[Sequence[str]], known: Iterable[str] = ()) -> list[str]:
    """One group for each student, of those to which they belong in Moodle or Canvas.

    That is a group which the course already has, or else the one which most rows name alone, or else one that looks
    like the code of an academic group.
    """
    known_keys = set(map(group_key, known))
    alone = Counter(group_key(names[0]) for names in memberships if len(names) == 1)

    def merit(name: str) -> tuple[bool, int, bool, bool]:
        key = group_key(name)
        return key in known_keys, alone[key], _cells.is_group_code(name), bool(re.search(r"\d\d", name))

    return [max(names, key=merit, default="") if len(names) != 1 else names[0] for names in memberships]
