"""Why arithmetic cannot be read: codes here, words at the edge."""

from enum import StrEnum


class ArithmeticProblem(StrEnum):
    EMPTY = "empty"
    TOO_LONG = "too_long"
    TOO_DEEP = "too_deep"
    UNEXPECTED = "unexpected"  # 2 + * 3
    UNFINISHED = "unfinished"  # 2 +
    UNCLOSED_BRACKET = "unclosed_bracket"
    UNOPENED_BRACKET = "unopened_bracket"
    MISSING_SIGN = "missing_sign"  # 2 35
    BAD_NUMBER = "bad_number"  # 1,2,3 or 1e999
    UNCLEAR_COMMA = "unclear_comma"  # POWER(1,5,2)
    ARGUMENT_COUNT = "argument_count"  # POWER(2)
    LETTERS = "letters"  # A unit or an unknown symbol in a working.


class UnreadableArithmeticError(ValueError):
    """`text` is the part at fault as it was typed, or the limit. `position` counts characters from 0."""

    def __init__(self, problem: ArithmeticProblem, text: str = "", position: int = 0) -> None:
        super().__init__(problem, text, position)
        self.problem = problem
        self.text = text
        self.position = position
