"""The words for arithmetic that cannot be read: a student's working, or an author's formula."""

from django.utils.translation import gettext_lazy as _

from solver.arithmetic import ArithmeticProblem, UnreadableArithmeticError

__all__ = ["arithmetic_problem_words"]

_PROBLEMS = {
    ArithmeticProblem.EMPTY: _("There is nothing to calculate yet."),
    ArithmeticProblem.TOO_LONG: _("A calculation may have at most %(text)s characters."),
    ArithmeticProblem.TOO_DEEP: _("This calculation has too many brackets or operations. Split it into parts."),
    ArithmeticProblem.UNEXPECTED: _("“%(text)s” cannot stand here (character %(position)s)."),
    ArithmeticProblem.UNFINISHED: _("The calculation stops too soon: something is missing at its end."),
    ArithmeticProblem.UNCLOSED_BRACKET: _("The bracket “%(text)s” at character %(position)s is not closed."),
    ArithmeticProblem.UNOPENED_BRACKET: _("The bracket “%(text)s” at character %(position)s was never opened."),
    ArithmeticProblem.MISSING_SIGN: _("A sign is missing between the numbers at “%(text)s”."),
    ArithmeticProblem.BAD_NUMBER: _("“%(text)s” cannot be read as one number."),
    ArithmeticProblem.UNCLEAR_COMMA: _(
        "It is not clear which commas in “%(text)s” are decimal. Put a semicolon between the arguments."
    ),
    ArithmeticProblem.ARGUMENT_COUNT: _("“%(text)s” has the wrong number of arguments."),
    ArithmeticProblem.LETTERS: _("“%(text)s” is not understood. Put numbers in place of symbols, and leave units out."),
}


def arithmetic_problem_words(error: UnreadableArithmeticError) -> str:
    return str(_PROBLEMS[error.problem]) % {"text": error.text, "position": error.position + 1}
