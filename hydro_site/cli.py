"""The `hydromark` entry point."""

import io
import os
import sys
import textwrap
from collections.abc import Sequence

import django
from django.apps import apps
from django.conf import settings
from django.core import management
from django.core.exceptions import ImproperlyConfigured

from hydro_site import paths, translations

__all__ = ["main"]

_WIDTH = 100

# These run with no database, secret or data directory. Each is named with the package that holds it.
_STANDALONE_COMMANDS = {"solve": "grading", "check_worksheet": "grading", "mark": "grading", "roster": "grading"}


def main(argv: Sequence[str] | None = None) -> None:
    arguments = list(sys.argv if argv is None else argv)
    _write_utf8()
    if len(arguments) > 1 and arguments[1] in _STANDALONE_COMMANDS:
        _run_standalone(arguments)
    else:
        _run_on_site(arguments)


def _write_utf8() -> None:
    """Windows gives redirected output a legacy code page, which has no Greek or Cyrillic."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _run_standalone(arguments: list[str]) -> None:
    name = arguments[1]
    settings.configure(LANGUAGE_CODE="en", LOCALE_PATHS=[translations.compiled(paths.LOCALE_DIR)])
    apps.populate([])  # All that these need of `django.setup`, which would also import the web layer.
    management.load_command_class(_STANDALONE_COMMANDS[name], name).run_from_argv(arguments)


def _run_on_site(arguments: list[str]) -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hydro_site.settings")
    try:
        django.setup()
    except ImproperlyConfigured as error:
        sys.exit(f"Hydromark cannot start: {error}")
    if arguments[1:] in ([], ["help"], ["--help"], ["-h"]):
        sys.stdout.write(_help())
    else:
        management.execute_from_command_line(arguments)


def _help() -> str:
    """Django's own lists every app's commands by name alone, with the site's somewhere among them."""
    found = management.get_commands()
    own = [name for package in ("hydro_site", "grading") for name in sorted(found) if found[name] == package]
    own.sort(key=lambda name: name not in ("demo", "serve"))
    lines = ["Usage: hydromark COMMAND [options]. For a command's options: hydromark help COMMAND", ""]
    for name in own:
        summary = management.load_command_class(found[name], name).help
        lines += textwrap.wrap(summary, _WIDTH, initial_indent=f"  {name:<20}", subsequent_indent=" " * 22)
    others = ", ".join(sorted(found.keys() - set(own)))
    return "\n".join([*lines, "", *textwrap.wrap(f"Commands of Django and its apps: {others}", _WIDTH), ""])
