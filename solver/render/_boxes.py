"""Typeset mathematics as a tree of boxes, and that tree as MathML and plain text.

As JSON the tree is what `typeset.typ` sets for Typst, so no text of a worksheet is ever read as Typst markup.
"""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from solver.render._lettering import symbol_runs
from solver.render._svg import escaped
from solver.worksheet.units.notation import split_number

Kind = Literal[
    "italic", "upright", "number", "operator", "sign", "words", "thin", "space",
    "row", "fraction", "power", "index", "sqrt", "root", "fence", "cases", "bar",
]  # fmt: skip


class MathBox(NamedTuple):
    kind: Kind
    text: str = ""
    """For a fence, its two brackets."""
    parts: tuple["MathBox", ...] = ()
    """For cases, each value followed by its condition."""


THIN, SPACE = MathBox("thin"), MathBox("space")
_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "index": "msub", "sqrt": "msqrt", "root": "mroot"}
_TALL = frozenset({"fraction", "cases"})


def box(kind: Kind, *parts: MathBox) -> MathBox:
    return MathBox(kind, "", parts)


def row(*parts: MathBox) -> MathBox:
    flat = tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else box("row", *flat)


def joined(parts: Iterable[MathBox], *between: MathBox) -> MathBox:
    return row(*[one for part in parts for one in (*between, part)][len(between) :])


def operator(text: str) -> MathBox:
    return MathBox("operator", text)


def words(text: str) -> MathBox:
    return MathBox("words", text)


def fence(inner: MathBox, brackets: str = "()") -> MathBox:
    return MathBox("fence", brackets, (inner,))


def symbol(text: str, index: str = "") -> MathBox:
    """`index` is added to the symbol's own subscript."""
    runs = symbol_runs(text)
    subscript = ",".join(filter(None, [*(run.text for run in runs if run.is_subscript), index]))
    letters: list[MathBox] = []
    for run in (run for run in runs if not run.is_subscript):
        letters += [MathBox("italic", one) for one in run.text] if run.is_italic else [MathBox("upright", run.text)]
    return box("index", row(*letters), MathBox("upright", subscript)) if subscript else row(*letters)


def number(value: float, language: str, figures: int | None, typed: int = 0) -> MathBox:
    mantissa, exponent = split_number(value, language, figures, typed=typed)
    if exponent is None:
        return MathBox("number", mantissa)
    power = box("power", MathBox("number", "10"), MathBox("number", str(exponent).replace("-", "−")))
    return power if mantissa == "1" else row(MathBox("number", mantissa), operator("·"), power)


def with_unit(value: MathBox, label: str) -> MathBox:
    return row(value, words(label if label == "°" else "\N{NO-BREAK SPACE}" + label)) if label else value


def mathml(content: MathBox, *, is_block: bool = False) -> str:
    attribute = ' display="block"' if is_block else ' displaystyle="true"'
    return f"<math{attribute}>{_markup(content)}</math>"


def is_tall(content: MathBox) -> bool:
    return content.kind in _TALL or any(map(is_tall, content.parts))


def depth(content: MathBox) -> int:
    return 1 + max(map(depth, content.parts), default=0)


def _markup(content: MathBox) -> str:
    if content.kind == "power" and content.parts[0].kind == "index":
        return f"<msubsup>{''.join(map(_markup, (*content.parts[0].parts, content.parts[1])))}</msubsup>"
    text, parts = escaped(content.text), [_markup(part) for part in content.parts]
    match content.kind:
        case "italic":
            return f"<mi>{text}</mi>"
        case "upright":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "sign":
            return f'<mo lspace="0" rspace="0">{text}</mo>'
        case "words":
            return f"<mtext>{text}</mtext>"
        case "thin" | "space":
            return f'<mspace width="{0.17 if content.kind == "thin" else 0.4}em"></mspace>'
        case "fence":
            stretchy = str(is_tall(content)).lower()
            left, right = (f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{sign}</mo>' for sign in content.text)
            return f"<mrow>{left}{parts[0]}{right}</mrow>"
        case "cases":
            cells = [f'<mtd columnalign="left">{part}</mtd>' for part in parts]
            rows = "".join(f"<mtr>{value}{when}</mtr>" for value, when in zip(cells[::2], cells[1::2], strict=True))
            return f'<mrow><mo>{{</mo><mtable displaystyle="true">{rows}</mtable></mrow>'
        case "bar":
            return f'<mover accent="true">{parts[0]}<mo>¯</mo></mover>'
    return f"<{_TAGS[content.kind]}>{''.join(parts)}</{_TAGS[content.kind]}>"


def plain(content: MathBox) -> str:
    parts = [plain(part) for part in content.parts]
    is_compound = (part.kind in ("row", "fraction") for part in content.parts)
    grouped = [f"({text})" if needs else text for text, needs in zip(parts, is_compound, strict=True)]
    match content.kind:
        case "operator":
            return content.text if content.text == "·" else f" {content.text} "
        case "thin" | "space":
            return " "
        case "fraction" | "power":
            return ("/" if content.kind == "fraction" else "^").join(grouped)
        case "index":
            return "_".join(parts)
        case "sqrt" | "root":
            return ("√" if content.kind == "sqrt" else "∛") + grouped[0]
        case "fence":
            return parts[0].join(content.text)
        case "cases":
            return "{" + "; ".join(" ".join(pair) for pair in zip(parts[::2], parts[1::2], strict=True)) + "}"
        case "bar":
            return parts[0] + "\N{COMBINING MACRON}"
    return content.text + "".join(parts)
