"""The forms of a class list's import. The tables travel with the preview, so nothing waits on the server."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.rows import MAX_LENGTHS
from grading.spreadsheets.carrying import pack
from grading.spreadsheets.limits import MAX_BYTES
from grading.spreadsheets.problems import UnreadableError, column_letter
from grading.spreadsheets.tables import Table, read_tables

_SAMPLE_ROWS = 8
_SAMPLE_CHARACTERS = 24


class GroupNameForm(forms.Form):
    group = forms.CharField(
        label=_("Group"),
        required=False,
        max_length=MAX_LENGTHS["group"],
        help_text=_("For students whose group the list does not name. A new group is created."),
        widget=forms.TextInput({"list": "group-names", "autocomplete": "off"}),
    )


class SourceForm(GroupNameForm):
    file = forms.FileField(
        label=_("File"),
        required=False,
        allow_empty_file=True,
        help_text=_("CSV, XLSX, XLS, ODS or DOCX, just as it came from the dean’s office, Moodle or Canvas."),
    )
    text = forms.CharField(
        label=_("Or paste the list"), required=False, strip=False, widget=forms.Textarea({"rows": 8, "class": "code"})
    )

    field_order = ["file", "text", "group"]

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        if bool(file) == bool(text.strip()):
            raise ValidationError(gettext("Either choose a file or paste the list."), code="one_source")
        try:
            packed = pack(read_tables(file.read(MAX_BYTES + 1) if file else text))
        except UnreadableError as error:
            raise ValidationError({"file" if file else "text": str(error)}) from error
        return self.cleaned_data | {"tables": packed}


class MappingForm(forms.Form):
    """Which column of one table holds what. It starts as the reader found it."""

    is_used = forms.BooleanField(label=_("Read this sheet"), required=False)
    first_row = forms.IntegerField(label=_("Students begin at row"), min_value=1, max_value=99_999)
    given_first = forms.BooleanField(label=_("A full name starts with the given name"), required=False)

    def __init__(self, table: Table, found: ColumnMapping | None, data: QueryDict | None, *, prefix: str) -> None:
        shown = found or ColumnMapping({})
        initial = {"is_used": found is not None, "first_row": shown.first_row, "given_first": shown.given_first}
        initial |= {field.value: column for field, column in shown.columns.items()}
        super().__init__(data, prefix=prefix, initial=initial)
        self.table = table
        self.letters = [column_letter(index + 1) for index in range(table.width)]
        self.sample = table.rows[: min(shown.first_row, 2 * _SAMPLE_ROWS) + _SAMPLE_ROWS // 2]
        choices = [("", "—"), *((index, self._column_label(index, shown)) for index in range(table.width))]
        for field in Field:
            self.fields[field.value] = forms.TypedChoiceField(
                label=field.label, choices=choices, coerce=int, empty_value=None, required=False
            )

    @property
    def column_fields(self) -> list[forms.BoundField]:
        return [self[field.value] for field in Field]

    @property
    def mapping(self) -> ColumnMapping | None:
        data = self.cleaned_data
        columns = {field: data[field.value] for field in Field if data[field.value] is not None}
        is_newly_mapped = columns and not self.initial["is_used"]
        if not (data["is_used"] or is_newly_mapped):
            return None
        return ColumnMapping(columns, data["first_row"], data["given_first"])

    def _column_label(self, index: int, shown: ColumnMapping) -> str:
        rows = self.table.rows[shown.first_row - 1 :][:_SAMPLE_ROWS]
        example = next((row[index] for row in rows if row[index]), "")
        return f"{self.letters[index]}: {Truncator(example).chars(_SAMPLE_CHARACTERS)}".rstrip(": ")
