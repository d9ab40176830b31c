"""Finding worksheets of the catalogue by words of either language, without reading any as YAML."""

import re
from functools import cache

from solver import catalogue
from solver.catalogue.contents import Entry, contents

_PROSE = re.compile(r"^(?:statement|questions):.*\n(?:[ \t]+.*\n|\n)*", re.MULTILINE)
_WORD = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)*")
# «Насоси» must find «насосом», and "pipes" "pipe".
_ENDING = re.compile(r"(?<=[^\W\d]{4})(?:ого|ому|ами|ями|ими|[иіоеаяую][йхмвю]|[аеєиіїоуюяь]|es|s)$")
_MOST_WORDS = 12


def _words(text: str) -> list[str]:
    plain = re.sub(r"['’ʼ]", "", text.casefold())
    return _WORD.findall(re.sub(r"(?<=\d)[,-](?=\d)", ".", plain))


@cache
def _text_of(entry: Entry) -> str:
    subject = catalogue.subjects().get(entry.subject or "")
    titles = [words for title in (entry.title, subject) if title for words in (title.uk, title.en)]
    prose = _PROSE.findall(catalogue.worksheet_source(entry.id))
    # A number is looked for in the id and the title alone: statements are full of them.
    words = [*_words(" ".join([entry.id, *titles])), *(word for word in _words(" ".join(prose)) if word.isalpha())]
    return f" {' '.join(words)} "


def search(query: str) -> list[Entry]:
    """The entries in which every word of the query starts a word of the id, title, subject or statement."""
    stems = [_ENDING.sub("", word) for word in _words(query)[:_MOST_WORDS]]
    patterns = [re.compile(f" {re.escape(stem)}" + ("[ .]" if stem[0].isdigit() else "")) for stem in stems]
    return [entry for entry in contents() if all(pattern.search(_text_of(entry)) for pattern in patterns)]
