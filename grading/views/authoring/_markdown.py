"""The little of Markdown that the manual uses: headings, paragraphs, lists, tables, code, bold, italics and links."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify

_BLOCK = re.compile(r"^```\w*\n(?P<code>(?s:.*?))^```$|(?:^.+\n?)+", re.MULTILINE)
_INLINE = re.compile(r"`(?P<code>[^`]+)`|\*\*(?P<strong>.+?)\*\*|\*(?P<em>\w+)\*|\[(?P<words>[^]]+)]\((?P<to>[^)]+)\)")
_HEADING = re.compile(r"(#+) (.+)")


class Manual(NamedTuple):
    title: str
    sections: list[tuple[str, str]]
    """The anchor and the title of each."""
    html: SafeString


def read_markdown(text: str, links: Mapping[str, str]) -> Manual:
    """`links` gives the address of each file that the site serves. A link to any other is left as its words."""
    title, sections, blocks = "", [], []
    for block in _BLOCK.finditer(text):
        if block["code"] is not None:
            blocks.append(format_html('<pre tabindex="0"><code>{}</code></pre>', block["code"]))
        elif not (heading := _HEADING.match(block[0])):
            blocks.append(_prose(block[0].strip(), links))
        elif heading[1] == "#":
            title = heading[2]
        else:
            anchor = slugify(heading[2], allow_unicode=True)
            blocks.append(format_html('<h{0} id="{1}">{2}</h{0}>', len(heading[1]), anchor, heading[2]))
            sections += [(anchor, heading[2])] if heading[1] == "##" else []
    return Manual(title, sections, mark_safe("\n".join(blocks)))


def _prose(block: str, links: Mapping[str, str]) -> SafeString:
    if block.startswith("- "):
        items = ([_inline(item, links)] for item in block[2:].split("\n- "))
        return format_html("<ul>{}</ul>", format_html_join("", "<li>{}</li>", items))
    if not block.startswith("|"):
        return format_html("<p>{}</p>", _inline(block, links))
    head, _rule, *rows = ([[_inline(cell, links)] for cell in line.split("|")[1:-1]] for line in block.splitlines())
    return format_html(
        '<div class="table-wrap" tabindex="0"><table><thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>',
        format_html_join("", '<th scope="col">{}</th>', head),
        format_html_join("", "<tr>{}</tr>", ([format_html_join("", "<td>{}</td>", row)] for row in rows)),
    )


def _inline(text: str, links: Mapping[str, str]) -> SafeString:
    def marked_up(match: re.Match[str]) -> str:
        if not match["to"]:
            return f"<{match.lastgroup}>{match[match.lastgroup or 0]}</{match.lastgroup}>"
        file, sign, anchor = match["to"].partition("#")
        if file and file not in links:
            return match["words"]
        return f'<a href="{links.get(file, "")}{sign}{anchor}">{match["words"]}</a>'

    return mark_safe(_INLINE.sub(marked_up, escape(text.strip())))
