from argparse import ArgumentParser
from typing import Any

from grading.services.people import accounts
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Print a new API token for an account, alone on the last line. It cannot be shown again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--name", default="Command line", help="what the page of tokens calls it")

    def handle(self, *args: Any, username: str, name: str, **options: Any) -> None:
        self.migrate()
        _, text = accounts.create_token(accounts.find_user(username), name)
        self.say(text)
