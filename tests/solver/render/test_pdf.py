import io
import shutil
import subprocess

import pypdf
import pytest

from solver.render import pdf


@pytest.fixture
def template(tmp_path):
    def template(text):
        (tmp_path / "page.typ").write_text(f"\n#let data = json(bytes(sys.inputs.data))\n{text}")
        return tmp_path / "page.typ"

    return template


def fonts_of(content):
    (page,) = pypdf.PdfReader(io.BytesIO(content)).pages
    return {font.get_object()["/BaseFont"].partition("+")[2] for font in page["/Resources"]["/Font"].values()}


def test_a_document_past_the_cap_on_memory_is_refused(template, monkeypatch):
    greedy = template("#range(data).len()")
    monkeypatch.setattr(pdf, "_MOST_MEMORY", 200 * 2**20)
    assert pdf.compile_pdf(greedy, 1000).startswith(b"%PDF")
    with pytest.raises(pdf.PdfError):
        pdf.compile_pdf(greedy, 20_000_000)


def test_a_template_opens_the_files_that_it_is_given_and_no_others(template, tmp_path):
    reading = template("#read(data)")
    assert (
        "Ґрунт"
        in pypdf.PdfReader(io.BytesIO(pdf.compile_pdf(reading, "a.txt", {"a.txt": "Ґрунт".encode()})))
        .pages[0]
        .extract_text()
    )
    with pytest.raises(pdf.PdfError):
        pdf.compile_pdf(reading, f"../../../..{reading}")


def test_a_name_in_another_script_takes_a_font_of_the_system(template):
    if not shutil.which("fc-list") or not subprocess.check_output(["fc-list", ":lang=ka"]):
        pytest.skip("No Georgian font is installed.")
    own = fonts_of(pdf.compile_pdf(template("#data"), "Ґудзь Євген"))
    assert fonts_of(pdf.compile_pdf(template("#data"), "Ґудзь გიორგი")) > own
