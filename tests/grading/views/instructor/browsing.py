"""Reading a page and sending its forms as a browser would."""

import html
import re
from html.parser import HTMLParser

from django.urls import reverse
from django.utils.html import strip_tags


def url(name, *objects):
    return reverse(f"instructor:{name}", args=[getattr(one, "pk", one) for one in objects])


def text_of(response):
    return " ".join(html.unescape(strip_tags(response.text.replace("<", " <"))).split())


def rows_of(response):
    """The text of each row of the page's tables."""
    rows = re.findall(r"<tr\b.*?</tr>", response.text, re.DOTALL)
    return [" ".join(html.unescape(strip_tags(row.replace("<", " <"))).split()) for row in rows]


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self._name, self._is_textarea = {}, None, False

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        value, self._is_textarea = attributes.get("value") or "", tag == "textarea"
        if tag == "option" and ("selected" in attributes or self._name not in self.values):
            self.values[self._name] = value
        elif tag in ("input", "select", "textarea"):
            self._name = attributes.get("name")
            if attributes.get("type") in ("checkbox", "radio"):
                if "checked" in attributes:
                    self.values.setdefault(self._name, []).append(attributes.get("value", "on"))
            elif tag == "input":
                self.values[self._name] = value

    def handle_data(self, data):
        if self._is_textarea:
            self.values[self._name], self._is_textarea = data.removeprefix("\n"), False


def send(client, page, **changes):
    """Post back every field of `page`, an address or a response, with `changes`. None unticks a box."""
    page = client.get(page) if isinstance(page, str) else page
    fields = _Fields()
    fields.feed(page.text)
    data = {name: value for name, value in (fields.values | changes).items() if name and value is not None}
    return client.post(page.wsgi_request.get_full_path(), data, follow=True)


def confirm(client, preview, **changes):
    """Accept the moves that a page has previewed."""
    assert "confirmed_moves" in preview.text
    repeated = {}
    for name, value in preview.context["posted"]:
        repeated.setdefault(name, []).append(value)
    return send(client, preview, **{name: values for name, values in repeated.items() if len(values) > 1} | changes)
