"""Worksheet files written to hang the site, fill its memory or put a script in its pages."""

from itertools import pairwise

HEAD = "format: 1\nid: hostile\ntitle: Hostile\nstatement: Text.\n"
_SIZES = "tables: {t: {title: T, columns: {x: {label: X}}, rows: " + str([[n] for n in range(500)]) + "}}\n"
SCRIPT = "<img src onerror=f()><script>f()</script>'\"></textarea>"


def step(formula, before=""):
    return f'{HEAD}{before}steps:\n  y: {{formula: "{formula}"}}\n'


def nested(opening, core, closing, depth):
    return "".join(opening.format(n=n) for n in range(depth)) + core + closing * depth


def _doubling(levels, body):
    lines = [f"  f{n}(x): {body.format(f=f'f{n - 1}')}\n" for n in range(1, levels + 1)]
    return "definitions:\n  f0(x): x + 1\n" + "".join(lines)


_ALIASES = "a: &a [x, x]\n" + "".join(f"{b}: &{b} [{', '.join(['*' + a] * 9)}]\n" for a, b in pairwise("abcdefghijk"))
_DROPPED = _doubling(8, "{f}(x) + {f}(x)") + "  drop(x): 1\nsteps:\n"
_DRAWN = "givens: {a: {range: [1, 2]}}\nvariants: {drawn: {count: 2000, require: [a > 3]}}\n"

REFUSED_BY_THE_LOADER = {
    "aliases": (HEAD + _ALIASES, "yaml_alias"),
    "python tag": (HEAD + "note: !!python/object/apply:builtins.print [x]\n", "yaml_tag"),
    "brackets in YAML": (HEAD + "note: " + "[" * 50_000 + "]" * 50_000, "nested_too_deep"),
    "braces in YAML": (HEAD + "note: " + "{a: " * 40_000, "nested_too_deep"),
    "brackets in a formula": (step("(" * 50_000 + "1" + ")" * 50_000), "formula_too_long"),
    "fewer brackets": (step("(" * 900 + "1" + ")" * 900), "formula_too_deep"),
    "minus signs": (step("-" * 1900 + "1"), "formula_too_deep"),
    "long chain of comparisons": (step("if(" + "1<" * 900 + "2, 1, 2)"), "formula_too_deep"),
    "python": (step("__import__('os').getcwd()"), "formula_syntax"),
    "attribute": (step("pi.real"), "unknown_name"),
    "file of the server": (step("1", "include: [../quantities]\n"), "not_in_library"),
    "doubling definitions": (step("f50(1)", _doubling(50, "{f}(x) + {f}(x)")), "formula_too_large"),
    "squaring definitions": (step("f50(1)", _doubling(50, "{f}({f}(x))")), "formula_too_large"),
    "dropped arguments": (
        HEAD + _DROPPED + "".join(f"  y{n}: {{formula: 1, also: [{'drop(f8(1)), ' * 8}]}}\n" for n in range(200)),
        "formula_too_large",
    ),
    "nested laws": (step(nested("friction_by_zone(", "1", ", 1, 1)", 20)), "formula_too_large"),
    "nested first": (step(nested("first(x{n}, t.x, 0 > ", "1", ")", 6), _SIZES), "too_much_computing"),
    "nested root": (step(nested("root(x{n}, x{n} == ", "1", ", 0, 9)", 12)), "too_much_computing"),
    "work behind a condition": (
        step("if(1 > 2, " + nested("root(x{n}, x{n} == ", "1", ", 0, 9)", 6) + ", 1)"),
        "too_much_computing",
    ),
    "a part many times": (step("1", f"include: [{'pipe-systems-losses, ' * 9000}]\n"), "too_many_items"),
    "a figure many times": (step("1", f"figures: [{'free_jet, ' * 3000}]\n"), "too_many_items"),
    "many steps": (HEAD + "steps:\n" + "".join(f"  y{n}: {{formula: 1}}\n" for n in range(201)), "too_many_items"),
    "many rows": (HEAD + "steps: {t: {label: T, rows: 1000000000, columns: {y: {formula: N}}}}", "bad_value"),
    "many variants": (step("1", "variants: {drawn: {count: 1000000000}}\n"), "bad_value"),
    "long reference table": (step("1", _SIZES.replace("rows: [", "rows: [[-1], ")), "too_many_items"),
    "long symbol": (step("a", f"givens: {{a: {{value: 2, symbol: {'a' * 61}}}}}\n"), "text_too_long"),
    "long label": (step("a", f"givens: {{a: {{value: 2, label: {'a' * 301}}}}}\n"), "text_too_long"),
    "long statement": (step("1").replace("Text.", "$a+b$ " * 4000), "text_too_long"),
    "long file": (step("1") + "#" * 200_000, "file_too_large"),
}
REFUSED_BY_THE_CHECK = {
    "tower of powers": (step("9^9^9^9"), "unsolvable"),
    "root that is not there": (step("root(x, x^2 + 1 == 0, -1, 1)"), "unsolvable"),
    "root at a pole": (step("root(x, 1/(x - 0.3) == 0, 0, 1)"), "unsolvable"),
    "conditions never met": (step("2*a", _DRAWN), "draw_fails"),
}
# It is within the loader's limits, but each variant would be solved 300 times over.
SLOW_DRAWS = step(nested("root(x{n}, sign(x{n} - 0.1*", "a", " - 1) == 0, 0, 9)", 3), _DRAWN)

SCRIPTS_EVERYWHERE = """
format: 1
id: scripts
title: TEXT
statement: TEXT
note: TEXT
givens:
  a: {label: TEXT, symbol: TEXT, unit: m, value: 2}
  kind: {label: TEXT, options: {one: {label: TEXT}}, value: one}
definitions:
  twice(x): {formula: 2*x, label: TEXT, symbol: TEXT, unit: m}
tables:
  sizes: {title: TEXT, source: TEXT, note: TEXT, columns: {k: {label: TEXT}, d: {label: TEXT, symbol: TEXT, unit: m}},
          names: {one: TEXT}, rows: [[one, 3]]}
sections: [{first: y, title: TEXT, text: TEXT}]
steps:
  y: {label: TEXT, symbol: TEXT, help: TEXT, unit: m, formula: "twice(a) + lookup(sizes.d, kind)"}
  pick: {label: TEXT, options: {one: {label: TEXT}, two: {label: TEXT}}, formula: 'if(y > a, "one", "two")'}
  runs:
    label: TEXT
    help: TEXT
    rows: 2
    row_labels: [TEXT, TEXT]
    columns:
      x: {label: TEXT, symbol: TEXT, unit: m, formula: a*N}
      z: {label: TEXT, symbol: TEXT, help: TEXT, unit: m, formula: x + y}
figure:
  caption: TEXT
  parts: [{tank: 0 0 50 50, text: TEXT, label: a y}, {at: 90 90, label: "<script>alert(1)</script>"}]
plots:
  - {title: TEXT, x: {of: runs.x, symbol: TEXT}, y: runs.z, series: [{label: TEXT}], marks: [{x: a, text: TEXT}]}
questions: [TEXT]
""".replace("TEXT", "'" + SCRIPT.replace("'", "''") + "'")
