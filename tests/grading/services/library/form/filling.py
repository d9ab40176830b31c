"""A form as a browser posts it."""

from grading.services.library.form.applying import apply
from grading.services.library.form.origin import open_text
from solver.worksheet.source.editing import rewritten


def fields_of(row):
    """Every field of the page, as it was shown."""
    fields = {row.field_name(name): [value.replace("\n", "\r\n")] for name, value in row.values.items()}
    for key, rows in row.lists.items():
        fields[row.field_name(key)] = ["", *(one.key for one in rows)]
        for one in rows:
            fields |= fields_of(one)
    return fields


def added(within, *rows):
    """The fields of new rows, as the only ones of their list."""
    fields = {within: [f"new-{index}" for index in range(len(rows))]}
    for index, row in enumerate(rows):
        fields |= {f"{within}.new-{index}.{name}": value for name, value in row.items()}
    return fields


def filled(text, changes=None, language="uk"):
    """The text after these changes, and what the form made of them."""
    origin = open_text(text, language)
    changed = {name: value if isinstance(value, list) else [value] for name, value in (changes or {}).items()}
    applied = apply(origin, fields_of(origin.root) | changed)
    return rewritten(origin.text, applied.data), applied
