"""Sets the arithmetic of a formula as a textbook would: one fraction for a product, and few brackets."""

from abc import ABC, abstractmethod
from enum import IntEnum
from typing import NamedTuple

from solver.render._boxes import SPACE, THIN, MathBox, box, depth, fence, is_tall, joined, operator, row, words
from solver.worksheet import Text
from solver.worksheet.formulas.nodes import COMPARISONS, Call, Node, Number

_DEEPEST_BOX = 24
"""Nobody could read more, and Typst limits the depth of its data."""
_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_LOGIC = {"and": Text(uk="і", en="and"), "or": Text(uk="або", en="or"), "not": Text(uk="не", en="not")}
_IF, _OTHERWISE = Text(uk="якщо", en="if"), Text(uk="інакше", en="otherwise")


class Binding(IntEnum):
    """How tightly an expression holds together."""

    OR = 1
    AND = 2
    RELATION = 3
    SUM = 4
    SIGNED = 5
    PRODUCT = 6
    POWER = 7
    ATOM = 8


class Term(NamedTuple):
    box: MathBox
    binding: Binding = Binding.ATOM

    def within(self, binding: int) -> MathBox:
        return self.box if self.binding >= binding else fence(self.box)


class Algebra(ABC):
    """With `is_inline`, as in an exponent, a fraction is written with a slash."""

    def __init__(self, language: str, *, is_inline: bool = False) -> None:
        self.language = language
        self.is_inline = is_inline

    @abstractmethod
    def operand(self, node: Node) -> Term:
        """Anything but arithmetic: a number, a name or the call of a function."""

    def term(self, node: Node) -> Term:
        found = self._term(node)
        return found if depth(found.box) <= _DEEPEST_BOX else Term(words("…"))

    def _term(self, node: Node) -> Term:
        match node:
            case Call("+" | "-" as sign, (left, right)):
                second = self.term(right)
                is_bare = second.binding > Binding.SIGNED or (sign == "+" and _starts_unsigned(second))
                first, last = self.term(left).within(Binding.SUM), second.box if is_bare else fence(second.box)
                return Term(row(first, operator(sign.replace("-", "−")), last), Binding.SUM)
            case Call("neg", (value,)):
                return Term(row(MathBox("sign", "−"), self.term(value).within(Binding.PRODUCT)), Binding.SIGNED)
            case Call("*" | "/", _):
                return self.product(node)
            case Call("^", (base, exponent)):
                return Term(box("power", self.term(base).within(Binding.ATOM), self._raised(exponent)), Binding.POWER)
            case Call("sqrt", (value,)):
                return Term(box("sqrt", self.term(value).box), Binding.POWER)
            case Call("cbrt", (value,)):
                return Term(box("root", self.term(value).box, MathBox("number", "3")), Binding.POWER)
            case Call(name, (value,)) if name in _FENCES:
                return Term(fence(self.term(value).box, _FENCES[name]))
            case Call("if", arguments) if len(arguments) > 2 and len(arguments) % 2:
                return Term(box("cases", *self._cases(node)), Binding.RELATION)
            case Call(name, _) if name in COMPARISONS or name in _LOGIC:
                return self._condition(node)
        return self.operand(node)

    def applied(self, function: MathBox, arguments: tuple[Node, ...]) -> Term:
        comma = MathBox("sign", ";" if self.language == "uk" else ",")
        return Term(row(function, fence(joined((self.term(one).box for one in arguments), comma, THIN))))

    def _raised(self, node: Node) -> MathBox:
        was_inline, self.is_inline = self.is_inline, True
        content = self.term(node).box
        self.is_inline = was_inline
        return content

    def product(self, node: Call) -> Term:
        above: list[Node] = []
        below: list[Node] = []
        _gather(node, above, below)
        factors = self._numbers_first(above)
        if not below:
            return multiplied(factors)
        bottom = multiplied(self._numbers_first(below))
        if self.is_inline:
            top = multiplied(factors)
            slashed = row(top.within(Binding.SIGNED), MathBox("sign", "/"), bottom.within(Binding.POWER))
            return Term(slashed, Binding.SIGNED if top.binding == Binding.SIGNED else Binding.PRODUCT)
        # A factor with fractions of its own stands beside the fraction, where it keeps its size.
        low = [factor for factor in factors if not is_tall(factor.box)] or factors
        fraction = Term(box("fraction", multiplied(low).box, bottom.box), Binding.PRODUCT)
        tall = [factor for factor in factors if factor not in low]
        return multiplied([*tall, fraction] if factors and factors[0] in tall else [fraction, *tall])

    def _numbers_first(self, factors: list[Node]) -> list[Term]:
        return [self.term(factor) for factor in sorted(factors, key=lambda factor: not isinstance(factor, Number))]

    def _cases(self, node: Node) -> list[MathBox]:
        cases = []
        while isinstance(node, Call) and node.name == "if" and len(node.arguments) > 2:
            condition, value, *rest = node.arguments
            cases += [self.term(value).box, row(words(_IF.get(self.language)), SPACE, self.term(condition).box)]
            node = rest[0] if len(rest) == 1 else Call("if", tuple(rest))
        return [*cases, self.term(node).box, words(_OTHERWISE.get(self.language))]

    def _condition(self, node: Call) -> Term:
        if links := _chain(node):
            boxes = [self.term(links[0].arguments[0]).within(Binding.SUM)]
            for link in links:
                last = self.term(link.arguments[1])
                is_open = link is links[-1] and last.box.kind == "cases"
                boxes += [operator(_RELATIONS[link.name]), last.box if is_open else last.within(Binding.SUM)]
            return Term(row(*boxes), Binding.RELATION)
        word = words(_LOGIC[node.name].get(self.language))
        if node.name == "not":
            return Term(row(word, SPACE, self.term(node.arguments[0]).within(Binding.ATOM)), Binding.RELATION)
        binding = Binding.AND if node.name == "and" else Binding.OR
        return Term(joined((self.term(one).within(binding) for one in node.arguments), SPACE, word, SPACE), binding)


