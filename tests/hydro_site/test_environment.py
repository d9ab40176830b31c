import re
from ipaddress import ip_address

import pytest
import yaml
from django.core.exceptions import ImproperlyConfigured

from hydro_site import environment
from tests.processes import ROOT, SECRET, free_port, hydromark


@pytest.fixture
def no_database():
    return f"postgres://nobody@127.0.0.1:{free_port()}/none"


def test_the_embedded_mode_makes_its_secret_once(tmp_path, monkeypatch):
    monkeypatch.delenv("HYDROMARK_SECRET_KEY")
    secret = environment.secret_key(tmp_path / "data", is_server=False)
    assert len(secret) >= 50
    assert environment.secret_key(tmp_path / "data", is_server=False) == secret
    assert environment.secret_key(tmp_path / "other", is_server=False) != secret


@pytest.mark.parametrize("url", ["marks.example.edu", "ftp://marks.example.edu", "https://example.edu/marks"])
def test_a_bad_public_address_is_refused(monkeypatch, url):
    monkeypatch.setenv("HYDROMARK_PUBLIC_URL", url)
    with pytest.raises(ImproperlyConfigured, match="HYDROMARK_PUBLIC_URL"):
        environment.public_url()


def test_a_server_refuses_to_start_without_a_secret(no_database):
    done = hydromark("check", DATABASE_URL=no_database)
    assert done.returncode == 1
    assert done.stderr.startswith("Hydromark cannot start: set HYDROMARK_SECRET_KEY")


def test_a_server_passes_the_deployment_checks(no_database):
    variables = {"HYDROMARK_SECRET_KEY": SECRET, "HYDROMARK_PUBLIC_URL": "https://marks.example.edu"}
    done = hydromark("check", "--deploy", DATABASE_URL=no_database, **variables)
    assert (done.stdout.strip(), done.stderr) == ("System check identified no issues (0 silenced).", "")


def test_a_standalone_command_needs_no_database_secret_or_data(tmp_path, no_database):
    (tmp_path / "list.csv").write_text("Прізвище;Ім'я\nҐудзь;Євген\n", encoding="utf-8")
    variables = {"DATABASE_URL": no_database, "HYDROMARK_DATA_DIR": tmp_path / "data", "PYTHONIOENCODING": "cp1252"}
    done = hydromark("roster", tmp_path / "list.csv", **variables)
    assert (done.returncode, "Ґудзь" in done.stdout) == (0, True)
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        ("https://Оцінки.укр/", "https://xn--h1adid4b5f.xn--j1amh"),
        ("http://приклад.укр:8080", "http://xn--80aikifvh.xn--j1amh:8080"),
        ("HTTPS://Marks.Example.edu:443", "https://marks.example.edu"),
        ("http://[2001:db8::1]:8000", "http://[2001:db8::1]:8000"),
    ],
)
def test_the_public_address_is_spelt_as_a_browser_sends_it(monkeypatch, typed, sent):
    monkeypatch.setenv("HYDROMARK_PUBLIC_URL", typed)
    assert environment.public_url() == sent


IN_COMPOSE = {"HYDROMARK_IN_CONTAINER": "1", "HYDROMARK_BIND": "127.0.0.1:8000"}


@pytest.mark.parametrize(
    ("variables", "bind", "believed"),
    [
        ({}, "127.0.0.1:8000", ["127.0.0.1", "::1"]),
        ({"HYDROMARK_BIND": "0.0.0.0:80", "HYDROMARK_TRUSTED_PROXIES": "10.0.0.0/24"}, "0.0.0.0:80", ["10.0.0.5"]),
        (IN_COMPOSE, "0.0.0.0:8000", ["127.0.0.1", "::1", "10.0.0.5", "172.18.0.1"]),
        (IN_COMPOSE | {"HYDROMARK_BIND": "0.0.0.0:8000"}, "0.0.0.0:8000", ["127.0.0.1", "::1"]),
    ],
)
def test_where_the_site_listens_and_whom_it_believes(monkeypatch, variables, bind, believed):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    peers = ["127.0.0.1", "::1", "10.0.0.5", "172.18.0.1", "192.0.2.1"]
    networks = environment.trusted_proxies()
    assert [peer for peer in peers if any(ip_address(peer) in network for network in networks)] == believed
    assert environment.bind() == bind


def test_compose_passes_on_every_variable_that_the_manual_offers():
    manual = (
        (ROOT / "docs/deployment.md").read_text(encoding="utf-8").partition("## Environment")[2].partition("\n## ")[0]
    )
    offered = {name for row in re.findall(r"^\| (`.+?) \|", manual, re.MULTILINE) for name in re.findall(r"\w+", row)}
    passed = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["web"]["environment"]
    assert offered - set(passed) == {"HYDROMARK_DATA_DIR", "HYDROMARK_DEBUG"}
    assert "WEB_CONCURRENCY" in offered
