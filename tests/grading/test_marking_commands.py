import io
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from django.utils import translation

from tests.solver.worksheet.sheets import HEAD

EXAMPLE = Path(__file__).parents[1] / "data" / "example-submission.jsonl"


def run(*arguments):
    """What a command prints, and its closing error if it fails."""
    output = io.StringIO()
    try:
        with translation.override("en"):
            call_command(*map(str, arguments), stdout=output)
    except CommandError as error:
        return output.getvalue(), str(error)
    return output.getvalue(), None


def line(variant="example", worksheet="coursework", **answers):
    return json.dumps({"worksheet": worksheet, "variant": variant, "answers": answers}, ensure_ascii=False)


def answered(tmp_path, command, lines, encoding="utf-8"):
    path = tmp_path / "lines.jsonl"
    path.write_bytes("\r\n".join(lines).encode(encoding))
    output, error = run(*command.split(), path)
    return [json.loads(text) for text in output.splitlines()], error


def test_mark_needs_no_database_and_exits_with_1_after_a_bad_line():
    done = subprocess.run(
        [sys.executable, "-m", "hydro_site", "mark", "-"],
        input=b"nonsense\n" + EXAMPLE.read_bytes(),
        capture_output=True,
        env={"DATABASE_URL": "not an address"},
        cwd=EXAMPLE.parents[2],
        check=False,
    )
    bad, good = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, list(bad), good["score"]) == (1, ["error"], 1)
    assert list(good["steps"].values()) == [{"verdict": "right", "slip": None}] * 146


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
def test_mark_reads_a_file_however_it_was_saved(tmp_path, encoding):
    results, error = answered(tmp_path, "mark", ["", line(F_vert="50,486 кН", h_c=1.9, rho=None), " ", ""], encoding)
    assert (error, [result["score"] for result in results]) == (None, [2 / 32])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[1]", "must be an object"),
        ("[" * 100_000, "not JSON"),
        (line(worksheet="coursewrok"), "Did you mean “coursework”"),
        (line(variant="0"), "example, 1…1048"),
        ('{"worksheet": "coursework"}', "example, 1…1048"),
        (line(F_vret="1"), "Did you mean “F_vert”"),
        (line(**{"pipe.17.Q": "1"}), "at most 16 rows"),
        (line(rho=[1]), "must be a text or a number"),
        (line(**{f"pipe.{row}.Q": "1" for row in range(50_000)}), "longer than the limit"),
    ],
    ids=range(9),
)
def test_a_bad_line_gets_its_cause_and_the_others_go_on(tmp_path, text, words):
    (bad, good), error = answered(tmp_path, "mark", [text, line(variant=17, rho="994,4")])
    assert words in bad["error"]
    assert (good["steps"]["rho"]["verdict"], error) == ("right", "1 of 2 lines had an error.")


def test_mark_takes_the_settings_and_gives_the_slip(tmp_path):
    (result,), _ = answered(tmp_path, "mark --figures 5 --rough-credit 0.5", [line(F_vert="5,049e4", F1="94378")])
    assert (result["score"], result["steps"]["F1"]["slip"]) == (0.5 / 32, "components_added")


def test_solve_prints_the_key_of_the_example():
    output, _ = run("solve", "coursework", "--variant", "example", "--json")
    assert json.loads(output)["steps"]["Q_max"] == {
        "value": pytest.approx(1.23535, abs=1e-5),
        "unit": "L/s",
        "si": pytest.approx(1.23535e-3, abs=1e-8),
    }
    assert "50485.6 N" in run("solve", "coursework")[0]


def test_solve_in_a_batch_follows_the_choices(tmp_path):
    lines = [line(**{"pipe.3.Q": "3,6 м³/год", "rho": "nonsense"}), line(**{"pipe.1.Q": "many"})]
    (key, bad), _ = answered(tmp_path, "solve --batch", lines)
    assert key["steps"]["pipe.3.dp"]["si"] == pytest.approx(31579, abs=1)
    assert "pipe.1.Q" not in key["steps"]
    assert bad["error"].startswith("pipe.1.Q: This is not a number")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nothing"], "coursework"),
        (["coursework", "--variant", "x"], "example, 1…1048"),
        (["gone.yaml"], "Cannot open"),
    ],
)
def test_solve_names_what_is_valid(arguments, words):
    assert words in run("solve", *arguments)[1]


def test_a_worksheet_of_ones_own_is_checked_solved_and_marked(tmp_path):
    good, bad = tmp_path / "good.yaml", tmp_path / "bad.yaml"
    good.write_text(HEAD + "steps:\n  y: {formula: 6*7}\n")
    bad.write_text(HEAD + "steps:\n  y: {formula: 6*z}\n")
    output, error = run("check_worksheet", good, bad)
    assert output.splitlines()[0] == f"{good}: ok"
    assert (f"{bad}: Line 6: The name “z” is unknown" in output, error) == (True, "1 of 2 worksheets have problems.")
    assert json.loads(run("solve", good, "--json")[0])["steps"]["y"]["si"] == 42
    assert answered(tmp_path, f"mark --worksheet-file {good}", [line("1", "test", y="42")])[0][0]["score"] == 1


def test_the_manuals_example_runs(tmp_path):
    manual = (EXAMPLE.parents[2] / "docs" / "commands.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", manual, re.DOTALL))
    exec(blocks["python"], {})
    assert answered(tmp_path, "mark", [blocks["json"]])[0][0]["steps"]["rho"]["verdict"] == "right"


def test_a_line_with_no_variant_means_the_only_printed_one_and_may_switch_sections_on(tmp_path):
    lines = [
        {"worksheet": "problem-3.2.1", "answers": {"v": "0.001099", "gamma": "8927"}},
        {"worksheet": "waterworks-a", "variant": "1", "sections": ["surface"], "answers": {"surface.1.h": "0.6"}},
        {"worksheet": "waterworks-a", "variant": "1", "answers": {"surface.1.h": "0.6"}},
        {"worksheet": "waterworks-a", "variant": "1", "sections": "surface"},
        {"worksheet": "waterworks-a"},
    ]
    (printed, switched_on, *refused), _error = answered(tmp_path, "mark", map(json.dumps, lines))
    assert (printed["score"], switched_on["steps"]["surface.1.h"]["verdict"]) == (1, "right")
    assert [list(answer) for answer in refused] == [["error"]] * 3
