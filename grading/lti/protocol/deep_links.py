"""The reply to a teacher's choice of content."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from grading.lti.protocol import vocabulary
from grading.lti.protocol.launches import Launch
from grading.lti.protocol.registration import Registration
from grading.lti.protocol.signing import Key
from grading.lti.protocol.vocabulary import CLAIM, DEEP_LINK_CLAIM

# The value of the custom parameter `column` in an activity whose column the site has to create.
OWN_COLUMN = "own"
_LARGEST_MAXIMUM = 100


@dataclass(frozen=True)
class Item:
    resource_id: str
    title: str
    maximum: Decimal


def reply(platform: Registration, key: Key, launch: Launch, items: Sequence[Item], launch_url: str) -> str:
    assert launch.deep_link
    can_create_columns = vocabulary.EDIT_COLUMNS in launch.grades.scope
    claims: dict[str, Any] = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_urlsafe(),
        f"{CLAIM}deployment_id": launch.deployment,
        f"{CLAIM}message_type": "LtiDeepLinkingResponse",
        f"{CLAIM}version": vocabulary.VERSION,
        f"{DEEP_LINK_CLAIM}content_items": [_content(item, launch_url, can_create_columns) for item in items],
    }
    if launch.deep_link.data is not None:
        claims[f"{DEEP_LINK_CLAIM}data"] = launch.deep_link.data
    return key.sign(claims)


def _content(item: Item, launch_url: str, can_create_columns: bool) -> dict[str, Any]:
    """Moodle turns an activity's column into text, and drops its scores, unless the maximum is whole and at most 100.

    A column made through the service takes any maximum. Where that is not allowed, the grade goes as a percentage.
    """
    content = {"type": "ltiResourceLink", "title": item.title, "url": launch_url}
    custom = {"assignment": item.resource_id}
    fits = item.maximum % 1 == 0 and 1 <= item.maximum <= _LARGEST_MAXIMUM
    if not fits and can_create_columns:
        return content | {"custom": custom | {"column": OWN_COLUMN}}
    maximum = int(item.maximum) if fits else _LARGEST_MAXIMUM
    column = {"scoreMaximum": maximum, "label": item.title, "resourceId": item.resource_id}
    return content | {"custom": custom, "lineItem": column}
