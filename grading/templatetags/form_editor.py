"""The fields of the form editor. A large worksheet has thousands, so they are written without a template each."""

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from grading.services.library.form.origin import Row

register = template.Library()
_AS_TYPED = SafeString(' spellcheck="false" autocapitalize="off" autocorrect="off"')
_WORDS = ("label", "title", "statement", "note", "help", "hint", "text", "caption", "rubric")


def _labelled(name: str, label: str, control: str, kinds: str) -> SafeString:
    shown_for = format_html(' data-kinds="{}"', kinds) if kinds else ""
    return format_html('<label class="entry entry-{}"{}><span>{}</span>{}</label>', name, shown_for, label, control)


@register.simple_tag
def entry(row: Row, name: str, label: str, *, example: str = "", kinds: str = "", lines: int = 0) -> SafeString:
    """`kinds` are those of the row for which it is shown."""
    attributes = format_html(
        'name="{}" placeholder="{}"{}',
        row.field_name(name),
        example,
        "" if name in _WORDS else _AS_TYPED,
    )
    value = row.values.get(name, "")
    if lines or "\n" in value:
        control = format_html('<textarea {} rows="{}">\n{}</textarea>', attributes, lines or 2, value)
    else:
        control = format_html('<input {} value="{}">', attributes, value)
    return _labelled(name, label, control, kinds)


@register.simple_tag
def choice(row: Row, name: str, label: str, **options: str) -> SafeString:
    chosen = row.values.get(name)
    listed = ((value, " selected" * (value == chosen), words) for value, words in options.items())
    inner = format_html_join("", '<option value="{}"{}>{}</option>', listed)
    return _labelled(name, label, format_html('<select name="{}">{}</select>', row.field_name(name), inner), "")


@register.simple_tag
def switch(row: Row, name: str, label: str, kinds: str = "") -> SafeString:
    """The hidden field says that it is off, where an absent one would mean that it is unchanged."""
    return format_html(
        '<label class="check"{kinds}><input type="hidden" name="{name}" value="">'
        '<input type="checkbox" name="{name}" value="true"{checked}> {label}</label>',
        kinds=format_html(' data-kinds="{}"', kinds) if kinds else "",
        name=row.field_name(name),
        checked=" checked" if row.values.get(name) else "",
        label=label,
    )
