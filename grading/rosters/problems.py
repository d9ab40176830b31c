"""What can be wrong with a class list or with pasted points, in words."""

from django.utils.translation import gettext_lazy as _

from grading.spreadsheets.problems import TableProblem

__all__ = ["RosterProblem"]

_REASONS = {
    # Errors in a class list.
    "no_students": _("No students were found. Choose the column that holds their names."),
    "side_by_side": _("Two columns hold students. Put the lists one below the other, or choose the columns."),
    "no_name_column": _("Choose a column for the family name or for the full name."),
    "extra_cells": _("The row has more cells than the header. A separator may have strayed into a value."),
    "no_name": _("The family name is missing."),
    "not_a_name": _("“%(text)s” is not a name."),
    "lost_letters": _("Letters of “%(text)s” were lost when the file was saved. Save the original as UTF-8 or XLSX."),
    "bad_email": _("“%(text)s” is not an e-mail address."),
    "spoilt_number": _("A spreadsheet turned this value into “%(text)s”. Format the column as text and type it again."),
    "too_long": _("“%(text)s” is longer than %(limit)s characters."),
    # Warnings about a class list.
    "guessed_columns": _("There is no header, so the columns were told by their contents. Check them."),
    "guessed_order": _("The family name was taken to come first, as in “%(text)s”. Check the order."),
    "skipped_row": _("Left out, as it does not look like a student: “%(text)s”."),
    "struck_row": _("%(name)s is left out, as the name is struck out."),
    "hidden_row": _("%(name)s is left out, as the row is hidden."),
    "has_left": _("%(name)s is left out, as the list says “%(text)s”."),
    "is_staff": _("%(name)s is left out, as the role is “%(text)s”."),
    "guessed_column": _("The column “%(text)s” was told by its contents, and read as “%(field)s”. Check it."),
    "sheet_as_group": _("The name of the sheet was taken for the group."),
    "respelt_group": _("“%(text)s” was taken for the group “%(other)s”."),
    "skipped_sheet": _("Left out, as it does not look like a class list."),
    "repeated_sheet": _("Some students are listed again further on. Each is counted once."),
    "dropped_remark": _("The remark “%(text)s” was left out of the name."),
    "mixed_scripts": _("“%(text)s” mixes Cyrillic and Latin letters."),
    "odd_name": _("“%(text)s” is unusual for a name."),
    "several_groups": _("Several groups are named; “%(text)s” was taken."),
    "filled_groups": _("Each group is named once, so it was also given to the students below."),
    "odd_record_book": _("“%(text)s” is unusual for a record-book number."),
    "short_record_book": _("Record book %(text)s is shorter than the others. It may have lost its leading zeros."),
    "repeated_student": _("%(text)s is already in row %(other)s, and is counted once."),
    "repeated_record_book": _("Record book %(text)s is also in row %(other)s."),
    "repeated_email": _("The address %(text)s is also in row %(other)s."),
    "namesakes": _("%(text)s is also in row %(other)s. They are taken to be two people."),
    # Pasted points.
    "no_names": _("No names, record books or addresses were found. Paste them together with the points."),
    "no_points": _("No column of points was found."),
    "which_column": _("Several columns hold numbers. Choose the one with the points."),
    "unknown_student": _("“%(text)s” is not among the students, so the row is left out."),
    "unclear_student": _("“%(text)s” may be more than one student. Add the record book or the address."),
    "student_twice": _("%(text)s also has other points in row %(other)s."),
    "not_points": _("“%(text)s” is not a number of points."),
    "points_outside": _("%(text)s is not between 0 and %(limit)s points."),
    "absent_mark": _("“%(text)s” is not a number, so the points of %(name)s stay as they are."),
    "rounded_points": _("The cell shows %(other)s but holds more figures, so %(text)s was taken."),
}


class RosterProblem(TableProblem):
    __slots__ = ()
    reasons = _REASONS
