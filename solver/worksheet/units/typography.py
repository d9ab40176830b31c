"""Reduces the many ways to typeset a number or a unit to one."""

import re
import unicodedata

__all__ = ["baseline", "latin_look", "plain_text", "superscript"]

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾"
_BASELINE = "0123456789-+()"
_RAISE = str.maketrans(_BASELINE, _SUPERSCRIPTS)
_LOWER = str.maketrans(_SUPERSCRIPTS + "¯ˉ", _BASELINE + "--")
_SUPERSCRIPT_RUN = re.compile(f"[{_SUPERSCRIPTS}¯ˉ]+")

# The private-use characters are what Word's Symbol font leaves on the clipboard.
_VARIANTS = {
    "-": "−˗⁃➖﹣－\uf02d",
    "*": "·×⋅∙•∗⁎✕✖⨯⨉・･\u0387⸱＊\uf0d7\uf0b4\uf0b7",
    "/": "⁄∕÷",
    "^": "ˆ˄∧",
    "'": "’‘ʼʹ`´′",
    '"': "″”“",
    ",": "‚٫、",
    ".": "。",
    "°": "º˚ᵒ∘\uf0b0",
    "=": "≈≃≅≐∼~～\uf0bb",
    "E": "ᴇ",
    " ": "\u2800\u3164\uffa0\uf020",
    "": "\u034f\ufffc" + "".join(map(chr, range(0xFE00, 0xFE10))),
}
_PLAIN_FORMS = {variant: plain for plain, variants in _VARIANTS.items() for variant in variants}
_UNUSUAL = re.compile(f"[^ -_a-}}А-яіїє{_SUPERSCRIPTS}¯ˉ]")

_TEX_COMMANDS = {"cdot": "*", "times": "*", "approx": "=", "circ": "°", "mu": "μ", "Omega": "Ω", "%": "%", "!": ""}
_TEX_COMMAND = re.compile(r"\\(cdot|times|approx|circ|mu ?|Omega|[%!,;: ])")
_TEX_TEXT = re.compile(r"\\(?:text|mathrm) ?\{([^{}\\]*)\}")
# A raised zero serves as a degree sign, except in the power 10⁰.
_RAISED_DEGREE = re.compile(r"\^(?:°|\(°\)|0 (?=[CС]\b))|(?:(?<!10)|(?<=\d10))\^0 ")
_TO_LATIN = str.maketrans("АВСЕНІКМОРТХасеікорху", "ABCEHIKMOPTXaceikopxy")
_BRACKETS = str.maketrans("{}[]", "()()")


def latin_look(text: str) -> str:
    """The text with Latin letters in place of the Cyrillic ones that cannot be told from them."""
    return text.translate(_TO_LATIN)


def superscript(number: int) -> str:
    return str(number).translate(_RAISE)


def baseline(raised: str) -> str:
    return raised.translate(_LOWER)


def plain_text(text: str) -> str:
    """Rewrite text with ASCII digits and signs, single spaces, `*` for products and `^` for powers.

    >>> plain_text(" −4,5×10⁻⁷ м²/с")
    '-4,5*10^-7 м^2 /с'
    """
    text = _UNUSUAL.sub(_plain_character, text)
    if "\\" in text:
        text = _TEX_COMMAND.sub(lambda command: _TEX_COMMANDS.get(command[1].strip(), " "), text)
        text = _TEX_TEXT.sub(r" \1", text)
    text = _SUPERSCRIPT_RUN.sub(_caret_form, text.replace("{,}", ",").replace("**", "^").translate(_BRACKETS))
    text = _RAISED_DEGREE.sub("°", text.replace("-^", "^-").replace("^^", "^"))
    return " ".join(text.split())


def _plain_character(match: re.Match[str]) -> str:
    character = match[0]
    if character in _PLAIN_FORMS:
        return _PLAIN_FORMS[character]
    if character.isspace():
        return " "
    match unicodedata.category(character):
        case "Cf" | "Cc":
            return ""
        case "Cs":  # Half a surrogate pair could not be quoted in a message.
            return "\N{REPLACEMENT CHARACTER}"
        case "Pd":
            return "-"
        case "Nd":
            return str(unicodedata.decimal(character))
        case "No":  # Made plain, ½ and ₂ would join the digits before them.
            return character
        case _:
            return unicodedata.normalize("NFKC", character).replace("∕", "/")


def _caret_form(match: re.Match[str]) -> str:
    power = baseline(match[0])
    # The space keeps a digit on the baseline out of the power.
    return f"^{power} " if power[-1].isdigit() else f"^{power}"
