import subprocess
import sys

import pytest

from grading.marking.selfcheck import untrusted
from grading.marking.selfcheck.untrusted import check_untrusted
from tests import hostile
from tests.builders import BOX


@pytest.mark.parametrize(("text", "code"), hostile.REFUSED_BY_THE_CHECK.values(), ids=hostile.REFUSED_BY_THE_CHECK)
def test_a_file_that_cannot_be_solved_is_refused_with_its_line(text, code):
    report = check_untrusted(text)
    assert [(problem.code, problem.line) for problem in report.problems] == [(code, 6)]
    assert report.solved == ()


def test_one_slow_piece_of_work_ends_the_check(monkeypatch):
    monkeypatch.setattr(untrusted, "SECONDS_FOR_ONE_PIECE", 0.5)
    assert [problem.code for problem in check_untrusted(hostile.SLOW_DRAWS).problems] == ["stalls"]


def test_the_variants_before_a_failing_one_may_be_shown():
    report = check_untrusted(BOX.replace("P*h", "P*h*a/(a - b)"))
    assert [(problem.code, problem.details["variant"]) for problem in report.problems] == [("unsolvable", "2")]
    assert report.solved == ("1",)


def test_the_checking_process_cannot_take_more_than_its_share_of_memory():
    code = "from grading.marking.selfcheck import sandbox; sandbox._cap_memory(); bytearray(2**30)"
    assert b"MemoryError" in subprocess.run([sys.executable, "-c", code], capture_output=True, check=False).stderr
