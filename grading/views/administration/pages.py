"""What the administrator's views have in common."""

from functools import wraps
from typing import Any

from django.db.models import Model
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers

from grading.views.instructor.pages import View, actor


def for_administrators(view: View) -> View:
    """To anyone else the page does not exist."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        if not actor(request).is_administrator:
            raise Http404
        response = view(request, **arguments)
        add_never_cache_headers(response)
        return response

    return guarded


def url(name: str, *objects: Model) -> str:
    return reverse(f"administration:{name}", args=[one.pk for one in objects])


def page(request: HttpRequest, name: str, **context: Any) -> HttpResponse:
    return render(request, f"administration/{name}.html", context)
