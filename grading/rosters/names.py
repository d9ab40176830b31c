"""Comparing and ordering people's names."""

import unicodedata

__all__ = ["as_cyrillic", "name_key", "plain_apostrophes", "sort_key"]

_APOSTROPHES = "'’ʼ‘`´′"
_PLAIN_APOSTROPHE = str.maketrans(dict.fromkeys(_APOSTROPHES, "'"))
_TO_CYRILLIC = str.maketrans("abcehikmoptxy", "авсенікмортху")
# The Ukrainian alphabet, with the four letters that only Russian has in their usual places.
_ALPHABET = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя"
# Above every space and digit, and below every other letter: Cyrillic names come before Latin ones.
_RANKS = {letter: ord("9") + place for place, letter in enumerate(_ALPHABET, start=1)}
_FIRST_FOREIGN_RANK = max(_RANKS.values()) + 1


def plain_apostrophes(text: str) -> str:
    return text.translate(_PLAIN_APOSTROPHE)


def as_cyrillic(key: str) -> str:
    """A `name_key` with the Latin letters whose capitals look Cyrillic replaced by those."""
    return key.translate(_TO_CYRILLIC)


def name_key(name: str) -> str:
    """What two spellings of one name share, whatever their case, spacing, apostrophe and Unicode form."""
    return " ".join(plain_apostrophes(unicodedata.normalize("NFC", name)).casefold().split())


def sort_key(*names: str) -> tuple[tuple[int, ...], ...]:
    """A key for Ukrainian alphabetical order, as in `sort_key(family_name, given_names)`.

    Case and apostrophes are ignored, and an accented Latin letter sorts as the plain one.
    """
    return tuple(tuple(_rank(letter) for letter in name_key(name) if letter != "'") for name in names)


def _rank(letter: str) -> int:
    if letter in _RANKS:
        return _RANKS[letter]
    plain = ord(unicodedata.normalize("NFD", letter)[0])
    return plain if plain <= ord("9") else _FIRST_FOREIGN_RANK + plain
