"""Writes SVG with presentation attributes only: no style, script, link or id."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape

from solver.render._geometry import Box
from solver.render._lettering import Run

INK = "currentColor"
BLUE, RED = "#1c7ed6", "#e8590c"
SERIF = "Libertinus Serif, STIX Two Text, Times New Roman, Liberation Serif, serif"
_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.72, 0.24
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text))


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


@lru_cache(maxsize=1024)
def _attribute(key: str, value: str | float) -> str:
    return f' {key.rstrip("_").replace("_", "-")}="{escaped(value) if isinstance(value, str) else _number(value)}"'


def element(name: str, content: str = "", /, **attributes: str | float | None) -> str:
    """`content` is markup. An underscore in an attribute's name is a hyphen."""
    written = "".join([_attribute(key, value) for key, value in attributes.items() if value is not None])
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def path(lines: Iterable[Sequence[complex]], **attributes: str | float | None) -> str:
    data = "".join("M" + " ".join([f"{p.real:.1f},{-p.imag:.1f}" for p in line]) for line in lines if line)
    return element("path", d=data, **attributes) if data else ""


def text_width(runs: Iterable[Run], size: float) -> float:
    """An estimate, since the reader's font is unknown."""

    def width(letter: str) -> float:
        if letter in " .,:;()/'′|·ijlftrіїI":
            return 0.31
        return 0.82 if letter in "mwMWжмшщюфЖМШЩЮ" else 0.7 if letter.isupper() else 0.52

    return size * sum(sum(map(width, run.text)) * (_SUBSCRIPT_SIZE if run.is_subscript else 1) for run in runs)


def text(runs: Iterable[Run], at: complex, size: float, anchor: str = "middle", colour: str = INK) -> str:
    """A line of text whose middle, in height, is at `at`."""
    spans, is_lowered = [], False
    for run in runs:
        spans.append(
            element(
                "tspan",
                escaped(run.text.replace(" ", "\N{NO-BREAK SPACE}")),
                font_style="italic" if run.is_italic else None,
                font_size=size * _SUBSCRIPT_SIZE if run.is_subscript else None,
                dy=(run.is_subscript - is_lowered) * size * _SUBSCRIPT_DROP or None,
            )
        )
        is_lowered = run.is_subscript
    y = size * 0.3 - at.imag
    return element("text", "".join(spans), x=at.real, y=y, font_size=size, text_anchor=anchor, fill=colour)


def document(content: str, box: Box, title: str, css_class: str, zoom: float) -> str:
    return element(
        "svg",
        element("title", escaped(title)) + content,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=" ".join(map(_number, (box.left, -box.top, box.width, box.height))),
        width=round(box.width * zoom),
        height=round(box.height * zoom),
        role="img",
        aria_label=title,
        class_=css_class,
        fill="none",
        stroke_linejoin="round",
        font_family=SERIF,
    )
