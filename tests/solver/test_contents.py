from solver import catalogue
from solver.catalogue.contents import contents


def test_the_contents_agree_with_the_worksheets():
    worksheets = map(catalogue.get_worksheet, catalogue.worksheet_ids())
    assert [(e.id, e.title, e.subject) for e in contents()] == [(w.id, w.title, w.subject) for w in worksheets]
