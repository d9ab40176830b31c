"""Arithmetic typeset in the order in which it was keyed, so that its writer sees how it was read."""

from collections.abc import Mapping

from solver.render import _boxes as boxes
from solver.render._algebra import Algebra, Binding, Term, multiplied
from solver.render._boxes import MathBox, box, operator, row, words
from solver.render._typesetter import function_name
from solver.worksheet.building.symbols import symbol_of
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Number, Option

__all__ = ["arithmetic_mathml"]


def arithmetic_mathml(tree: Node, language: str, symbols: Mapping[str, str] | None = None) -> str:
    """A tree from `solver.arithmetic` as MathML. `symbols` gives the symbol to show for an id."""
    return boxes.mathml(_AsKeyed(language, symbols or {}).term(tree).box)


class _AsKeyed(Algebra):
    def __init__(self, language: str, symbols: Mapping[str, str]) -> None:
        super().__init__(language)
        self._symbols = symbols

    def operand(self, node: Node) -> Term:
        match node:
            case Number():
                return self._number(node)
            case Name(name) if name == PI:
                return Term(MathBox("italic", "π"))
            case Name(name):
                return Term(boxes.symbol(self._symbols.get(name) or symbol_of(name).get(self.language)))
            case Option(option):
                return Term(words(option))
            case Call(name, arguments):
                function = MathBox("upright", self._symbols.get(name) or function_name(name, self.language))
                return self.applied(function, arguments)._replace(binding=Binding.POWER)
        return Term(words("…"))

    def _number(self, node: Number) -> Term:
        mantissa, _, exponent = node.text.lower().partition("e")
        content = MathBox("number", mantissa.replace(".", ",") if self.language == "uk" else mantissa)
        if exponent:
            raised = MathBox("number", exponent.removeprefix("+").replace("-", "−"))
            content = row(content, operator("·"), box("power", MathBox("number", "10"), raised))
        if node.unit:
            content = boxes.with_unit(content, node.unit.label(self.language))
        return Term(content, Binding.ATOM if content.kind == "number" else Binding.PRODUCT)

    def product(self, node: Call) -> Term:
        left, right = node.arguments
        if node.name == "*":
            return multiplied([self.term(left), self.term(right)])
        divisors = [right]
        while isinstance(left, Call) and left.name == "/":
            left, divisor = left.arguments
            divisors.insert(0, divisor)
        above, below = self.term(left), multiplied([self.term(divisor) for divisor in divisors])
        if self.is_inline:
            slashed = row(above.within(Binding.PRODUCT), MathBox("sign", "/"), below.within(Binding.POWER))
            return Term(slashed, Binding.PRODUCT)
        return Term(box("fraction", above.box, below.box), Binding.PRODUCT)
