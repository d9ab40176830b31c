"""`{% remembered by… %}…{% endremembered %}`, for the parts of a page that are the same for a whole class.

Django's own `cache` tag keys by text. A worksheet has no such key, but it never changes, so its identity serves.
"""

from django import template
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.utils.translation import get_language

register = template.Library()

_MOST_KEPT = 512


class _Remembered(template.Node):
    def __init__(self, keys: list[FilterExpression], nodelist: NodeList) -> None:
        self._keys, self.nodelist = keys, nodelist
        self._kept: dict[tuple[object, ...], str] = {}

    def render(self, context: template.Context) -> str:
        key = (get_language(), *(one.resolve(context) for one in self._keys))
        html = self._kept.get(key)
        if html is None:
            if len(self._kept) >= _MOST_KEPT:
                self._kept.clear()
            html = self._kept[key] = self.nodelist.render(context)
        return html


@register.tag
def remembered(parser: Parser, token: Token) -> template.Node:
    """The content may depend on the language and on the values named, and on nothing else: everyone is shown it."""
    keys = [parser.compile_filter(text) for text in token.split_contents()[1:]]
    nodelist = parser.parse(("endremembered",))
    parser.delete_first_token()
    return _Remembered(keys, nodelist)
