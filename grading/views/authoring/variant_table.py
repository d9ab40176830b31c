"""A table of variants as a form posts it: pasted, as a file, or carried from its preview with the answers."""

from django.core.exceptions import ValidationError
from django.core.signing import BadSignature
from django.http import HttpRequest
from django.utils.translation import gettext as _

from grading.services.library.variant_tables import tables_of
from grading.spreadsheets.carrying import pack, unpack
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import Table
from grading.views.authoring._shared import uploaded

_ANSWER = "table_answer:"


def posted_answers(request: HttpRequest) -> dict[str, str]:
    """What was chosen among the questions of `authoring/_variant_table.html`."""
    return {
        name.removeprefix(_ANSWER): answer for name, answer in request.POST.dict().items() if name.startswith(_ANSWER)
    }


def posted_tables(request: HttpRequest) -> tuple[Table, ...]:
    return tables_of(uploaded(request, "table_file") or request.POST.get("table", ""))


def carried(tables: tuple[Table, ...]) -> str:
    try:
        return pack(tables)
    except UnreadableError as error:
        raise ValidationError(str(error), "unreadable") from error


def carried_tables(request: HttpRequest) -> tuple[Table, ...]:
    try:
        return unpack(request.POST.get("table_carried", ""))
    except BadSignature as error:
        raise ValidationError(_("This preview is out of date. Choose the table again."), "stale") from error
