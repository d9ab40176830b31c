"""Find the strings that need translating and check the catalogues. `make strings` runs this and lists the faults."""

import ast
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).parent.parent
_PACKAGES = ("hydro_site", "grading", "solver")
_PLURAL_FORMS = 3
_FUNCTION = re.compile(r"_|(?P<plural>n?)(?P<context>p?)gettext(_lazy|_noop)?")
_LITERAL = r"""u?(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')"""
_TEMPLATE_CALL = re.compile(rf"\b(?:_|n?p?gettext)\({_LITERAL}(?:, {_LITERAL})*")
_PLACEHOLDER = re.compile(r"%%|%(?:\(\w+\))?[-#0+]*\d*(?:\.\d+)?[sdfgr]|\{\w*(?:[:!][^{}]*)?\}")

# Each thing has one Ukrainian term: if the English says the first, the Ukrainian may not say the second.
_TERMS = [("", r"\bпитан", "запитання"), ("", r"\bмасл", "олива"), ("check", r"\bспроб(?!ув|уй)", "перевірка")]


class Message(NamedTuple):
    context: str | None
    text: str
    plural: str = ""


def used_messages(root):
    """Each message in the source and the templates, with the files that use it."""
    found = defaultdict(set)
    for package in _PACKAGES:
        for path in (root / package).rglob("*.py"):
            for message in _messages_in(path.read_text(encoding="utf-8")):
                found[message].add(path.relative_to(root).as_posix())
    for path in filter(Path.is_file, (root / "templates").rglob("*")):
        for call in _TEMPLATE_CALL.findall(templatize(path.read_text(encoding="utf-8"))):
            for message in _messages_in(call + ")"):
                found[message].add(path.relative_to(root).as_posix())
    return found


def faults(root=ROOT):
    """One line for each missing translation, each pair of rival ones, each stray term and each broken placeholder."""
    translations = defaultdict(lambda: defaultdict(list))
    for path in sorted((root / "locale" / "uk").glob("*.po")):
        for entry in polib.pofile(str(path), encoding="utf-8").translated_entries():
            forms = tuple(text for _, text in sorted(entry.msgstr_plural.items())) or (entry.msgstr,)
            translations[Message(entry.msgctxt, entry.msgid, entry.msgid_plural)][forms].append(path.name)
    lines = [
        f"missing in {', '.join(sorted(files))}: {_shown(message)}"
        for message, files in used_messages(root).items()
        if message not in translations
    ]
    rivals = defaultdict(list)
    for message, versions in translations.items():
        for forms, files in versions.items():
            rivals[message.context, message.text].append(f"{forms[0]!r} in {', '.join(files)}")
            for english, rival, term in _TERMS:
                if english in message.text.lower() and re.search(rival, " ".join(forms).lower()):
                    lines.append(f"use the term {term} in {', '.join(files)}: {_shown(message)}")
            if not _placeholders_agree(message, forms):
                lines.append(f"broken placeholder or plural in {', '.join(files)}: {_shown(message)}")
    lines += [f"translated twice: {key[1]!r} is {' but '.join(ways)}" for key, ways in rivals.items() if len(ways) > 1]
    return sorted(lines)


def _messages_in(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            if function := _FUNCTION.fullmatch(name):
                count = 1 + bool(function["plural"]) + bool(function["context"])
                texts = [argument.value for argument in node.args[:count] if isinstance(argument, ast.Constant)]
                if len(texts) == count and all(texts):
                    yield Message(*texts) if function["context"] else Message(None, *texts)


def _placeholders_agree(message, forms):
    """Ukrainian uses its first form for 21 and 31 too, so every form needs all of the English plural's placeholders."""
    source = message.plural or message.text
    expected = set(_PLACEHOLDER.findall(source)) - {"%%"}
    is_formatted = any(placeholder.startswith("%") for placeholder in _PLACEHOLDER.findall(source))
    return len(forms) == (_PLURAL_FORMS if message.plural else 1) and all(
        set(_PLACEHOLDER.findall(form)) - {"%%"} == expected
        and not (is_formatted and "%" in _PLACEHOLDER.sub("", form))
        for form in forms
    )


def _shown(message):
    return " | ".join(map(repr, filter(None, message)))


if __name__ == "__main__":
    problems = faults()
    print("\n".join(problems) or "Every string is translated.")
    sys.exit(bool(problems))
