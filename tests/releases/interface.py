"""What a release offers to programs, as facts that every later release must keep.

`python -m tests.releases.interface` prints them for this checkout.
"""

import dataclasses
import enum
import importlib
import inspect
import json
import os
import pkgutil
import re
from collections import defaultdict

import django
import pydantic
from django.core import management
from django.urls import URLResolver, get_resolver

PUBLIC_MODULES = [
    "solver.catalogue",
    "solver.worksheet",
    "solver.render",
    "grading.marking",
    "grading.marking.numbers",
    "grading.marking.simulation",
    "grading.marking.copying",
    "grading.marking.selfcheck",
]


def offered():
    facts = defaultdict(set)
    for subject, fact in (*_python(), *_commands(), *_routes(get_resolver().url_patterns), *_api()):
        facts[subject].add(fact)
    return {subject: sorted(facts[subject]) for subject in sorted(facts)}


def as_text(facts):
    """One subject a line, so that a change shows well in a diff."""
    lines = (f"{json.dumps(subject)}: {json.dumps(facts[subject], ensure_ascii=False)}" for subject in facts)
    return "{\n" + ",\n".join(lines) + "\n}\n"


def lost(released, today):
    return [
        f"{subject}: {fact}" for subject in released for fact in released[subject] if fact not in today.get(subject, ())
    ]


def _python():
    physics = importlib.import_module("solver.physics")
    subjects = [f"solver.physics.{module.name}" for module in pkgutil.iter_modules(physics.__path__)]
    for module in map(importlib.import_module, [*PUBLIC_MODULES, *subjects]):
        for name in getattr(module, "__all__", ()):
            yield module.__name__, name
            yield from _shape(f"{module.__name__}.{name}", getattr(module, name))


def _shape(path, value):
    if inspect.isclass(value) and value.__module__.startswith(("solver", "grading")):
        yield from _class(path, value)
    elif inspect.isfunction(inspect.unwrap(value)):
        yield from _signature(path, value)


def _class(path, kind):
    if issubclass(kind, enum.Enum):
        yield from ((path, f"{member.name} = {member.value}") for member in kind)
        return
    if issubclass(kind, pydantic.BaseModel):  # Its signature depends on whether it has been used yet.
        yield from ((path, f"{name}=") for name in kind.model_fields)
    elif inspect.isfunction(kind.__init__) or inspect.isfunction(kind.__new__):
        yield from _signature(path, kind)
    if dataclasses.is_dataclass(kind):
        yield from ((path, f".{field.name}") for field in dataclasses.fields(kind) if not field.name.startswith("_"))
    for base in kind.__mro__:
        for name in vars(base):
            if base.__module__.startswith(("solver", "grading")) and not name.startswith("_"):
                yield path, f".{name}"
                if inspect.isroutine(member := getattr(kind, name)) and callable(member):
                    yield from _signature(f"{path}.{name}", member)


def _signature(path, function):
    required = []
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield path, parameter.kind.description
            continue
        yield path, f"{parameter.name}=" if parameter.kind is parameter.KEYWORD_ONLY else f"{place}: {parameter.name}"
        if parameter.default is parameter.empty:
            required.append(parameter.name)
        elif isinstance(parameter.default, int | float | str):
            yield path, f"{parameter.name} defaults to {parameter.default}"
    yield path, f"requires ({', '.join(required)})"


def _commands():
    for name, app in management.get_commands().items():
        if app in ("grading", "hydro_site"):
            usage = management.load_command_class(app, name).create_parser("hydromark", name).format_usage()
            yield "commands", name
            yield from ((f"hydromark {name}", flag) for flag in re.findall(r"--[a-z-]+", usage))


def _routes(patterns, prefix="/"):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from _routes(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            route = re.sub(r"<(?:(\w+):)?\w+>", r"<\1>", prefix + str(pattern.pattern))
            yield f"routes under /{route.split('/')[1]}", route


def _api():
    from drf_spectacular.generators import SchemaGenerator

    schema = SchemaGenerator().get_schema(public=True)
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            subject = f"{method.upper()} {path}"
            yield from ((subject, f"?{parameter['name']}") for parameter in operation.get("parameters", ()))
            for status, body in [("request", operation.get("requestBody", {})), *operation["responses"].items()]:
                for media, content in body.get("content", {}).items():
                    shape = content.get("schema", {})
                    yield subject, f"{status} {media} {_component(shape)}".strip()
                    if "$ref" not in shape:
                        yield from ((subject, f"{status} {key}") for key in _keys(shape))
    for name, component in schema["components"]["schemas"].items():
        yield from ((f"API object {name}", key) for key in _keys(component))
        if name.endswith("Request"):
            yield f"API object {name}", f"requires ({', '.join(component.get('required', ()))})"


def _component(shape):
    inner = shape.get("items") or next(iter(shape.get("allOf") or shape.get("oneOf") or ()), None)
    return _component(inner) if inner else shape.get("$ref", "").rpartition("/")[2]


def _keys(shape):
    yield from (f"= {value}" for value in shape.get("enum", ()))
    for key, inner in shape.get("properties", {}).items():
        yield f"{key}: {_component(inner) or inner.get('type', 'any')}"


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    print(as_text(offered()), end="")
