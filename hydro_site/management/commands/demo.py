from argparse import ArgumentParser
from typing import Any

from hydro_site import demo, serving
from hydro_site.management.base import SiteCommand

_HOST = "127.0.0.1"


class Command(SiteCommand):
    help = "Create a sample course, print how to sign in to it, and serve the site. Each run sets new passwords."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--no-serve", action="store_true", help="stop after creating the course")
        serving.add_port_argument(parser)

    def handle(self, *args: Any, no_serve: bool, port: int, **options: Any) -> None:
        if no_serve:
            self._set_up()
            self.say("Start the site with `hydromark serve`.")
            return
        with serving.listen(_HOST, port) as listener:
            self._set_up()
            address = serving.open_to(listener, _HOST)[0]
            serving.serve(listener, lambda: self.say(f"Sign in at {address}/", "Press Ctrl+C to stop."))

    def _set_up(self) -> None:
        self.migrate()
        logins = (f"  {x.role:<32} login: {x.username:<16} password: {x.password}" for x in demo.set_up())
        self.say("The demo course is ready.", "", *logins, "")
