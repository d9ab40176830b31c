"""Typesets the LaTeX that lecturers ordinarily write between dollar signs. It is only shown, never computed."""

import re
import unicodedata

from solver.render._boxes import SPACE, THIN, MathBox, box, depth, fence, operator, row, words
from solver.worksheet import WorksheetError
from solver.worksheet.problems import nearest
from solver.worksheet.units.typography import baseline

_LONGEST, _DEEPEST = 1000, 20
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_LETTERS = {
    spelt: unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    for name in _GREEK.split()
    for spelt, case in ((name, "SMALL"), (f"var{name}", "SMALL"), (name.capitalize(), "CAPITAL"))
} | {
    "infty": "∞", "partial": "∂", "nabla": "∇", "sum": "∑", "int": "∫", "oint": "∮", "prod": "∏", "ell": "ℓ",
    "circ": "°", "degree": "°", "prime": "′", "ldots": "…", "dots": "…", "cdots": "⋯", "angle": "∠", "%": "%",
}  # fmt: skip
_OPERATORS = {
    "cdot": "·", "times": "×", "div": "÷", "pm": "±", "mp": "∓", "le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥",
    "geq": "≥", "geqslant": "≥", "ne": "≠", "neq": "≠", "approx": "≈", "sim": "∼", "simeq": "≃", "equiv": "≡",
    "propto": "∝", "ll": "≪", "gg": "≫", "to": "→", "rightarrow": "→", "Rightarrow": "⇒", "in": "∈", "perp": "⊥",
    "parallel": "∥", "lt": "<", "gt": ">",
}  # fmt: skip
_SIGNS = {"-": "−", "–": "−", "*": "·", "⋅": "·"} | {sign: sign for sign in ("+", "−", "=", *_OPERATORS.values())}
_FUNCTIONS = (
    "arcsin", "arccos", "arctan", "arctg", "sinh", "cosh", "tanh", "sin", "cos", "tan", "cot", "ctg", "tg", "exp",
    "log", "ln", "lg", "min", "max", "lim",
)  # fmt: skip
_SPACES = {",": THIN, ":": THIN, ";": SPACE, " ": SPACE, "quad": SPACE, "qquad": SPACE}
_IGNORED = ("!", "displaystyle", "textstyle", "limits", "big", "Big", "bigl", "bigr", "Bigl", "Bigr")
_AS_WORDS = ("text", "textrm", "mbox", "operatorname")
_FONTS = ("mathrm", "mathit", "mathbf", "boldsymbol", "mathsf")
_FRACTIONS = ("frac", "dfrac", "tfrac")
_ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "hat": "\u0302", "tilde": "\u0303", "vec": "\u20d7"}
_BRACKETS = {"(": ")", "[": "]", "\\{": "\\}"}
_KNOWN = [*_LETTERS, *_OPERATORS, *_FUNCTIONS, *_AS_WORDS, *_FONTS, *_FRACTIONS, *_ACCENTS, "sqrt", "bar", "overline"]
_RAISED = re.compile("[⁰¹²³⁴-⁹⁻⁺]+")
_TOKEN = re.compile(r"\\(?:text|textrm|mbox|operatorname) *\{[^{}]*\}|\\[A-Za-z]+|\\.|Re(?![a-z])|\S", re.DOTALL)


def latex_box(text: str, language: str) -> MathBox:
    """Raises WorksheetError, naming the command that it does not know or the brace that is not closed."""
    if len(text) > _LONGEST:
        raise WorksheetError.of("formula_too_long", limit=_LONGEST)
    text = _RAISED.sub(lambda power: f"^{{{baseline(power[0])}}}", text.replace("{,}", ","))
    content = _Reader(_TOKEN.findall(text), language).until("", 0)
    if depth(content) > _DEEPEST:
        raise WorksheetError.of("formula_too_deep", limit=_DEEPEST)
    return content


