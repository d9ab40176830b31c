"""The self-check of a file that nobody has vouched for, run in a process of its own under caps on time and memory."""

import json
import logging
import os
import subprocess
import sys
from dataclasses import dataclass

from solver.worksheet import Problem
from solver.worksheet.source.attachments import without_attachments
from solver.worksheet.source.yaml_reader import LARGEST_FILE

__all__ = ["SECONDS_FOR_AN_OWN_FILE", "SECONDS_FOR_ONE_PIECE", "Report", "check_untrusted"]

SECONDS_FOR_AN_OWN_FILE = 30
"""Of computing, so a busy machine refuses nothing."""
SECONDS_FOR_ONE_PIECE = 4
"""For reading the file, solving one variant, marking one work or drawing one page."""
_SLOWEST_MACHINE = 4
"""How many seconds may pass for each one of computing, before the process is taken to hang."""
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Report:
    problems: tuple[Problem, ...]
    solved: tuple[str, ...] = ()
    """The variants that were solved in time, and so are safe to show even if there are problems."""


def check_untrusted(text: str, seconds: float = SECONDS_FOR_AN_OWN_FILE) -> Report:
    """Everything wrong with the text of a worksheet file. Whatever it holds, this process is not held up or filled."""
    request = {
        "text": without_attachments(text)[: LARGEST_FILE + 1],
        "seconds": seconds,
        "piece": min(seconds, SECONDS_FOR_ONE_PIECE),
    }
    # Each thread of NumPy's would reserve memory of its own, and count against the cap.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", "grading.marking.selfcheck.sandbox"],
            input=json.dumps(request).encode(),
            capture_output=True,
            env=environment,
            timeout=(seconds + SECONDS_FOR_ONE_PIECE) * _SLOWEST_MACHINE,
            check=True,
        )
    except subprocess.TimeoutExpired:
        return Report((Problem.of("too_slow", limit=f"{seconds:g}"),))
    except subprocess.CalledProcessError as error:
        _log.error("The check of a worksheet broke off: %s", error.stderr.decode(errors="replace")[-4000:])
        return Report((Problem("check_failed"),))
    answer = json.loads(done.stdout.splitlines()[0])
    problems = (Problem(**problem | {"path": tuple(problem["path"])}) for problem in answer["problems"])
    return Report(tuple(problems), tuple(answer["solved"]))
