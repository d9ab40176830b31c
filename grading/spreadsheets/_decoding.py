"""Bytes to text. General detectors often mistake short Windows-1251 lists, so the order here is fixed."""

import codecs
import re

from grading.spreadsheets.problems import TableProblem, UnreadableError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark it begins with.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_USUAL_CODE_PAGE = "Windows-1251"
_CODE_PAGES = (_USUAL_CODE_PAGE, "Windows-1252", "KOI8-U", "CP866", "Mac-Cyrillic")
_SAMPLE_BYTES = 20_000
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0«»“”„‘’–—№…]+")
_CYRILLIC_WORD = re.compile(r"[А-ЯҐЄІЇЁI]?[а-яґєіїёi]*|[А-ЯҐЄІЇЁI]+")
_LATIN_WORD = re.compile(r"(?=.*[A-Za-z])[A-Za-zÀ-ÿŠšŽž]+")


def decode(data: bytes) -> tuple[str, str, list[TableProblem]]:
    """The text of a file and the name of its encoding, with a warning if that is an unusual one."""
    encoding = _marked_encoding(data) or _unmarked_utf16(data) or _utf8(data) or _likeliest_code_page(data)
    try:
        text = data.decode(encoding).rstrip("\0\x1a")
    except UnicodeDecodeError as error:
        if _CONTROL_CHARACTER.search(data[:_SAMPLE_BYTES].decode(encoding, "ignore")):
            raise UnreadableError("not_a_table") from error
        line = data[: error.start].decode(encoding, "ignore").count("\n") + 1
        raise UnreadableError("damaged_text", row=line) from error
    if len(_CONTROL_CHARACTER.findall(text, 0, _SAMPLE_BYTES)) > min(len(text), _SAMPLE_BYTES) / 50:
        raise UnreadableError("not_a_table")
    guessed = encoding in _CODE_PAGES and encoding != _USUAL_CODE_PAGE
    name = encoding if encoding in _CODE_PAGES else "-".join(encoding.upper().split("-")[:2])
    return text, name, [TableProblem("unusual_encoding", details={"encoding": encoding})] if guessed else []


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4."""
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        high_bytes = data[start:_SAMPLE_BYTES:2]
        if high_bytes.count(0) + high_bytes.count(4) > 0.7 * len(high_bytes):
            return encoding
    return None


def _utf8(data: bytes) -> str | None:
    """UTF-8 if the file, or any whole line of it, can be nothing else: a damaged file must not pass for a code page."""
    text = data.decode("utf-8", "replace")
    return "utf-8" if "\ufffd" not in text or re.search(r"[а-яіїєґА-ЯІЇЄҐ]{4}", text) or _is_utf8(data) else None


def _is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def _likeliest_code_page(data: bytes) -> str:
    def misspelt_share(code_page: str) -> float:
        words = [
            word for word in _WORD.findall(data[:_SAMPLE_BYTES].decode(code_page, "replace")) if not word.isascii()
        ]
        misspelt = [word for word in words if not (_CYRILLIC_WORD.fullmatch(word) or _LATIN_WORD.fullmatch(word))]
        return len(misspelt) / max(len(words), 1)

    # A few odd words, such as a Latin letter typed into a Cyrillic name, do not unseat the usual code page.
    return _USUAL_CODE_PAGE if misspelt_share(_USUAL_CODE_PAGE) < 0.3 else min(_CODE_PAGES, key=misspelt_share)
