"""The parts of the manual that are written from the code. `python -m tests.reference` brings them up to date."""

import inspect
import json
from itertools import groupby
from pathlib import Path

from solver.physics.registry import physics_functions
from solver.worksheet.source.json_schema import json_schema

DOCS = Path(__file__).parent.parent / "docs"
_LAST_SECTION = "## Physics functions\n"
_LEAD = """
Arguments and results are in SI, with the dimensions of the units given. Students see the algebra of each function,
except for those marked †, which are procedures.

The range given for a function says where its formula can be trusted, and is mostly not enforced: `blasius(100)` has a
value, though that flow is laminar. Choose the law with `if`, or keep the variants in range with `require`. A function
has no value only at arguments that it refuses as senseless, such as a Reynolds number of zero; the self-check then
names the variant.
"""


def schema_text():
    return json.dumps(json_schema(), indent=2, ensure_ascii=False) + "\n"


def authoring_text():
    written = (DOCS / "authoring.md").read_text(encoding="utf-8").partition(_LAST_SECTION)[0]
    functions = sorted(physics_functions().items(), key=_subject)
    tables = [
        f"\n### {subject}\n\n| Function | Units | Meaning |\n|---|---|---|\n" + "".join(_row(*one) for one in group)
        for subject, group in groupby(functions, _subject)
    ]
    return "".join([written, _LAST_SECTION, _LEAD, *tables])


def _subject(named):
    return named[1].implementation.__module__.rpartition(".")[2].replace("_", " ").capitalize()


def _row(name, function):
    # A paragraph that ends in a colon leads up to the example.
    paragraphs = inspect.getdoc(function.implementation).partition(">>>")[0].strip().split("\n\n")
    meaning = " ".join(" ".join(words for words in paragraphs if not words.endswith(":")).split()).replace("|", "∣")
    call = f"`{name}({', '.join(function.argument_units)})`{'' if function.is_law else ' †'}"
    return f"| {call} | `{', '.join(function.argument_units.values())}` → `{function.unit}` | {meaning} |\n"


if __name__ == "__main__":
    (DOCS / "authoring.md").write_text(authoring_text(), encoding="utf-8")
    (DOCS / "worksheet.schema.json").write_text(schema_text(), encoding="utf-8")
