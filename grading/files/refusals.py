"""The limits on a file, and the reasons for refusing one."""

from enum import StrEnum

MOST_MEGABYTES = 20
MOST_BYTES = MOST_MEGABYTES * 2**20
MOST_MEGAPIXELS = 70
"""A phone's full-size photo has 48, 50 or 64."""
MOST_PAGES = 20


class Refusal(StrEnum):
    EMPTY = "empty"
    TOO_LARGE = "too_large"
    NOT_A_PICTURE = "not_a_picture"
    NOT_A_PICTURE_OR_PDF = "not_a_picture_or_pdf"
    TOO_MANY_PIXELS = "too_many_pixels"
    TOO_MANY_PAGES = "too_many_pages"
    PASSWORD = "password"
    DAMAGED = "damaged"
    TOO_COMPLEX = "too_complex"
    """Reading it took more memory or time than the caps allow."""
    BUSY = "busy"
    """Too many files are being read. This one can be sent again."""


class FileRefused(Exception):
    def __init__(self, code: Refusal) -> None:
        super().__init__(code)
        self.code = code
