"""Widgets for a form of a thousand fields, in which rendering a template for each would take seconds."""

from html import escape
from typing import Any

from django import forms
from django.utils.safestring import SafeString, mark_safe


class PlainTextInput(forms.TextInput):
    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        own = {"type": self.input_type, "name": name, "value": self.format_value(value)}
        given = self.build_attrs(self.attrs, attrs) | own
        words = (
            f' {key}="{escape(str(text))}"' for key, text in given.items() if text is not None and text is not False
        )
        return mark_safe(f"<input{''.join(words)}>")


class PlainHiddenInput(PlainTextInput):
    input_type = "hidden"
