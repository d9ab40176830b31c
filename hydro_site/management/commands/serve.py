from argparse import ArgumentParser
from typing import Any

from grading.models import User
from grading.services.people import links
from hydro_site import serving
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Bring the database up to date and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 opens the site to the local network")
        serving.add_port_argument(parser)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        with serving.listen(host, port) as listener:
            self.migrate()
            addresses = serving.open_to(listener, host)
            lines = [f"Hydromark is at {address}/" for address in addresses]
            if links.is_local_address(addresses[0]):
                lines.append("Only this computer can open it. For phones on the same network, add --host 0.0.0.0.")
            if link := links.first_instructor_link(addresses[0]):
                lines += ["", "Create the first instructor's account at this one-time link:", link.url, ""]
            elif not User.objects.filter(is_administrator=True).exists():
                lines.append("The site has no administrator. Name one with: hydromark make_administrator USERNAME")
            serving.serve(listener, lambda: self.say(*lines, "Press Ctrl+C to stop."))
