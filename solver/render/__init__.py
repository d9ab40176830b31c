"""Shows a worksheet: formulas as MathML, prose as HTML, figures and plots as SVG, and all of them as data for Typst.

Every function that returns markup escapes the text in it.

The names here are the public interface. The modules beneath are the project's own, and may change.
"""

from solver.render.figures import figure_svg
from solver.render.formulas import step_mathml, symbol_html, symbol_text, worked_mathml
from solver.render.plots import comparison_svg, has_points, plot_svg, scatter_svg
from solver.render.prose import given_text, prose_html, prose_inline_html, prose_problems, prose_text

__all__ = [
    "comparison_svg",
    "figure_svg",
    "given_text",
    "has_points",
    "plot_svg",
    "prose_html",
    "prose_inline_html",
    "prose_problems",
    "prose_text",
    "scatter_svg",
    "step_mathml",
    "symbol_html",
    "symbol_text",
    "worked_mathml",
]
