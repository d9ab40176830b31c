"""Draws the figures and plots of worksheets on one PNG sheet: `python -m solver.preview ID… --out sheet.png`."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import typst

from solver import catalogue
from solver.render.figures import figure_svg
from solver.render.plots import plot_svg
from solver.worksheet import Worksheet, WorksheetError, solve

__all__ = ["drawings", "main"]

_SHEET = b"""
#let sheet = json(bytes(sys.inputs.sheet))
#set page(width: auto, height: auto, margin: 8pt, fill: if sheet.dark { rgb("#16191d") } else { white })
#set text(size: 11pt, fill: if sheet.dark { white } else { black })
#table(columns: sheet.columns, stroke: 0.4pt + gray, inset: 6pt, align: center,
  ..sheet.cells.map(((name, drawing)) => stack(spacing: 5pt, strong(name), image(bytes(drawing), format: "svg"))))
"""


def drawings(worksheet: Worksheet, variant: str, language: str) -> Iterator[str]:
    """Every figure and plot of a variant, drawn from its reference solution."""
    values = solve(worksheet, variant).values
    drawn = (one for one in worksheet.figures if not one.picture)
    yield from filter(None, (figure_svg(worksheet, one, variant, language, values) for one in drawn))
    yield from (plot_svg(worksheet, one, variant, language, values, is_solution=True) for one in worksheet.plots)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("worksheets", nargs="+", metavar="ID|FILE")
    parser.add_argument("--out", type=Path, default=Path("sheet.png"))
    parser.add_argument("--variant", help="by default the first")
    parser.add_argument("--language", choices=["uk", "en"], default="uk")
    parser.add_argument("--columns", type=int, default=3)
    parser.add_argument("--dark", action="store_true")
    options = parser.parse_args(arguments)
    cells, status = [], 0
    for name in options.worksheets:
        try:
            text = Path(name).read_text(encoding="utf-8") if Path(name).is_file() else catalogue.worksheet_source(name)
            worksheet = catalogue.read_worksheet(text)
            variant = options.variant or worksheet.variants.names[0]
            cells += [(worksheet.id, one) for one in drawings(worksheet, variant, options.language)]
        except WorksheetError as error:
            print(f"{name}: {error}", file=sys.stderr)
            status = 1
    cells = [(name, one.replace("currentColor", "#e6e8eb" if options.dark else "#000")) for name, one in cells]
    sheet = json.dumps({"cells": cells, "columns": max(1, min(options.columns, len(cells))), "dark": options.dark})
    typst.compile(_SHEET, options.out, format="png", ppi=96, sys_inputs={"sheet": sheet}, ignore_system_fonts=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
