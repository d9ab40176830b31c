"""A fingerprint of each physics function: its code and units, with every helper and constant that it uses.

`python -m tests.releases.laws` prints them for this checkout.
"""

import ast
import hashlib
import importlib
import inspect
import json
from functools import cache

from solver.physics.registry import physics_functions

PACKAGE = "solver.physics"


def fingerprints(source_of=lambda module: inspect.getsource(importlib.import_module(module))):
    @cache
    def definitions(module):
        """Each top-level name, as its statement or as the place that it is imported from."""
        found = {}
        for statement in ast.parse(source_of(module)).body:
            if isinstance(statement, ast.ImportFrom):
                if statement.module != f"{PACKAGE}.registry":
                    found |= {alias.asname or alias.name: (statement.module, alias.name) for alias in statement.names}
            elif isinstance(statement, ast.FunctionDef | ast.ClassDef):
                found[statement.name] = _without_docstrings(statement)
            elif isinstance(statement, ast.Assign | ast.AnnAssign):
                found |= dict.fromkeys(_names(statement, ast.Store), statement)
        return found

    def code(module, name, seen):
        if (module, name) in seen:
            return
        seen.add((module, name))
        definition = definitions(module).get(name) if module.startswith(PACKAGE) else f"{module}.{name}"
        if isinstance(definition, str):
            yield definition
        elif isinstance(definition, tuple):
            yield from code(*definition, seen)
        elif definition:
            yield ast.unparse(definition)
            for used in _names(definition, ast.Load):
                yield from code(module, used, seen)

    return {
        name: hashlib.sha256("\n".join(code(function.implementation.__module__, name, set())).encode()).hexdigest()[:16]
        for name, function in sorted(physics_functions().items())
    }


def _names(tree, use):
    return sorted({node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, use)})


def _without_docstrings(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and ast.get_docstring(node):
            node.body = node.body[1:] or [ast.Pass()]
    return tree


def as_text(found):
    return json.dumps(found, indent=0) + "\n"


if __name__ == "__main__":
    print(as_text(fingerprints()), end="")
