"""Memory and time for the answer keys of 300 courseworks, downloaded within the request. Linux only.

python -m benchmarks.answer_keys [--students N] [--downloads N]
"""

import argparse
import re
import resource
import threading
import time
from contextlib import suppress
from pathlib import Path

from benchmarks._site import throwaway_site

_GLANCE_SECONDS = 0.02


def _megabytes(process: str, measure: str) -> float:
    found = re.search(rf"{measure}:\s*(\d+)", Path(f"/proc/{process}/status").read_text())
    return int(found[1]) / 1024 if found else 0


def _watch_children(peaks: list[float]) -> None:
    """The peak that the system reports for a child includes its parent's memory, so each child's own is read."""
    while True:
        time.sleep(_GLANCE_SECONDS)
        with suppress(OSError):
            listed = [
                child for path in Path("/proc/self/task").glob("*/children") for child in path.read_text().split()
            ]
            peaks.extend(_megabytes(child, "VmHWM") for child in listed)


def _measure(students: int, downloads: int) -> None:
    from django.test import Client
    from django.urls import reverse

    from benchmarks import _courses
    from hydro_site.serving import warm_up

    instructor, course = _courses.make_course(students)
    assignment = _courses.set_coursework(instructor, course)
    client = Client(headers={"host": "localhost"})
    client.force_login(instructor)
    client.get(reverse("instructor:variants", args=[assignment.pk]))
    warm_up()
    before, peaks = _megabytes("self", "VmRSS"), [0.0]
    threading.Thread(target=_watch_children, args=[peaks], daemon=True).start()
    for _ in range(downloads):
        size = len(client.get(reverse("instructor:answer-keys", args=[assignment.pk])).content)
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{downloads} × {students} keys, {size / 2**20:.0f} MB each time")
    seconds = (children.ru_utime + children.ru_stime) / downloads
    print(f"Typesetting: {seconds:.0f} s each time, {max(peaks):.0f} MB at most")
    grown, kept = _megabytes("self", "VmHWM") - before, _megabytes("self", "VmRSS") - before
    print(f"The web process: {before:.0f} MB before, {grown:.0f} MB more at its peak, {kept:.0f} MB more afterwards")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--downloads", type=int, default=1)
    options = parser.parse_args()
    with throwaway_site():
        _measure(options.students, options.downloads)


if __name__ == "__main__":
    main()
