import sys

import pytest
from django.core.management import CommandError, call_command

from grading.models import User
from hydro_site import cli
from hydro_site.management.commands import createsuperuser
from tests import builders


def test_createsuperuser_takes_djangos_options_and_variables(db, monkeypatch):
    monkeypatch.setenv("DJANGO_SUPERUSER_PASSWORD", builders.PASSWORD)
    call_command("createsuperuser", "--noinput", "--username", "Root", "--email", "root@example.edu")
    user = User.objects.get(username="root", email="root@example.edu", is_administrator=True, is_instructor=True)
    assert user.check_password(builders.PASSWORD)
    for arguments, cause in ((["--username", "root"], "taken"), ([], "--username")):
        with pytest.raises(CommandError, match=cause):
            call_command("createsuperuser", "--noinput", *arguments)


def test_createsuperuser_asks_at_a_terminal_and_elsewhere_prints_a_link(db, monkeypatch, capsys):
    call_command("createsuperuser", "--username", "piped")
    assert "/link/" in capsys.readouterr().out
    assert not User.objects.get(username="piped").has_usable_password()
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("builtins.input", lambda _: "typed")
    monkeypatch.setattr(createsuperuser, "getpass", lambda _: builders.PASSWORD)
    call_command("createsuperuser")
    assert User.objects.get(username="typed", is_administrator=True).check_password(builders.PASSWORD)


def test_a_command_names_an_administrator_on_an_existing_site(db):
    builders.make_instructor("koval", is_active=False)
    call_command("make_administrator", "Koval")
    assert User.objects.get(is_administrator=True, is_active=True).username == "koval"
    with pytest.raises(CommandError, match="no account"):
        call_command("make_administrator", "nobody")


def test_help_leads_with_the_sites_own_commands(capsys):
    cli.main(["hydromark", "--help"])
    own, _, others = capsys.readouterr().out.partition("Commands of Django")
    names = [line.split()[0] for line in own.splitlines() if line[2:3].isalpha() and line.startswith("  ")]
    assert names[:2] == ["demo", "serve"]
    assert {"backup", "createsuperuser", "make_administrator", "mark"} <= set(names)
    assert ("migrate" in others, "migrate" in names) == (True, False)
