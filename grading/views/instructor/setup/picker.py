"""Choosing worksheets, each with its points, from the catalogue and the course's own."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.marking import MarkingSettings
from grading.models import Course, WorksheetVersion
from grading.services.library import worksheets
from grading.services.setup.assignments import DEFAULT_POINTS, PartSpec
from grading.views.instructor.fields import PointsField
from solver import catalogue
from solver.catalogue.contents import contents
from solver.worksheet import Worksheet

_WORKED_TO_THREE_FIGURES = {"problem-book", "lectures", "labs"}


@dataclass(frozen=True)
class Offer:
    key: str
    title: str
    code: str
    source: worksheets.Source
    variant_count: int
    is_lab: bool = False
    is_selection: bool = False


@dataclass(frozen=True)
class Line:
    offer: Offer
    is_picked: bool
    points: forms.BoundField


@dataclass(frozen=True)
class Shelf:
    title: str
    lines: list[Line]

    @property
    def has_picked(self) -> bool:
        return any(line.is_picked for line in self.lines)


class PickerForm(forms.Form):
    """Only a ticked worksheet's points are read, so a stray character beside another stops nothing."""

    def __init__(self, course: Course, data: Any, *, picked: list[str], with_selections: bool = False) -> None:
        super().__init__(data)
        self._shelves = _shelves(course, with_selections=with_selections)
        self._offers = {offer.key: offer for offers in self._shelves.values() for offer in offers}
        self._picked = list(dict.fromkeys(picked))
        for key, offer in self._offers.items():
            field = PointsField(initial=DEFAULT_POINTS, min_value=Decimal("0.01"), required=False)
            field.widget.attrs["aria-label"] = f"{_('Points')}: {offer.title}"
            self.fields[f"points-{key}"] = field

    @property
    def shelves(self) -> list[Shelf]:
        return [
            Shelf(title, [Line(offer, offer.key in self._picked, self[f"points-{offer.key}"]) for offer in offers])
            for title, offers in self._shelves.items()
        ]

    def clean(self) -> dict[str, Any]:
        for key in self._offers.keys() - self._picked:
            self.errors.pop(f"points-{key}", None)
        if not self._picked or not all(key in self._offers for key in self._picked):
            raise ValidationError(_("Tick at least one worksheet of the list."), code="no_parts")
        if len(self._picked) > 1 and any(self._offers[key].is_selection for key in self._picked):
            raise ValidationError(_("A selection table makes an assignment by itself. Untick the rest."), code="mixed")
        return self.cleaned_data

    @property
    def parts(self) -> list[PartSpec]:
        return [self._spec(key) for key in self._picked if not self._offers[key].is_selection]

    @property
    def selection(self) -> PartSpec | None:
        return next((self._spec(key) for key in self._picked if self._offers[key].is_selection), None)

    @property
    def suggested_figures(self) -> int:
        """The books of problems and labs keep three figures. Of other worksheets that is not known."""
        sources = [self._offers[key].source for key in self._picked if not self._offers[key].is_selection]
        kinds = {catalogue.worksheet_kind(source) if isinstance(source, str) else None for source in sources}
        return 3 if kinds and kinds <= _WORKED_TO_THREE_FIGURES else MarkingSettings().figures

    def _spec(self, key: str) -> PartSpec:
        return PartSpec(self._offers[key].source, self.cleaned_data[f"points-{key}"] or DEFAULT_POINTS)


def offered_worksheet(course: Course, key: str) -> Worksheet | None:
    """The worksheet that the picker offers under `key`."""
    offers = (offer for shelf in _shelves(course, with_selections=False).values() for offer in shelf)
    return next((worksheets.resolve(course, offer.source) for offer in offers if offer.key == key), None)


def _shelves(course: Course, *, with_selections: bool) -> dict[str, list[Offer]]:
    language = get_language()
    by_subject = defaultdict(list)
    for entry in contents():
        is_lab = catalogue.worksheet_kind(entry.id) == "labs"
        title = entry.title.get(language)
        by_subject[entry.subject].append(Offer(entry.id, title, entry.id, entry.id, entry.variant_count, is_lab))
    shelves = {_("This course’s own worksheets"): _own(course)}
    shelves |= {title.get(language): by_subject.pop(name, []) for name, title in catalogue.subjects().items()}
    shelves[_("Other worksheets")] = [offer for offers in by_subject.values() for offer in offers]
    if with_selections:
        shelves[_("Selection tables: the place in the list picks the worksheet and its variant")] = [
            Offer(f"selection:{one.id}", one.title.get(language), one.id, one.id, len(set(one.rows)), is_selection=True)
            for one in map(catalogue.get_selection, catalogue.selection_ids())
        ]
    return {title: offers for title, offers in shelves.items() if offers}


def _own(course: Course) -> list[Offer]:
    versions = WorksheetVersion.objects.filter(worksheet__course=course).select_related("worksheet")
    latest = {version.worksheet_id: version for version in versions.defer("text", "worksheet__working_text")}
    offers = []
    for pk, version in latest.items():
        worksheet, code = worksheets.load(version.snapshot_id), _("version %(number)d") % {"number": version.number}
        count, is_lab = worksheet.variants.count, worksheet.is_measured
        offers.append(Offer(f"own:{pk}", version.worksheet.title, code, version, count, is_lab))
    return offers
