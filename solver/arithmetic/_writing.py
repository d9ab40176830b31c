"""A tree as the text that a worksheet's file holds."""

from solver.worksheet.formulas.nodes import COMPARISONS, Call, Name, Node, Number, Option

_NOT, _COMPARISON, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(3, 10)
_PRECEDENCE = {"or": 1, "and": 2, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


def formula_text(tree: Node) -> str:
    """The text from which the strict parser builds the same tree, if every name in it is an id."""
    return _written(tree)[0]


def _within(node: Node, precedence: int) -> str:
    text, own = _written(node)
    return text if own >= precedence else f"({text})"


def _written(node: Node) -> tuple[str, int]:
    match node:
        case Number(_, text, unit):
            return (f"{text} [{unit.code}]" if unit else text), _ATOM
        case Name(name):
            return name, _ATOM
        case Option(option):
            return f'"{option}"', _ATOM
        case Call("neg", (value,)):
            return "-" + _within(value, _POWER), _SIGNED
        case Call("not", (value,)):
            return "not " + _within(value, _COMPARISON), _NOT
        case Call("^", (base, exponent)):
            return f"{_within(base, _ATOM)}^{_within(exponent, _POWER)}", _POWER
        case Call(sign, (left, right)) if sign in COMPARISONS:
            return f"{_within(left, _SUM)} {sign} {_within(right, _SUM)}", _COMPARISON
        case Call(sign, (left, right)) if sign in _PRECEDENCE:
            precedence = _PRECEDENCE[sign]
            between = sign if precedence == _PRODUCT else f" {sign} "
            return _within(left, precedence) + between + _within(right, precedence + 1), precedence
        case Call(name, arguments):
            return f"{name}({', '.join(map(formula_text, arguments))})", _ATOM
    raise ValueError(f"only a tree as it was read can be written: {node}")
