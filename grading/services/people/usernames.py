"""Login names that can be typed on any keyboard."""

import re
import unicodedata
from itertools import chain, count

from grading.models import User

# The official Ukrainian romanisation, and the Russian letters that it lacks.
_LATIN = str.maketrans(
    dict(zip("абвгґдезиіїйклмнопрстуфыэё", "abvhgdezyiiiklmnoprstufyee", strict=True))
    | {"є": "ie", "ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "iu", "я": "ia"}
)
_AT_WORD_START = {"є": "ye", "ї": "yi", "й": "y", "ю": "yu", "я": "ya"}
_LONGEST_STEM = 24


class Usernames:
    """Hands out free login names, such as `shevchenko.t` and then `shevchenko.t2`."""

    def __init__(self) -> None:
        self._taken = set(User.objects.values_list("username", flat=True))

    def take(self, family_name: str, given_names: str = "") -> str:
        stem = ".".join(filter(None, [_romanise(family_name)[:_LONGEST_STEM] or "student", _romanise(given_names)[:1]]))
        candidates = chain([stem], (f"{stem}{number}" for number in count(2)))
        name = next(candidate for candidate in candidates if candidate not in self._taken)
        self._taken.add(name)
        return name


def _romanise(name: str) -> str:
    name = unicodedata.normalize("NFC", name).strip().lower()
    name = _AT_WORD_START.get(name[:1], name[:1]) + name[1:]
    return re.sub(r"[^a-z]", "", unicodedata.normalize("NFKD", name.replace("зг", "zgh").translate(_LATIN)))
