"""Settings of Django REST framework and of its schema. The site's settings import this, so it imports nothing."""

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["grading.api.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["grading.api.protocol.TextSafeJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_PAGINATION_CLASS": "grading.api.protocol.Pagination",
    "PAGE_SIZE": 100,
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.UserRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": "1200/min", "bad_token": "300/min"},
    "NUM_PROXIES": 0,  # A caller could otherwise name any address in a header.
    "DEFAULT_SCHEMA_CLASS": "grading.api.schema.Schema",
    "EXCEPTION_HANDLER": "grading.api.protocol.handle_exception",
    "URL_FORMAT_OVERRIDE": None,  # `format` is the grade sheet's own parameter.
    "COERCE_DECIMAL_TO_STRING": False,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Hydromark API",
    "DESCRIPTION": (
        "Send `Authorization: Bearer TOKEN`. Lists are paged: follow `next` until it is null. "
        "Whatever is not the caller's own is a 404."
    ),
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "SORT_OPERATIONS": False,
    "ENUM_NAME_OVERRIDES": {"VariantRuleEnum": "grading.models.VariantRule"},
}
