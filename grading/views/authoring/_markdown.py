"""A page of the manual as HTML, with its title and sections."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple
from urllib.parse import unquote

from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify
from markdown_it import MarkdownIt
from markdown_it.token import Token

# Raw HTML is shown as text, which is what makes the result safe.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


class Manual(NamedTuple):
    title: str
    sections: list[tuple[str, str]]
    """The anchor and the title of each."""
    html: SafeString


def read_markdown(text: str, links: Mapping[str, str]) -> Manual:
    """`links` gives the address of each file that the site serves. A link to any other is left as its words."""
    tokens = _MARKDOWN.parse(text)
    title, sections = "", []
    if tokens and tokens[0].tag == "h1":
        _opening, words, _closing, *tokens = tokens
        title = _plain(words)
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            heading = _plain(tokens[index + 1])
            anchor = slugify(heading, allow_unicode=True)
            token.attrSet("id", anchor)
            if token.tag == "h2":
                sections.append((anchor, heading))
        elif token.type == "th_open":
            token.attrSet("scope", "col")
        elif token.children:
            token.children = list(_with_site_links(token.children, links))
    html = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    return Manual(title, sections, mark_safe(_scrollable_by_keyboard(html)))


def _plain(inline: Token) -> str:
    return "".join(child.content for child in inline.children or ())


def _with_site_links(tokens: Iterable[Token], links: Mapping[str, str]) -> Iterator[Token]:
    is_served = True
    for token in tokens:
        if token.type == "link_open":
            file, sign, anchor = unquote(str(token.attrs["href"])).partition("#")
            is_served = not file or file in links
            token.attrSet("href", links.get(file, "") + sign + anchor)
        elif token.type == "image":
            token.attrSet("src", links.get(str(token.attrs["src"]), ""))
        if is_served or token.tag != "a":
            yield token


def _scrollable_by_keyboard(html: str) -> str:
    html = html.replace("<table>", '<div class="table-wrap" tabindex="0"><table>').replace("</table>", "</table></div>")
    return html.replace("<pre>", '<pre tabindex="0">')
