"""Writes a picture anew from its pixels alone. It runs only in the capped process."""

from io import BytesIO
from pathlib import Path

from PIL import Image, ImageOps
from pillow_heif import register_heif_opener

from grading.files.cleaning import CleanFile
from grading.files.refusals import MOST_MEGAPIXELS, FileRefused, Refusal

_PREVIEW_SIDE = 1600
_QUALITY = 82
_LARGEST_PNG = 2**20
"""A drawing packs into less. A PNG above this is a photo or a scan, which JPEG keeps in a fraction of the room."""


def clean(path: Path, longest_side: int, *, with_pages: bool) -> CleanFile:
    register_heif_opener(thumbnails=False, decode_threads=1)
    Image.MAX_IMAGE_PIXELS = None  # Ours is the lower limit, and has its own message.
    with Image.open(path, formats=["JPEG", "PNG", "HEIF"]) as sent:
        if sent.width * sent.height > MOST_MEGAPIXELS * 10**6:
            raise FileRefused(Refusal.TOO_MANY_PIXELS)
        was_png = sent.format == "PNG"
        picture = _upright_on_white(sent, longest_side)
    content, media_type = _png(picture) if was_png else b"", "image/png"
    if not content or len(content) > _LARGEST_PNG:
        content, media_type = jpeg(picture), "image/jpeg"
    pages = (jpeg(_within(picture, _PREVIEW_SIDE)),) if with_pages else ()
    return CleanFile(content, media_type, picture.width, picture.height, pages)


def jpeg(picture: Image.Image) -> bytes:
    written = BytesIO()
    picture.convert("RGB").save(written, "JPEG", quality=_QUALITY, optimize=True)
    return written.getvalue()


def _png(picture: Image.Image) -> bytes:
    written = BytesIO()
    picture.save(written, "PNG", compress_level=3)
    return written.getvalue()


def _upright_on_white(sent: Image.Image, longest_side: int) -> Image.Image:
    """A new picture, which so has none of the old one's metadata."""
    sent.draft(None, _fitted(sent.size, longest_side))  # A large JPEG is then decoded at a fraction of its size.
    picture = sent
    if picture.mode.startswith("I"):  # Sixteen bits of grey, which a plain conversion would turn white.
        picture = picture.point(lambda level: level / 257).convert("L")
    mode = "RGBA" if picture.has_transparency_data else "RGB"
    picture = _within(picture if picture.mode == mode else picture.convert(mode), longest_side)
    picture = ImageOps.exif_transpose(picture)
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(picture, mask=picture if mode == "RGBA" else None)
    return paper


def _within(picture: Image.Image, longest_side: int) -> Image.Image:
    return picture.resize(_fitted(picture.size, longest_side), Image.Resampling.LANCZOS, reducing_gap=2)


def _fitted(size: tuple[int, int], longest_side: int) -> tuple[int, int]:
    scale = min(1, longest_side / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))
