from argparse import ArgumentParser
from typing import Any

from grading.services.people import links
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Print a one-time link at which a new instructor chooses a login name and a password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--url", default="", help="the site's address, if HYDROMARK_PUBLIC_URL is not set")

    def handle(self, *args: Any, url: str, **options: Any) -> None:
        self.migrate()
        link = links.invite_instructor(None, base_url=url)
        self.say(f"This link makes an instructor's account. It works once, until {link.expires_at:%Y-%m-%d}:", link.url)
