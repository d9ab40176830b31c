"""The view and the serializers on which the endpoints are built."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from functools import partial
from typing import Any, TypeVar, cast

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from rest_framework import generics, serializers, status
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api.previews import PreviewQuery, PreviewSerializer
from grading.models import Course, Enrolment, User
from grading.services import access
from grading.services.grades import moves

_Model = TypeVar("_Model", bound=models.Model)
_AnySerializer = type[serializers.BaseSerializer[Any]]


class Endpoint(generics.GenericAPIView[Any]):
    # The methods that a course's assistants may use too. To any other they get a 404.
    assistant_methods: tuple[str, ...] = ()

    # Off where the work is done later, or has a preview of its own.
    can_preview = True
    is_previewing = False

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method in self.assistant_methods:
            access.admit_assistant(self.user)
        method = str(request.method).lower()
        if request.method not in SAFE_METHODS and hasattr(self, method) and self.query(PreviewQuery)["preview"]:
            self.is_previewing = True
            setattr(self, method, partial(self._preview, getattr(self, method)))

    def _preview(self, handle: Callable[..., Response], request: Request, **kwargs: Any) -> Response:
        if not self.can_preview:
            raise regrade_has_own_preview()
        with moves.previewing(self.user) as change:
            handle(request, **kwargs)
        return Response(PreviewSerializer(change).data, status.HTTP_202_ACCEPTED)

    @property
    def user(self) -> User:
        return cast("User", self.request.user)

    def find(self, reachable: Callable[[User], models.QuerySet[_Model]]) -> _Model:
        """The object that the URL names, among those that a function of `services.access` lets the caller reach."""
        return get_object_or_404(reachable(self.user), pk=self.kwargs["id"])

    def read(self, shape: _AnySerializer) -> dict[str, Any]:
        serializer = shape(data=self.request.data, partial=self.request.method == "PATCH")
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def query(self, shape: _AnySerializer) -> dict[str, Any]:
        serializer = shape(data=self.request.query_params.dict())
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def page(self, shape: _AnySerializer, items: models.QuerySet[Any] | Sequence[Any]) -> Response:
        page = self.paginate_queryset(items)  # type: ignore[arg-type]  # A list is paged too; the stubs omit that.
        return self.get_paginated_response(shape(page, many=True).data)


def created(serializer: serializers.BaseSerializer[Any]) -> Response:
    return Response(serializer.data, status.HTTP_201_CREATED)


def no_content() -> Response:
    return Response(status=status.HTTP_204_NO_CONTENT)


def chosen(field: str, pk: int, among: models.QuerySet[_Model]) -> _Model:
    """The object that a field of the request names. Someone else's is refused exactly as a missing one is."""
    found = among.filter(pk=pk).first()
    if found is None:
        raise _missing(field, pk)
    return found


def chosen_students(field: str, ids: Sequence[int], course: Course) -> list[Enrolment]:
    """`chosen` for many students of a course, each of whom must be named once."""
    known = {student.pk: student for student in course.enrolments.filter(is_trial=False)}
    for pk, count in Counter(ids).items():
        if pk not in known:
            raise _missing(field, pk)
        if count > 1:
            raise serializers.ValidationError({field: _("Student %(id)s is named twice.") % {"id": pk}}, "repeated")
    return [known[pk] for pk in ids]


def regrade_has_own_preview() -> serializers.ValidationError:
    message = _("To preview marking the work again, propose a regrade and read its changes.")
    return serializers.ValidationError({"preview": message}, "needs_regrade")


def _missing(field: str, pk: int) -> serializers.ValidationError:
    return serializers.ValidationError({field: _("There is no %(id)s here.") % {"id": pk}}, "does_not_exist")


class Shape(serializers.Serializer[Any]):
    pass


class Body(Shape):
    def to_internal_value(self, data: Any) -> Any:
        # A misspelt field must not look like a change that was made.
        if isinstance(data, Mapping) and (unknown := data.keys() - self.fields.keys()):
            raise serializers.ValidationError({name: [_("There is no such field.")] for name in unknown}, "unknown")
        return super().to_internal_value(data)


class Id(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=1, max_value=2**63 - 1, **options)


class Number(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if not math.isfinite(value := super().to_internal_value(data)):
            self.fail("invalid")
        return value


class Points(serializers.DecimalField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_digits=options.pop("max_digits", 6), decimal_places=2, **options)


class Moment(serializers.DateTimeField):
    """Far from the calendar's ends, where a change of time zone overflows."""

    default_validators = [
        MinValueValidator(datetime(2000, 1, 1, tzinfo=UTC)),
        MaxValueValidator(datetime(2200, 1, 1, tzinfo=UTC)),
    ]


class ModelBody(Body, serializers.ModelSerializer[Any]):
    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.DateTimeField: Moment,
        models.FloatField: Number,
    }
