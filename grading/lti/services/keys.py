"""The site's signing key."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import Q
from django.utils import timezone

from grading.lti.protocol.signing import Key
from grading.models import SigningKey, User
from grading.services.changing import audit

# Long enough for whatever the old key signed to arrive, and no longer, since it may have leaked.
_PUBLISHED_AFTER_ROTATION = timedelta(minutes=15)


def current_key() -> Key:
    """It is made on first use."""
    while not (row := SigningKey.objects.filter(is_current=True).first()):
        _store(Key.generate())
    return Key(row.name, row.pem)


def key_set() -> dict[str, Any]:
    current_key()
    published = Q(is_current=True) | Q(retired_at__gt=timezone.now() - _PUBLISHED_AFTER_ROTATION)
    return {"keys": [Key(row.name, row.pem).public_jwk() for row in SigningKey.objects.filter(published)]}


def rotate(actor: User | None) -> None:
    """A platform fetches the new key by itself when it first meets it."""
    key, now = Key.generate(), timezone.now()
    with transaction.atomic():
        SigningKey.objects.filter(retired_at__lte=now - _PUBLISHED_AFTER_ROTATION).delete()
        SigningKey.objects.filter(is_current=True).update(is_current=False, retired_at=now)
        _store(key)
        audit(actor, "platform.key_rotated", None)


def _store(key: Key) -> None:
    with suppress(IntegrityError), transaction.atomic():  # Another process was first, and its key stands.
        SigningKey.objects.create(name=key.name, pem=key.pem)
