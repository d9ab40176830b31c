"""Wording in two languages, and the base of every part of the file format."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, GetJsonSchemaHandler, StringConstraints, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, PydanticCustomError

__all__ = [
    "LANGUAGES",
    "LONGEST_LABEL",
    "LONGEST_SYMBOL",
    "LONGEST_TEXT",
    "Identifier",
    "Label",
    "Spec",
    "Symbol",
    "Text",
    "allow_shorthand",
]

LANGUAGES = ("uk", "en")
# A page repeats a label or a symbol for each cell and in each formula, so a long one would make it huge.
LONGEST_TEXT, LONGEST_LABEL, LONGEST_SYMBOL = 20_000, 300, 60
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,39}$")]


class Spec(BaseModel):
    """A part of a worksheet file. Every scalar arrives as text, and the schema decides its type."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


def allow_shorthand(schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
    """The JSON Schema of a mapping that may also be written as one string."""
    return {"anyOf": [{"type": "string"}, handler(schema)]}


class Text(Spec):
    """Wording in Ukrainian and English. One language, or a plain string for both, is enough."""

    uk: str = ""
    en: str = ""

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, value: Any) -> Any:
        return dict.fromkeys(LANGUAGES, value) if isinstance(value, str) else value

    @model_validator(mode="after")
    def _has_words(self) -> Self:
        if not (self.uk.strip() or self.en.strip()):
            raise PydanticCustomError("empty_text", "The text is empty")
        return self._within(LONGEST_TEXT)

    def _within(self, limit: int) -> Self:
        if max(len(self.uk), len(self.en)) > limit:
            raise PydanticCustomError("text_too_long", "The text is too long", {"limit": limit})
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler, /) -> JsonSchemaValue:
        return allow_shorthand(schema, handler)

    @classmethod
    def same(cls, words: str) -> Self:
        return cls(uk=words, en=words)

    def get(self, language: str | None) -> str:
        """The wording in `language`, or in the other language where that is missing."""
        return ((self.uk or self.en) if (language or "").startswith("uk") else (self.en or self.uk)).strip()


Label = Annotated[Text, AfterValidator(lambda text: text._within(LONGEST_LABEL))]
Symbol = Annotated[Text, AfterValidator(lambda text: text._within(LONGEST_SYMBOL))]
