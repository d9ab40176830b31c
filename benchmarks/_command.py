"""Runs a `hydromark` command and measures it. Linux only."""

import subprocess
import sys
import time
from pathlib import Path

# The peak that the system reports for a child includes its parent's memory, so the command reads its own.
_MEASURED = """
import re, sys
from hydro_site.cli import main
main(["hydromark", *sys.argv[1:]])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1], file=sys.stderr)
"""


def measure_command(*arguments: str | Path) -> tuple[float, float]:
    """Its seconds and its peak megabytes."""
    start = time.perf_counter()
    command = [sys.executable, "-c", _MEASURED, *map(str, arguments)]
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024
