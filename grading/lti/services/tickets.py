"""Signed text that a page carries where a cookie cannot be counted on, and nonces that work once."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.core import signing
from django.db import IntegrityError, transaction
from django.utils import timezone

from grading.lti.protocol.errors import Fault, PlatformError
from grading.models import UsedNonce


@dataclass(frozen=True)
class TicketKind:
    """A ticket of one kind never passes for another."""

    name: str
    lifetime: timedelta

    def issue(self, **contents: Any) -> str:
        return signing.dumps({"nonce": secrets.token_urlsafe(12)} | contents, salt=f"lti {self.name}", compress=True)

    def read(self, ticket: str, *, even_if_expired: bool = False) -> dict[str, Any]:
        try:
            max_age = None if even_if_expired else self.lifetime
            return dict(signing.loads(ticket, salt=f"lti {self.name}", max_age=max_age))
        except signing.SignatureExpired:
            raise PlatformError(Fault.EXPIRED) from None
        except (signing.BadSignature, UnicodeError):
            raise PlatformError(Fault.FORGED) from None

    def is_used(self, contents: dict[str, Any]) -> bool:
        return UsedNonce.objects.filter(digest=digest(contents["nonce"])).exists()

    def use_up(self, contents: dict[str, Any]) -> None:
        """The database's constraint decides between two requests that come at once."""
        try:
            with transaction.atomic():
                UsedNonce.objects.create(
                    digest=digest(contents["nonce"]), expires_at=timezone.now() + 2 * self.lifetime
                )
        except IntegrityError:
            raise PlatformError(Fault.REPLAYED) from None


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def forget_old_nonces() -> None:
    old = UsedNonce.objects.filter(expires_at__lt=timezone.now())
    if old.exists():  # On SQLite, deleting nothing would still take the lock from the students.
        old.delete()
