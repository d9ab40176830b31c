"""Sending letters, each with its own outcome."""

import logging
import smtplib
import time
from collections.abc import Sequence
from contextlib import suppress

from django.core.mail import EmailMessage, get_connection
from django.db import models
from django.utils.translation import gettext_lazy as _

_MOST_SECONDS = 60
"""Somebody is waiting for the page."""
_log = logging.getLogger(__name__)


class Failure(models.TextChoices):
    ADDRESS = "address", _("The mail server refused the address.")
    LETTER = "letter", _("The mail server refused the letter.")
    SIGN_IN = "sign_in", _("The mail server did not accept the site’s login name and password.")
    UNREACHABLE = "unreachable", _("The mail server could not be reached.")
    TOO_SLOW = "too_slow", _("The mail server was too slow to take all the letters.")


def send_letters(letters: Sequence[EmailMessage]) -> list[Failure | None]:
    """Why each letter was not sent, or None if it was. It raises nothing, and one refusal does not stop the rest."""
    outcomes: list[Failure | None] = []
    connection, end = get_connection(), time.monotonic() + _MOST_SECONDS
    for letter in letters:
        if time.monotonic() > end:
            outcomes += [Failure.TOO_SLOW] * (len(letters) - len(outcomes))
            break
        try:
            connection.open()
        except (OSError, ValueError) as error:
            _log.warning("The mail server cannot be used: %s", error)
            failure = Failure.SIGN_IN if isinstance(error, smtplib.SMTPAuthenticationError) else Failure.UNREACHABLE
            outcomes += [failure] * (len(letters) - len(outcomes))
            break
        try:
            outcomes.append(None if connection.send_messages([letter]) else Failure.ADDRESS)
        except (OSError, ValueError) as error:
            _log.warning("A letter was not sent: %s", type(error).__name__)  # Its text would quote the address.
            is_address = isinstance(error, smtplib.SMTPRecipientsRefused | ValueError)
            outcomes.append(Failure.ADDRESS if is_address else Failure.LETTER)
            with suppress(OSError):  # Some servers hang up after a refusal, so the next letter connects anew.
                connection.close()
    with suppress(OSError):
        connection.close()
    return outcomes
