import random
import sys
import threading
import zlib
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfWriter

from grading.files import FileRefused, Refusal, clean_file, clean_picture, cleaning
from grading.files.refusals import MOST_BYTES, MOST_PAGES
from tests import uploads
from tests.uploads import pdf, photo, red_quarters, saved, stream


def refusal(data, clean=clean_file):
    with pytest.raises(FileRefused) as refused:
        clean(data)
    return refused.value.code


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "HEIF"])
def test_a_photo_is_turned_upright_and_loses_its_location(kind):
    sent = photo(kind, orientation=6)  # The phone was held upright: the pixels are to be turned clockwise.
    assert b"PhoneMaker" in sent

    clean = clean_file(sent)

    assert (clean.width, clean.height) == (300, 400)
    for content in (clean.content, *clean.pages):
        assert red_quarters(content) == ["top right"]
        assert not Image.open(BytesIO(content)).getexif()
        assert b"PhoneMaker" not in content


def test_a_large_photo_is_scaled_down_and_loses_what_was_appended():
    clean = clean_file(photo(size=(6000, 4500), orientation=8) + b"<script>alert(1)</script>")

    assert (clean.width, clean.height, clean.media_type) == (1920, 2560, "image/jpeg")
    assert red_quarters(clean.content) == ["bottom left"]
    assert Image.open(BytesIO(clean.pages[0])).size == (1200, 1600)
    assert b"script" not in clean.content


@pytest.mark.parametrize(
    ("picture", "kind", "colour"),
    [
        (Image.new("RGBA", (9, 9), (0, 0, 0, 0)), "PNG", (255, 255, 255)),
        (Image.new("I;16", (9, 9), 100 * 257), "PNG", (100, 100, 100)),
        (Image.new("CMYK", (9, 9), (0, 255, 255, 0)), "JPEG", (255, 0, 0)),
    ],
)
def test_unusual_colours_look_as_they_did(picture, kind, colour):
    clean = clean_picture(saved(picture, kind))

    assert Image.open(BytesIO(clean.content)).getpixel((4, 4)) == pytest.approx(colour, abs=3)


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", Refusal.EMPTY),
        (b"\xff\xd8\xff" + bytes(MOST_BYTES), Refusal.TOO_LARGE),
        (uploads.SVG_WITH_SCRIPT, Refusal.NOT_A_PICTURE_OR_PDF),
        (b"<html><script>alert(1)</script>%PDF-1.4", Refusal.DAMAGED),
        (photo()[:1500], Refusal.DAMAGED),
        (uploads.png_bomb(20_000), Refusal.TOO_MANY_PIXELS),
        (pdf(pages=MOST_PAGES + 1), Refusal.TOO_MANY_PAGES),
        (
            pdf(
                page=b"/Resources<</XObject<</I 4 0 R>>>>",
                extra=[stream(b"", b"/Subtype/Image/Width 50000/Height 50000")],
            ),
            Refusal.TOO_MANY_PIXELS,
        ),
    ],
    ids=lambda value: value if isinstance(value, Refusal) else "",
)
def test_refusals_name_their_cause(data, code):
    assert refusal(data) == code


def test_a_pdf_is_no_picture():
    assert refusal(pdf(), clean_picture) == Refusal.NOT_A_PICTURE


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the cap.")
def test_a_bomb_within_the_limits_meets_the_cap_on_memory(monkeypatch):
    monkeypatch.setattr(cleaning, "_MOST_MEMORY", 150 * 2**20)
    packer = zlib.compressobj(1)
    packed = b"".join(packer.compress(b" " * 2**20) for _ in range(200)) + packer.flush()

    assert refusal(uploads.png_bomb(8000)) == Refusal.TOO_COMPLEX
    assert refusal(pdf(contents=stream(packed, b"/Filter/FlateDecode"))) == Refusal.TOO_COMPLEX
    assert clean_file(pdf()).pages


def test_a_pdf_keeps_its_pages_and_loses_its_scripts():
    clean = clean_file(uploads.pdf_with_scripts())

    assert clean.media_type == "application/pdf"
    assert [red_quarters(page) for page in clean.pages] == [["top left"]]
    for word in (b"/JavaScript", b"/JS", b"alert", b"/OpenAction", b"/AA", b"/Annots", b"/XFA", b"/ObjStm"):
        assert word not in clean.content


def test_what_a_stylus_wrote_on_turned_pages_stays():
    ink = b"<</Subtype/Ink/Rect[100 0 200 50]/AP<</N 4 0 R>>>>"
    hidden = b"<</Subtype/Ink/F 2/Rect[0 0 100 50]/AP<</N 4 0 R>>>>"
    look = stream(b"0.86 0 0 rg 5 5 10 10 re f", b"/BBox[5 5 15 15]")

    clean = clean_file(pdf(pages=2, page=b"/Rotate 90/Annots[%s%s]" % (ink, hidden), extra=[look]))

    assert (clean.width, clean.height) == (900, 1800)
    assert [red_quarters(page) for page in clean.pages] == [["top right", "bottom left"]] * 2


def test_a_photo_inside_a_pdf_loses_its_location_too():
    keys = (
        b"/Subtype/Image/Width 400/Height 300/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode/Metadata 5 0 R"
    )
    objects = [stream(photo(), keys), stream(b"PhoneMaker")]
    sent = pdf(page=b"/Resources<</XObject<</I 4 0 R>>>>", contents=stream(b"200 0 0 100 0 0 cm /I Do"), extra=objects)

    clean = clean_file(sent)

    assert (sent.count(b"PhoneMaker"), clean.content.count(b"PhoneMaker")) == (2, 0)
    assert red_quarters(clean.pages[0]) == ["top left"]


def test_a_file_does_not_wait_long_for_its_turn(monkeypatch):
    monkeypatch.setattr(cleaning, "_RUNNING_AT_ONCE", threading.Semaphore(0))
    monkeypatch.setattr(cleaning, "_LONGEST_WAIT_SECONDS", 0)
    assert refusal(photo()) == Refusal.BUSY


def test_only_a_password_for_opening_stops_a_pdf():
    def locked(password):
        writer, written = PdfWriter(clone_from=BytesIO(pdf())), BytesIO()
        writer.encrypt(password, "owner", algorithm="AES-128")
        writer.write(written)
        return written.getvalue()

    assert refusal(locked("secret")) == Refusal.PASSWORD
    assert red_quarters(clean_file(locked("")).pages[0]) == ["top left"]


@pytest.mark.parametrize("seed", range(4))
def test_a_spoilt_file_is_cleaned_or_refused(seed):
    chance, data = random.Random(seed), bytearray([photo(), photo("PNG"), photo("HEIF"), pdf()][seed])
    for place in chance.sample(range(12, len(data)), 5):
        data[place] = chance.randrange(256)

    try:
        assert Image.open(BytesIO(clean_file(bytes(data)).pages[0])).format == "JPEG"
    except FileRefused as refused:
        assert refused.code == Refusal.DAMAGED  # noqa: PT017 - either outcome is right.
