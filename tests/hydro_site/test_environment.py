import pytest
from django.core.exceptions import ImproperlyConfigured

from hydro_site import environment
from tests.processes import SECRET, free_port, hydromark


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
