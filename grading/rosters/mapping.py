"""Which column of a table holds what: detected by the reader, shown on the page, and replaceable by hand."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

__all__ = ["NAME_FIELDS", "ColumnMapping", "Field"]


class Field(TextChoices):
    FULL_NAME = "full_name", _("Full name")
    FAMILY_NAME = "family_name", _("Family name")
    GIVEN_NAMES = "given_names", _("Given names")
    PATRONYMIC = "patronymic", _("Patronymic")
    RECORD_BOOK = "record_book", _("Record book")
    EMAIL = "email", _("E-mail")
    GROUP = "group", _("Group")
    CANVAS_ID = "canvas_id", _("Canvas ID")


NAME_FIELDS = (Field.FULL_NAME, Field.FAMILY_NAME, Field.GIVEN_NAMES, Field.PATRONYMIC)


@dataclass(frozen=True, slots=True)
class ColumnMapping:
    """How to read one table."""

    columns: Mapping[Field, int]  # The index of each field's column in a row of the table, from 0.
    first_row: int = 1  # The row at which the students begin, counted from 1.
    given_first: bool = False  # Whether a full name reads "Given Family".

    @property
    def is_names_only(self) -> bool:
        return set(self.columns) <= set(NAME_FIELDS)

    @property
    def name_column(self) -> int | None:
        return self.columns.get(Field.FAMILY_NAME, self.columns.get(Field.FULL_NAME))
