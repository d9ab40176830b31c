"""The types in which a platform's JSON is read. Whatever passes them can be stored."""

from typing import Annotated, Any

import pydantic

from grading.lti.protocol.transport import MAX_URL_LENGTH

MAX_ID_LENGTH = 255


def _as_text(value: Any) -> str:
    """A name or a title. One that is missing or of another type is blank, since it proves nothing anyway."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        return ""
    words = str(value).encode(errors="replace").decode().replace("\0", " ").split()
    return " ".join(words)[:MAX_ID_LENGTH]


Text = Annotated[str, pydantic.BeforeValidator(_as_text)]
Id = Annotated[str, pydantic.Field(min_length=1, max_length=MAX_ID_LENGTH, pattern=r"^[^\x00-\x1f]+$")]
Url = Annotated[str, pydantic.Field(max_length=MAX_URL_LENGTH, pattern=r"^[!-~]*$")]


class Shape(pydantic.BaseModel):
    model_config = pydantic.ConfigDict(frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)

    @pydantic.model_validator(mode="before")
    @classmethod
    def _without_gaps(cls, data: Any) -> Any:
        """Platforms write null for what they lack, and PHP writes an empty object as a list."""
        return (
            {key: value for key, value in data.items() if value not in (None, [])} if isinstance(data, dict) else data
        )
