"""The students of a deadline rush. Import this only inside `throwaway_site`."""

import json
import re
import time
from collections.abc import Callable
from http import HTTPStatus
from http.client import HTTPException
from itertools import pairwise
from random import Random
from typing import NamedTuple

from benchmarks.http_browser import Browser, Reply
from grading.marking.simulation import slipped_work
from grading.models import Allocation
from grading.services.checks import drafts
from grading.services.library import worksheets

_AUTOSAVE_EVERY, _CHECK_EVERY, _LAST_CHECKS_WITHIN = 5, 60, 10
_FIRST_FIGURE = re.compile("[1-9]")


class Timing(NamedTuple):
    kind: str
    seconds: float
    is_error: bool


class Student:
    """Starts from a whole coursework with one slip, and by turns mistypes a value and puts it right."""

    def __init__(self, port: int, allocation: Allocation) -> None:
        assert allocation.enrolment
        worksheet = worksheets.worksheet_of(allocation.part)
        self._rng, self._allocation = Random(allocation.pk), allocation
        self._browser = Browser(port, allocation.enrolment.user, allocation.pk)
        self._version = allocation.part.snapshot_id
        self._has_new_mistake = False
        self._stamps: dict[str, str] = {}
        self._meant = slipped_work(worksheet, allocation.variant, self._rng).answers
        computed = [name for name, cell in worksheet.fields.items() if not (cell.step.is_entry or cell.step.options)]
        self._untouched = [name for name in computed if _FIRST_FIGURE.search(self._meant.get(name, ""))]
        self._rng.shuffle(self._untouched)
        self._saved, self._revision = dict(self._meant), drafts.save_draft(allocation, self._meant).revision
        self._checked: list[dict[str, str]] = []
        self.timings: list[Timing] = []

    def open_form(self) -> None:
        self._browser.open_form()

    def act(self, start: float, seconds: int) -> None:
        """A request's time runs from when it was due, so a slow server cannot hide behind the students it holds up."""
        first_save, first_check, last = (
            self._rng.uniform(0, n) for n in (_AUTOSAVE_EVERY, _CHECK_EVERY, _LAST_CHECKS_WITHIN)
        )
        plan = [(first_save + at, "autosave") for at in range(0, seconds, _AUTOSAVE_EVERY)]
        plan += [(first_check + at, "check") for at in range(0, seconds, _CHECK_EVERY)]
        steps = [*sorted(step for step in plan if step[0] < seconds), (seconds + last, "last check")]
        for (at, kind), (_, following) in pairwise([*steps, (0, "autosave")]):
            time.sleep(max(0.0, start + at - time.monotonic()))
            if kind != "autosave":
                self._check(kind, start + at)
            elif following == "autosave":
                self._autosave(start + at, self._corrections() or self._mistake())
            else:
                self._save_new_mistake(start + at)

    def count_lost(self) -> int:
        """How many acknowledged checks are not stored and marked, exactly as they were sent."""
        stored = list(self._allocation.submissions.exclude(mark=None).values_list("answers", flat=True))
        return sum(answers not in stored for answers in self._checked)

    def _autosave(self, due: float, changes: dict[str, str]) -> bool:
        reply = self._timed("autosave", due, lambda: self._browser.autosave(changes, self._revision))
        if reply:
            self._saved |= changes
            self._revision = json.loads(reply.text)["revision"]
        return reply is not None

    def _save_new_mistake(self, due: float) -> None:
        """Each check has one, so that it is like no earlier check and has to be marked."""
        self._has_new_mistake = self._autosave(due, self._corrections() | self._mistake())

    def _check(self, kind: str, due: float) -> None:
        """As on the page, an edit that no autosave has carried yet is saved first."""
        if not self._has_new_mistake:
            self._save_new_mistake(due)
        self._has_new_mistake = False
        content = {"revision": self._revision, "version": self._version, "stamps": self._stamps}
        if reply := self._timed(kind, due, lambda: self._browser.check_in_place(content)):
            self._checked.append(dict(self._saved))
            stamps = self._stamps | json.loads(reply.text)["stamps"]
            self._stamps = {name: stamp for name, stamp in stamps.items() if stamp}

    def _corrections(self) -> dict[str, str]:
        return {name: text for name, text in self._meant.items() if self._saved[name] != text}

    def _mistake(self) -> dict[str, str]:
        name = self._untouched.pop()
        return {name: _FIRST_FIGURE.sub(lambda figure: str(int(figure[0]) % 9 + 1), self._meant[name], 1)}

    def _timed(self, kind: str, due: float, send: Callable[[], Reply]) -> Reply | None:
        try:
            reply = send()
        except (OSError, HTTPException):
            reply = None
        is_error = reply is None or reply.status != HTTPStatus.OK
        self.timings.append(Timing(kind, time.monotonic() - due, is_error))
        return None if is_error else reply
