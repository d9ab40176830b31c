"""Photos and PDFs for tests, as phones and programs make them and as a prankster would."""

import struct
import zlib
from io import BytesIO
from unittest.mock import patch

import pillow_heif
from PIL import ExifTags, Image

from grading.files import CleanFile

RED, WHITE = (220, 0, 0), (255, 255, 255)
SCRIPT = b"<</S/JavaScript/JS(app.alert(1))>>"
SVG_WITH_SCRIPT = b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'


def photo(kind="JPEG", size=(400, 300), orientation=1):
    """White, with the top left quarter of its stored pixels red, and with a location."""
    picture = Image.new("RGB", size, WHITE)
    picture.paste(RED, (0, 0, size[0] // 2, size[1] // 2))
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation], exif[ExifTags.Base.Make] = orientation, "PhoneMaker"
    exif[ExifTags.IFD.GPSInfo] = {ExifTags.GPS.GPSLatitudeRef: "N", ExifTags.GPS.GPSLatitude: (50.0, 27.0, 0.0)}
    pillow_heif.register_heif_opener()
    return saved(picture, kind, exif=exif.tobytes())


def add_small_photo(hand_in, allocation, name="креслення.jpg"):
    """Add a file through the service, but without starting the process that cleans it. The name makes it differ."""
    from grading.services.hand_ins import works

    content = saved(Image.new("RGB", (8, 6), RED), "JPEG", comment=name.encode())
    with patch("grading.files.clean_file", return_value=CleanFile(content, "image/jpeg", 8, 6, (content,))):
        return works.add_file(hand_in, allocation, name, content)


def saved(picture, kind, **options):
    written = BytesIO()
    picture.save(written, kind, **options)
    return written.getvalue()


def png_bomb(side):
    """A black square of one bit a pixel, which packs about a thousand times."""

    def chunk(name, body):
        return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))

    header = struct.pack(">IIBBBBB", side, side, 1, 0, 0, 0, 0)
    rows = zlib.compress(bytes((1 + (side + 7) // 8) * side))
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


def stream(body, keys=b""):
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (keys, len(body), body)


def pdf(*, pages=1, catalogue=b"", page=b"", contents=None, extra=()):
    """Pages of 200 by 100 with the top left quarter red. The objects of `extra` are numbered from 4."""
    first = 4 + len(extra)
    kids = b" ".join(b"%d 0 R" % (first + index) for index in range(pages))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R%s>>" % catalogue,
        b"<</Type/Pages/Kids[%s]/Count %d/MediaBox[0 0 200 100]>>" % (kids, pages),
        contents or stream(b"0.86 0 0 rg 0 50 100 50 re f"),
        *extra,
        *[b"<</Type/Page/Parent 2 0 R/Contents 3 0 R%s>>" % page] * pages,
    ]
    text, places = b"%PDF-1.7\n", b""
    for number, body in enumerate(objects, 1):
        places += b"%010d 00000 n \n" % len(text)
        text += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    count = len(objects) + 1
    table = b"xref\n0 %d\n0000000000 65535 f \n%s" % (count, places)
    return text + table + b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (count, len(text))


def pdf_with_scripts():
    return pdf(
        catalogue=b"/OpenAction 4 0 R/Names<</JavaScript<</Names[(a) 4 0 R]>>>>/AcroForm<</Fields[]/XFA 3 0 R>>",
        page=b"/AA<</O 4 0 R>>/Annots[<</Subtype/Link/Rect[0 0 200 100]/A 4 0 R>>]",
        extra=[SCRIPT],
    )


def red_quarters(content):
    picture = Image.open(BytesIO(content)).convert("RGB")
    middles = {"top left": (1, 1), "top right": (3, 1), "bottom left": (1, 3), "bottom right": (3, 3)}
    colours = {
        name: picture.getpixel((picture.width * x // 4, picture.height * y // 4)) for name, (x, y) in middles.items()
    }
    assert all(red > 180 for red, _green, _blue in colours.values()), "Each quarter is red or white."
    return [name for name, (_red, green, _blue) in colours.items() if green < 60]
