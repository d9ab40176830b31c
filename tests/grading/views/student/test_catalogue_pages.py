import pytest
from django.template import Context, Template
from django.utils import translation

from solver.catalogue import get_worksheet, worksheet_ids

PAGE = Template(
    "{% load worksheets %}{% worksheet_task worksheet variant %}{% worksheet_answers worksheet variant %}"
    "{% worksheet_solution worksheet variant %}"
)


@pytest.mark.parametrize("worksheet_id", worksheet_ids())
def test_every_worksheet_can_be_shown(worksheet_id):
    worksheet = get_worksheet(worksheet_id)
    with translation.override("uk"):
        page = PAGE.render(Context({"worksheet": worksheet, "variant": worksheet.variants.handed_out[0]}))
    required = [cell.id for cell in worksheet.cells(worksheet.required_layout) if cell.id in worksheet.fields]
    assert [name for name in required if f'id="f-{name}"' not in page] == []
