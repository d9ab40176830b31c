"""Signs that a person in a list is not one of the class: the list says that they have left, or that they teach."""

import re

from grading.rosters._students import Entry
from grading.rosters.mapping import NAME_FIELDS, Field
from grading.spreadsheets.problems import TableProblem
from grading.spreadsheets.tables import Looks

_LEFT = re.compile(
    r"\b(?:відрах|отчисл|виключен|исключ[её]н|вибу[влт]|выбы[лв]|не навча|не уч[иі]т|не приступ|призупин|приостанов"
    r"|акад\w*\.? ?-?(?:відп|отп)|академ(?:к\w+|\.?$)|неактивн|заблок|забра\w+ документ|розірван"
    r"|перев\w+ (?:до|в|у|на) (?:інш|друг|груп|гр\.|заоч|\w+-\d)"
    r"|переве(?:дена|дений|дено|ден|лася|лась|вся|лся)$"
    r"|expel|withdr[ae]w|dropped|dismissed|suspended|inactive|unenrol|not current|transferred(?! from| in)"
    r"|(?:on|academic) leave|leave of absence|left$)",
    re.IGNORECASE,
)
_BACK = re.compile(r"\b(?:поновл|відновл|восстанов|поверну|після|после|з акад|из акад|не відрах|reinstat|return)", re.I)
_NO = re.compile(r"ні|нет|no|false|0|хибність|ложь|[-–—]*|нема[є]?", re.IGNORECASE)
_ROLE_HEADING = re.compile(r"\b(?:roles?|рол[ьіи]|посада|статус|status|type|тип)\b", re.IGNORECASE)
_STAFF = re.compile(
    r"\b(?:(?:co-?)?(?:organi[sz]er|host)|teacher|instructor|lecturer|tutor|manager|assistant|ta|owner|admin\w*"
    r"|(?:спів)?організатор|организатор|викладач|преподаватель|[ву]читель|ас+истент|менеджер|керівник|доцент|професор)\b",
    re.IGNORECASE,
)


def says_left(text: str) -> bool:
    return bool(_LEFT.search(text)) and not _BACK.search(text)


def doubt_about(entry: Entry, looks: Looks, sub_heading: str) -> TableProblem | None:
    """Why the row is left out unless the instructor ticks it."""

    def doubt(code: str, **details: str) -> TableProblem:
        return entry.problem(code, Field.FAMILY_NAME, name=entry.student.full_name, **details)

    row = entry.number - 1
    if (row, entry.mapping.name_column) in looks.struck:
        return doubt("struck_row")
    if row in looks.hidden_rows:
        return doubt("hidden_row")
    for text in (sub_heading, *entry.remarks):
        if says_left(text):
            return doubt("has_left", text=text)
    if staff := next(filter(_STAFF.fullmatch, entry.remarks), None):
        return doubt("is_staff", text=staff)
    personal = {entry.mapping.columns.get(name) for name in (*NAME_FIELDS, Field.EMAIL)}
    for column, cell in enumerate(entry.cells):
        heading = entry.headings[column] if entry.headings else ""
        if not cell or column in personal:
            continue
        if says_left(cell):
            return doubt("has_left", text=cell)
        if says_left(heading) and not _BACK.search(cell) and not _NO.fullmatch(cell):
            return doubt("has_left", text=f"{heading}: {cell}")
        if _ROLE_HEADING.search(heading) and _STAFF.search(cell):
            return doubt("is_staff", text=cell)
    return None
