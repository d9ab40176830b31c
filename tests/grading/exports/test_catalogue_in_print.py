"""Everything in the catalogue can be drawn and printed."""

import io

import pytest
from pypdf import PdfReader

from grading.exports.report import Handout, write_answer_keys
from solver.catalogue import get_worksheet, worksheet_ids
from solver.preview import drawings
from tests.solver.render.sheets import is_inert


@pytest.mark.parametrize("worksheet_id", worksheet_ids())
def test_drawings_and_the_answer_key(worksheet_id):
    worksheet = get_worksheet(worksheet_id)
    variant = worksheet.variants.names[0]
    drawn = list(drawings(worksheet, variant, "uk"))
    assert bool(drawn) == bool(worksheet.figures or worksheet.plots)
    assert all(map(is_inert, drawn))
    pdf = write_answer_keys([Handout("Student", "", worksheet, variant)], "uk")
    assert worksheet.title.get("uk").split()[0] in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
