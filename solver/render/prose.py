"""The markup of statements, help, notes and questions: to HTML, to plain text, and to data for Typst."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal, NamedTuple

from solver.physics.registry import physics_functions
from solver.render import _boxes as boxes
from solver.render._boxes import MathBox
from solver.render._latex import latex_box
from solver.render._lettering import symbol_runs
from solver.render._svg import escaped
from solver.render._typesetter import Typesetter
from solver.render.formulas import symbol_html, symbol_text
from solver.worksheet import Problem, Text, Worksheet, WorksheetError, given_amounts
from solver.worksheet.formulas.laws import inline_laws, without_validity
from solver.worksheet.formulas.nodes import Call, Node, rewrite
from solver.worksheet.formulas.parser import parse_formula
from solver.worksheet.problems import Path, ProblemList, nearest
from solver.worksheet.text import LANGUAGES
from solver.worksheet.units.notation import format_quantity

__all__ = [
    "Block",
    "Span",
    "given_text",
    "prose_blocks",
    "prose_html",
    "prose_inline_html",
    "prose_problems",
    "prose_text",
]

_ITEM = re.compile(r"(?:-|([0-9]{1,3})\.) +(.*)")
_DISPLAYED = re.compile(r"\$\$([^$]+)\$\$([.,;]?)")
_INLINE = re.compile(r"\$\$?(?P<math>[^$]+)\$\$?|\{(?P<given>[A-Za-z][\w.]*)\}|(?P<bold>\*\*)")
_LATEX_SIGNS = re.compile(r"[\\{^_=]")
_LATEX_DELIMITERS = re.compile(r"\\\(([^$]{1,1000}?)\\\)|\\\[([^$]{1,1000}?)\\\]")
_DISPLAYED_OVER_LINES = re.compile(r"^ *\$\$ *\n([^$]{1,1000})\n *\$\$", re.MULTILINE)
_LARGEST_MATH, _DEEPEST_MATH = 400, 28
_LONGEST_QUOTE = 80
_NBSP = "\N{NO-BREAK SPACE}"


class Span(NamedTuple):
    kind: Literal["text", "symbol", "math"]
    text: str
    math: MathBox | None = None
    """For a symbol too."""
    is_bold: bool = False


class Block(NamedTuple):
    kind: Literal["paragraph", "bullets", "numbers", "formula"]
    items: list[list[Span]]
    start: int = 1


class _Source(NamedTuple):
    kind: Literal["paragraph", "bullets", "numbers", "formula"]
    items: list[str]
    start: int = 1


def given_text(worksheet: Worksheet, name: str, variant: str, language: str) -> str:
    """The value of a given with its unit, as the task prints it; for a named one, its label."""
    given, amount = worksheet.givens[name], given_amounts(worksheet, variant)[name]
    if option := given.option_of(amount.value):
        return given.options[option].label.get(language)
    return format_quantity(amount.value, amount.unit, language, 10)


def prose_blocks(worksheet: Worksheet, text: Text | None, variant: str, language: str) -> list[Block]:
    """Markup that cannot be read stays as text: `prose_problems` tells the author."""
    return [
        Block(kind, [list(_spans(worksheet, item, variant, language)) for item in items], start)
        for kind, items, start in _sources(text.get(language) if text else "")
    ]


def prose_html(worksheet: Worksheet, text: Text | None, variant: str, language: str) -> str:
    return "".join(map(_block_html, prose_blocks(worksheet, text, variant, language)))


def prose_inline_html(worksheet: Worksheet, text: Text | None, variant: str, language: str) -> str:
    """The same on one line, for a place where a paragraph cannot stand."""
    blocks = prose_blocks(worksheet, text, variant, language)
    return " ".join("".join(map(_span_html, item)) for block in blocks for item in block.items)


def prose_text(worksheet: Worksheet, text: Text | None, variant: str, language: str) -> str:
    paragraphs = []
    for kind, items, start in prose_blocks(worksheet, text, variant, language):
        marks = (f"{start + at}. " if kind == "numbers" else "- " * (kind == "bullets") for at in range(len(items)))
        lines = (mark + "".join(map(_span_text, item)) for mark, item in zip(marks, items, strict=True))
        paragraphs.append("\n".join(lines))
    return "\n\n".join(paragraphs)


def prose_problems(worksheet: Worksheet) -> list[Problem]:
    """Every `{name}` that is no given, and all mathematics that cannot be read."""
    problems = ProblemList()
    try:
        for path, text in _texts(worksheet):
            sources = (source for language in LANGUAGES for source in _sources(text.get(language)))
            tokens = (token for source in sources for item in source.items for token in _INLINE.finditer(item))
            for math, given in dict.fromkeys((token["math"], token["given"]) for token in tokens):
                with problems.at(*path):
                    _check(worksheet, math, given)
    except WorksheetError as error:
        return list(error.problems)
    return problems


def _check(worksheet: Worksheet, math: str | None, given: str | None) -> None:
    if math:
        try:
            _parsed(math, "en")
        except WorksheetError as error:
            place = {"in_math": math[:_LONGEST_QUOTE]}
            raise WorksheetError(replace(one, details={**one.details, **place}) for one in error.problems) from None
    elif given and (name := given.removesuffix(".value")) not in worksheet.givens:
        raise WorksheetError.of("unknown_name", name=name, nearest=nearest(name, worksheet.givens))


def _texts(worksheet: Worksheet) -> Iterator[tuple[Path, Text]]:
    titled = [section for section in worksheet.sections if section.title]
    found: list[tuple[Path, Text | None]] = [
        (("statement",), worksheet.statement),
        (("note",), worksheet.note),
        *((("sections", index, "text"), section.text) for index, section in enumerate(titled)),
        *((("steps", table.id, "help"), table.help) for table in worksheet.tables.values()),
        *(((*step.path, "help"), step.help) for step in worksheet.steps.values()),
        *((("questions", index), question) for index, question in enumerate(worksheet.questions)),
    ]
    return ((path, text) for path, text in found if text)


def _sources(text: str) -> list[_Source]:
    blocks: list[_Source] = []
    is_open = False
    text = _LATEX_DELIMITERS.sub(lambda math: f"${math[1]}$" if math[1] else f"$${math[2]}$$", text)
    text = _DISPLAYED_OVER_LINES.sub(lambda math: f"$${' '.join(math[1].split())}$$", text)
    for line in map(str.strip, text.splitlines()):
        item = _ITEM.fullmatch(line)
        last = blocks[-1] if blocks else _Source("formula", [])
        # A sentence that happens to wrap before "4000. Then" does not start a list.
        if item and item[1] and is_open and last.kind == "paragraph" and int(item[1]) != 1:
            item = None
        if _DISPLAYED.fullmatch(line):
            blocks.append(_Source("formula", [line]))
        elif item and last.kind == ("numbers" if item[1] else "bullets"):
            last.items.append(item[2])
        elif item:
            blocks.append(_Source("numbers" if item[1] else "bullets", [item[2]], int(item[1] or 1)))
        elif line and is_open and last.kind != "formula":
            last.items[-1] += " " + line
        elif line:
            blocks.append(_Source("paragraph", [line]))
        is_open = bool(line)
    return blocks


def _spans(worksheet: Worksheet, text: str, variant: str, language: str) -> Iterator[Span]:
    tokens = list(_INLINE.finditer(text))
    stars = [token for token in tokens if token["bold"]]
    unpaired = stars[-1] if len(stars) % 2 else None
    position, is_bold = 0, False
    for token in (token for token in tokens if token is not unpaired):
        yield Span("text", text[position : token.start()], is_bold=is_bold)
        position = token.end()
        if token["bold"]:
            is_bold = not is_bold
        else:
            yield from (span._replace(is_bold=is_bold) for span in _token_spans(worksheet, token, variant, language))
    yield Span("text", text[position:], is_bold=is_bold)


def _token_spans(worksheet: Worksheet, token: re.Match[str], variant: str, language: str) -> list[Span]:
    try:
        _check(worksheet, token["math"], token["given"])
    except WorksheetError:
        return [Span("text", token[0])]
    if token["math"]:
        setter = Typesetter(worksheet, language, is_inline=not token[0].startswith("$$"))
        parsed = _parsed(token["math"], language)
        return [Span("math", "", parsed if isinstance(parsed, MathBox) else setter.term(parsed).box)]
    given = worksheet.givens[token["given"].removesuffix(".value")]
    value, symbol = given_text(worksheet, given.id, variant, language), given.symbol.get(language)
    if given.options or token["given"] != given.id or not symbol_runs(symbol):
        return [Span("text", value)]
    return [Span("symbol", symbol, boxes.symbol(symbol)), Span("text", f"{_NBSP}={_NBSP}{value}")]


@lru_cache(maxsize=2048)
def _parsed(text: str, language: str) -> Node | MathBox:
    """What is not in the formula language is taken for LaTeX."""
    try:
        tree = parse_formula(text)
    except WorksheetError:
        # Between two prices, as in "$5 and $6", there is no mathematics.
        if text != text.strip() and not _LATEX_SIGNS.search(text):
            raise
        return latex_box(text, language)
    return without_validity(rewrite(tree, _written_out))


def _written_out(node: Node) -> Node:
    if not isinstance(node, Call):
        return node
    if function := physics_functions().get(node.name):
        if len(node.arguments) != len(function.argument_units):
            found, expected = len(node.arguments), len(function.argument_units)
            raise WorksheetError.of("argument_count", name=node.name, found=found, expected=expected)
        node = without_validity(inline_laws(node))
    if isinstance(node, Call) and (node.size > _LARGEST_MATH or node.depth > _DEEPEST_MATH):
        raise WorksheetError.of("formula_too_large", limit=_LARGEST_MATH)
    return node


def _span_html(span: Span, *, is_block: bool = False) -> str:
    if span.kind == "math" and span.math:
        html = boxes.mathml(span.math, is_block=is_block)
    else:
        html = symbol_html(span.text) if span.kind == "symbol" else escaped(span.text)
    return f"<strong>{html}</strong>" if span.is_bold and html else html


def _span_text(span: Span) -> str:
    if span.kind == "math" and span.math:
        return boxes.plain(span.math)
    return symbol_text(span.text) if span.kind == "symbol" else span.text


def _block_html(block: Block) -> str:
    if block.kind == "formula":
        # The full stop after a displayed formula would fall on a line of its own.
        spans = [span for span in block.items[0] if span.text not in (".", ",", ";")]
        return f'<div class="formula">{"".join(_span_html(span, is_block=True) for span in spans)}</div>'
    items = ["".join(map(_span_html, item)) for item in block.items]
    if block.kind == "paragraph":
        return f"<p>{items[0]}</p>"
    listed = "".join(f"<li>{item}</li>" for item in items)
    return f"<ul>{listed}</ul>" if block.kind == "bullets" else f'<ol start="{block.start}">{listed}</ol>'
