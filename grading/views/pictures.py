"""The pictures of a course's own worksheets, for its staff and its students."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from grading.models import User
from grading.services import access
from grading.views.files import file_response


@require_safe
def picture(request: HttpRequest, name: str) -> HttpResponse:
    assert isinstance(request.user, User)
    found = access.pictures(request.user).filter(name=name).first()
    if found is None:
        raise Http404
    response = file_response(found)
    # A name stands for one content for ever, and a figure is nobody's private work.
    response["Cache-Control"] = "private, max-age=31536000, immutable"
    return response
