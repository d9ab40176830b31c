"""Everything in the catalogue can be drawn and printed."""

import io

from pypdf import PdfReader

from grading.exports.report import Handout, write_answer_keys
from solver.catalogue import get_worksheet, worksheet_ids
from solver.preview import drawings
from tests.solver.render.sheets import is_inert


def test_every_drawing_and_answer_key():
    worksheets = [get_worksheet(name) for name in worksheet_ids()]
    for worksheet in worksheets:
        drawn = list(drawings(worksheet, worksheet.variants.names[0], "uk"))
        assert bool(drawn) == bool(worksheet.figures or worksheet.plots), worksheet.id
        assert all(map(is_inert, drawn)), worksheet.id
    handouts = [Handout(worksheet.id, "", worksheet, worksheet.variants.names[0]) for worksheet in worksheets]
    bookmarks = PdfReader(io.BytesIO(write_answer_keys(handouts, "uk"))).outline
    assert [bookmark.title.partition(",")[0] for bookmark in bookmarks] == list(worksheet_ids())
