"""Small worksheets for the tests of rendering, and ways to read what was drawn."""

import re
from itertools import pairwise
from xml.etree import ElementTree

from solver.catalogue import read_worksheet

HOSTILE = '</text><script>alert(1)</script> #panic("x") & *a* _b_ @c'
_BASE = """
format: 1
id: sample
title: Sample
statement: Sample
givens:
  H: {unit: m, value: 2}
  l: {unit: m, value: 10}
  d: {unit: mm, value: 27.5, symbol: {uk: d_тр, en: d_pipe}}
  outlet: {label: Outlet, value: hole, options: {hole: {label: a hole}, nozzle: {label: a nozzle}}}
steps:
  Q: {unit: L/s, formula: "3[L/s]"}
  z: {unit: m, formula: H/3}
  runs:
    label: Runs
    rows: 3
    columns:
      s: {unit: m, input: given, values: [1, 2, 4]}
      Q: {unit: L/s, input: measured, values: [1, 2, 3]}
      h: {unit: m, formula: s/2}
"""


def sample(extra=""):
    return read_worksheet(_BASE + extra)


def elements(svg, name):
    return [element for element in ElementTree.fromstring(svg).iter() if element.tag.endswith("}" + name)]


def labels(svg):
    return ["".join(element.itertext()).replace("\N{NO-BREAK SPACE}", " ") for element in elements(svg, "text")]


def lines(svg, **attributes):
    """The broken lines of the paths that have these attributes, as complex points with y upward."""
    wanted = {key.replace("_", "-"): value for key, value in attributes.items()}.items()
    data = "".join(path.get("d") for path in elements(svg, "path") if wanted <= path.attrib.items())
    pairs = (re.findall(r"(\S+),(\S+)", line) for line in data.split("M")[1:])
    return [[complex(float(x), -float(y)) for x, y in line] for line in pairs]


def passes_through(found, point):
    return any(abs(a - point) + abs(point - b) - abs(a - b) < 0.01 for line in found for a, b in pairwise(line))


def is_inert(svg):
    """Whether it is well-formed, has only finite numbers, and holds nothing that a strict page would refuse."""
    every = list(ElementTree.fromstring(svg).iter())
    names = {element.tag.rpartition("}")[2] for element in every}
    attributes = [(key, value) for element in every for key, value in element.attrib.items() if key != "aria-label"]
    return names <= {"svg", "title", "g", "path", "text", "tspan"} and not any(
        re.match("on|style|href|id$", key) or re.search(r"\b(nan|inf)\b", value) for key, value in attributes
    )
