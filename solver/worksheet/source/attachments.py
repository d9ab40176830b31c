"""Pictures carried at the end of a worksheet's file, as comments, so that the one file holds all of it."""

import base64
import binascii
import re
from collections.abc import Mapping

from solver.worksheet.source.figure_schema import PICTURE_NAME

__all__ = ["MARK", "attached", "pictures_named", "with_attachments", "without_attachments"]

MARK = "\n# Pictures of this worksheet, in Base64. Leave the lines from here on as they are."
_HEADING = re.compile(rf"^# picture: ({PICTURE_NAME})[ \r]*$", re.MULTILINE)


def pictures_named(text: str) -> list[str]:
    """The pictures that a text or a snapshot mentions, whether or not it is a valid worksheet."""
    return list(dict.fromkeys(match[0] for match in re.finditer(PICTURE_NAME, without_attachments(text))))


def with_attachments(text: str, pictures: Mapping[str, bytes]) -> str:
    if not pictures:
        return text
    lines = [text + MARK]
    for name, content in pictures.items():
        lines += [f"# picture: {name}", *(f"# {line}" for line in base64.encodebytes(content).decode().split())]
    return "\n".join(lines) + "\n"


def without_attachments(text: str) -> str:
    return text.partition(MARK)[0]


def attached(text: str) -> dict[str, bytes]:
    """What a file says its pictures are. Nothing vouches for them, and a damaged one is left out."""
    trailer = text.partition(MARK)[2]
    headings = list(_HEADING.finditer(trailer))
    ends = [*(heading.start() for heading in headings[1:]), len(trailer)]
    pictures = {}
    for heading, end in zip(headings, ends, strict=False):
        try:
            pictures[heading[1]] = base64.b64decode(trailer[heading.end() : end].encode(errors="replace"))
        except binascii.Error:
            continue
    return pictures
