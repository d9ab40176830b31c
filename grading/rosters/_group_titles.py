"""The group that a title, a sub-heading or a sheet's name gives to the students under it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from grading.rosters import _cells
from grading.rosters._lines import is_caption
from grading.rosters.groups import group_key

_WORD = r"(?:груп+[аиіы]|гр\.|гр\b|group)"
# Digits are no group where they count something else: "2 курсу", "2025/2026".
_DIGITS = r"(?!(?:19|20)\d\d\b)\d[\w./-]*+(?! ?(?:курс|семестр|ро[кц]|year|ос[іо]б|студ))"
_AFTER_WORD = re.compile(
    rf"\b{_WORD}[\s:№#-]*(?:[«\"“]([^«»\"“”]{{1,40}})[»\"”]|((?!(?-i:[a-zа-яіїє]+ )){_cells.GROUP_CODE}|{_DIGITS}))",
    re.IGNORECASE,
)
_BEFORE_WORD = re.compile(rf"({_cells.GROUP_CODE}|\d+)(?:-?[а-я]{{1,2}})? (?:груп+а|group)\b", re.IGNORECASE)
_BY_NAME = re.compile(r"(?i:груп+а|group)[\s:№#-]+([A-ZА-ЯҐЄІЇ][^\s,;(]*)(?=$| \()")
_BARE_CODE = re.compile(rf"(?<![\w№-])(?<!№ )(?=({_cells.GROUP_CODE}|\d\w*(?:-\w+)?))\w")
_LINKS = r"на|за|з|із|у|в|і|та|по|від|станом|of|in|for|and"
_TAIL = re.compile(rf" ?\([^()\d]{{1,30}}\)|(?: (?!(?:{_LINKS})\b)[^\W\d_]+\.?){{1,3}}")
# What divides one group, or carries it on, and so does not make another.
_PART_OF_GROUP = re.compile(r"бюдж|контр|підгр|подгр|продовж|продолж|закінч|список|subgr|contin|list", re.IGNORECASE)
_ABBREVIATION = re.compile(r" ?\([^\W\d_]{1,4}\.?\)| [а-яіїєa-z]{1,3}\.?")


class GroupTitle(NamedTuple):
    code: str
    tail: str = ""
    """The words after the code, which may tell two groups apart: `ВВ-41 (ск)`."""

    @property
    def name(self) -> str:
        return self.code + self.tail if _ABBREVIATION.fullmatch(self.tail) else self.code


def named_in(cells: Sequence[str]) -> GroupTitle | None:
    """The one group that a row names."""
    filled = [cell for cell in cells if cell]
    text = _cells.plain_dashes(" ".join(filled))[:300]
    found = _AFTER_WORD.search(text) or _BEFORE_WORD.match(text) or _BY_NAME.match(text)
    if not found and len(filled) == 1:
        found = _bare_code(text)
    if not found:
        return None
    rest = text[max(found.end(), found.end(1)) :]
    following = re.match(r"(?:,| і| та| и| and) ?(\S+)", rest)
    if following and _cells.is_group(following[1].rstrip(",.")):
        return None
    tail = _TAIL.match(rest)
    code = next(filter(None, found.groups())).rstrip(".")
    return GroupTitle(code, tail[0] if tail and not _PART_OF_GROUP.search(tail[0]) else "")


def _bare_code(text: str) -> re.Match[str] | None:
    """A code with no word to introduce it: alone, or with two digits at the start of a line or in a list's title."""
    for found in _BARE_CODE.finditer(text):
        is_alone = found[1] == text.rstrip(":")
        is_placed = found.start() == 0 or is_caption(text)
        if _cells.is_group_code(found[1]) and (is_alone or (is_placed and re.search(r"\w\w-\w?\d\d", found[1]))):
            return found
    return None


def of_sheet(name: str) -> GroupTitle | None:
    return GroupTitle(name) if _cells.is_group_number(name) else named_in([name])


def names_of(titles: set[GroupTitle]) -> dict[GroupTitle, str]:
    """Titles that differ after the code are different groups, and keep those words in their names."""
    tails = defaultdict(set)
    for title in titles:
        tails[group_key(title.code)].add(group_key(title.tail))
    return {title: title.code + title.tail if len(tails[group_key(title.code)]) > 1 else title.name for title in titles}