class _Reader:
    def __init__(self, tokens: list[str], language: str) -> None:
        self._tokens = ["", *reversed(tokens)]
        self._language = language

    def until(self, end: str, nesting: int) -> MathBox:
        if nesting > _DEEPEST:
            raise WorksheetError.of("formula_too_deep", limit=_DEEPEST)
        parts: list[MathBox] = []
        while self._tokens[-1] != end:
            if self._tokens[-1] in ("", "}", "\\right"):
                raise WorksheetError.of("latex_braces")
            if self._tokens[-1] in ("^", "_"):
                parts.append(self._with_scripts(parts.pop() if parts else words(""), nesting + 1))
            elif self._tokens[-1].removeprefix("\\") in _IGNORED and self._tokens[-1] != "!":
                self._tokens.pop()
            else:
                part = self._number() or self._atom(nesting + 1)
                is_unary = part.kind == "operator" and (not parts or parts[-1].kind == "operator")
                parts.append(MathBox("sign", part.text) if is_unary else part)
        if end:
            self._tokens.pop()
        if parts and parts[-1].kind in ("operator", "sign") and parts[-1].text in "+−·=<>/":
            raise WorksheetError.of("formula_unfinished")
        return row(*parts) if parts else words("")

    def _number(self) -> MathBox | None:
        digits = ""
        while self._tokens[-1].isdecimal() or (
            digits and self._tokens[-1] in (".", ",") and self._tokens[-2].isdecimal()
        ):
            digits += self._tokens.pop()
        return MathBox("number", digits.replace(".", ",") if self._language == "uk" else digits) if digits else None

    def _with_scripts(self, base: MathBox, nesting: int) -> MathBox:
        scripts: dict[str, MathBox] = {}
        while self._tokens[-1] in ("^", "_") and self._tokens[-1] not in scripts:
            sign = self._tokens.pop()
            scripts[sign] = self._argument(nesting)
        if "_" in scripts:
            base = box("index", base, _upright(scripts["_"]))
        if "^" in scripts and scripts["^"].text in ("°", "′"):
            return row(base, scripts["^"])
        return box("power", base, scripts["^"]) if "^" in scripts else base

    def _argument(self, nesting: int) -> MathBox:
        if self._tokens[-1] in ("", "}", "^", "_"):
            raise WorksheetError.of("latex_braces")
        return self._atom(nesting + 1)

    def _atom(self, nesting: int) -> MathBox:
        if nesting > _DEEPEST:
            raise WorksheetError.of("formula_too_deep", limit=_DEEPEST)
        token = self._tokens.pop()
        if token == "{":
            return self.until("}", nesting)
        if token in _BRACKETS and self._is_closed(token):
            return fence(self.until(_BRACKETS[token], nesting), token[-1] + _BRACKETS[token][-1])
        if token.startswith("\\") and token not in ("\\{", "\\}"):
            return self._command(token[1:], nesting)
        if token in _SIGNS:
            return operator(_SIGNS[token])
        return SPACE if token == "~" else _letter("′" if token == "'" else token.removeprefix("\\"))

    def _is_closed(self, bracket: str) -> bool:
        """A range such as (0, 1] has brackets that do not pair."""
        return self._tokens.count(_BRACKETS[bracket]) > self._tokens.count(bracket)

    def _command(self, name: str, nesting: int) -> MathBox:
        if "{" in name:
            return words(name.partition("{")[2][:-1].replace(" ", "\N{NO-BREAK SPACE}"))
        if name in _FRACTIONS:
            return box("fraction", self._argument(nesting), self._argument(nesting))
        if name == "sqrt" and self._tokens[-1] == "[":
            self._tokens.pop()
            degree = self.until("]", nesting)
            return box("root", self._argument(nesting), degree)
        if name in ("sqrt", "bar", "overline"):
            return box("sqrt" if name == "sqrt" else "bar", self._argument(nesting))
        if name in _FONTS:
            return _upright(self._argument(nesting)) if name == "mathrm" else self._argument(nesting)
        if name in _ACCENTS:
            inner = self._argument(nesting)
            return MathBox("italic", inner.text + _ACCENTS[name]) if len(inner.text) == 1 else box("bar", inner)
        if name == "left":
            return self._fenced(nesting)
        if name in _FUNCTIONS:
            function = MathBox("upright", name)
            return function if self._tokens[-1] in ("(", "^", "_", "\\left") else row(THIN, function, THIN)
        if name in _SPACES or name in _OPERATORS or name in _LETTERS:
            return _SPACES.get(name) or (operator(_OPERATORS[name]) if name in _OPERATORS else _letter(_LETTERS[name]))
        closest = nearest(name, _KNOWN)
        raise WorksheetError.of("latex_command", name=f"\\{name[:40]}", nearest=closest and f"\\{closest}")

    def _fenced(self, nesting: int) -> MathBox:
        left = self._bracket()
        inner = self.until("\\right", nesting)
        right = self._bracket()
        if "." in (left, right):
            return row(*(part for part in (_letter(left), inner, _letter(right)) if part.text != "."))
        return fence(inner, left + right)

    def _bracket(self) -> str:
        if not self._tokens[-1] or self._tokens[-1].removeprefix("\\") not in list("()[]{}|."):
            raise WorksheetError.of("latex_braces")
        return self._tokens.pop()[-1]


def _letter(text: str) -> MathBox:
    if text.isdecimal():
        return MathBox("number", text)
    if len(text) == 1 and text.isalpha() and (text.isascii() or "α" <= text <= "ω"):
        return MathBox("italic", text)
    return MathBox("sign", text) if text in list(",;:/|()[]!") else MathBox("upright", text)


def _upright(content: MathBox) -> MathBox:
    if content.kind == "italic":
        return content._replace(kind="upright")
    return content._replace(parts=tuple(map(_upright, content.parts)))
