"""What a formula becomes when a bracket, a root or a power covers too much or too little."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from grading.marking.rule.algebra import Part, factors_of, product_of, sum_of, terms_of
from solver.worksheet.formulas.nodes import Call, Node, Number, call, number, rewrite

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_FUNCTIONS = frozenset({"sqrt", "cbrt", "ln", "lg", "exp", "sin", "cos", "tan"})
_LARGEST_DENOMINATOR = 7
"""An exponent such as 0.25 may be keyed as 1/4."""

_Key = Node | str | list["_Key"]
"""A value, an operator or function, or what stands in a pair of brackets."""


def miskeyed(tree: Node) -> Iterator[Node]:
    """The formula as a calculator reads it with brackets left out, in each of the usual ways of writing it."""
    as_fraction = rewrite(tree, lambda node: product_of(factors_of(node)))
    for written in dict.fromkeys([tree, as_fraction, rewrite(tree, _reversed), rewrite(as_fraction, _reversed)]):
        keys = _keys(written)
        yield from map(_read, _with_a_pair_left_out(keys))
        yield _read(_without_brackets(keys))
        yield _read(keys, is_left_to_right=True)


def _reversed(node: Node) -> Node:
    return Call("+", node.arguments[::-1]) if isinstance(node, Call) and node.name == "+" else node


def _keys(node: Node) -> list[_Key]:
    if not isinstance(node, Call):
        return [node]
    if node.name in _FUNCTIONS:
        return [node.name, _keys(node.arguments[0])]
    if node.name not in _PRECEDENCE:
        return [node]
    left, right = node.arguments
    rank = _PRECEDENCE[node.name]
    if node.name == "^":
        return [*_operand(left, rank + 1), "^", *_operand(right, rank + 1)]
    return [*_operand(left, rank), node.name, *_operand(right, rank + 1 if node.name in ("-", "/") else rank)]


def _operand(node: Node, least_rank: int) -> list[_Key]:
    needs_brackets = isinstance(node, Call) and _PRECEDENCE.get(node.name, least_rank) < least_rank
    return [_keys(node)] if needs_brackets else _keys(node)


def _with_a_pair_left_out(keys: list[_Key]) -> Iterator[list[_Key]]:
    for index, key in enumerate(keys):
        if isinstance(key, list):
            insides: list[list[_Key]] = [[inner] for inner in _with_a_pair_left_out(key)]
            for inside in (key, _without_brackets(key), *insides):
                yield [*keys[:index], *inside, *keys[index + 1 :]]


def _without_brackets(keys: list[_Key]) -> list[_Key]:
    return [inner for key in keys for inner in (_without_brackets(key) if isinstance(key, list) else [key])]


def _read(keys: Sequence[_Key], *, is_left_to_right: bool = False) -> Node:
    """A function takes the one value after it. A simple calculator does not multiply before it adds."""
    pending = list(reversed(keys))
    ranks = _PRECEDENCE | {"+": 2, "-": 2} if is_left_to_right else _PRECEDENCE

    def value() -> Node:
        key = pending.pop()
        if isinstance(key, list):
            return _read(key, is_left_to_right=is_left_to_right)
        return call(key, value()) if isinstance(key, str) else key

    def expression(least_rank: int) -> Node:
        left = value()
        while pending and ranks[operator := str(pending[-1])] >= least_rank:
            pending.pop()
            left = call(operator, left, expression(ranks[operator] + 1))
        return left

    return expression(1)


def with_another_reach(node: Call) -> Iterator[Node]:
    """A root or a power at the top of `node`, or just below it, that takes in other factors or terms."""
    if _is_root_or_power(node):
        yield from _narrowed(node)
    for parts, join in ((factors_of(node), product_of), (terms_of(node), sum_of)):
        for index, (part, is_inverse) in enumerate(parts) if len(parts) > 1 else ():
            if isinstance(part, Call) and _is_root_or_power(part):
                others = [*parts[:index], *parts[index + 1 :]]
                for taken in ([one] for one in others):
                    inside = [Part(part.arguments[0], False), *(p.inverted if is_inverse else p for p in taken)]
                    rest = [other for other in others if other is not taken[0]]
                    yield join([*rest, Part(_over(part, join(inside)), is_inverse)])
                yield _over(part, join([*parts[:index], Part(part.arguments[0], is_inverse), *parts[index + 1 :]]))
    match node:
        case Call("+" | "-", (Call() as left, Call() as right)) if _is_root_or_power(left):
            if right == _over(left, right.arguments[0]):
                yield _over(left, call(node.name, left.arguments[0], right.arguments[0]))


def _narrowed(node: Call) -> Iterator[Node]:
    factors, terms = factors_of(node.arguments[0]), terms_of(node.arguments[0])
    if len(factors) > 1:
        groups = [[part] for part in factors] + [[part for part in factors if part.is_inverse]]
        for group in groups:
            rest = [part for part in factors if all(part is not one for one in group)]
            for inside, outside in ((group, rest), (rest, group)) if group and rest else ():
                yield product_of([Part(_over(node, product_of(inside)), False), *outside])
    if len(terms) > 1:
        yield sum_of(Part(_over(node, term), is_inverse) for term, is_inverse in terms)
        *first, last = terms
        *others, nearest = factors_of(last.node)
        for reached in (
            _over(node, last.node),
            product_of([*others, nearest._replace(node=_over(node, nearest.node))]),
        ):
            yield sum_of([*first, last._replace(node=reached)])
    match node:
        case Call("^", (base, Number(power))) if power != round(power):
            fraction = Fraction(power).limit_denominator(_LARGEST_DENOMINATOR)
            if abs(fraction - power) < 1e-9:
                yield call("/", call("^", base, number(fraction.numerator)), number(fraction.denominator))


def _is_root_or_power(node: Call) -> bool:
    return node.name in ("sqrt", "cbrt", "^")


def _over(root_or_power: Call, base: Node) -> Node:
    return Call(root_or_power.name, (base, *root_or_power.arguments[1:]))
