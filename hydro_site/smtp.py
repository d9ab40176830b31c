"""Django's SMTP backend, with a password in any alphabet."""

import smtplib
from base64 import b64encode
from typing import Any

from django.core.mail.backends.smtp import EmailBackend

__all__ = ["Backend"]

_GO_ON, _ACCEPTED = 334, 235


class Backend(EmailBackend):
    """`smtplib` signs in with ASCII alone, though the protocol takes UTF-8 (RFC 4616)."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._account: tuple[str, str] | None = None
        if not f"{self.username}{self.password}".isascii():
            self._account, self.username = (str(self.username), str(self.password)), ""

    def open(self) -> bool | None:
        is_new = super().open()
        if is_new and self._account and self.connection:
            _sign_in(self.connection, *self._account)
        return is_new


def _sign_in(server: smtplib.SMTP, name: str, password: str) -> None:
    server.ehlo_or_helo_if_needed()
    if "PLAIN" in server.esmtp_features.get("auth", "").upper().split():
        mechanism, answers = "PLAIN", [f"\0{name}\0{password}"]
    else:
        mechanism, answers = "LOGIN", [name, password]
    code, reply = server.docmd("AUTH", mechanism)
    for answer in answers:
        if code == _GO_ON:
            code, reply = server.docmd(b64encode(answer.encode()).decode())
    if code != _ACCEPTED:
        raise smtplib.SMTPAuthenticationError(code, reply)
