import os
import sys
from argparse import ArgumentParser
from getpass import getpass
from typing import Any

from django.core.management import CommandError
from django.db import transaction

from grading.services.people import accounts, administration, links
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    """It stands in for Django's, and takes the same options and DJANGO_SUPERUSER_ variables."""

    help = "Create an administrator's account. Given no password, it prints a link that sets one."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--username", default=os.environ.get("DJANGO_SUPERUSER_USERNAME", ""))
        parser.add_argument("--email", default=os.environ.get("DJANGO_SUPERUSER_EMAIL", ""))
        parser.add_argument("--noinput", "--no-input", action="store_false", dest="interactive", help="ask nothing")
        parser.add_argument("--database", default="default", choices=["default"])
        parser.add_argument("--url", default="", help="the site's address, if HYDROMARK_PUBLIC_URL is not set")

    def handle(self, *args: Any, username: str, email: str, interactive: bool, url: str, **options: Any) -> None:
        self.migrate()
        password = os.environ.get("DJANGO_SUPERUSER_PASSWORD")
        if interactive and sys.stdin.isatty():
            try:
                username, password = username or input("Login name: "), password or _ask_password()
            except (EOFError, KeyboardInterrupt):
                raise CommandError("No account was created.") from None
        if not username:
            raise CommandError("Give the login name with --username.")
        with transaction.atomic():
            user = accounts.new_instructor(username, password or None, family_name="", email=email)
            administration.set_administrator(None, user, is_administrator=True)
        self.say(f"{user.username} is an administrator.")
        if not password:
            link = links.reset_link(user, url)
            self.say(f"This link sets the password. It works once, until {link.expires_at:%Y-%m-%d}:", link.url)


def _ask_password() -> str:
    password = getpass("Password: ")
    if password != getpass("The password again: "):
        raise CommandError("The two passwords differ.")
    return password