def multiplied(terms: list[Term]) -> Term:
    if len(terms) < 2:
        return terms[0] if terms else Term(MathBox("number", "1"))
    boxes = [terms[0].within(Binding.SIGNED)]
    for term in terms[1:]:
        following = term.within(Binding.PRODUCT)
        boxes += [operator("·") if _needs_dot(boxes[-1], following) else THIN, following]
    return Term(row(*boxes), Binding.SIGNED if terms[0].binding == Binding.SIGNED else Binding.PRODUCT)


def _chain(node: Node) -> list[Call]:
    """The links of `a < b < c`, or none if the node is anything else."""
    match node:
        case Call(name, _) if name in COMPARISONS:
            return [node]
        case Call("and", (left, right)):
            first, second = _chain(left), _chain(right)
            if first and second and first[-1].arguments[1] == second[0].arguments[0]:
                return first + second
    return []


def _gather(node: Node, above: list[Node], below: list[Node]) -> None:
    match node:
        case Call("*", (left, right)):
            _gather(left, above, below)
            _gather(right, above, below)
        case Call("/", (left, right)):
            _gather(left, above, below)
            _gather(right, below, above)
        case Number(1.0, _, unit) if unit is None or unit.factor == 1:
            pass  # Such a factor only makes dimensions agree.
        case _:
            above.append(node)


def _edge(content: MathBox, index: int) -> MathBox:
    """The first or last thing that is read in a box."""
    if content.parts and content.kind in ("row", "power", "index"):
        return _edge(content.parts[index if content.kind == "row" else 0], index)
    return content


def _starts_unsigned(term: Term) -> bool:
    first = _edge(term.box, 0)
    return term.binding >= Binding.SUM and not first.text.startswith("−")


def _needs_dot(before: MathBox, after: MathBox) -> bool:
    last, first = _edge(before, -1), _edge(after, 0)
    if first.kind == "fraction":
        # Without the dot, a number before a fraction would read as a mixed number.
        return last.kind == "number" or _edge(first.parts[0], 0).kind == "number"
    return first.kind in ("number", "words") or last.kind == "words"
