"""Serving a stored file so that nothing in it can run."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from grading.models import StoredFile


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
