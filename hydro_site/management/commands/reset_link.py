from argparse import ArgumentParser
from typing import Any

from grading.services.people import accounts, links
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Print a one-time link that sets a new password for an account."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--url", default="", help="the site's address, if HYDROMARK_PUBLIC_URL is not set")

    def handle(self, *args: Any, username: str, url: str, **options: Any) -> None:
        self.migrate()
        user = accounts.find_user(username)
        link = links.reset_link(user, url)
        self.say(
            f"This link sets {user.username}'s password. It works once, until {link.expires_at:%Y-%m-%d}:", link.url
        )
