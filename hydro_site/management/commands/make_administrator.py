from argparse import ArgumentParser
from typing import Any

from grading.services.people import accounts, administration
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Make an existing account an administrator of the site, and enable it if it is disabled."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        self.migrate()
        user = accounts.find_user(username)
        administration.set_active(None, user, is_active=True)
        administration.set_administrator(None, user, is_administrator=True)
        self.say(f"{user.username} is an administrator. The account menu now leads to Administration.")
