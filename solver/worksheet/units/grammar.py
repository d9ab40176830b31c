"""Splits the text of a unit into words and their powers."""

import re
from fractions import Fraction

from solver.worksheet.units.dimension import write_product
from solver.worksheet.units.typography import plain_text

__all__ = ["UnitError", "Words", "split_unit"]

MAX_UNIT_LENGTH = 60
_MAX_WORDS = 8
_MAX_POWER = 12

Words = list[tuple[str, Fraction]]


class UnitError(ValueError):
    """Text that is not a unit, or not one that may be used here. `nearest` is a known unit to suggest, if any.

    `cause` and `subject` say the same as the message, as a code and what it concerns, for an author's own language.
    """

    def __init__(self, message: str, nearest: str = "", *, cause: str = "unit_malformed", subject: str = "") -> None:
        super().__init__(message)
        self.nearest = nearest
        self.cause = cause
        self.subject = subject


_LENGTH = r"\b(мм|см|м|mm|cm|m)[ .]*"
_LATIN_LENGTHS = str.maketrans("мсМСMC", "mcmcmc")
_LIQUID_COLUMNS = {
    "Hg": re.compile(_LENGTH + r"(?:[рp]т[ .]*[сc]т\b\.?|(?:of )?(?:[HН]g|mercury)\b)", re.IGNORECASE),
    "H₂O": re.compile(
        _LENGTH + r"(?:в(?:од(?:яного)?)?[ .]*[сc]т(?:овпа|олба)?\b\.?|(?:of )?(?:[HН][2₂][OО]|water)\b|w\.?[cg]\b\.?)",
        re.IGNORECASE,
    ),
}
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\b[кл]\. ?[сc]\b\.?|\bmetric hp\b", "hp"),
        (r"\bUS gal\b", "gal"),
        (r"(?:° |\bdeg(?:rees?)?[ .]+)(?:F|Fahrenheit)\b", "°F"),
        (r"(?:° ?|\b(?:deg(?:rees?)?|град(?:ус\w{0,2})?)[ .]+)(?:[CС]|Celsius|Цельсі[яю]|Цельсия)\b", "°C"),
        (r"° (?=[KКEЕ]\b)", "°"),
        (r"\b(?:кв|sq)[ .]+([^\W\d]+)", r"\1^2"),
        (r"\b(?:куб|cu)[ .]+([^\W\d]+)", r"\1^3"),
        (r"[ .]+кв\b", "^2"),
        (r"[ .]+куб\b", "^3"),
        (r" (?:per|за|на) ", "/"),
        (r"(?<=\w) [xх] (?=\w)", "*"),
        (r"\.(?= ?(?:[/*)^]|$))", ""),
    )
]

_WORD = re.compile(r" ?([%‰]|°?[^\W\d_]+|°)")
_ONE = re.compile(r" ?1(?= ?(?:/|$))")
_OPEN = re.compile(r" ?\(")
_CLOSE = re.compile(r" ?\)")
_OPERATOR = re.compile(r" ?([*/.]|-(?=[^\W\d])|(?=[^ )]))")
_DECIMAL = r"[+-]? ?\d{1,2}(?:[.,]\d{1,4})?"
_POWER = re.compile(rf" ?(?:\^ ?({_DECIMAL})|\^ ?\( ?({_DECIMAL}|-?\d\d?/[1-9]\d?) ?\)|(-[1-6]|[2-6]))(?!\d)")


def split_unit(text: str, *, lenient: bool = False) -> Words:
    """Read products, quotients, brackets and powers. No word is looked up here.

    `J/kg*K` is refused unless `lenient`, which reads it as people mean it: as `J/(kg*K)`.
    """
    if len(text) > MAX_UNIT_LENGTH:
        raise UnitError(f"a unit has at most {MAX_UNIT_LENGTH} characters")
    words = _Parser(_join_phrases(plain_text(text)), lenient).read()
    if len(words) > _MAX_WORDS or any(not 0 < abs(power) <= _MAX_POWER for _, power in words):
        raise UnitError(f"the unit {text!r} may have up to {_MAX_WORDS} parts, with non-zero powers up to {_MAX_POWER}")
    return [(word.replace("₂", "2"), power) for word, power in words]


def _join_phrases(text: str) -> str:
    """Make one word of each name that has spaces, full stops or digits in it."""
    for liquid, pattern in _LIQUID_COLUMNS.items():
        if match := pattern.search(text):
            text = text.replace(match[0], match[1].translate(_LATIN_LENGTHS) + liquid)
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    return text.strip()


class _Parser:
    def __init__(self, text: str, lenient: bool) -> None:
        self.text = text
        self.lenient = lenient
        self.position = 0

    def read(self) -> Words:
        words = self._product()
        if self.position < len(self.text):
            raise self._malformed()
        return words

    def _product(self) -> Words:
        words = [] if self._take(_ONE) else self._factor()
        sign = 1
        while operator := self._take(_OPERATOR):
            factor = self._factor()
            if operator[1] == "/":
                sign = -1
            elif sign < 0 and not self.lenient:
                bracketed = write_product(split_unit(self.text, lenient=True))
                raise UnitError(
                    f"the unit {self.text!r} is ambiguous: write {bracketed!r}", bracketed, cause="unit_ambiguous"
                )
            words += [(word, power * sign) for word, power in factor]
        return words

    def _factor(self) -> Words:
        if word := self._take(_WORD):
            words = [(word[1], Fraction(1))]
        elif self._take(_OPEN):
            words = self._product()
            if not self._take(_CLOSE):
                raise self._malformed()
        else:
            raise self._malformed()
        if written := self._take(_POWER):
            outer = Fraction((written[1] or written[2] or written[3]).replace(",", ".").replace(" ", ""))
            return [(name, power * outer) for name, power in words]
        return words

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def _malformed(self) -> UnitError:
        return UnitError(f"cannot read the unit {self.text!r}: write it like 'm^3/s' or 'J/(kg*K)'")
