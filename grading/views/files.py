"""Serving a stored file so that nothing in it can run."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from grading.models import HandInFile, StoredFile, User
from grading.services import access


@require_safe
def hand_in_file(request: HttpRequest, pk: int) -> HttpResponse:
    file = _reached(request, pk)
    return file_response(file, file.name)


@require_safe
def hand_in_page(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    return file_response(get_object_or_404(_reached(request, pk).pages, number=number))


def file_response(file: StoredFile, name: str = "") -> HttpResponse:
    """The caller has checked who asks. A picture opens in the browser, and anything else is only downloaded."""
    response = HttpResponse(bytes(file.content), content_type=file.media_type)
    is_picture = file.media_type.startswith("image/")
    if disposition := content_disposition_header(as_attachment=not is_picture, filename=name):
        response["Content-Disposition"] = disposition
    # The browser's own page around a picture needs its inline styles.
    response["Content-Security-Policy"] = "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; sandbox"
    response["Cross-Origin-Resource-Policy"] = "same-origin"
    response["Cache-Control"] = "private, no-store"  # The next student at this computer must not find it.
    return response


def _reached(request: HttpRequest, pk: int) -> HandInFile:
    assert isinstance(request.user, User)
    access.admit_assistant(request.user)
    return get_object_or_404(access.hand_in_files(request.user), pk=pk)
