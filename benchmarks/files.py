"""Processor time and memory for cleaning a phone's files, and for refusing bombs. Linux only.

python -m benchmarks.files
"""

import resource
import subprocess
import sys
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from grading.files import FileRefused, clean_file


def _samples() -> Iterator[tuple[str, bytes]]:
    import pillow_heif
    from PIL import Image
    from pypdf import PdfWriter
    from pypdf.generic import NameObject, StreamObject

    def saved(picture: Image.Image, kind: str, **options: object) -> bytes:
        written = BytesIO()
        picture.save(written, kind, **options)
        return written.getvalue()

    pillow_heif.register_heif_opener()
    grain = Image.effect_noise((500, 375), 20).convert("RGB")
    photo = grain.resize((4032, 3024))
    yield "JPEG of 12 megapixels", saved(photo, "JPEG", quality=92)
    yield "HEIC of 48 megapixels", saved(grain.resize((8064, 6048)), "HEIF", enc_params={"preset": "ultrafast"})
    yield "Transparent PNG of 69 megapixels", saved(Image.new("RGBA", (8300, 8300)), "PNG")
    yield (
        "PDF of 20 photos of 12 megapixels",
        saved(photo, "PDF", save_all=True, append_images=[photo] * 19, quality=40),
    )
    yield "PNG of 900 megapixels", saved(Image.new("1", (30_000, 30_000)), "PNG")
    packer, page, writer, written = zlib.compressobj(), StreamObject(), PdfWriter(), BytesIO()
    page.set_data(b"".join(packer.compress(b" " * 2**20) for _ in range(2048)) + packer.flush())
    page[NameObject("/Filter")] = NameObject("/FlateDecode")
    writer.add_blank_page(100, 100).replace_contents(page)  # type: ignore[arg-type]
    writer.write(written)
    yield "PDF whose page unpacks to 2 GB", written.getvalue()


def _measure(path: Path) -> None:
    """In a small process of its own, since the peak that the system reports for a child includes its parent's."""
    try:
        clean = clean_file(path.read_bytes())
        outcome = f"{(len(clean.content) + sum(map(len, clean.pages))) / 2**20:.1f} MB stored"
    except FileRefused as refused:
        outcome = f"refused as {refused.code}"
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    sent = path.stat().st_size / 2**20
    print(f"{path.name}, {sent:.1f} MB: {used.ru_utime + used.ru_stime:.1f} s, {used.ru_maxrss // 1024} MB, {outcome}")


def main() -> None:
    if sys.argv[1:]:
        _measure(Path(sys.argv[1]))
        return
    with TemporaryDirectory() as folder:
        for name, content in _samples():
            Path(folder, name).write_bytes(content)
            subprocess.run([sys.executable, "-m", "benchmarks.files", Path(folder, name)], check=True)


if __name__ == "__main__":
    main()
