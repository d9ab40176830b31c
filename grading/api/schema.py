"""What the OpenAPI schema says beyond the serializers: the token, and the errors of every operation."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from rest_framework import serializers
from rest_framework.permissions import SAFE_METHODS

from grading.api.previews import PreviewQuery, PreviewSerializer

_PREVIEW = "With `preview=true`: nothing was changed, and these are the moves that the request would make."
_ERRORS = {
    "400": "The request was refused, and nothing was changed.",
    "401": "The token is missing, wrong or revoked.",
    "403": "The caller is not an instructor.",
    "404": "There is no such object or page, or it is not the caller's.",
    "429": "Too many requests. `Retry-After` says how many seconds to wait.",
}


class ErrorSerializer(serializers.Serializer[Any]):
    detail = serializers.CharField(help_text="In the language of `Accept-Language`.")
    code = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        # A serializer's own `fields` attribute keeps this one from being declared.
        messages = serializers.ListField(child=serializers.CharField())
        return super().get_fields() | {"fields": serializers.DictField(child=messages, required=False)}


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "grading.api.authentication.BearerAuthentication"
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            content = {"application/json": {"schema": self.resolve_serializer(ErrorSerializer(), "response").ref}}
            for status, description in _ERRORS.items():
                operation["responses"].setdefault(status, {"description": description, "content": content})
            if self._offers_preview():
                preview = {"schema": self.resolve_serializer(PreviewSerializer(), "response").ref}
                operation["responses"]["202"] = {"description": _PREVIEW, "content": {"application/json": preview}}
        return operation

    def get_override_parameters(self) -> list[Any]:
        return [PreviewQuery] if self._offers_preview() else []

    def _offers_preview(self) -> bool:
        return self.method not in SAFE_METHODS and getattr(self.view, "can_preview", False)

    def get_tags(self) -> list[str]:
        return [type(self.view).__module__.rpartition(".")[2].replace("_", " ")]
