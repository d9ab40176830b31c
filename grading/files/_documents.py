"""Writes a PDF anew from what its pages show, and makes a picture of each. It runs only in the capped process.

A script can hang on the document, on a page, on an annotation or on a form. None of these is copied.
"""

import json
import re
from io import BytesIO
from pathlib import Path
from typing import Any

import typst
from PIL import Image
from pypdf import PageObject, PasswordType, PdfReader, PdfWriter, Transformation
from pypdf.errors import LimitReachedError
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject, StreamObject

from grading.files._pictures import jpeg
from grading.files.cleaning import PDF, CleanFile
from grading.files.refusals import MOST_BYTES, MOST_MEGAPIXELS, MOST_PAGES, FileRefused, Refusal

_PAGE_SIDE = 1800
_DRAWN_KEYS = ("/Resources", "/Contents", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group")
_NOT_SHOWN = 0b100010  # The flags Hidden and NoView of an annotation.
_NOT_COPIED = ("/Metadata", "/PieceInfo")
_PHOTO_METADATA = re.compile(rb"\xff\xe1(..)(?=Exif\0\0|http://ns\.adobe\.com/x)", re.DOTALL)
_PAGE_AS_PICTURE = """
#let (number, width, height) = json(bytes(sys.inputs.page))
#set page(width: width * 1pt, height: height * 1pt, margin: 0pt, fill: white)
#image("pages.pdf", page: number, width: 100%, height: 100%, fit: "contain")
"""


def clean(path: Path) -> CleanFile:
    try:
        writer = _pages_alone(PdfReader(path))
    except LimitReachedError as error:
        raise FileRefused(Refusal.TOO_COMPLEX) from error
    written = BytesIO()
    writer.write(written)
    if written.tell() > 2 * MOST_BYTES:
        raise FileRefused(Refusal.TOO_COMPLEX)
    content, sizes = _without_locations(written.getvalue()), [_picture_size(page) for page in writer.pages]
    path.with_name("pages.pdf").write_bytes(content)
    source = path.with_name("page.typ")
    source.write_text(_PAGE_AS_PICTURE, encoding="utf-8")
    pages = tuple(_picture(source, number, size) for number, size in enumerate(sizes, 1))
    return CleanFile(content, PDF, *sizes[0], pages)


def _without_locations(pdf: bytes) -> bytes:
    """A phone puts a photo into a PDF with its metadata. Zeros of the same length leave every offset true."""
    blanked = bytearray(pdf)
    for found in _PHOTO_METADATA.finditer(pdf):
        length = min(max(0, int.from_bytes(found[1]) - 2), len(pdf) - found.end())
        blanked[found.end() : found.end() + length] = bytes(length)
    return bytes(blanked)


def _picture(source: Path, number: int, size: tuple[int, int]) -> bytes:
    """Page by page, or Typst would hold the decoded scans of them all."""
    inputs = {"page": json.dumps([number, *size])}
    png: Any = typst.compile(str(source), format="png", ppi=72, sys_inputs=inputs, ignore_system_fonts=True)
    return jpeg(Image.open(BytesIO(png)))


def _pages_alone(reader: PdfReader) -> PdfWriter:
    # A file that only forbids printing or copying opens with an empty password.
    if reader.is_encrypted and reader.decrypt("") == PasswordType.NOT_DECRYPTED:
        raise FileRefused(Refusal.PASSWORD)
    if len(reader.pages) > MOST_PAGES:
        raise FileRefused(Refusal.TOO_MANY_PAGES)
    if not reader.pages:
        raise FileRefused(Refusal.DAMAGED)
    writer = PdfWriter()
    for sent in reader.pages:
        _require_few_pixels(sent, set())
        page = writer.add_blank_page(1, 1)
        for key in _DRAWN_KEYS:
            if key in sent:
                page[NameObject(key)] = sent.raw_get(key).clone(writer, ignore_fields=_NOT_COPIED)
        _draw_annotations(sent, page, writer)
    return writer


def _require_few_pixels(holder: Any, seen: set[int]) -> None:
    """`holder` is a page, or a drawing that a page uses."""
    for drawn in _entry(_entry(holder, "/Resources"), "/XObject").values():
        drawn = drawn.get_object()
        if isinstance(drawn, StreamObject) and id(drawn) not in seen:
            seen.add(id(drawn))
            if "/Width" in drawn and _number(drawn["/Width"]) * _number(drawn["/Height"]) > MOST_MEGAPIXELS * 10**6:
                raise FileRefused(Refusal.TOO_MANY_PIXELS)
            _require_few_pixels(drawn, seen)


def _draw_annotations(sent: PageObject, page: PageObject, writer: PdfWriter) -> None:
    """What is written with a stylus or typed into a form is an annotation. Its look becomes part of the page."""
    looks = DictionaryObject()
    commands: list[str] = []
    for annotation in sent.annotations or []:
        annotation = annotation.get_object()
        if (look := _look_of(annotation)) is not None and (placing := _placing(annotation, look)):
            name = NameObject(f"/HydromarkNote{len(commands)}")
            look[NameObject("/Subtype")] = NameObject("/Form")
            looks[name] = look.clone(writer).indirect_reference
            commands.append(f"q {' '.join(f'{number:.6f}' for number in placing)} cm {name} Do Q")
    if commands:
        resources = DictionaryObject(_entry(page, "/Resources"))
        resources[NameObject("/XObject")] = DictionaryObject({**_entry(resources, "/XObject"), **looks})
        page[NameObject("/Resources")] = resources
        own, whole = page.get_contents(), DecodedStreamObject()
        whole.set_data(b"q\n" + (b"" if own is None else own.get_data()) + b"\nQ\n" + "\n".join(commands).encode())
        page.pop("/Contents", None)  # Other pages may share it.
        page.replace_contents(whole.flate_encode())


def _look_of(annotation: Any) -> StreamObject | None:
    if not isinstance(annotation, DictionaryObject) or int(_number(annotation.get("/F", 0))) & _NOT_SHOWN:
        return None
    look = _entry(_entry(annotation, "/AP"), "/N")
    if not isinstance(look, StreamObject):  # A tick box has a look for each of its states.
        look = _entry(look, str(annotation.get("/AS")))
    return look if isinstance(look, StreamObject) and "/BBox" in look and "/Rect" in annotation else None


def _placing(annotation: Any, look: Any) -> tuple[float, ...] | None:
    """The matrix that fits an annotation's look into its rectangle on the page."""
    x0, y0, x1, y1 = map(_number, look["/BBox"])
    turn = Transformation(tuple(map(_number, look["/Matrix"]))) if "/Matrix" in look else Transformation()  # type: ignore[arg-type]
    xs, ys = zip(*(turn.apply_on((x, y)) for x in (x0, x1) for y in (y0, y1)), strict=True)
    if min(xs) == max(xs) or min(ys) == max(ys):
        return None
    corners = list(map(_number, annotation["/Rect"]))
    (left, right), (bottom, top) = sorted(corners[::2]), sorted(corners[1::2])
    across, up = (right - left) / (max(xs) - min(xs)), (top - bottom) / (max(ys) - min(ys))
    return across, 0, 0, up, left - across * min(xs), bottom - up * min(ys)


def _picture_size(page: PageObject) -> tuple[int, int]:
    width, height = abs(page.cropbox.width), abs(page.cropbox.height)
    if page.rotation % 180:
        width, height = height, width
    scale = _PAGE_SIDE / max(width, height)
    return max(1, round(width * scale)), max(1, round(height * scale))


def _entry(holder: DictionaryObject, key: str) -> DictionaryObject:
    found = holder[key] if key in holder else None  # noqa: SIM401 - only indexing follows a reference.
    return found if isinstance(found, DictionaryObject) else DictionaryObject()


def _number(value: Any) -> float:
    return float(value.get_object() if hasattr(value, "get_object") else value)
