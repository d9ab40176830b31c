"""The request that a form makes when a block of cells is pasted into it. Nothing is saved here."""

from dataclasses import asdict

from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.services.library import worksheets
from grading.spreadsheets.problems import UnreadableError
from grading.views.sheet.pasting import LONGEST_BLOCK, Pasted, place_block
from grading.views.student.frame import own_allocation
from grading.views.student.posted import not_understood, parsed_json


@require_POST
def paste(request: HttpRequest, pk: int) -> JsonResponse:
    """Takes `{"field", "text"}`, and answers with the `texts` to type, the count `left_out`, and `notes`."""
    worksheet = worksheets.worksheet_of(own_allocation(request, pk).part)
    match parsed_json(request):
        case {"field": str(field), "text": str(text)} if field in worksheet.fields:
            pass
        case _:
            return not_understood()
    if len(text) > LONGEST_BLOCK:
        pasted = Pasted(notes=[_("This block is far larger than the form. Copy only the cells that you need.")])
    else:
        try:
            pasted = place_block(worksheet, field, text)
        except UnreadableError as error:
            pasted = Pasted(notes=[str(error.problem)])
    return JsonResponse(asdict(pasted))
