"""A student's report, and an instructor's task sheets and answer keys, as PDF."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from grading.exports._report_blocks import Block, Body, heading
from grading.marking import read_work
from grading.marking.numbers import Reading
from grading.services.library.pictures import files_of
from solver.render.pdf import compile_pdf_in_batches
from solver.render.work import own_work
from solver.worksheet import Solution, Worksheet
from solver.worksheet.solving import layout_of, sample_entries, solve_with

__all__ = ["Appendix", "Handout", "TitlePage", "write_answer_keys", "write_report", "write_task_sheets"]

_TEMPLATE = Path(__file__).with_name("report.typ")
_BATCH_CHARACTERS = 1_000_000
"""Typst needs memory in proportion to its data. A batch of this size is about 17 keys of the coursework."""


@dataclass(frozen=True)
class TitlePage:
    """What is empty is left off the page."""

    institution: str = ""
    department: str = ""
    course: str = ""
    assignment: str = ""
    group: str = ""
    students: Sequence[str] = ()
    instructors: Sequence[str] = ()
    year: int | str = ""
    standing: Sequence[str] = ()
    """Lines that say whether the work is checked, and for how much."""


@dataclass(frozen=True)
class Appendix:
    """A hand-in, which follows the calculation."""

    title: str
    remark: str = ""
    text: str = ""
    pictures: Sequence[bytes] = ()
    """JPEG files that the site has written."""


@dataclass(frozen=True)
class Handout:
    """One worksheet of one student or team."""

    student: str
    group: str
    worksheet: Worksheet
    variant: str
    entries: Mapping[str, float] | None = None
    """For an answer key: chosen and measured values in SI. By default, the worksheet's samples."""


def write_report(
    worksheet: Worksheet,
    variant: str,
    answers: Mapping[str, str],
    language: str,
    title_page: TitlePage,
    show_formulas: bool = True,
    appendices: Sequence[Appendix] = (),
) -> bytes:
    """The report of `answers`, which are text as typed. It holds the student's own numbers and no others."""
    readings = {name: one for name, one in read_work(worksheet, answers).items() if isinstance(one, Reading)}
    own = own_work(worksheet, variant, {name: reading.si for name, reading in readings.items()})
    typed_figures = {name: reading.least_digits for name, reading in readings.items()}
    language = language[:2]
    with translation.override(language):
        body = Body(own, language, show_formulas=show_formulas, typed_figures=typed_figures)
        title = worksheet.title.get(language)
        alone = title_page.students if len(title_page.students) == 1 else ()  # A team is named on the title page.
        running = ", ".join(filter(None, [*alone, title_page.group, _variant(worksheet, variant)]))
        blocks, files = [heading(_("Task")), *body.task(), *body.working()], files_of(worksheet)
        for place, appendix in enumerate(appendices):
            pictures = {f"picture-{place}-{index}.jpg": picture for index, picture in enumerate(appendix.pictures)}
            blocks += body.appended(appendix.title, appendix.remark, appendix.text, list(pictures))
            files |= pictures
        work = {"head": None, "running": running, "blocks": blocks}
        return _pdf(title, language, [work], _cover(title_page, title, _variant(worksheet, variant)), files)


def write_task_sheets(
    handouts: Iterable[Handout], language: str, heading: str = "", show_formulas: bool = False
) -> bytes:
    """Each handout's task and data, from a new page, with no answers."""
    language = language[:2]
    with translation.override(language):
        files: dict[str, bytes] = {}
        works = (_task_sheet(one, language, heading, show_formulas) for one in _with_pictures(handouts, files))
        return _pdf(heading or _("Task sheets"), language, works, files=files)


def write_answer_keys(handouts: Iterable[Handout], language: str, heading: str = "") -> bytes:
    """Each handout's data and worked solution, from a new page."""
    language = language[:2]
    with translation.override(language):
        title = ": ".join(filter(None, [_("Answer key"), heading]))
        files: dict[str, bytes] = {}
        keys = (_key(handout, language, title) for handout in _with_pictures(handouts, files))
        return _pdf(title, language, keys, files=files)


def _with_pictures(handouts: Iterable[Handout], files: dict[str, bytes]) -> Iterator[Handout]:
    """Puts each handout's pictures among `files` as it goes."""
    for handout in handouts:
        files |= files_of(handout.worksheet, files)
        yield handout


def _task_sheet(handout: Handout, language: str, above: str, show_formulas: bool) -> dict[str, Any]:
    body = Body(own_work(handout.worksheet, handout.variant, {}), language, show_formulas=show_formulas)
    return _sheet(handout, language, above, [*body.task(), *body.demands()])


def _key(handout: Handout, language: str, above: str) -> dict[str, Any]:
    body = Body(_solution(handout), language, show_formulas=True, is_key=True)
    return _sheet(handout, language, above, [*body.data(), *body.working()])


def _solution(handout: Handout) -> Solution:
    """As far as it goes: one team's impossible readings must not stop the keys of a whole group."""
    entries = handout.entries or sample_entries(handout.worksheet, handout.variant)
    return solve_with(handout.worksheet, handout.variant, entries, layout_of(handout.worksheet, entries))


def _variant(worksheet: Worksheet, variant: str) -> str:
    return _("Variant %(variant)s") % {"variant": variant} if len(worksheet.variants.names) > 1 else ""


def _sheet(handout: Handout, language: str, above: str, blocks: list[Block]) -> dict[str, Any]:
    owner = ", ".join(filter(None, [handout.student, handout.group]))
    variant = _variant(handout.worksheet, handout.variant)
    head = {"above": above, "title": handout.worksheet.title.get(language), "owner": owner, "variant": variant}
    return {"head": head, "running": ", ".join(filter(None, [owner, variant])), "blocks": blocks}


def _cover(page: TitlePage, title: str, variant: str) -> dict[str, Any]:
    people = [
        (_("Prepared by the team") if page.students[1:] else _("Prepared by"), list(page.students)),
        (_("Group"), [page.group] if page.group else []),
        (_("Instructor"), list(page.instructors)),
    ]
    return {
        "above": list(filter(None, [page.institution, page.department])),
        "kind": _("Report"),
        "title": title,
        "below": list(filter(None, ["" if page.assignment in title else page.assignment, page.course, variant])),
        "people": [(role, names) for role, names in people if names],
        "standing": list(page.standing),
        "year": str(page.year),
    }


def _pdf(
    title: str,
    language: str,
    works: Iterable[dict[str, Any]],
    cover: dict[str, Any] | None = None,
    files: Mapping[str, bytes] | None = None,
) -> bytes:
    documents = ({"title": title, "language": language, "cover": cover, "works": batch} for batch in _batches(works))
    return compile_pdf_in_batches(_TEMPLATE, documents, files)


def _batches(works: Iterable[dict[str, Any]]) -> Iterator[list[dict[str, Any]]]:
    batch: list[dict[str, Any]] = []
    size = 0
    for work in works:
        if size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
        batch.append(work)
        size += len(json.dumps(work, ensure_ascii=False))
    yield batch
