"""A worksheet's own wording and numbers, in the page's language."""

import re
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from solver import render
from solver.worksheet import Step, Table, Text, Worksheet
from solver.worksheet.model import Quantity
from solver.worksheet.units import Unit
from solver.worksheet.units.notation import format_number, format_quantity

# One more than the most that a student is asked for.
_KEY_FIGURES = 6
# Mathematics, a symbol with or without its value, and a number with the unit that a no-break space ties to it.
_NOT_WORDS = re.compile(
    r"<math\b.*?</math>|(?:<i>[^<]*</i>|<sub>[^<]*</sub>)+(?:\xa0=\xa0[^ <]*)?|(?<![\w#])\d[^\s<>]{0,30}\xa0[^ <]+"
)
_prose_html = lru_cache(maxsize=4096)(render.prose_html)
_prose_inline_html = lru_cache(maxsize=4096)(render.prose_inline_html)


def language() -> str:
    return "uk" if (get_language() or "").startswith("uk") else "en"


def local(text: Text | None) -> str:
    return text.get(language()) if text else ""


def is_wording_of(title: str, text: Text) -> bool:
    """Whether a title is a worksheet's own, in either language, and so can be shown in the reader's."""
    return title in (text.get("uk"), text.get("en"))


def symbol(text: Text) -> SafeString:
    return _symbol(local(text))


@lru_cache(maxsize=4096)
def _symbol(text: str) -> SafeString:
    return mark_safe(f'<span class="symbol" translate="no">{render.symbol_html(text)}</span>')


def prose(worksheet: Worksheet, text: Text | None, variant: str) -> SafeString:
    return untranslated(_prose_html(worksheet, text, variant, language()))


def inline_prose(worksheet: Worksheet, text: Text | None, variant: str) -> SafeString:
    return untranslated(_prose_inline_html(worksheet, text, variant, language()))


@lru_cache(maxsize=4096)
def untranslated(html: str) -> SafeString:
    """A browser that translates the page would make words of `Re`, `ат` and `Н`."""
    return mark_safe(_NOT_WORDS.sub(r'<span translate="no">\g<0></span>', html))


def value_words(quantity: Quantity, si: float, figures: int | None = _KEY_FIGURES, unit: Unit | None = None) -> str:
    """The name of an option, or a number in the quantity's unit. With `unit`, it is in that, and says so."""
    if quantity.options:
        option = quantity.option_of(si)
        return local(quantity.options[option].label) if option else "—"
    if unit:
        return format_quantity(unit.from_si(si), unit, language(), figures)
    return format_number(quantity.unit.from_si(si), language(), figures)


def row_label(table: Table, number: int) -> str:
    return local(table.row_labels[number - 1]) if number <= len(table.row_labels) else str(number)


def field_title(worksheet: Worksheet, name: str) -> str:
    """A field in full words, with its row if it has one."""
    _id, step, row = worksheet.fields[name]
    if step.table is None or row is None:
        return local(step.label)
    return cell_title(worksheet.tables[step.table], step, row)


def cell_title(table: Table, column: Step, row: int) -> str:
    return _("%(column)s, row %(row)s") % {"column": local(column.label), "row": row_label(table, row)}


def with_subscripts(worksheet: Worksheet, text: str) -> SafeString:
    """Plain words as markup, with the worksheet's symbols in them, such as `F_max`, properly set."""
    pattern, symbols = _subscripted_symbols(worksheet, language())
    return mark_safe("".join(symbols.get(piece) or escape(piece) for piece in pattern.split(text)))


@lru_cache(maxsize=256)
def _subscripted_symbols(worksheet: Worksheet, in_language: str) -> tuple[re.Pattern[str], dict[str, str]]:
    texts = (quantity.symbol for quantity in (*worksheet.givens.values(), *worksheet.steps.values()))
    symbols = {text.get(in_language): str(symbol(text)) for text in texts if "_" in text.get(in_language)}
    longest_first = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True))) or "(?!)"
    return re.compile(rf"(?<!\w)({longest_first})(?!\w)"), symbols
