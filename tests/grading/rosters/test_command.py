import json
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

SAMPLES = Path(__file__).with_name("samples")
EXPECTED = json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8"))
EXPECTED["deans-office.xls"] = EXPECTED["deans-office.csv"]


@pytest.mark.parametrize("name", EXPECTED)
def test_samples_are_read_without_a_database(name, capsys):
    call_command("roster", SAMPLES / name, "--json")
    output = capsys.readouterr()
    blank = dict.fromkeys(["record_book", "email", "group"], "")
    assert (json.loads(output.out), output.err) == ([blank | student for student in EXPECTED[name]], "")


def test_the_table_is_aligned(capsys):
    call_command("roster", SAMPLES / "clean.csv")
    assert capsys.readouterr().out.splitlines()[2].startswith("2  Ґудзь        Євген Петрович    21-047")


@pytest.mark.parametrize(
    ("content", "message"), [("", "is empty"), ("ПІБ;Email\nБойко Іван;x", "Row 2, column B"), (None, "Cannot open")]
)
def test_errors_fail_the_command_and_print_no_students(content, message, tmp_path, capsys):
    path = tmp_path / "list.csv"
    if content is not None:
        path.write_text(content, encoding="utf-8")
    with pytest.raises(CommandError, match=message):
        call_command("roster", path, "--json")
    assert capsys.readouterr().out == ""
