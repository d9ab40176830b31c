"""The format's JSON Schema, for editors and other tools. `docs/worksheet.schema.json` is its published copy.

The loader reads every scalar as text and resolves what a file borrows before it validates. An ordinary YAML tool does
neither, so the schema of the models is widened to what such a tool sees.
"""

from typing import Any

from solver.worksheet.source.assembling import MOST_BORROWED
from solver.worksheet.source.schema import FORMAT_VERSION, WorksheetSpec

__all__ = ["json_schema"]

_Schema = dict[str, Any]
_NAME = {"type": "string"}
_NAMES = {"type": "array", "items": _NAME, "maxItems": MOST_BORROWED}
# YAML 1.1 takes 1e-6 for text, and `no` for a boolean.
_SCALARS: dict[str, _Schema] = {
    "string": {"type": ["string", "number", "boolean"]},
    "number": {"type": ["number", "string"], "pattern": r"^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$"},
    "integer": {"type": ["integer", "string"], "pattern": r"^\d+$"},
}
_NAMED_SCHEMAS = ("properties", "patternProperties", "$defs")


def json_schema() -> _Schema:
    schema: _Schema = _widened(WorksheetSpec.model_json_schema())
    keys, definitions = schema["properties"], schema["$defs"]
    keys["format"] = {"enum": [int(FORMAT_VERSION), FORMAT_VERSION]}
    keys["include"] = _NAMES | {"description": "Shared parts to merge into the file."}
    keys["show_tables"] = _NAMES | {"description": "Shared reference tables to show although no formula uses them."}
    included = {"include": _NAME, "each": {"$ref": "#/$defs/StepSpec"}}
    keys["steps"]["additionalProperties"]["anyOf"].append(_record(included, "include"))
    figure = definitions["FigureSpec"]
    definitions["FigureSpec"] = {"anyOf": [_NAME, figure, _record({"use": _NAME, **figure["properties"]}, "use")]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Hydromark worksheet"} | schema


def _record(properties: _Schema, required: str) -> _Schema:
    return {"type": "object", "properties": properties, "required": [required], "additionalProperties": False}


def _widened(node: Any) -> Any:
    if isinstance(node, list):
        return list(map(_widened, node))
    if not isinstance(node, dict):
        return node
    schema: _Schema = {
        key: {name: _widened(inner) for name, inner in value.items()} if key in _NAMED_SCHEMAS else _widened(value)
        for key, value in node.items()
        if key not in ("title", "default")
    }
    if "patternProperties" in schema:
        # As they stand, they would let any key that does not match pass unchecked.
        [(pattern, entry)] = schema.pop("patternProperties").items()
        schema |= {"propertyNames": {"pattern": pattern}, "additionalProperties": entry}
    if "oneOf" in schema:
        schema["anyOf"] = schema.pop("oneOf")
    if {"type": "null"} in schema.get("anyOf", ()):  # A key is left out; the loader knows no null.
        [other] = (choice for choice in schema.pop("anyOf") if choice != {"type": "null"})
        return other | schema
    return schema | _SCALARS.get(schema.get("type", ""), {}) if "enum" not in schema else schema
